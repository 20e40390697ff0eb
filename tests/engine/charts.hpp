// Two scenarios, written in a few lines each, played against each other in virtual time.
#pragma once

#include <fmt/core.h>
#include <gmock/gmock.h>

#include "tests/conformance/bench.hpp"
#include "tests/support/refusal.hpp"

namespace tcaptain::test {

using Lines = std::vector<std::string>;
using Labelled = std::map<std::string, u64>;

/// One step a line, from line 5. `more` is a line of further keys, such as the rules.
inline std::string chart(const Lines& steps, const std::string& variables = {}, const std::string& more = {}) {
    std::string text = fmt::format(
        "dictionary: map\nroles: {{a: {{ssn: 8}}, b: {{ssn: 6}}, c: {{ssn: 7}}}}\nvariables: {{{}}}\nflow:\n",
        variables);
    for (const std::string& step : steps) text += "- " + step + "\n";
    return text + more + "\n";
}

/// An invoke that carries a number in the field msisdn.
inline std::string with_number(const std::string& number) {
    return "{invoke: sendRoutingInfoForSM, with: {msisdn: " + number + ", sm-RP-PRI: true, serviceCentreAddress: '1'}}";
}

/// What both sides made of some journeys.
struct Played {
    Played(const std::string& client, const std::string& server, u64 count = 4, const std::string& emulation = {}) {
        lab.start_server({server}, server_site, emulation);
        lab.start_client({client});
        tally = &lab.load(count);
        EXPECT_EQ(tally->outcomes().started, count);
    }

    [[nodiscard]] FailureCounts failures() const { return lab.failures(); }
    [[nodiscard]] Labelled outcomes() const { return labelled(scenario().outcomes, tally->scenarios[0].named); }
    [[nodiscard]] Labelled tolerated() const { return labelled(scenario().tolerances, tally->scenarios[0].tolerated); }
    [[nodiscard]] const engine::Scenario& scenario() const { return *lab.client->mix().scenarios[0]; }

    /// Both sides have completed every journey, and hold no transaction.
    void expect_clean() {
        EXPECT_EQ(failures(), FailureCounts{});
        EXPECT_EQ(lab.server_failures(), FailureCounts{});
        EXPECT_EQ(lab.served().outcomes().completed, tally->outcomes().started);
        EXPECT_EQ(lab.client->node().shards()[0]->transactions.table().open(), 0U);
        EXPECT_EQ(lab.server->node().shards()[0]->transactions.table().open(), 0U);
    }

    static Labelled labelled(const std::vector<std::string>& labels, std::span<const u64> counts) {
        Labelled found;
        for (size_t i = 0; i < labels.size(); ++i) {
            if (counts[i] != 0) found[labels[i]] = counts[i];
        }
        return found;
    }

    Lab lab;
    const engine::Tally* tally = nullptr;
};

inline FailureCounts each_fails(const std::string& cause) { return {{cause, 4}}; }

inline std::string mistake_in(const std::string& scenario) {
    return refusal([&] { check_playable(*mix_of({scenario}).scenarios[0]); });
}

}  // namespace tcaptain::test
