// What the tests of cases play them on.
#pragma once

#include "tests/conformance/tap.hpp"

namespace tcaptain::test {

/// A tester and the built-in node, with short timers and a tap at each.
struct Bench {
    Bench(const std::vector<std::string>& names, const engine::CaseOptions& options) {
        lab.cases = options;
        lab.settings.timeout = options.profile.answer_timeout;
        lab.settings.max_open = 256;
        lab.start_server(names);
        lab.start_client(names);
        node.emplace(*lab.server);
        tester.emplace(*lab.client);
    }

    Lab lab;
    std::optional<Tap> node;
    std::optional<Tap> tester;
};

inline engine::CaseOptions brisk(const std::string& more = {}) {
    return {.profile = profile_of(
                "timers: {answer: 400ms, quiet: 10ms, invoke: 100ms, disconnect: 50ms, service: 2s}\n" + more)};
}

inline tcap::Message parsed(Bytes octets) {
    tcap::Message message;
    parse(octets, message);
    return message;
}

}  // namespace tcaptain::test
