#include "tests/interop/runs.hpp"

#include <fmt/core.h>
#include <gtest/gtest.h>

#include <csignal>
#include <iterator>
#include <nlohmann/json.hpp>
#include <sstream>
#include <thread>

namespace tcaptain::test {
namespace {

Counts counts_in(const nlohmann::json& object) {
    Counts counts;
    for (const auto& [name, value] : object.items()) {
        if (value.is_number_unsigned()) counts[name] = value;
    }
    return counts;
}

}  // namespace

Command words(const std::string& line) {
    std::istringstream stream(line);
    return {std::istream_iterator<std::string>(stream), {}};
}

Command load(const std::string& arguments) {
    return tcaptain(words("load --connect-timeout 60s --timeout 30s " + arguments));
}

Command serve(const std::string& arguments) { return tcaptain(words("serve --duration 300s " + arguments)); }

Result read_result(const Finished& finished) {
    // A guest's console holds both streams.
    const size_t start = finished.out.find('{');
    if (start == std::string::npos) {
        throw std::runtime_error(
            fmt::format("status {} and no result:\n{}{}", finished.status, finished.out, finished.err));
    }
    nlohmann::json json;
    std::istringstream(finished.out.substr(start)) >> json;
    Result result{.status = finished.status,
                  .printed = finished.err + json.at("failures").dump() + json.at("counters").dump(),
                  .dialogues = counts_in(json.at("dialogues")),
                  .failures = counts_in(json.at("failures")),
                  .counters = counts_in(json.at("counters"))};
    for (const auto& interval : json.at("timeline")) result.timeline.push_back(counts_in(interval));
    return result;
}

std::vector<std::uint64_t> Running::progress() const {
    std::vector<std::uint64_t> rates;
    const Command printed = words(output());
    for (size_t i = 1; i < printed.size(); ++i) {
        if (printed[i] != "completed/s") continue;
        std::string digits = printed[i - 1];
        std::erase(digits, ',');
        rates.push_back(std::stoull(digits));
    }
    return rates;
}

bool Running::wait_for_dialogues() const {
    const std::vector<std::uint64_t> before = progress();
    const size_t under_way = before.empty() ? 0 : 1;
    return eventually([&] {
        const std::vector<std::uint64_t> rates = progress();
        return rates.size() > before.size() + under_way && rates.back() > 0;
    });
}

Result Running::stop() { return read_result(process_.stop(SIGTERM)); }

void Running::kill() { process_.stop(SIGKILL); }

void expect_all_completed(const Result& result, std::uint64_t dialogues) {
    EXPECT_EQ(result.status, 0) << result.printed;
    EXPECT_EQ(result.dialogues.at("offered"), dialogues);
    EXPECT_EQ(result.dialogues.at("completed"), dialogues);
    for (const char* fault :
         {"frame_malformed", "ip_malformed", "ip_bad_checksum", "ip_fragment", "sctp_malformed", "sctp_bad_checksum",
          "sctp_protocol_violation", "sctp_associations_lost", "m3ua_malformed", "m3ua_errors_received",
          "m3ua_errors_sent", "sccp_malformed", "tcap_malformed"}) {
        EXPECT_EQ(result.counters.at(fault), 0U) << fault;
    }
}

std::string bulky_scenario(size_t octets) {
    std::string parameter = fmt::format("0482{:04x}", octets);
    for (size_t i = 0; i < octets; ++i) parameter += fmt::format("{:02x}", i % 251);
    return fmt::format(R"(roles: {{asker: {{ssn: 8}}, answerer: {{ssn: 6}}}}
flow:
  - asker -> answerer:
      begin:
      components: [{{invoke: 1, with: {{raw: "{0}"}}}}]
  - answerer -> asker:
      end:
      components: [{{result: 1, with: {{raw: "{0}"}}}}]
)",
                       parameter);
}

}  // namespace tcaptain::test
