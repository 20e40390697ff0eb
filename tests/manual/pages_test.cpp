// The README and docs/ are true: their commands run, their files are valid, and their links lead somewhere.
#include <fmt/core.h>
#include <gmock/gmock.h>

#include <regex>
#include <set>
#include <sstream>

#include "tests/support/network.hpp"

namespace tcaptain::test {
namespace {

namespace fs = std::filesystem;

std::set<fs::path> pages() {
    std::set<fs::path> all{source_dir() / "README.md"};
    for (const auto& entry : fs::directory_iterator(source_dir() / "docs")) {
        if (entry.path().extension() == ".md") all.insert(entry.path());
    }
    return all;
}

// Each is checked with its place in the trace.
template <typename Check>
size_t for_blocks(const std::string& language, const Check& check) {
    size_t count = 0;
    for (const fs::path& page : pages()) {
        for (const Block& block : blocks_of(page)) {
            if (block.language != language) continue;
            SCOPED_TRACE(page.filename().string() + ":" + std::to_string(block.line));
            check(block.text);
            ++count;
        }
    }
    return count;
}

std::vector<std::string> matches(const std::string& text, const std::regex& pattern) {
    return {std::sregex_token_iterator(text.begin(), text.end(), pattern, 1), {}};
}

// A command must exit with 0, or with 1 where its line says so. A busy machine may miss an example's rate or latency,
// so one that fails is run again at a low rate and with no limit on latency, and must then pass. A search for the
// capacity is excused only when its result says that the generator was short of time.
constexpr const char* prelude = R"(
set -eo pipefail
cd "$1"
program=$2
attempt() {
    "$program" "$@" <&0 &
    trap "kill $! 2>/dev/null; wait $! || true; exit" TERM
    status=0
    wait $! || status=$?
}
tcaptain() {
    if [[ $1 == capacity ]]; then
        attempt "$@" --json trials.json
        if ((status == 1)) && jq -e 'any(.trials[]; .generator_limited)' trials.json; then status=0; fi
    else
        attempt "$@"
        mapfile -t gentle < <(printf '%s\n' "$@" | sed -E '/^--rate$/ { n; s/^[0-9]{2,}k$/1k/ }; s/^(p[0-9.]+<)[0-9]+ms$/\11m/')
        if ((status == 1 && ${expected:-0} == 0)) && [[ ${gentle[*]} != "$*" ]]; then attempt "${gentle[@]}"; fi
    fi
    ((status == ${expected:-0})) || { echo "$*: status $status" >>failures; return 1; }
}
./dev() { if [[ $1 == run ]]; then tcaptain "${@:2}"; fi; }
)";

/// Runs the commands of a block in a copy of examples/, and returns what went wrong.
std::string faults_of(const std::string& commands, const Command& place = {}) {
    const ScratchDir folder;
    fs::copy(source_dir() / "examples", folder.path(""));
    const std::string script = std::regex_replace(commands, std::regex("(.*# exits with 1)"), "expected=1 $1");
    const Finished finished = run(place + Command{"env", "no_proxy=*", "bash", "-c", prelude + script + "wait", "bash",
                                                  folder.path(""), build_dir() / "tcaptain"});
    const std::string failures = read_file(folder.path("failures"));
    if (finished.status == 0 && failures.empty()) return "";
    return failures + "the block gave status " + std::to_string(finished.status) + "\n" + finished.out + finished.err;
}

TEST(Pages, AnExampleMayFailOnlyWhereItSaysSo) {
    using testing::HasSubstr;
    const std::string refused = "tcaptain load sri-sm --rate 20k --count 5 --emulate max-dialogues=0";
    EXPECT_THAT(faults_of(refused + "\n"), HasSubstr("max-dialogues=0: status 1"));
    EXPECT_THAT(faults_of(refused + " &\n"), HasSubstr("max-dialogues=0: status 1"));
    EXPECT_EQ(faults_of(refused + "  # exits with 1\n"), "");
    EXPECT_THAT(faults_of("tcaptain list  # exits with 1\n"), HasSubstr("list: status 0"));
    EXPECT_EQ(faults_of("tcaptain load sri-sm --count 5 --emulate delay=20ms --require 'p99<5ms'\n"), "");
}

TEST(Pages, TheirCommandsRun) {
    SKIP_FOR_REASON(why_no_network());
    for (const char* program : {"curl", "java", "jq", "tshark"}) SKIP_WITHOUT_PROGRAM(program);
    const Namespace host;
    host.ip({"link", "set", "lo", "up"});
    const size_t count =
        for_blocks("sh", [&](const std::string& commands) { EXPECT_EQ(faults_of(commands, host.inside({})), ""); });
    EXPECT_GT(count, 15U);
}

TEST(Pages, NameOnlyOptionsThatExist) {
    const std::string commands = run(tcaptain({"--help"})).out;
    std::set<std::string> known{"--version"};
    for (const std::string& command : matches(commands, std::regex("\n  ([a-z]+)  "))) {
        for (const std::string& option : matches(run(tcaptain({command, "--help"})).out, std::regex("(--[a-z-]+)")))
            known.insert(option);
    }
    // Of mpirun, srun, curl and Meson
    known.insert(
        {"--bind-to", "--nodes", "--ntasks", "--cpus-per-task", "--retry", "--retry-connrefused", "--prefix", "--now"});
    for (const fs::path& page : pages()) {
        for (const std::string& option : matches(read_file(page), std::regex("[ `](--[a-z][a-z-]*)")))
            EXPECT_TRUE(known.contains(option)) << page.filename() << ": " << option;
    }
}

Finished check(const std::string& file) {
    const ScratchDir folder;
    return run(tcaptain({"check", folder.write("example.yaml", file)}));
}

TEST(Pages, TheirFilesAreValid) {
    EXPECT_GT(for_blocks("yaml", [](const std::string& file) { EXPECT_EQ(check(file).err, ""); }), 5U);
    for (const auto& entry : fs::directory_iterator(source_dir() / "examples")) {
        if (entry.path().extension() != ".yaml") continue;
        EXPECT_EQ(run(tcaptain({"check", entry.path()})).status, 0) << entry.path();
    }
}

TEST(Pages, TheirFragmentsFitIntoAFile) {
    const std::string gateway = read_file(source_dir() / "examples/gateway.yaml");
    const std::string map =
        "dictionary: map\nroles: {smsc: {ssn: 8}, hlr: {ssn: 6}, msc: {ssn: 8}}\n"
        "variables: {msc: '447700900002'}\nflow:\n";
    const std::string call =
        "dictionary: camel\nroles: {ssf: {ssn: 146}, scf: {ssn: 146}}\nvariables: {granted: 600}\n"
        "flow:\n- ssf -> scf: {begin: {context: CAP-v2-gsmSSF-to-gsmSCF-AC}}\n";
    const std::string end_of_call = "- scf -> ssf: {end: }\n";
    // What stands before the fragment, and what after it.
    const std::pair<std::string, std::string> wholes[] = {
        {gateway, ""},
        {gateway.substr(0, gateway.find("routes:")), ""},
        {"case: {}\nflow:\n- B -> A: {begin: }\n- A -> B: {continue: }\n", ""},
        {"dictionary: ansi41\ncase: {tester: SSP, under_test: SCP}\n"
         "flow: [{use: exchange, with: {operation: OriginationRequest}}]\n",
         ""},
        {map, "- msc -> smsc: {end: }\n"},
        {map, "- hlr -> smsc: {end: }\n"},
        {call, end_of_call},
        {call + end_of_call, ""}};
    const size_t count = for_blocks("yaml fragment", [&](const std::string& fragment) {
        std::vector<std::string> errors;
        for (const auto& [before, after] : wholes)
            errors.push_back(check(fmt::format("{}{}{}", before, fragment, after)).err);
        EXPECT_THAT(errors, testing::Contains(""));
    });
    EXPECT_GT(count, 2U);
}

std::set<std::string> anchors_of(const fs::path& page) {
    std::set<std::string> anchors;
    for (const std::string& heading : matches("\n" + read_file(page), std::regex("\n#+ ([^\n]+)"))) {
        std::string anchor;
        for (const unsigned char character : heading) {
            if (std::isalnum(character) != 0 || character == '_') anchor += char(std::tolower(character));
            if (character == ' ' || character == '-') anchor += '-';
        }
        anchors.insert(anchor);
    }
    return anchors;
}

TEST(Pages, TheirLinksLeadSomewhereAndTheReadmeListsThemAll) {
    for (const fs::path& page : pages()) {
        for (const std::string& link : matches(read_file(page), std::regex(R"(\]\(([^):]+)\))"))) {
            const size_t hash = link.find('#');
            const fs::path target = hash == 0 ? page : page.parent_path() / link.substr(0, hash);
            EXPECT_TRUE(fs::exists(target)) << page.filename() << ": " << link;
            if (hash == std::string::npos) continue;
            EXPECT_THAT(anchors_of(target), testing::Contains(link.substr(hash + 1))) << page.filename();
        }
        if (page.filename() == "README.md") continue;
        EXPECT_THAT(read_file(source_dir() / "README.md"), testing::HasSubstr("(docs/" + page.filename().string()));
    }
}

}  // namespace
}  // namespace tcaptain::test
