// `serve` is killed and started again while `load` runs over memif.
#include <gmock/gmock.h>
#include <unistd.h>

#include <optional>

#include "tests/interop/runs.hpp"

namespace tcaptain::test {
namespace {

/// The first to start is memif's server, and the two roles recover differently.
enum class First : bool { serve, load };

class Restart : public testing::TestWithParam<First> {
protected:
    [[nodiscard]] bool has_memif_server() const {
        return read_file("/proc/net/unix").find("@tcaptain-" + name + ".server") != std::string::npos;
    }

    std::string name = "restart-" + std::to_string(getpid());
};

std::uint64_t sum(const std::vector<Counts>& timeline, size_t from, size_t to, const std::string& key) {
    std::uint64_t total = 0;
    for (size_t i = from; i < to; ++i) total += timeline.at(i).at(key);
    return total;
}

TEST_P(Restart, OnlyTheDialoguesOfTheOutageFail) {
    const Command serving = serve("camel-call --local 127.0.0.2 --device memif:" + name);
    // The dialogues that the outage leaves open end at their timeout, which the run waits for.
    const Command loading =
        tcaptain(words("load camel-call --local 127.0.0.1 --remote 127.0.0.2 --rate 1k --duration 300s --timeout 8s "
                       "--connect-timeout 120s --device memif:" +
                       name));
    std::optional<Running> server;
    std::optional<Running> client;
    GetParam() == First::serve ? server.emplace(serving) : client.emplace(loading);
    ASSERT_TRUE(eventually([&] { return has_memif_server(); }));
    GetParam() == First::serve ? client.emplace(loading) : server.emplace(serving);
    ASSERT_TRUE(client->wait_for_dialogues()) << client->output();

    const size_t outage_from = client->progress().size();
    server->kill();
    ASSERT_TRUE(eventually([&] { return client->progress().back() == 0; })) << client->output();
    server.emplace(serving);
    ASSERT_TRUE(client->wait_for_dialogues()) << client->output();
    const size_t outage_to = client->progress().size();
    ASSERT_TRUE(client->wait_for_dialogues()) << client->output();
    const Result loaded = client->stop();
    const Result served = server->stop();

    SCOPED_TRACE(loaded.printed);
    const std::vector<Counts>& timeline = loaded.timeline;
    const std::uint64_t lost = loaded.dialogues.at("offered") - loaded.dialogues.at("completed");
    EXPECT_EQ(loaded.status, 1);
    // A restart that takes longer than the timeout looks like a late peer at first.
    EXPECT_THAT(loaded.failures, testing::Contains(testing::Key("link_down")));
    EXPECT_THAT(loaded.failures, testing::Each(testing::Key(testing::AnyOf("link_down", "timeout", "sctp_window"))));
    EXPECT_EQ(loaded.counters.at("sctp_associations_up"), 2U);
    for (const char* outcome : {"unsent", "failed", "timed_out"}) EXPECT_EQ(sum(timeline, 0, outage_from, outcome), 0U);
    EXPECT_LE(lost, timeline.at(outage_from - 1).at("open") + sum(timeline, outage_from, outage_to, "offered"));

    const std::uint64_t offered_afterwards = sum(timeline, outage_to, timeline.size(), "offered");
    EXPECT_GT(offered_afterwards, 0U);
    EXPECT_EQ(sum(timeline, outage_to, timeline.size(), "unsent"), 0U);
    EXPECT_GE(sum(timeline, outage_to, timeline.size(), "completed"), offered_afterwards);
    EXPECT_GE(served.dialogues.at("completed"), offered_afterwards);
    EXPECT_EQ(served.dialogues.at("completed"), served.dialogues.at("started"));
}

INSTANTIATE_TEST_SUITE_P(, Restart, testing::Values(First::serve, First::load), [](const auto& test) {
    return test.param == First::serve ? "ServeStartsFirst" : "LoadStartsFirst";
});

}  // namespace
}  // namespace tcaptain::test
