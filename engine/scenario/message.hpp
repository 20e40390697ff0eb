// Reads one message of a scenario: its type, dialogue portion and components.
#pragma once

#include "engine/scenario/component.hpp"

namespace tcaptain::engine {

/// What has passed in one transaction so far.
struct Exchanged {
    const WrittenMessage* first = nullptr;
    Octets context;  ///< Of its Begin.
    bool has_portion = false;
    bool answered = false;         ///< On every way to here.
    bool may_be_answered = false;  ///< On some.
    bool has_ended = false;
    bool is_unruly = false;  ///< It need not follow TCAP's order: it is a test case's, or has had faults.
    History history;
};

/// The key of a message of this type: "begin", or "query".
std::string key_of(tcap::MessageType type, const tcap::Dialect& dialect);
/// Whether the message as written has that key.
bool is_written_as(const text::Yaml& message, tcap::MessageType type, const tcap::Dialect& dialect);

/// `message` is in the scenario already, with its sender and protocol. Brings `exchanged` up to date. Throws
/// InputError.
void read_message(const text::Yaml& yaml, const Scenario& scenario, bool in_case, Exchanged& exchanged,
                  WrittenMessage& message);

}  // namespace tcaptain::engine
