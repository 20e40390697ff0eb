// A scenario as it was written (docs/scenarios.md), checked and with its names resolved.
#pragma once

#include <memory>

#include "engine/scenario/profile.hpp"
#include "engine/scenario/step.hpp"
#include "engine/scenario/variable.hpp"
#include "engine/tally/failure.hpp"

namespace tcaptain::engine {

/// One lifeline of the chart.
struct Role : NodeAddress {
    std::optional<Side> side;  ///< Nothing while no message has told it.
    text::Yaml address;        ///< The keys that it shares with a message's `to`, but for `ssn`.
};

/// How test cases, and scenarios in ANSI TCAP, are to be read.
struct CaseOptions {
    Profile profile;
    bool edition_1993 = false;
    bool concurrent = false;  ///< As load, where a testInit would clear the other dialogues.
    bool external = false;    ///< The user makes the node act, not a responder.
};

/// What the `case` key adds. The opening side is the tester.
struct TestCase {
    bool names_nodes = false;  ///< Its roles are the profile's nodes. Otherwise it is a case of TCAP itself.
    bool in_1993 = true;
    bool needs_stimulus = false;
    bool components_only = false;
    std::vector<std::string> not_observed;
    std::string reading;  ///< How an erratum or a gap in its sheet was read.
};

/// What plays the answering side, under `serve` and in the built-in peer.
enum class Counterpart : u8 { player, responder, win_nodes };

struct Scenario {
    static constexpr size_t max_messages = 1000;

    /// A scenario with which the opening side answers dialogues that the node opens unasked.
    struct Service {
        std::unique_ptr<Scenario> scenario;
        u8 served = 0;  ///< The tolerances under which its journeys are counted.
        u8 failed = 0;
    };

    explicit Scenario(Profile its_profile) : profile(std::move(its_profile)) {}
    Scenario(const Scenario&) = delete;
    Scenario& operator=(const Scenario&) = delete;

    Profile profile;
    std::string name;
    std::string description;
    Protocol protocol;  ///< Of its own steps. Those of a scenario that it plays have that one's.
    std::vector<std::shared_ptr<const dictionary::Dictionary>> dictionaries;  ///< Keeps those of all protocols.
    std::vector<Role> roles;
    std::vector<Variable> variables;
    std::deque<WrittenMessage> messages;  ///< In the order written.
    std::vector<Step> flow;
    size_t leg_count = 0;
    std::deque<StandingRule> rules;
    std::vector<Service> services;
    std::vector<std::string> outcomes;
    std::vector<std::string> tolerances;  ///< The names of what it puts up with.
    bool pauses = false;
    bool loops = false;
    bool has_silence = false;
    std::optional<TestCase> test_case;
    Counterpart counterpart = Counterpart::player;

    [[nodiscard]] bool names_nodes() const noexcept { return test_case && test_case->names_nodes; }
    /// The role that the side plays in the first message that concerns it.
    [[nodiscard]] const Role& main_role(Side side) const noexcept;
    /// That of a message, or its own when there is no message of that index.
    [[nodiscard]] const Protocol& protocol_at(size_t message) const noexcept;
    [[nodiscard]] bool speaks(tcap::Variant variant) const noexcept;
    /// Throws InputError, at `place`, when there is none of that name.
    [[nodiscard]] const Variable& variable(const std::string& wanted, const text::Place& place) const;
    /// The value itself, or that of the variable that it names, which must have only one. Throws InputError.
    [[nodiscard]] text::Yaml constant(const text::Yaml& written) const;

    /// The number of the outcome or tolerance, which is added when it is new. Throws InputError at `place`.
    u8 outcome(const text::Yaml& written);
    u8 tolerance(const std::string& label, const text::Place& place);
};

/// `step` is the index of the message at which it happened.
inline std::string name(const Failure& failure, const Scenario& scenario, size_t step) {
    const Protocol& protocol = scenario.protocol_at(step);
    return name(failure, *protocol.dictionary, protocol.dialect);
}

/// `path` is the file's, for the default name and for finding the files that it names. Throws InputError.
std::unique_ptr<Scenario> read_scenario(const text::Yaml& document, const std::string& path,
                                        const CaseOptions& options = {});

/// A built-in name, else a file. Throws InputError.
std::unique_ptr<Scenario> load_scenario(const std::string& name_or_path, const CaseOptions& options = {});

/// Without the test cases.
std::vector<std::string> built_in_scenario_names();

}  // namespace tcaptain::engine
