// The readers of users' files. The only way for one to refuse is an InputError.
#include <sys/mman.h>
#include <unistd.h>

#include <nlohmann/json.hpp>

#include "capture/decode/decode.hpp"
#include "capture/import/import.hpp"
#include "codec/text/file.hpp"
#include "codec/text/values.hpp"
#include "conformance/win/tables.hpp"
#include "control/site_file.hpp"
#include "engine/program/program.hpp"
#include "engine/scenario/feed.hpp"
#include "gateway/config.hpp"
#include "report/html/page.hpp"
#include "report/junit.hpp"
#include "report/merge.hpp"
#include "report/summary.hpp"
#include "scenarios/embedded.hpp"
#include "tests/capture/frames.hpp"
#include "tests/fuzz/recordings.hpp"
#include "tests/support/process.hpp"

namespace tcaptain::fuzz {
namespace {

template <typename Reader>
bool accepts(const Reader& read) {
    try {
        read();
        return true;
    } catch (const InputError&) {
        return false;
    }
}

std::string path_holding(Bytes content) {
    static const int file = memfd_create("input", MFD_CLOEXEC);
    require(ftruncate(file, 0) == 0 && pwrite(file, content.data(), content.size(), 0) == ssize_t(content.size()),
            "the input can be written");
    return "/proc/self/fd/" + std::to_string(file);
}

std::string text_of(Bytes input) { return text::decode_text({input.begin(), input.end()}, "input"); }

Inputs inputs_of(const std::vector<std::string>& texts) {
    Inputs inputs;
    for (const std::string& text : texts) inputs.emplace_back(text.begin(), text.end());
    return inputs;
}

void compile_scenario(const std::string& text) {
    check_playable(*engine::read_scenario(text::parse_yaml(text, "input"), "input"));
}

bool run_capture(Bytes input) {
    const std::string path = path_holding(input);
    static text::OutputFile nowhere("/dev/null");
    const bool json = input.size() % 2 == 0;
    accepts([&] { decode::decode_capture(path, {.json = json, .json_values = json}, nowhere); });
    std::string scenario;
    if (!accepts([&] { scenario = importing::import_dialogue(path, {}).scenario; })) return false;
    require(accepts([&] { compile_scenario(scenario); }), "what import writes can be played");
    return true;
}

Inputs capture_seeds() {
    using namespace test;
    Inputs seeds;
    for (const Recording& recording : recordings()) {
        std::vector<std::string> frames, units;
        for (const Octets& frame : recording.frames) {
            if (frame.size() > 100) frames.push_back(text::to_hex(frame));
        }
        for (const Recording::Message& message : recording.messages) {
            const u32 from = message.to_server ? 1 : 2;
            if (!message.sccp.empty()) units.push_back(itu_mtp3(text::to_hex(message.sccp), from, 3 - from));
        }
        const std::string file = recording.node < first_scenario ? pcap(141, units) : pcap(1, frames);
        seeds.emplace_back(file.begin(), file.end());
    }
    return seeds;
}

// The first octet chooses the layer.
bool run_hex(Bytes input) {
    if (input.empty()) return false;
    static text::OutputFile nowhere("/dev/null");
    const auto layer = static_cast<decode::Layer>(input[0] % 8 % std::size(decode::layer_names));
    const bool json = input[0] >= 128;
    return accepts(
        [&] { decode::decode_octets(input.subspan(1), layer, {.json = json, .json_values = json}, nowhere); });
}

Inputs hex_seeds() {
    using Message = Recording::Message;
    Inputs seeds;
    u8 layer = 0;
    for (const auto member : {&Message::tcap, &Message::sccp, &Message::m3ua}) {
        for (Octets& octets : recorded(member)) {
            octets.insert(octets.begin(), layer);
            seeds.push_back(octets);
        }
        ++layer;
    }
    return seeds;
}

bool run_scenario(Bytes input) {
    return accepts([&] { compile_scenario(text_of(input)); });
}

Inputs scenario_seeds() {
    std::vector<std::string> texts;
    size_t cases = 0;
    for (const auto& file : scenarios::embedded_files()) {
        const bool is_case = file.path.starts_with("q7") || file.path.starts_with("ydt");
        if (is_case ? cases++ % 5 == 0 : file.path.find('/') == std::string_view::npos) texts.emplace_back(file.text);
    }
    return inputs_of(texts);
}

// Sites, gateways, profiles and dictionaries. Each reader sees every file.
bool run_settings(Bytes input) {
    text::Yaml document;
    if (!accepts([&] { document = text::parse_yaml(text_of(input), "input"); })) return false;
    int readers = 0;
    readers += accepts([&] { read_site(document, text::Yaml::map(), true); });
    readers += accepts([&] { gateway::read_config(document, "input"); });
    readers += accepts([&] { const win::Tables tables{engine::Profile(document)}; });
    readers += accepts([&] { const dictionary::Dictionary dictionary(document); });
    return readers > 0;
}

Inputs settings_seeds() {
    std::vector<std::string> texts;
    for (const auto& file : scenarios::embedded_files()) {
        if (file.path.starts_with("profiles/") || file.path == "dictionaries/q755" || file.path == "dictionaries/inap")
            texts.emplace_back(file.text);
    }
    for (const char* folder : {"docs", "examples"}) {
        for (const auto& entry : std::filesystem::directory_iterator(test::source_dir() / folder)) {
            if (entry.path().extension() == ".yaml") texts.push_back(test::read_file(entry.path()));
            if (entry.path().extension() != ".md") continue;
            for (const test::Block& block : test::blocks_of(entry.path())) {
                if (block.language == "yaml") texts.push_back(block.text);
            }
        }
    }
    std::ranges::sort(texts);
    return inputs_of(texts);
}

bool run_feed(Bytes input) {
    static const text::Yaml document =
        text::parse_yaml(test::read_file(test::source_dir() / "scenarios/sri-sm.yaml"), "");
    return accepts([&] {
        auto scenario = engine::read_scenario(document, "");
        engine::apply_feed(path_holding(input), false, {&scenario, 1});
        compile(*scenario, engine::Side::opening, 0);
    });
}

Inputs feed_seeds() {
    return inputs_of({"msisdn\n447700900001\n+44 7700 900002\n",
                      "\xEF\xBB\xBFnote;MSISDN\r\n\"a;\"\"b\";\"0447\"\r\n\r\n",
                      "sep=,\nimsi,msisdn\n=\"001010000000001\",'447700900003", "x\tmsisdn\n1\t4.477E+11\n",
                      std::string("\xFF\xFEm\0s\0i\0s\0d\0n\0\n\0"
                                  "1\0",
                                  18)});
}

bool run_result(Bytes input) {
    try {
        return accepts([&] {
            const report::SavedResult result = report::read_result(path_holding(input));
            for (const auto render : {report::to_html, report::to_junit, report::summarise}) render(result.json);
            report::SavedResult other = result;
            other.json["started_at_unix"] = other.json.value("started_at_unix", 0.0) + 1;
            report::to_html(report::merge_results({result, other}, {}));
        });
    } catch (const nlohmann::json::exception&) {  // `report` calls the result damaged.
        return false;
    }
}

Inputs result_seeds() {
    std::vector<std::string> texts;
    for (const char* command : {"load sri-sm --count 50 --emulate drop=10% --timeout 100ms", "conform q787 1.1.2.3",
                                "soak camel-call --emulate max-dialogues=20 --cycles 1 --timeout 200ms",
                                "capacity sri-sm --emulate capacity=500 --require p99<50ms --trial 50ms"}) {
        const std::string output = test::run(test::tcaptain(text::split(command + std::string(" --json -"), ' '))).out;
        texts.push_back(nlohmann::ordered_json::parse(output).dump());
    }
    return inputs_of(texts);
}

}  // namespace

std::vector<Target> file_targets() {
    return {{"capture", run_capture, capture_seeds},
            {"hex", run_hex, hex_seeds},
            {"scenario", run_scenario, scenario_seeds},
            {"settings", run_settings, settings_seeds},
            {"feed", run_feed, feed_seeds},
            {"result", run_result, result_seeds}};
}

}  // namespace tcaptain::fuzz
