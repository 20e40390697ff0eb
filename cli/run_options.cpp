#include "cli/run_options.hpp"

#include <filesystem>
#include <random>
#include <set>

#include "cli/cluster.hpp"
#include "codec/text/values.hpp"
#include "conformance/suite.hpp"
#include "engine/scenario/feed.hpp"
#include "engine/scenario/numbers.hpp"
#include "engine/scenario/overrides.hpp"
#include "loadgen/scope.hpp"

namespace tcaptain::cli {
namespace {

using loadgen::Phase;
using text::Yaml;

constexpr size_t usual_window = 2048;
constexpr u64 max_seed = (u64{1} << 53) - 1;  // What a reader of JSON keeps exactly.

void check_rate(double rate) {
    if (rate > loadgen::max_rate || (rate > 0 && rate < 0.001))
        throw InputError("a rate is from 0.001 to 1G dialogues a second");
}

double parse_any_rate(std::string_view text) {
    const double rate = text::parse_quantity(text);
    check_rate(rate);
    return rate;
}

// "RATE" or "RATE..RATE", then ":LENGTH" unless it is the only phase.
std::vector<Phase> parse_phases(std::string_view text) {
    const auto parts = text::split(text, ',');
    std::vector<Phase> phases;
    Duration total{};
    for (const std::string_view part : parts) {
        const size_t colon = part.find(':');
        const std::string_view rates = part.substr(0, colon);
        const size_t dots = rates.find("..");
        if (colon == std::string_view::npos && parts.size() > 1)
            throw InputError("write a rate without commas, or steps as RATE:LENGTH,RATE:LENGTH");
        Phase phase{.from = parse_any_rate(rates.substr(0, dots))};
        phase.to = dots == std::string_view::npos ? phase.from : parse_any_rate(rates.substr(dots + 2));
        if (colon != std::string_view::npos) phase.length = parse_length(part.substr(colon + 1));
        total += phase.length;
        if (phase.length < 1ms || total > loadgen::forever)
            throw InputError("a step is at least 1 ms, and all of them at most 100 years");
        phases.push_back(phase);
    }
    if (std::ranges::all_of(phases, [](const Phase& phase) { return phase.from == 0 && phase.to == 0; }))
        throw InputError("the rate must be above 0");
    return phases;
}

void scale(const Arguments& arguments, loadgen::Plan& plan) {
    const Yaml* given = arguments.find("--scale");
    if (given == nullptr) return;
    if (plan.window) given->fail("--rate max has no rate to multiply");
    const double factor = given->parsed([](std::string_view text) {
        const bool is_percentage = text.ends_with('%');
        if (is_percentage || text.ends_with('x')) text.remove_suffix(1);
        return text::parse_quantity(text) / (is_percentage ? 100 : 1);
    });
    if (factor == 0) given->fail("the factor must be above 0");
    for (Phase& phase : plan.phases) {
        for (double* rate : {&phase.from, &phase.to}) {
            *rate *= factor;
            given->place.blame([&] { check_rate(*rate); });
        }
    }
}

void warn(const std::string& warning) { std::fprintf(stderr, "tcaptain: warning: %s\n", warning.c_str()); }

// A mix file's line is named when its scenario is not to be found, but not for a fault inside that one.
std::vector<std::unique_ptr<engine::Scenario>> scenarios_named(const std::string& name, const Yaml& argument,
                                                               const engine::CaseOptions& options) {
    const auto load = [&] { return conformance::load_scenarios(name, options); };
    std::error_code ignored;
    return argument.place.line == 0 || std::filesystem::exists(name, ignored) ? load() : argument.place.blame(load);
}

void feed(const Arguments& arguments, const loadgen::Mix& mix) {
    constexpr std::string_view orders[] = {"sequential", "random"};
    const auto order = arguments.parsed(
        "--feed-order", [&](std::string_view word) { return text::parse_choice("order", word, orders); });
    const Yaml* file = arguments.find("--feed");
    if (file == nullptr && order) arguments.find("--feed-order")->fail("this needs --feed");
    if (file == nullptr) return;
    for (const std::string& warning : engine::apply_feed(file->text, order == 1U, mix.scenarios)) warn(warning);
}

}  // namespace

double parse_weight(std::string_view text) {
    if (text.ends_with('%')) text.remove_suffix(1);
    const double weight = text::parse_quantity(text);
    if (weight <= 0) throw InputError("a weight must be above 0");
    return weight;
}

std::pair<std::string, double> split_weight(const Yaml& argument) {
    const std::string& text = argument.text;
    const size_t mark = text.find_last_of(":=");
    std::error_code ignored;
    if (mark == std::string::npos || std::filesystem::exists(text, ignored)) return {text, 1};
    const std::string_view weight = std::string_view(text).substr(mark + 1);
    if (weight.empty() || std::isdigit(static_cast<u8>(weight[0])) == 0) return {text, 1};
    return {text.substr(0, mark), argument.place.blame([&] { return parse_weight(weight); })};
}

bool is_unpaced(const Arguments& arguments) {
    const Yaml* rate = arguments.find("--rate");
    return rate != nullptr && text::lower(text::trim(rate->text)) == "max";
}

double parse_rate(std::string_view text) {
    const double rate = parse_any_rate(text);
    if (rate == 0) throw InputError("the rate must be above 0");
    return rate;
}

Duration parse_length(std::string_view text) {
    const Duration length = text::parse_duration(text);
    if (length == Duration::zero()) throw InputError("the time must be above 0");
    return length;
}

Options variable_options() {
    return {
        {"--feed", "FILE", "A CSV file whose columns override the variables of the same name"},
        {"--feed-order", "ORDER", "sequential or random"},
        {"--var", "NAME=VALUE", "Overrides a variable: one value, a range A..B, or a list with commas", true},
        {"--check", "NAME", "Fail a journey in which the node's value of this variable is not the one given", true}};
}

void apply_variables(const Arguments& arguments, const loadgen::Mix& mix) {
    feed(arguments, mix);
    for (const Yaml& setting : arguments.all("--var")) engine::override_variable(setting, mix.scenarios);
    for (const Yaml& name : arguments.all("--check")) engine::check_variable(name, mix.scenarios);
    std::set<std::string> warned;
    for (const auto& scenario : mix.scenarios) {
        for (const std::string& warning : engine::review_numbers(*scenario)) {
            if (warned.insert(warning).second) warn(warning);
        }
    }
}

Options play_options() {
    const Options scenarios{{"SCENARIO", "NAME",
                             "A built-in name, a scenario file or a mix file; NAME:3 gives it a weight in a mix", true,
                             true}};
    return scenarios + variable_options() +
           Options{{"--part", "I/N", "Be part I of a run on N machines; by default the rank from MPI or Slurm"},
                   {"--timeout", "TIME", "How long to wait for a message (5s; serve: 30s)"},
                   {"--max-open", "N", "The most dialogues to have open (1M)"},
                   {"--emulate", "K=V,...",
                    "For serve and the built-in peer: delay, capacity, max-dialogues, exhausted, leak, drop, stall, "
                    "duplicate-ids, cleanup",
                    true},
                   {"--seed", "N", "Repeats every random choice"},
                   profile_option()};
}

Option stop_early_option() { return {"--stop-early", "", "Stop as soon as a requirement can no longer be met"}; }

Options opening_options() {
    return {
        {"--require", "RULE", "Such as 'p99<5ms', 'sri-sm:failed<0.1%', 'steps:max<50ms' or valid (failed=0)", true},
        {"--arrivals", "KIND", "constant or poisson"},
        {"--warm-up", "TIME", "Traffic before the run, left out of its figures"},
        {"--connect-timeout", "TIME", "How long to wait for the link (10s)"}};
}

Options pace_options() {
    return {{"--rate", "RATE", "Dialogues a second: 50k, max, a ramp 1k..50k, or steps 1k:9s,20k:1s"},
            {"--scale", "FACTOR", "Multiplies the rate, such as a mix file's"},
            {"--duration", "TIME", "When to stop opening dialogues"},
            {"--count", "N", "How many to open"},
            {"--window", "N", "With --rate max, how many may await their first answer (2048)"},
            stop_early_option()};
}

Option profile_option() {
    return {"--profile", "FILE", "For test cases, built-in nodes and ANSI TCAP: the node's timers, codes and options"};
}

engine::Profile profile_from(const Arguments& arguments) {
    const Yaml* file = arguments.find("--profile");
    return file != nullptr ? engine::Profile(text::read_yaml_file(file->text)) : engine::Profile();
}

loadgen::Mix mix_from(const Arguments& arguments, engine::Side side) {
    const engine::CaseOptions options{.profile = profile_from(arguments), .concurrent = true};
    loadgen::Mix mix;
    for (const Yaml& argument : arguments.all("SCENARIO")) {
        const auto [name, weight] = split_weight(argument);
        std::vector<std::unique_ptr<engine::Scenario>> named;
        if (auto node = side == engine::Side::answering ? conformance::built_in_node(name, options.profile) : nullptr) {
            named.push_back(std::move(node));
        } else {
            named = scenarios_named(name, argument, options);
        }
        for (auto& scenario : named) {
            mix.scenarios.push_back(std::move(scenario));
            mix.weights.push_back(weight / double(named.size()));
        }
        if (mix.scenarios.size() > engine::Player::max_scenarios) argument.fail("a mix has at most 255 scenarios");
    }
    if (!mix.needs(engine::Counterpart::player) && arguments.has("--emulate"))
        arguments.find("--emulate")->fail("the built-in nodes emulate nothing; --profile sets their timers");
    const bool has_silence =
        std::ranges::any_of(mix.scenarios, [](const auto& scenario) { return scenario->has_silence; });
    if (!mix.has_cases() && !mix.speaks(tcap::Variant::ansi) && !has_silence && arguments.has("--profile"))
        arguments.find("--profile")->fail("this is for test cases, built-in nodes and ANSI TCAP");
    if (side == engine::Side::answering && arguments.has("--check"))
        arguments.find("--check")->fail("this is for the side that asks: load, capacity, soak or conform");
    apply_variables(arguments, mix);
    return mix;
}

loadgen::SideSettings settings_from(const Arguments& arguments, Duration usual_timeout) {
    loadgen::SideSettings settings;
    settings.timeout = arguments.parsed("--timeout", parse_length).value_or(usual_timeout);
    settings.max_open = arguments.parsed("--max-open", text::parse_count, 1, 200'000'000).value_or(1'000'000);
    settings.seed = arguments.parsed("--seed", text::parse_count, 0, max_seed).value_or(std::random_device()());
    settings.part = arguments.parsed("--part", parse_part).value_or(loadgen::Share());
    for (const Yaml& setting : arguments.all("--emulate")) {
        setting.parsed([&](std::string_view text) { engine::parse_emulation(text, settings.emulation); });
    }
    return settings;
}

bool is_poisson(const Arguments& arguments) {
    constexpr std::string_view kinds[] = {"constant", "poisson"};
    return arguments.parsed("--arrivals", [&](std::string_view word) {
        return text::parse_choice("kind of arrivals", word, kinds);
    }) == 1U;
}

loadgen::Plan plan_from(const Arguments& arguments, double usual_rate, Duration usual_duration) {
    const Yaml* rate = arguments.find("--rate");
    const bool unpaced = is_unpaced(arguments);
    loadgen::Plan plan = loadgen::Plan::constant(unpaced ? loadgen::max_rate : usual_rate, usual_duration);
    if (unpaced) {
        plan.window = arguments.parsed("--window", text::parse_count, 1, 200'000'000).value_or(usual_window);
    } else if (const Yaml* window = arguments.find("--window")) {
        window->fail("this is for --rate max; --max-open caps a paced run");
    } else if (rate != nullptr) {
        plan.phases = rate->parsed(parse_phases);
    }
    scale(arguments, plan);
    plan.poisson = is_poisson(arguments) && !unpaced;
    plan.warm_up = arguments.parsed("--warm-up", text::parse_duration).value_or(Duration());
    plan.count = arguments.parsed("--count", text::parse_count, 1, max_seed).value_or(loadgen::unlimited);
    Phase& first = plan.phases[0];
    const bool open_ramp = first.length == loadgen::forever && first.from != first.to;
    if (const auto duration = arguments.parsed("--duration", parse_length)) {
        plan.duration = *duration;
    } else if (plan.count != loadgen::unlimited && !open_ramp) {
        plan.duration = loadgen::forever;
    } else if (first.length != loadgen::forever) {
        plan.duration = {};
        for (const Phase& phase : plan.phases) plan.duration += phase.length;
    }
    if (open_ramp) first.length = plan.duration;
    return plan;
}

std::vector<loadgen::Requirement> requirements_from(const Arguments& arguments) {
    std::vector<loadgen::Requirement> requirements;
    for (const Yaml& rule : arguments.all("--require")) {
        loadgen::Requirement requirement = rule.parsed(loadgen::parse_requirement);
        requirement.place = rule.place;
        if (std::ranges::count(requirements, requirement.text, &loadgen::Requirement::text) == 0)
            requirements.push_back(std::move(requirement));
    }
    return loadgen::with_default(std::move(requirements));
}

std::vector<loadgen::Requirement> requirements_from(const Arguments& arguments, const loadgen::Mix& mix,
                                                    engine::Side side) {
    if (side == engine::Side::answering && !arguments.has("--require")) {
        if (const Yaml* stops = arguments.find("--stop-early")) stops->fail("this needs --require");
        return {};
    }
    std::vector<loadgen::Requirement> requirements = requirements_from(arguments);
    check_names(requirements, mix, side);
    return requirements;
}

}  // namespace tcaptain::cli
