// What each release did with its own files and commands, the program still does. See README.md.
#include <gtest/gtest.h>

#include <algorithm>
#include <fstream>

#include "codec/text/values.hpp"
#include "tests/promises/promise.hpp"
#include "tests/support/process.hpp"

namespace tcaptain::test {

void PrintTo(const Promise& promise, std::ostream* out) { *out << promise.entry.key; }

namespace {

void record(const Promise& promise, const Observed& observed) {
    const text::Yaml* ignored = promise.entry.find("ignores");
    std::filesystem::create_directories(promise.release / "recorded");
    std::filesystem::create_directories(promise.release / "results");
    std::ofstream file(promise.record());
    for (const std::string& fact : observed.facts) {
        if (ignored == nullptr || matches_in(fact, ignored->scalar()).empty()) file << fact << '\n';
    }
    if (const text::Yaml* path = promise.entry.find("saves"))
        std::ofstream(promise.release / path->scalar()) << observed.result;
}

Facts recorded_for(const Promise& promise) {
    Facts facts;
    std::ifstream file(promise.record());
    for (std::string line; std::getline(file, line);) facts.insert(line);
    return facts;
}

std::string lines_only_in(const Facts& facts, const Facts& others) {
    std::string lines;
    for (const std::string& fact : facts) {
        if (!others.contains(fact)) lines += "  " + fact + "\n";
    }
    return lines;
}

class Release : public testing::TestWithParam<Promise> {};

TEST_P(Release, IsKept) {
    const Promise& promise = GetParam();
    if (promise.entry.find("requests") != nullptr) {
        SKIP_WITHOUT_PROGRAM("curl");
    }
    const char* other_program = std::getenv("PROMISES_PROGRAM");
    const Observed observed = observe(
        promise, other_program != nullptr ? std::filesystem::absolute(other_program) : build_dir() / "tcaptain");
    if (std::getenv("PROMISES_RECORD") != nullptr && promise.entry.find("same_as") == nullptr)
        record(promise, observed);

    const Facts recorded = recorded_for(promise);
    ASSERT_FALSE(recorded.empty()) << promise.record() << " has not been recorded";
    const std::string lost = lines_only_in(recorded, observed.facts);
    EXPECT_TRUE(lost.empty()) << "The release showed this, and the program does not:\n"
                              << lost << "Only the program shows this:\n"
                              << lines_only_in(observed.facts, recorded) << observed.log;
}

std::string name_of(const testing::TestParamInfo<Promise>& info) {
    std::string name = info.param.release.filename().string() + "_" + info.param.entry.key;
    std::ranges::replace_if(name, [](char letter) { return letter == '.' || letter == '-'; }, '_');
    return name;
}

INSTANTIATE_TEST_SUITE_P(Promises, Release, testing::ValuesIn(all_promises()), name_of);

}  // namespace
}  // namespace tcaptain::test
