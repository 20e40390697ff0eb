#include "conformance/suite.hpp"

#include <fmt/core.h>

#include <cstring>
#include <filesystem>

#include "scenarios/embedded.hpp"
#include "scenarios/library.hpp"

namespace tcaptain::conformance {

bool is_under(std::string_view id, std::string_view prefix) noexcept {
    if (prefix.ends_with('.')) prefix.remove_suffix(1);
    return prefix.empty() || id == prefix ||
           (id.starts_with(prefix) && (id[prefix.size()] == '.' || id[prefix.size()] == '-'));
}

std::vector<std::string> cases_named(const std::string& name, engine::CaseOptions& options) {
    const size_t slash = name.find('/');
    const std::string suite = name.substr(0, slash);
    std::error_code ignored;
    if (std::ranges::count(suites, suite, &Suite::name) == 0 || std::filesystem::is_regular_file(name, ignored))
        return {};
    options.edition_1993 = suite == "q787-1993";
    const std::string folder = (options.edition_1993 ? "q787" : suite) + "/";
    const std::string prefix = slash == std::string::npos ? "" : name.substr(slash + 1);
    std::vector<std::string> names;
    for (const auto& file : scenarios::embedded_files()) {
        if (!file.path.starts_with(folder) || !is_under(file.path.substr(folder.size()), prefix)) continue;
        if (!options.edition_1993 || engine::load_scenario(std::string(file.path), options)->test_case->in_1993)
            names.emplace_back(file.path);
    }
    if (names.empty())
        throw InputError(fmt::format("{} has no case {}; \"tcaptain list {}\" shows them", suite, prefix, suite));
    std::ranges::sort(names,
                      [](const std::string& a, const std::string& b) { return strverscmp(a.c_str(), b.c_str()) < 0; });
    return names;
}

std::vector<std::unique_ptr<engine::Scenario>> load_scenarios(const std::string& name, engine::CaseOptions options) {
    std::vector<std::string> names = cases_named(name, options);
    if (names.empty()) names.push_back(name);
    std::vector<std::unique_ptr<engine::Scenario>> scenarios;
    scenarios.reserve(names.size());
    for (const std::string& one : names) scenarios.push_back(engine::load_scenario(one, options));
    return scenarios;
}

std::string case_id(const engine::Scenario& scenario) { return scenario.name.substr(scenario.name.rfind('/') + 1); }

std::unique_ptr<engine::Scenario> responder_probe(const engine::Scenario& like, const engine::CaseOptions& options) {
    const bool is_ansi = like.dialect.is_ansi();
    text::Yaml document = text::parse_yaml(
        like.names_nodes()
            ? "{dictionary: ansi41, case: {tester: B, under_test: A}, flow: [{B -> A: {query: , components: "
              "[{invoke: ping}]}}, {A -> B: {response: , components: [{result: }]}}]}"
            : fmt::format("{{tcap: {}, case: , flow: [{{B -> A: {{{}: , ask: [resultLReq, basicEndReq]}}}}, {{A -> B: "
                          "{{{}: , components: [{{result: }}]}}}}]}}",
                          is_ansi ? "ansi" : "itu", is_ansi ? "query" : "begin", is_ansi ? "response" : "end"),
        "the responder probe");
    if (like.names_nodes()) {
        const std::string& tester = document.items[1].items[0].text = like.party(engine::Role::opening).name;
        const std::string& node = document.items[1].items[1].text = like.party(engine::Role::answering).name;
        document.items[2].items[0].items[0].key = tester + " -> " + node;
        document.items[2].items[1].items[0].key = node + " -> " + tester;
    }
    return engine::read_scenario(document, "responder probe", options);
}

std::unique_ptr<engine::Scenario> built_in_node(const std::string& name, const engine::Profile& profile) {
    const auto* node = std::ranges::find(built_in_nodes, name, &BuiltInNode::name);
    if (node == std::end(built_in_nodes)) return nullptr;
    auto scenario = std::make_unique<engine::Scenario>();
    scenario->name = name;
    if (name != "q755") scenario->dialect = profile.ansi;
    scenario->dictionary = profile.dictionaries[static_cast<size_t>(scenario->dialect.variant)];
    scenario->parties = {{{"tester", profile.ssn}, {"responder", profile.ssn}}};
    engine::TestCase& info = scenario->test_case.emplace(engine::TestCase{.profile = profile});
    for (const std::string_view role : node->roles) {
        if (!role.empty()) info.nodes.push_back(profile.node(text::Yaml::string(std::string(role))));
    }
    if (info.nodes.empty()) return scenario;
    scenario->dictionary = {std::shared_ptr<void>(), scenarios::built_in_dictionary("ansi41")};
    scenario->parties[1] = {info.nodes[0].name, info.nodes[0].ssn};
    return scenario;
}

}  // namespace tcaptain::conformance
