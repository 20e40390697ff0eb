// Which cases a name stands for.
#pragma once

#include "loadgen/side.hpp"

namespace tcaptain::conformance {

/// The built-in cases that "q787", "q787/1.2" or "q787-1993/2.1.6" names, in the order of their numbers; none when
/// it does not start with a suite. Sets the edition. Throws InputError for a suite that has no such case.
std::vector<std::string> cases_named(const std::string& name, engine::CaseOptions& options);

/// A name as `load` takes it: a scenario, a file, a case or a prefix of cases. Throws InputError.
std::vector<std::unique_ptr<engine::Scenario>> load_scenarios(const std::string& name, engine::CaseOptions options);

/// "q787/1.2.3" gives "1.2.3".
std::string case_id(const engine::Scenario& scenario);

/// Whether the ID is the prefix, or continues it after a dot or a dash.
bool is_under(std::string_view id, std::string_view prefix) noexcept;

/// Finds out whether the node under test of that case takes commands or events in band.
std::unique_ptr<engine::Scenario> responder_probe(const engine::Scenario& like, const engine::CaseOptions& options);

/// What "q755", "q755-ansi", "win-ssp" and so on stand for in the mix of `serve`; null for any other name.
std::unique_ptr<engine::Scenario> built_in_node(const std::string& name, const engine::Profile& profile);

struct BuiltInNode {
    std::string_view name;
    std::string_view description;
    std::array<std::string_view, 2> roles;
};
constexpr BuiltInNode built_in_nodes[] = {
    {"q755", "The test responder of ITU-T Q.755.2"},
    {"q755-ansi", "The same over ANSI TCAP, for YD/T 1152"},
    {"win-ssp", "A switch with its own announcement resource", {"SSP", "IP"}},
    {"win-scp", "A service control point", {"SCP"}},
    {"win-ip", "An intelligent peripheral, with the switch that brings it calls", {"IP", "SSP"}},
    {"win-hlr", "A home location register", {"HLR"}}};

struct Suite {
    std::string_view name;
    std::string_view description;
};
constexpr Suite suites[] = {{"q787", "ITU-T Q.787 (1997): TC conformance"},
                            {"q787-1993", "Its Blue Book cases, as in the 1993 edition"},
                            {"q755", "The examples and loops in the annexes of ITU-T Q.755.2"},
                            {"ydt1152", "YD/T 1152-2001: ANSI TCAP conformance"},
                            {"ydt1307", "YD/T 1307-2004: the WIN interfaces of a switch (ssp), scp, ip or hlr"}};

}  // namespace tcaptain::conformance
