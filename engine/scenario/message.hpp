// Reads one message of a scenario: its type, dialogue portion and components.
#pragma once

#include "engine/scenario/component.hpp"

namespace tcaptain::engine {

/// What has passed in one transaction so far.
struct Exchanged {
    std::optional<Role> opener;
    Octets context;  ///< Of its Begin.
    bool has_portion = false;
    bool answered = false;
    History history;
};

/// The key of a message of this type: "begin", or "query".
std::string key_of(tcap::MessageType type, const Scenario& scenario);
/// Whether the message as written has that key.
bool is_written_as(const text::Yaml& message, tcap::MessageType type, const Scenario& scenario);

/// `message` is in the scenario already, with its sender. Brings `exchanged` up to date. Throws InputError.
void read_message(const text::Yaml& yaml, const Scenario& scenario, Exchanged& exchanged, WrittenMessage& message);

}  // namespace tcaptain::engine
