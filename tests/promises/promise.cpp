#include "tests/promises/promise.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <csignal>
#include <deque>
#include <nlohmann/json.hpp>

#include "codec/text/values.hpp"
#include "tests/support/process.hpp"

namespace tcaptain::test {
namespace {

namespace fs = std::filesystem;
using text::Yaml;

std::string replaced(std::string text, const std::string& before, const std::string& after) {
    for (size_t at = text.find(before); at != std::string::npos; at = text.find(before, at + after.size()))
        text.replace(at, before.size(), after);
    return text;
}

class Observer {
public:
    Observer(const Promise& promise, fs::path program) : entry_(promise.entry), program_(std::move(program)) {
        copy_files(promise.release);
    }

    Observed observe() && {
        std::deque<Process> beside;
        for (const Yaml& line : list("beside")) beside.emplace_back(command(line));
        for (const Yaml& line : list("run")) {
            prefix_ = list("run").size() > 1 ? line.scalar() + ": " : "";
            run_one(line);
        }
        for (Process& process : beside) observed_.log += process.output();
        return std::move(observed_);
    }

private:
    [[nodiscard]] std::span<const Yaml> list(std::string_view key) const {
        const Yaml* yaml = entry_.find(key);
        return yaml == nullptr ? std::span<const Yaml>() : yaml->elements();
    }

    [[nodiscard]] bool keeps(std::string_view what) const {
        return std::ranges::count(list("keeps"), what, &Yaml::text) != 0;
    }

    void add(const Facts& facts, const std::string& about = "") {
        for (const std::string& fact : facts) observed_.facts.insert(fmt::format("{}{}{}", prefix_, about, fact));
    }

    void copy_files(const fs::path& release) const {
        const Yaml* edits = entry_.find("edit");
        for (const auto& file : fs::recursive_directory_iterator(release)) {
            const fs::path name = file.path().lexically_relative(release);
            if (file.is_directory()) {
                fs::create_directories(folder_.path(name));
            } else if (name.extension() != ".yaml") {
                fs::create_symlink(file.path(), folder_.path(name));
            } else {
                // Tests that run at the same time must not meet on a memif.
                std::string text = replaced(read_file(file.path()), "memif:", fmt::format("memif:{}-", getpid()));
                for (const Yaml& edit : edits == nullptr ? std::span<const Yaml>() : edits->entries())
                    text = replaced(text, edit.key, edit.scalar());
                (void)folder_.write(name, text);
            }
        }
    }

    // The shell splits the line and expands its patterns. The program is found by PATH, since a result records the
    // name that it was called by.
    [[nodiscard]] Command command(const Yaml& line, const std::string& more = "") const {
        const std::string script = fmt::format(R"(cd "$1" && PATH="$2:$PATH" LC_ALL=C exec {} {} {})",
                                               program_.filename().string(), line.scalar(), more);
        return {"sh", "-c", script, "sh", folder_.path(""), program_.parent_path()};
    }

    void run_one(const Yaml& line) {
        const bool wants_json = keeps("keys") || keeps("cases") || entry_.find("values") != nullptr;
        const bool wants_capture = keeps("messages") || keeps("links");
        const bool wants_http = entry_.find("requests") != nullptr;
        Process process(
            command(line, fmt::format("{} {} {}", wants_json ? "--json=out.json" : "",
                                      wants_capture ? "--pcap out.pcap" : "", wants_http ? "--http 0" : "")));
        if (wants_http) talk_to(process);
        const Finished finished = process.wait();
        observed_.log += fmt::format("$ tcaptain {}\n{}{}", line.scalar(), finished.out, finished.err);
        add({fmt::format("status {}", finished.status)});
        if (finished.status > 1) return;  // It has written nothing.
        if (const Yaml* pattern = entry_.find("prints")) add(matches_in(finished.out, pattern->scalar()), "prints ");
        if (keeps("messages")) add(messages_in(folder_.path("out.pcap")));
        if (keeps("links")) add(links_in(folder_.path("out.pcap")));
        if (wants_json) read_result();
    }

    void read_result() {
        for (const char* name : {"out.json", "out.part1.json", "out.part2.json"}) {
            if (!fs::exists(folder_.path(name))) continue;
            observed_.result = read_file(folder_.path(name));
            fs::remove(folder_.path(name));
        }
        std::istringstream documents(observed_.result);  // `decode` writes one for each message.
        for (size_t index = 0; !(documents >> std::ws).eof(); ++index) {
            nlohmann::json json;
            documents >> json;
            if (keeps("keys")) add(keys_of(json));
            if (keeps("cases")) add(cases_of(json));
            if (const Yaml* pattern = entry_.find("values"))
                add(values_of(json, pattern->scalar()), index == 0 ? "" : fmt::format("#{} ", index + 1));
        }
    }

    struct Response {
        std::string status;
        std::string body;
    };

    // Such as "GET /status" or "POST /rate 20k".
    static Response request(const std::string& url, const std::string& line) {
        const std::vector<std::string> words = text::split(line, ' ');
        Command curl{"curl", "-s", "--noproxy", "*", "-w", "%{http_code}", "-X", words[0], url + words[1]};
        if (words.size() > 2) curl = curl + Command{"-d", words[2]};
        const std::string out = run(curl).out;
        const size_t body = out.size() - std::min<size_t>(out.size(), 3);
        return {out.substr(body), out.substr(0, body)};
    }

    void talk_to(Process& process) {
        if (!process.wait_for("http://127.0.0.1:")) return;
        const std::string url = *matches_in(process.output(), R"(http://127\.0\.0\.1:\d+)").begin();
        for (const Yaml& pattern : list("ready")) {
            (void)eventually([&] {
                const Response metrics = request(url, "GET /metrics");
                return metrics.status != "200" || !matches_in(metrics.body, pattern.scalar()).empty();
            });
        }
        for (const Yaml& line : list("meanwhile")) {
            const Finished finished = run(command(line));
            observed_.log += finished.out + finished.err;
            add({fmt::format("{}: status {}", line.scalar(), finished.status)});
        }
        Response response;
        for (const Yaml& line : list("requests")) {
            response = request(url, line.scalar());
            const std::string about = line.scalar() + ": ";
            add({response.status}, about);
            if (response.status != "200") continue;
            if (line.scalar() == "GET /metrics") add(metrics_in(response.body), about);
            if (line.scalar() == "GET /status") add(keys_of(nlohmann::json::parse(response.body)), about);
        }
        const bool is_stopping = list("requests").back().scalar() == "POST /stop" && response.status[0] == '2';
        if (!is_stopping) kill(process.pid(), SIGTERM);
    }

    const Yaml& entry_;
    fs::path program_;
    ScratchDir folder_;
    std::string prefix_;  ///< Tells the facts of one command from those of the next.
    Observed observed_;
};

}  // namespace

fs::path Promise::record() const {
    const Yaml* other = entry.find("same_as");
    return release / "recorded" / ((other != nullptr ? other->scalar() : entry.key) + ".txt");
}

std::vector<Promise> all_promises() {
    std::set<fs::path> releases;
    for (const auto& folder : fs::directory_iterator(source_dir() / "tests/promises")) {
        if (folder.is_directory()) releases.insert(folder.path());
    }
    std::vector<Promise> promises;
    for (const fs::path& release : releases) {
        const Yaml file = text::read_yaml_file(release / "promises.yaml");
        for (const Yaml& entry : file.entries()) {
            entry.allow_keys({"run", "beside", "edit", "same_as", "keeps", "prints", "values", "ignores", "saves",
                              "requests", "ready", "meanwhile"});
            promises.push_back({release, entry});
        }
    }
    return promises;
}

Observed observe(const Promise& promise, const fs::path& program) { return Observer(promise, program).observe(); }

}  // namespace tcaptain::test
