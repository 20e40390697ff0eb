// A scenario as it was written (docs/scenarios.md), checked and with its names resolved.
#pragma once

#include <deque>
#include <memory>

#include "codec/dictionary/value.hpp"
#include "codec/tcap/build.hpp"
#include "engine/scenario/delay.hpp"
#include "engine/scenario/profile.hpp"
#include "engine/tally/failure.hpp"

namespace tcaptain::engine {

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

struct WrittenComponent;

/// An invoke ID as a scenario means it: whichever that invoke really has, plus the offset.
struct InvokeId {
    const WrittenComponent* invoke = nullptr;  ///< Null when it is the offset alone.
    Role invoker = Role::opening;
    u8 offset = 0;
    enum class Form : u8 { number, null, either } form = Form::number;

    /// Its value when the invoke has the ID that is written.
    [[nodiscard]] u8 written() const noexcept;
    /// Where the role keeps the ID that the invoke came with; nothing when that is as written.
    [[nodiscard]] std::optional<u8> register_for(Role role) const noexcept;
};

struct WrittenComponent {
    static constexpr size_t max_registers = 8;

    tcap::ComponentType type = tcap::ComponentType::invoke;
    std::optional<dictionary::Code> code;
    std::string name;
    i8 number = 0;  ///< The ID with which an invoke is sent.
    InvokeId id;
    std::optional<InvokeId> linked;
    bool refuses_link = false;  ///< In a case of TCAP itself, an invoke with no `linked` must have none.
    /// For an invoke that is referred to: where its receiver keeps the ID that it came with.
    std::optional<u8> id_register;
    std::optional<dictionary::Value> parameter;
    tcap::ProblemType problem_type = tcap::ProblemType::general;
    u8 problem = 0;
    bool last = true;  ///< Of an ANSI invoke.
    text::Yaml faults;
};

inline u8 InvokeId::written() const noexcept {
    return static_cast<u8>((invoke != nullptr ? invoke->number : 0) + offset);
}
inline std::optional<u8> InvokeId::register_for(Role role) const noexcept {
    return invoke != nullptr && invoker != role ? invoke->id_register : std::nullopt;
}

struct WrittenMessage {
    size_t index = 0;
    std::string name;
    text::Place place;
    Role sender = Role::opening;
    tcap::MessageType type = tcap::MessageType::begin;
    bool prearranged = false;
    std::optional<u8> abort_cause;
    std::optional<bool> permission;  ///< To release, in ANSI; when it is written.
    Octets abort_information;
    /// The dialogue portion when this is the first answer, and otherwise.
    tcap::DialogueParts first_dialogue;
    tcap::DialogueParts dialogue;
    std::optional<Duration> timeout;
    std::deque<WrittenComponent> components;
    bool any_components = false;

    // In test cases only:
    size_t transaction = 0;
    size_t tester_node = 0;  ///< Of the case's nodes, when it names them.
    size_t tested_node = 0;
    bool may_end = false;  ///< An End will do for this Continue.
    bool needs_component = false;
    bool any_abort = false;
    bool any_context = false;
    bool other_context = false;
    bool second_address = false;
    u8 id_length = 0;  ///< 0 for the usual.
    text::Yaml faults;
    text::Yaml written;

    [[nodiscard]] bool opens() const noexcept {
        return type == tcap::MessageType::begin || type == tcap::MessageType::unidirectional;
    }

    [[nodiscard]] bool is_last() const noexcept {
        return type != tcap::MessageType::begin && type != tcap::MessageType::continue_;
    }
};

struct Step {
    enum class Kind : u8 {
        message,
        pause,
        optional,
        one_of,
        any_number,
        any_order,
        silence,
        stimulus,
        inconclusive
    } kind = Kind::message;
    text::Place place;
    const WrittenMessage* message = nullptr;
    Delay pause;
    std::string text;
    std::vector<std::vector<Step>> branches;
};

/// How test cases, and scenarios in ANSI TCAP, are to be read.
struct CaseOptions {
    Profile profile;
    bool edition_1993 = false;
    bool concurrent = false;  ///< As load, where a testInit would clear the other dialogues.
    bool external = false;    ///< The user makes the node act, not a responder.
};

struct TestCase {
    Profile profile;
    /// The roles that the tester plays, then those under test. Empty for a case of TCAP itself, between A and B.
    std::vector<NodeAddress> nodes;
    size_t tester_nodes = 0;
    bool in_1993 = true;
    bool needs_stimulus = false;
    bool components_only = false;
    std::vector<std::string> not_observed;
    std::string reading;  ///< How an erratum or a gap in its sheet was read.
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
    tcap::Dialect dialect;
    std::array<Party, 2> parties;
    std::vector<Variable> variables;
    std::deque<WrittenMessage> messages;  ///< In the order written.
    std::vector<Step> flow;
    bool pauses = false;
    std::optional<TestCase> test_case;      ///< Its opening role is the tester.
    std::vector<std::string> transactions;  ///< Their names; the first has none.

    /// Whether the simulated WIN nodes answer it, rather than the test responder.
    [[nodiscard]] bool names_nodes() const noexcept { return test_case && !test_case->nodes.empty(); }
    [[nodiscard]] const Party& party(Role role) const noexcept { return parties[static_cast<size_t>(role)]; }
    /// Throws InputError, at `place`, when there is none of that name.
    [[nodiscard]] const Variable& variable(const std::string& wanted, const text::Place& place) const;
};

inline std::string name(const Failure& failure, const Scenario& scenario) {
    return name(failure, *scenario.dictionary, scenario.dialect);
}

/// `path` is the file's, for the default name and for finding a dictionary. Throws InputError.
std::unique_ptr<Scenario> read_scenario(const text::Yaml& document, const std::string& path,
                                        const CaseOptions& options = {});

/// A built-in name, else a file. Throws InputError.
std::unique_ptr<Scenario> load_scenario(const std::string& name_or_path, const CaseOptions& options = {});

/// Without the test cases.
std::vector<std::string> built_in_scenario_names();

}  // namespace tcaptain::engine
