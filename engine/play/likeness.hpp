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
    [[nodiscard]] i64 of(const tcap::Incoming& incoming) noexcept;

private:
    struct Field {
        const dictionary::Value* value = nullptr;
        std::optional<Octets> fixed;  ///< A constant, or a variable that has one value.
        std::vector<Field> children;
    };

    /// Where a message has a field with a fixed value.
    struct Place {
        const Field* field = nullptr;
        Slice found;
    };

    Field survey(const dictionary::Value& value, const Scenario& scenario);
    void find_places(std::span<const Field> fields, Bytes elements, Bytes message) noexcept;

    std::vector<std::vector<Field>> parameters_;  ///< None or one for each component.
    std::vector<Place> places_;                   ///< Room for each fixed value.
    size_t places_found_ = 0;
    u64 layout_ = 0;  ///< Of the message in which they were found.
    bool layout_decides_ = true;
};

/// Whether they have the same type, context and operations, so that only parameters tell them apart.
bool open_alike(const WrittenMessage& one, const WrittenMessage& another);

}  // namespace tcaptain::engine
