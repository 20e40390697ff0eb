// docs/limits.md: input past a limit is refused by name, within 2 GB of address space and 20 s of CPU time.
#include <fmt/core.h>
#include <gmock/gmock.h>
#include <unistd.h>

#include "tests/support/process.hpp"

namespace tcaptain::test {
namespace {

using testing::HasSubstr;

Finished run_capped(const Command& arguments) {
    return run(Command{"prlimit", "--as=2000000000", "--cpu=20"} + tcaptain(arguments));
}

void expect_refusal(const Command& arguments, const std::string& cause) {
    const Finished finished = run_capped(arguments);
    EXPECT_EQ(finished.status, 2) << cause;
    EXPECT_THAT(finished.err, HasSubstr(cause));
}

// With each # replaced by the number of the repeat.
std::string repeated(const std::string& text, size_t count) {
    std::string all;
    for (size_t i = 1; i <= count; ++i) {
        for (const char character : text) all += character == '#' ? std::to_string(i) : std::string(1, character);
    }
    return all;
}

class Limits : public testing::Test {
protected:
    void refused(const std::string& file, const std::string& cause) {
        expect_refusal({"check", folder_.write("file.yaml", file)}, cause);
    }
    void accepted(const std::string& file) {
        EXPECT_EQ(run_capped({"check", folder_.write("file.yaml", file)}).err, "");
    }

    ScratchDir folder_;
};

TEST_F(Limits, OfAFile) {
    expect_refusal({"check", "/dev/zero"}, "4 MiB");
    refused("flow: " + repeated("[", 3'000'000), "64 deep");
    refused("flow: " + repeated("{a: ", 1'000'000), "64 deep");
    refused(repeated("- ", 2'000'000), "64 deep");
    refused("flow: [" + repeated("1,", 2'000'000) + "]", "500,000 values");
    std::string aliases = "a0: &a0 [x, x]\n";
    for (int i = 1; i < 40; ++i) aliases += fmt::format("a{0}: &a{0} [*a{1}, *a{1}]\n", i, i - 1);
    refused(aliases, "500,000 values");
    refused("a: &a " + repeated("x", 1'000'000) + "\nb: [" + repeated("*a,", 100'000) + "]", "500,000 values");
}

TEST_F(Limits, OfAScenario) {
    const std::string opening = "roles: {a: {ssn: 8}, b: {ssn: 6}}\nflow:\n- a -> b: {begin: }\n";
    const auto of_messages = [&](size_t count) {
        return opening + repeated("- b -> a: {continue: }\n", count - 2) + "- b -> a: {end: }\n";
    };
    accepted(of_messages(1000));
    refused(of_messages(1001), "1,000 messages");
    refused(of_messages(50'000), "1,000 messages");
    const auto of_components = [&](size_t count) {
        return opening + "- b -> a: {end: , components: [" + repeated("{invoke: 1},", count) + "]}\n";
    };
    accepted(of_components(64));
    refused(of_components(65), "64 components");
    refused(of_components(100'000), "64 components");
    refused(opening + "- b -> a: {end: , components: [{invoke: 1, with: {raw: 04831e8480" + repeated("00", 2'000'000) +
                "}}]}\n",
            "3,952");
    std::string parts = "parts:\n  p0: [{pause: 1s}]\n";
    for (int i = 1; i < 30; ++i) parts += fmt::format("  p{0}: [{{use: p{1}}}, {{use: p{1}}}]\n", i, i - 1);
    refused(parts + opening + "- use: p29\n", "file.yaml");
    refused(opening + repeated("- set: {n: #}\n", 20'000), "10,000 steps");
    refused("flow: [{play: file.yaml}, {play: file.yaml}]", "more than 8 deep");
    refused(opening + "- expect: " + repeated("1 + ", 500'000) + "1\n", "500 characters");
}

TEST_F(Limits, OfASiteAndAGateway) {
    refused("device: kernel\nlinks:\n" + repeated("- {local: '192.0.2.1:#', remote: 192.0.2.2}\n", 60'000), "250");
    const std::string front = "front: {device: 'memif:f', local: 192.0.2.1}\nbackends:\n";
    const std::string backend = "  b#: {device: 'memif:b#', local: 192.0.2.1, remote: 192.0.2.2}\n";
    refused(front + repeated(backend, 64) + "routes: [{to: b1}]", "63");
    const std::string routes = front + repeated(backend, 1) + "routes:\n";
    accepted(routes + repeated("- {called_gt: '44#', to: b1}\n", 1000));
    refused(routes + repeated("- {called_gt: '44#', to: b1}\n", 1001), "1,000 routes");
    accepted(routes + "- {to: b1, called_gt: [" + repeated("44#,", 100'000) + "]}");
    refused(routes + "- {to: b1, called_gt: [" + repeated("44#,", 100'001) + "]}", "prefixes");
}

TEST_F(Limits, OfFeedsResultsAndCaptures) {
    expect_refusal({"load", "sri-sm", "--feed", "/dev/zero"}, "512 MiB");
    expect_refusal(
        {"load", "sri-sm", "--feed", folder_.write("wide.csv", "msisdn" + repeated(",c#", 500'000) + "\n1\n")},
        "1,024");
    expect_refusal({"report", "/dev/zero"}, "256 MiB");
    expect_refusal({"report", folder_.write("deep.json", "{\"a\":" + repeated("[", 1'000'000))}, "32 deep");
    const std::string header("\xd4\xc3\xb2\xa1\2\0\4\0\0\0\0\0\0\0\0\0\xff\xff\0\0\1\0\0\0", 24);
    expect_refusal({"decode", folder_.write("huge.pcap", header + std::string(16, '\x7f'))}, "huge.pcap");
}

TEST_F(Limits, OfOpenDialogues) {
    expect_refusal({"load", "sri-sm", "--max-open", "201M"}, "--max-open");
    expect_refusal({"load", "sri-sm", "--max-open", "20M"}, "--max-open");
    // The responder keeps about 1 kB for each, so this is refused for its size, before anything is allocated.
    const auto installed = static_cast<size_t>(sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE));
    const std::string too_many = std::to_string(installed / 600);
    if (installed / 600 > 200'000'000) return;
    expect_refusal({"serve", "q755", "--device", "memif:limit", "--local", "127.0.0.2", "--max-open", too_many},
                   "and this machine has");
}

TEST_F(Limits, AFileThatCannotGrowCostsNoOlderResult) {
    const std::string result = folder_.write("run.json", "the older result");
    const Finished finished =
        run(Command{"prlimit", "--fsize=2000"} + tcaptain({"load", "sri-sm", "--count", "1", "--json", result}));
    EXPECT_EQ(finished.status, 2);
    EXPECT_THAT(finished.err, HasSubstr("cannot write " + result));
    EXPECT_EQ(read_file(result), "the older result");
}

}  // namespace
}  // namespace tcaptain::test
