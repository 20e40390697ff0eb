// What is so at a step of a flow, whichever way has led to it, and which leg a message belongs to.
#pragma once

#include <map>

#include "engine/scenario/message.hpp"

namespace tcaptain::engine {

struct Progress {
    bool is_finished = false;
    std::map<size_t, Exchanged> legs;
    std::map<std::pair<size_t, size_t>, size_t> begins;  ///< How many there have been between each pair of roles.

    /// Those that the flow still has to end.
    [[nodiscard]] std::vector<size_t> open_legs() const;

    /// A block that may or may not have been played has led to `inside`.
    void pass_over(const Progress& inside);
    /// Another alternative has led to `other`. Later steps refer to the invokes of this one.
    void join(const Progress& other);
};

/// Gives each leg of a scenario its number. Alternatives share theirs.
class LegNumbers {
public:
    /// `scope` keeps apart the names of scenarios that are played as steps. Throws InputError.
    size_t of(const text::Yaml& written, const WrittenMessage& message, const Scenario& scenario, size_t scope,
              Progress& progress);
    [[nodiscard]] size_t count() const noexcept { return known_.size(); }

private:
    struct Key {
        std::pair<size_t, size_t> roles;
        size_t ordinal = 0;  ///< Among the Begins of these roles; for a leg with a name, its scope.
        std::string name;
        bool operator==(const Key&) const = default;
    };

    [[nodiscard]] size_t position(const Key& key) const noexcept;

    std::vector<Key> known_;
};

/// Decides where a journey keeps each invoke ID, from its arrival until the last component that refers to it.
void assign_registers(Scenario& scenario);

}  // namespace tcaptain::engine
