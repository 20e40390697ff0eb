// The gateway as an operator runs it, between other processes over memif.
#include <gmock/gmock.h>
#include <unistd.h>

#include <csignal>
#include <fstream>
#include <nlohmann/json.hpp>

#include "tests/support/process.hpp"

namespace tcaptain::test {
namespace {

using nlohmann::json;
using testing::HasSubstr;

std::string memif(const std::string& side) { return "memif:gateway-" + std::to_string(getpid()) + "-" + side; }

Command backend(const std::string& side, const std::string& address) {
    return tcaptain({"serve", "camel-call", "--device", memif(side), "--local", address, "--tid-range", "1-200000",
                     "--timeout", "2m", "--quiet", "--json", "-"});
}

json load(const Command& options, int status = 0) {
    const Finished finished = run(tcaptain(
        Command{"load", "camel-call", "--device", memif("front"), "--local", "127.0.0.1", "--remote", "127.0.0.10",
                "--rate", "max", "--max-open", "200k", "--timeout", "1m", "--connect-timeout", "1m", "--json", "-"} +
        options));
    EXPECT_EQ(finished.status, status) << finished.err;
    return json::parse(finished.out);
}

TEST(GatewayProgram, SharesReloadsSurvivesABackEndAndDrains) {
    const ScratchDir folder;
    const std::string path = folder.path("gateway.yaml");
    const auto write = [&](const std::string& pool) {
        std::ofstream(path) << "timers: {answer: 1m}\nmax_open: 200k\nfront: {device: '" << memif("front")
                            << "', local: 127.0.0.10}\nbackends:\n"
                            << "  hlr-a: {device: '" << memif("a")
                            << "', local: 127.0.0.10, remote: 127.0.0.2, weight: 3}\n"
                            << "  hlr-b: {device: '" << memif("b")
                            << "', local: 127.0.0.10, remote: 127.0.0.3, weight: 1}\n"
                            << "routes:\n  - {name: 'all \"calls\"', to: " << pool << "}\n";
    };
    write("[hlr-a, hlr-b]");
    EXPECT_THAT(run(tcaptain({"check", path})).out, HasSubstr("a gateway"));
    Process first(backend("a", "127.0.0.2"));
    Process second(backend("b", "127.0.0.3"));
    Process gateway(tcaptain({"gateway", path, "--http", "0", "--json", folder.path("counts.json")}));
    ASSERT_TRUE(gateway.wait_for("hlr-a is up") && gateway.wait_for("hlr-b is up")) << gateway.output();
    EXPECT_EQ(load({"--count", "100000"})["dialogues"]["completed"], 100'000);

    write("[hlr-a, hlr-c]");
    kill(gateway.pid(), SIGHUP);
    ASSERT_TRUE(gateway.wait_for("gateway.yaml:8")) << gateway.output();
    write("{hlr-a: 1, hlr-b: 1}");
    kill(gateway.pid(), SIGHUP);
    ASSERT_TRUE(gateway.wait_for("reloaded " + path)) << gateway.output();
    EXPECT_EQ(load({"--count", "1000"})["dialogues"]["completed"], 1000);

    second.stop(SIGKILL);
    ASSERT_TRUE(gateway.wait_for("hlr-b is down")) << gateway.output();
    EXPECT_EQ(load({"--count", "1000"})["dialogues"]["completed"], 1000);

    const std::string output = gateway.output();
    const size_t url = output.find("http://");
    if (is_installed("curl")) {
        const std::string metrics =
            run({"curl", "-s", "--noproxy", "*", output.substr(url, output.find('\n', url) - url)}).out;
        EXPECT_THAT(metrics, HasSubstr("tcaptain_gateway_backend_up{backend=\"hlr-b\"} 0\n"));
        EXPECT_THAT(metrics, HasSubstr(R"(tcaptain_gateway_route_latency_seconds_count{route="all \"calls\""} )"));
    }
    EXPECT_EQ(gateway.stop(SIGTERM).status, 0);
    const json counts = json::parse(std::ifstream(folder.path("counts.json")));
    EXPECT_EQ(counts["drops"], json::object());
    EXPECT_EQ(counts["reloads"], 1);
    EXPECT_NEAR(counts["backends"]["hlr-b"]["dialogues"]["ended"].get<double>(), 25'500, 500);
    EXPECT_EQ(json::parse(first.stop(SIGTERM).out)["dialogues"]["completed"],
              counts["backends"]["hlr-a"]["dialogues"]["ended"]);
}

TEST(GatewayProgram, ABadFileGivesStatus2) {
    const ScratchDir folder;
    std::ofstream(folder.path("g.yaml")) << "front: {device: 'memif:x', local: 127.0.0.10}\nbackend: {}\n";
    const Finished finished = run(tcaptain({"gateway", folder.path("g.yaml")}));
    EXPECT_EQ(finished.status, 2);
    EXPECT_THAT(finished.err, testing::AllOf(HasSubstr("g.yaml:2"), HasSubstr("did you mean \"backends\"")));
}

}  // namespace
}  // namespace tcaptain::test
