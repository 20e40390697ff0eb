// A scenario as it was written (docs/scenarios.md), checked and with its names resolved.
#pragma once

#include <deque>
#include <memory>

#include "codec/dictionary/value.hpp"
#include "codec/tcap/build.hpp"
#include "loadgen/scenario/delay.hpp"

namespace tcaptain::loadgen {

/// The role that sends the first message, or the other.
enum class Role : u8 { opening, answering };
constexpr Role other(Role role) noexcept { return role == Role::opening ? Role::answering : Role::opening; }

/// The listed values of a variable, from its scenario or from a feed.
struct Column {
    std::string name;
    std::vector<std::string> values;
    text::Place place;
    std::vector<int> lines;  ///< Of each value, in the place's file.
};

struct Variable {
    std::string name;
    text::Place place;
    std::shared_ptr<const Column> column;  ///< Null for a range.
    u64 first = 0;
    u64 count = 0;
    size_t width = 0;  ///< The least number of digits.
    bool random = false;
    u64 salt = 0;  ///< Random variables with the same salt take the same row.
};

struct Component {
    static constexpr size_t max_registers = 8;

    tcap::ComponentType type = tcap::ComponentType::invoke;
    std::optional<dictionary::Code> code;
    std::string name;
    std::optional<i8> id;
    /// The other role's invoke that this answers or is linked to.
    const Component* invoke = nullptr;
    /// For an invoke that is referred to: where its receiver keeps the ID that it came with.
    std::optional<u8> id_register;
    std::optional<dictionary::Value> parameter;
    tcap::ProblemType problem_type = tcap::ProblemType::general;
    u8 problem = 0;
};

struct Message {
    size_t index = 0;
    std::string name;
    text::Place place;
    Role sender = Role::opening;
    tcap::MessageType type = tcap::MessageType::begin;
    bool prearranged = false;
    std::optional<u8> abort_cause;
    /// The dialogue portion when this is the first answer, and otherwise.
    tcap::DialogueParts first_dialogue;
    tcap::DialogueParts dialogue;
    std::optional<Duration> timeout;
    std::deque<Component> components;

    [[nodiscard]] bool is_last() const noexcept {
        return type != tcap::MessageType::begin && type != tcap::MessageType::continue_;
    }
};

struct Step {
    enum class Kind : u8 { message, pause, optional, one_of, any_number } kind = Kind::message;
    text::Place place;
    const Message* message = nullptr;
    Delay pause;
    std::vector<std::vector<Step>> branches;
};

struct Scenario {
    static constexpr size_t max_messages = 1000;

    struct Party {
        std::string name;
        u8 ssn = 0;
    };

    Scenario() = default;
    Scenario(const Scenario&) = delete;
    Scenario& operator=(const Scenario&) = delete;

    std::string name;
    std::string description;
    std::shared_ptr<const dictionary::Dictionary> dictionary;
    std::array<Party, 2> parties;
    std::vector<Variable> variables;
    std::deque<Message> messages;  ///< In the order written.
    std::vector<Step> flow;
    bool pauses = false;

    [[nodiscard]] const Party& party(Role role) const noexcept { return parties[static_cast<size_t>(role)]; }
    /// Throws InputError, at `place`, when there is none of that name.
    [[nodiscard]] const Variable& variable(const std::string& wanted, const text::Place& place) const;
};

/// `path` is the file's, for the default name and for finding a dictionary. Throws InputError.
std::unique_ptr<Scenario> read_scenario(const text::Node& document, const std::string& path);

/// A built-in name, else a file. Throws InputError.
std::unique_ptr<Scenario> load_scenario(const std::string& name_or_path);

std::vector<std::string> built_in_scenario_names();

}  // namespace tcaptain::loadgen
