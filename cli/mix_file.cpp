#include "cli/mix_file.hpp"

#include <fmt/format.h>

#include <filesystem>

#include "cli/commands.hpp"
#include "cli/link_options.hpp"
#include "cli/run_options.hpp"
#include "codec/text/values.hpp"

namespace tcaptain::cli {
namespace {

using text::Yaml;

// The commands that play a mix, each of which may have a section of the file.
const std::vector<std::string> players{"load", "serve", "capacity", "soak"};

// Outside the sections. The others are about opening dialogues, which is nothing to serve.
const std::vector<std::string> keys_of_both_sides{"title",      "tags",    "variables", "feed",
                                                  "feed_order", "profile", "seed"};
const std::vector<std::string> keys_of_opening{"rate",    "duration", "count", "arrivals", "warm_up",   "window",
                                               "timeout", "max_open", "check", "require",  "stop_early"};

std::string option_for(std::string key) {
    if (key == "variables") return "--var";
    if (key == "tags") return "--tag";
    std::ranges::replace(key, '_', '-');
    return "--" + key;
}

std::string key_for(const Option& option) {
    if (option.names == "--var") return "variables";
    if (option.names == "--tag") return "tags";
    std::string key = option.names.substr(2);
    std::ranges::replace(key, '-', '_');
    return key;
}

// Where a run takes place, and where its results go, is not part of what it is.
bool belongs_in_mix(const Option& option) {
    if (!option.names.starts_with("--") || std::ranges::count(link_options(), option.names, &Option::names) != 0)
        return false;
    if (option.value == "FILE") return option.names == "--feed" || option.names == "--profile";
    return option.names != "--part" && option.names != "--start-at" && !option.names.starts_with("--http");
}

void check_keys(const Yaml& document) {
    document.check_format();
    std::vector<std::string> keys{"format", "name", "description", "mix"};
    for (const auto* more : {&players, &keys_of_both_sides, &keys_of_opening})
        keys.insert(keys.end(), more->begin(), more->end());
    document.allow_keys(keys);
    for (const Command& command : all_commands()) {
        const Yaml* section = document.find(command.name);
        if (section == nullptr) continue;
        keys.clear();
        for (const Option& option : command.options) {
            if (belongs_in_mix(option)) keys.push_back(key_for(option));
        }
        section->allow_keys(keys);
    }
}

Yaml value_at(std::string text, const Yaml& origin) {
    return {.kind = Yaml::Kind::scalar, .text = std::move(text), .place = origin.place};
}

std::string beside(const std::string& mix_path, const std::string& name) {
    return std::filesystem::path(mix_path).parent_path() / name;
}

// A name with no dot is built in, unless there is such a file and nothing built in is called so.
std::string scenario_beside(const std::string& mix_path, const std::string& name) {
    const std::string path = beside(mix_path, name);
    std::error_code ignored;
    const bool is_file = name.ends_with(".yaml") || name.ends_with(".yml") ||
                         (std::filesystem::is_regular_file(path, ignored) &&
                          std::ranges::count(engine::built_in_scenario_names(), name) == 0);
    return is_file ? path : name;
}

struct MixEntry {
    std::string scenario;
    double weight;
    const Yaml* written;
};

MixEntry entry_of(const Yaml& pair) { return {pair.key, pair.is_null() ? 1 : pair.parsed(parse_weight), &pair}; }

// "NAME: WEIGHT" for each, or a list of those, of "NAME" or of "NAME:WEIGHT".
std::vector<MixEntry> entries_of(const Yaml& mix) {
    std::vector<MixEntry> entries;
    for (const Yaml& item : mix.elements()) {
        if (item.is_map()) {
            std::ranges::transform(item.items, std::back_inserter(entries), entry_of);
            continue;
        }
        (void)item.scalar();
        const auto [name, weight] = split_weight(item);
        entries.push_back({name, weight, &item});
    }
    if (entries.empty()) mix.fail("a mix needs a scenario, such as \"sri-sm: 3\"");
    return entries;
}

// Together they have the weight of the file.
std::vector<Yaml> scenarios_of(const Yaml& mix, const std::string& path, double weight) {
    const std::vector<MixEntry> entries = entries_of(mix);
    double total = 0;
    for (const MixEntry& entry : entries) total += entry.weight;
    std::vector<Yaml> scenarios;
    for (const MixEntry& entry : entries) {
        const std::string scenario = scenario_beside(path, entry.scenario);
        scenarios.push_back(
            value_at(fmt::format("{}:{:.15f}", scenario, weight * entry.weight / total), *entry.written));
    }
    return scenarios;
}

// As --var takes it.
std::string values_of_variable(const Yaml& variable) {
    if (variable.is_map()) {
        variable.allow_keys({"from", "to"});
        return variable.at("from").scalar() + ".." + variable.at("to").scalar();
    }
    if (!variable.is_list()) return variable.scalar();
    std::vector<std::string> values;
    values.reserve(variable.items.size());
    for (const Yaml& value : variable.items) values.push_back(value.scalar());
    return fmt::format("{}", fmt::join(values, ","));
}

// YAML reads "- sri-sm: p99<5ms" as a map, which means the same as the rule.
std::vector<Yaml> values_of(const Yaml& setting, const Option& option, const std::string& path) {
    if (option.value.empty()) return setting.boolean() ? std::vector{value_at("true", setting)} : std::vector<Yaml>();
    if (option.value == "FILE") return {value_at(beside(path, setting.scalar()), setting)};
    if (!option.repeatable) return {value_at(setting.scalar(), setting)};
    std::vector<Yaml> values;
    for (const Yaml& item : setting.elements()) {
        if (!item.is_map()) values.push_back(value_at(item.scalar(), item));
        if (!item.is_map()) continue;
        for (const Yaml& entry : item.items) {
            if (option.names == "--require") {
                for (const Yaml& rule : entry.elements())
                    values.push_back(value_at(entry.key + ":" + rule.scalar(), rule));
            } else {
                const std::string value = option.names == "--var" ? values_of_variable(entry) : entry.scalar();
                values.push_back(value_at(entry.key + "=" + value, entry));
            }
        }
    }
    return values;
}

/// Gives a command the settings of one file.
class MixSettings {
public:
    MixSettings(const Command& command, Arguments& arguments, std::string path)
        : command_(command), arguments_(arguments), path_(std::move(path)), overrides_rate_(arguments.has("--rate")) {}

    std::vector<std::string> apply(const Yaml& document) && {
        // The command line comes before the section, and that before the rest.
        if (const Yaml* section = document.find(command_.name)) {
            for (const Yaml& setting : section->entries()) add(setting);
        }
        std::vector<std::string> unused;
        for (const Yaml& setting : document.items) {
            const bool is_about_opening = std::ranges::count(keys_of_opening, setting.key) != 0;
            if (is_about_opening ? command_.name == "serve" : std::ranges::count(keys_of_both_sides, setting.key) == 0)
                continue;
            if (!is_of_use(setting.key) || !add(setting)) unused.push_back(setting.key);
        }
        if (unused.empty()) return {};
        return {fmt::format("{} has no use for these keys of {}: {}", command_.name, path_, fmt::join(unused, ", "))};
    }

private:
    // A search chooses its own rates, a window is for no other rate than max, and the cycles of a soak play no whole
    // dialogues to count or judge.
    [[nodiscard]] bool is_of_use(const std::string& key) const {
        if (command_.name == "capacity") return key != "rate";
        if (key == "window") return !overrides_rate_ || is_unpaced(arguments_);
        if (command_.name != "soak" || arguments_.has("--steady")) return true;
        return key != "count" && key != "require" && key != "warm_up" && key != "stop_early";
    }

    bool add(const Yaml& setting) {
        const auto option = std::ranges::find(command_.options, option_for(setting.key), &Option::names);
        if (option == command_.options.end()) return false;
        const std::vector<Yaml> values = values_of(setting, *option, path_);
        std::vector<Yaml>& given = arguments_.given[option->names];
        if (option->repeatable || given.empty()) given.insert(given.begin(), values.begin(), values.end());
        return true;
    }

    const Command& command_;
    Arguments& arguments_;
    std::string path_;
    bool overrides_rate_;
};

// A pipe can be read only once, and a name with no dot or slash is built in.
std::optional<Yaml> read_if_mix(const std::string& path) {
    std::error_code ignored;
    if (path.find_first_of("./") == std::string::npos || !std::filesystem::is_regular_file(path, ignored))
        return std::nullopt;
    Yaml document = text::read_yaml_file(path);
    return is_mix(document) ? std::optional(std::move(document)) : std::nullopt;
}

}  // namespace

bool is_mix(const Yaml& document) noexcept {
    const auto has = [&](std::string_view key) { return document.find(key) != nullptr; };
    return !has("flow") && (has("mix") || has("require") || has("rate"));
}

std::vector<std::string> expand_mix_file(const Command& command, Arguments& arguments) {
    std::vector<std::string> notes;
    if (std::ranges::count(players, command.name) == 0) return notes;
    std::vector<Yaml> scenarios;
    for (const Yaml& argument : std::vector(arguments.given["SCENARIO"])) {
        const auto [path, weight] = split_weight(argument);
        const std::optional<Yaml> document = read_if_mix(path);
        if (!document) {
            scenarios.push_back(argument);
            continue;
        }
        if (arguments.has("MIX")) argument.fail("a run takes one mix file, as two could disagree on its pace");
        arguments.given["MIX"] = {value_at(path, argument)};
        check_keys(*document);
        std::ranges::move(scenarios_of(document->at("mix"), path, weight), std::back_inserter(scenarios));
        notes = MixSettings(command, arguments, path).apply(*document);
    }
    arguments.given["SCENARIO"] = std::move(scenarios);
    return notes;
}

}  // namespace tcaptain::cli
