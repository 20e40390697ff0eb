// Remembers that an operation has come, whatever else the journey does with it.
#pragma once

#include "dataplane/tcap/transactions.hpp"
#include "engine/program/bindings.hpp"

namespace tcaptain::engine {

class Note {
public:
    Note(const StandingRule& rule, NoteBit bit) noexcept : rule_(&rule), bit_(bit) {}

    /// Sets the bit if the message holds such an invoke.
    void take(u8 leg, const tcap::Incoming& incoming, const Memory& memory) const noexcept;

private:
    const StandingRule* rule_;
    NoteBit bit_;
};

}  // namespace tcaptain::engine
