#include "conformance/suite.hpp"

#include <fmt/core.h>

#include <cstring>
#include <filesystem>

#include "engine/scenario/message.hpp"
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
    using text::Yaml;
    const tcap::Dialect& dialect = like.protocol.dialect;
    const auto list_of = [](std::vector<Yaml> items) {
        return Yaml{.kind = Yaml::Kind::list, .items = std::move(items)};
    };
    Yaml document = Yaml::map("tcap", Yaml::string(dialect.is_ansi() ? "ansi" : "itu"));
    Yaml request = Yaml::map(engine::key_of(tcap::MessageType::begin, dialect), {});
    Yaml answer = Yaml::map(engine::key_of(tcap::MessageType::end, dialect), {});
    answer.add("components", list_of({Yaml::map("result", {})}));
    std::string tester = "B";
    std::string node = "A";
    if (like.counterpart == engine::Counterpart::win_nodes) {
        tester = like.main_role(engine::Side::opening).name;
        node = like.main_role(engine::Side::answering).name;
        document.add("dictionary", Yaml::string("ansi41"));
        document.add("case", Yaml::map("tester", Yaml::string(tester)).add("under_test", Yaml::string(node)));
        request.add("components", list_of({Yaml::map("invoke", Yaml::string("ping"))}));
    } else {
        document.add("case", {});
        request.add("ask", list_of({Yaml::string("resultLReq"), Yaml::string("basicEndReq")}));
    }
    document.add("flow",
                 list_of({Yaml::map(tester + " -> " + node, request), Yaml::map(node + " -> " + tester, answer)}));
    return engine::read_scenario(document, "responder probe", options);
}

std::unique_ptr<engine::Scenario> built_in_node(const std::string& name, const engine::Profile& profile) {
    const auto* node = std::ranges::find(built_in_nodes, name, &BuiltInNode::name);
    if (node == std::end(built_in_nodes)) return nullptr;
    const bool is_responder = node->roles[0].empty();
    auto scenario = std::make_unique<engine::Scenario>(profile);
    scenario->name = name;
    scenario->test_case = {.names_nodes = !is_responder};
    scenario->counterpart = is_responder ? engine::Counterpart::responder : engine::Counterpart::win_nodes;
    engine::Protocol& protocol = scenario->protocol;
    if (name != "q755") protocol.dialect = profile.ansi;
    protocol.dictionary = is_responder ? profile.dictionaries[static_cast<size_t>(protocol.dialect.variant)].get()
                                       : scenarios::built_in_dictionary("ansi41");
    scenario->roles.push_back({{"tester", profile.ssn}, engine::Side::opening});
    if (is_responder) scenario->roles.push_back({{"responder", profile.ssn}, engine::Side::answering});
    for (const std::string_view role : node->roles) {
        if (!role.empty())
            scenario->roles.push_back({profile.node(text::Yaml::string(std::string(role))), engine::Side::answering});
    }
    return scenario;
}

}  // namespace tcaptain::conformance
