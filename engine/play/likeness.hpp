// How closely a Begin resembles the one that a scenario would send, to choose among scenarios that all accept it.
#pragma once

#include "dataplane/tcap/transactions.hpp"
#include "engine/scenario/scenario.hpp"

namespace tcaptain::engine {

class Likeness {
public:
    /// The scenario outlives it.
    Likeness(const WrittenMessage& opening, const Scenario& scenario);

    /// Higher when more of the scenario's fixed values are in the message. Among equals, higher when the scenario has
    /// fewer such values, as fewer of them are then absent or different.
    [[nodiscard]] i64 of(const tcap::Incoming& incoming) const noexcept;

private:
    struct Field {
        const dictionary::Value* value = nullptr;
        std::optional<Octets> fixed;  ///< A constant, or a variable that has one value.
        std::vector<Field> children;
    };

    Field survey(const dictionary::Value& value, const Scenario& scenario);
    static i64 count_same(std::span<const Field> fields, Bytes elements) noexcept;

    std::vector<std::vector<Field>> parameters_;  ///< None or one for each component.
    i64 fixed_values_ = 0;
};

/// Whether they have the same type, context and operations, so that only parameters tell them apart.
bool open_alike(const WrittenMessage& one, const WrittenMessage& another);

}  // namespace tcaptain::engine
