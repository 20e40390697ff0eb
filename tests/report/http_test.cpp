// The HTTP endpoint as curl sees it, always over loopback.
#include <fmt/core.h>

#include <csignal>

#include "control/http/metrics.hpp"
#include "control/http/server.hpp"
#include "tests/support/runs.hpp"

namespace tcaptain::test {
namespace {

struct Answer {
    int status = 0;
    std::string body;
};

Answer request(const std::string& url, const Command& options = {}) {
    const std::string out = run(Command{"curl", "-qs", "--noproxy", "*", "-w", "%{http_code}", url} + options).out;
    return {std::stoi(out.substr(out.size() - 3)), out.substr(0, out.size() - 3)};
}

// The program, with --http on a free port.
class Served {
public:
    explicit Served(const Command& command) : process(command + Command{"--http", "0"}) {
        if (!process.wait_for("control at http://127.0.0.1:")) throw std::runtime_error(process.output());
        const std::string output = process.output();
        const size_t start = output.find("http://");
        url = output.substr(start, output.find('\n', start) - start);
    }

    [[nodiscard]] Answer get(const std::string& path) const { return request(url + path); }
    [[nodiscard]] Answer post(const std::string& path, const std::string& body = "") const {
        return request(url + path, body.empty() ? Command{"-X", "POST"} : Command{"-d", body});
    }
    [[nodiscard]] Json status() const { return Json::parse(get("/status").body); }

    Process process;
    std::string url;
};

class Http : public testing::Test {
protected:
    void SetUp() override {
        SKIP_WITHOUT_PROGRAM("curl");
        unsetenv("TCAPTAIN_HTTP_TOKEN");
    }

    ScratchDir scratch;
};

TEST(Metrics, FollowTheExpositionFormat) {
    http::Metrics metrics;
    metrics.counter("things", "Help.");
    metrics.sample({{"name", "a\\b\"c\nd\xFF"}}, u64{3});
    metrics.histogram("time_seconds", "Help.");
    const http::Metrics::Bucket buckets[] = {{0.5, 1}};
    metrics.sample({{"kind", "x"}}, buckets, 2, 1.25);
    EXPECT_EQ(metrics.text(), R"(# HELP tcaptain_things_total Help.
# TYPE tcaptain_things_total counter
tcaptain_things_total{name="a\\b\"c\nd�"} 3
# HELP tcaptain_time_seconds Help.
# TYPE tcaptain_time_seconds histogram
tcaptain_time_seconds_bucket{kind="x",le="0.5"} 1
tcaptain_time_seconds_bucket{kind="x",le="+Inf"} 2
tcaptain_time_seconds_sum{kind="x"} 1.25
tcaptain_time_seconds_count{kind="x"} 2
)");
}

TEST_F(Http, RefusesWebPagesAndOversizedRequests) {
    std::atomic<int> served = 0;
    http::Server server({}, "", {{"POST", "/echo", [&](const std::string& body) {
                                      ++served;
                                      return http::Response{200, body};
                                  }}});
    server.start();
    const auto status_with = [&](const std::string& header, const std::string& body = "x") {
        return request(server.url() + "/echo", {"-H", header, "-d", body}).status;
    };
    EXPECT_EQ(status_with("Origin: http://page.example"), 403);
    EXPECT_EQ(status_with("Sec-Fetch-Site: cross-site"), 403);
    EXPECT_EQ(status_with("Host: page.example"), 403);
    EXPECT_EQ(status_with("Host: 127.0.0.1.page.example:80"), 403);
    EXPECT_EQ(status_with("Transfer-Encoding: chunked"), 411);
    EXPECT_EQ(status_with("Content-Encoding: gzip"), 415);
    EXPECT_EQ(status_with("Accept: */*", std::string(http::Server::max_body_size + 1, 'x')), 413);
    EXPECT_EQ(status_with("Padding: " + std::string(http::Server::max_request_size, 'x')), 400);
    EXPECT_EQ(request(server.url() + "/echo").status, 405);
    EXPECT_EQ(request(server.url() + "/other").status, 404);
    EXPECT_EQ(served, 0);
    EXPECT_EQ(status_with("Host: localhost:9100"), 200);
    EXPECT_EQ(request(server.url() + "/echo", {"-d", "hello"}).body, "hello");
}

TEST_F(Http, SteersALoad) {
    Served load(long_load({"--json", scratch.path("run.json")}));
    ASSERT_TRUE(eventually([&] { return load.status()["dialogues"]["completed"] > 0; }));
    EXPECT_EQ(load.status()["links"][0]["state"], "up");

    EXPECT_EQ(load.post("/pause").status, 200);
    ASSERT_TRUE(eventually([&] { return load.status()["latest"]["offered_per_second"] == 0; }));
    for (const char* wrong : {"0", "fast", "-1", "2G", R"({"rate": []})"})
        EXPECT_EQ(load.post("/rate", wrong).status, 400);
    EXPECT_EQ(Json::parse(load.post("/rate", "1.5k").body)["rate"], 1500);
    EXPECT_EQ(Json::parse(load.post("/rate", "plan").body)["rate"], nullptr);
    EXPECT_EQ(Json::parse(load.post("/rate", R"({"rate": 2000})").body)["rate"], 2000);
    EXPECT_EQ(load.post("/resume").status, 200);
    ASSERT_TRUE(eventually([&] { return load.status()["latest"]["offered_per_second"] > 1000; }));

    EXPECT_EQ(load.post("/stop").status, 200);
    EXPECT_LE(load.process.wait().status, 1);
    EXPECT_EQ(read_json(scratch.path("run.json"))["stopped"], true);
}

TEST_F(Http, MetricsAgreeWithTheResult) {
    const std::string odd = scenario_named(scratch, "a.yaml", "a\"b\\c");
    Served load(
        long_load({odd, "sri-sm", "--emulate", "delay=30ms,max-dialogues=2", "--json", scratch.path("run.json")}));
    ASSERT_TRUE(eventually([&] { return !load.status()["failures"].empty(); }));
    ASSERT_EQ(load.post("/pause").status, 200);
    ASSERT_TRUE(eventually([&] {
        const Json status = load.status();
        return status["latest"]["offered_per_second"] == 0 && status["open"] == 0 && status["activity"] == "paused";
    }));
    const std::string metrics = load.get("/metrics").body;
    load.process.stop(SIGTERM);
    const Json result = read_json(scratch.path("run.json"));
    const auto expect = [&](const std::string& series, const Json& value) {
        EXPECT_THAT(metrics, HasSubstr(fmt::format("\ntcaptain_{} {}\n", series, value.dump())));
    };
    const Json& scenarios = result["scenarios"];
    expect(R"(dialogues_total{scenario="a\"b\\c",outcome="completed"})", scenarios[1]["dialogues"]["completed"]);
    expect(R"(dialogues_total{scenario="sri-sm#2",outcome="failed"})", scenarios[2]["dialogues"]["failed"]);
    expect(R"(latency_seconds_count{scenario="sri-sm"})", scenarios[0]["latency_us"]["count"]);
    expect(R"(queue_seconds_bucket{le="60"})", result["queue_us"]["count"]);
    expect(R"(failures_total{cause="p_abort:resource_limitation"})", result["failures"]["p_abort:resource_limitation"]);
    expect("tcap_sent_total", result["counters"]["tcap_sent"]);
    expect("paused", 1);
    for (const CounterName& counter : counter_names)
        EXPECT_THAT(metrics, HasSubstr(fmt::format("\ntcaptain_{}_total ", counter.name)));
}

TEST_F(Http, OnlyLoadAndASteadySoakCanBePaced) {
    const auto answer_to_pause = [](const Command& arguments) {
        Served served(tcaptain(arguments));
        const int status = served.post("/pause").status;
        EXPECT_EQ(served.post("/rate", "5").status, status);
        EXPECT_EQ(served.post("/stop").status, 200);
        EXPECT_LE(served.process.wait().status, 1);
        return status;
    };
    EXPECT_EQ(answer_to_pause({"capacity", "sri-sm", "--trial", "2m"}), 409);
    EXPECT_EQ(answer_to_pause({"soak", "camel-call", "--rate", "100"}), 409);
    EXPECT_EQ(answer_to_pause({"soak", "sri-sm", "--steady", "--rate", "100"}), 200);
    EXPECT_EQ(answer_to_pause({"serve", "sri-sm", "--device", "memif:http" + std::to_string(getpid()), "--local",
                               "127.0.0.2", "--duration", "5m"}),
              409);
}

TEST_F(Http, WithATokenEveryRequestNeedsIt) {
    const Command from_file = long_load({"--http-token-file", scratch.write("token", "test-token\r\n")});
    const Command from_environment = Command{"env", "TCAPTAIN_HTTP_TOKEN=test-token"} + long_load({});
    for (const Command& command : {from_file, from_environment}) {
        Served load(command + Command{"--json", "-"});
        const auto status_with = [&](const std::string& value) {
            return request(load.url + "/status", {"-H", "Authorization: " + value, "-H", "Host: lab.example"}).status;
        };
        for (const char* path : {"/metrics", "/status", "/other"}) EXPECT_EQ(load.get(path).status, 401);
        EXPECT_EQ(load.post("/stop").status, 401);
        for (const char* wrong : {"Bearer", "Bearer test-toke", "Bearer test-token2", "Basic test-token"})
            EXPECT_EQ(status_with(wrong), 401) << wrong;
        EXPECT_EQ(status_with("Bearer test-token"), 200);
        EXPECT_THAT(load.process.stop(SIGTERM).out,
                    testing::AllOf(HasSubstr("command_line"), Not(HasSubstr("test-token"))));
    }
}

TEST_F(Http, WhatCannotBeServedIsFoundBeforeTheRun) {
    const http::Server other({}, "", {});
    const std::pair<Command, const char*> cases[] = {
        {{"--http", other.url().substr(std::strlen("http://"))}, "Address already in use"},
        {{"--http", "192.0.2.1:9100"}, "is not loopback, so it needs a token"},
        {{"--http", "65536"}, "--http"},
        {{"--http", "0", "--http-token-file", scratch.write("empty", "\n")}, "a token is one word"}};
    for (const auto& [options, message] : cases) {
        const Finished load = run(long_load(options));
        EXPECT_EQ(load.status, 2);
        EXPECT_THAT(load.err, HasSubstr(message));
        EXPECT_EQ(load.out, "");
    }
}

}  // namespace
}  // namespace tcaptain::test
