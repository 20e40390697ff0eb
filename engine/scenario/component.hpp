// Reads one component of a scenario, and finds the invoke that it refers to.
#pragma once

#include <fmt/core.h>

#include "codec/text/values.hpp"
#include "engine/scenario/scenario.hpp"

namespace tcaptain::engine {

/// The components written so far in one transaction, for each side.
struct History {
    struct Sent {
        WrittenComponent* component;
        bool answered = false;
    };
    std::array<std::vector<Sent>, 2> sent;
    std::array<i8, 2> last_id{};
};

/// `component` is in its message already. Throws InputError.
void read_component(const text::Yaml& yaml, const Protocol& protocol, Side sender, History& history,
                    WrittenComponent& component);

/// Reads the list under `await` into the message. Throws InputError.
void read_awaited(const text::Yaml& items, History& history, WrittenMessage& message);

bool is_numeric(const std::string& text);

/// The one entry of the map whose key is among `keys`, and that key's position.
std::pair<const text::Yaml*, size_t> only_one_of(const text::Yaml& map, std::span<const std::string_view> keys,
                                                 std::string_view advice);

template <typename Named>
const Named& by_name(const std::vector<Named>& known, const text::Yaml& yaml, std::string_view what) {
    std::vector<std::string> names;
    for (const Named& one : known) {
        if (one.name == yaml.scalar()) return one;
        names.push_back(one.name);
    }
    if (names.empty())
        yaml.fail(
            fmt::format("no dictionary names the {} \"{}\"; give its code, or add \"dictionary:\"", what, yaml.text));
    yaml.fail(text::unknown(what, yaml.text, names));
}

}  // namespace tcaptain::engine
