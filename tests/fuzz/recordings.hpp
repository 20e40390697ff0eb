// Traffic between our own nodes, from which the targets take their seeds.
#pragma once

#include <string>

#include "tests/fuzz/target.hpp"

namespace tcaptain::fuzz {

constexpr std::string_view answering_nodes[] = {
    "q755",    "q755-ansi", "win-ssp",    "win-scp",         "win-ip",
    "win-hlr", "sri-sm",    "camel-call", "update-location", "announcement"};
constexpr size_t first_scenario = 6;
/// So few that a mutated ID often names a dialogue.
constexpr const char* few_ids = "tid_range: 1-32\n";

struct Recording {
    struct Message {
        bool to_server;
        Octets tcap;
        Octets sccp;
        Octets m3ua;
    };

    size_t node;  ///< Of `answering_nodes`.
    Inputs frames;
    std::vector<Message> messages;  ///< SCCP and TCAP are empty but for DATA.
};

const std::vector<Recording>& recordings();

/// One layer of all the recordings, without repeats.
Inputs recorded(Octets Recording::Message::* layer);

}  // namespace tcaptain::fuzz
