#include "engine/scenario/shorthand.hpp"

#include <fmt/core.h>

#include "codec/text/values.hpp"

namespace tcaptain::engine {
namespace {

using text::Yaml;

/// The entry whose key lists the version, else that under "else", else null.
const Yaml* entry_for(const Yaml& table, const std::string& version, std::span<const Yaml> all_versions) {
    std::vector<std::string> known{"else"};
    for (const Yaml& one : all_versions) known.push_back(one.scalar());
    const Yaml* found = nullptr;
    for (const Yaml& entry : table.entries()) {
        for (const std::string& word : text::split(entry.key, ' ')) {
            if (std::ranges::count(known, word) == 0) entry.fail(text::unknown("version", word, known));
            if (word == version && found != nullptr) entry.fail("this version is given twice");
            if (word == version) found = &entry;
        }
    }
    return found != nullptr ? found : table.find("else");
}

void fill_in_version(Yaml& yaml, const std::string& version, std::span<const Yaml> all_versions) {
    constexpr std::string_view placeholder = "<version>";
    for (size_t at = 0; (at = yaml.text.find(placeholder, at)) != std::string::npos; at += version.size())
        yaml.text.replace(at, placeholder.size(), version);
    if (yaml.key == "versions") return;  // One inside another has its own.
    std::vector<Yaml> items;
    for (Yaml& item : yaml.items) {
        const Yaml* table = item.find("by_version");
        if (table != nullptr) {
            item.allow_keys({"by_version"});
            const Yaml* entry = entry_for(*table, version, all_versions);
            if (entry == nullptr || (entry->is_scalar() && entry->text == "omit")) continue;
            Yaml chosen = *entry;
            chosen.key = item.key;
            item = std::move(chosen);
        }
        fill_in_version(item, version, all_versions);
        const bool splices = table != nullptr && yaml.is_list() && item.is_list();
        if (splices) {
            items.insert(items.end(), item.items.begin(), item.items.end());
        } else {
            items.push_back(std::move(item));
        }
    }
    yaml.items = std::move(items);
}

/// New names, by the old.
class Renaming {
public:
    /// Renames the keys of `declared` too.
    Renaming(const Yaml* written, Yaml* declared, std::string_view what) {
        if (written == nullptr) return;
        std::vector<std::string> known;
        for (const Yaml& one : declared != nullptr ? declared->entries() : std::span<const Yaml>())
            known.push_back(one.key);
        for (const Yaml& entry : written->entries()) {
            if (std::ranges::count(known, entry.key) == 0) entry.fail(text::unknown(what, entry.key, known));
            names_[entry.key] = entry.scalar().substr(entry.text.starts_with('$') ? 1 : 0);
        }
        if (declared == nullptr) return;
        for (Yaml& one : declared->items) one.key = (*this)(one.key);
    }

    std::string operator()(std::string_view name) const {
        const auto found = names_.find(std::string(name));
        return found == names_.end() ? std::string(name) : found->second;
    }

    /// Of each $name in a value or an expression.
    [[nodiscard]] std::string in_text(std::string_view rest) const {
        std::string renamed;
        for (size_t dollar = 0; (dollar = rest.find('$')) != std::string_view::npos;) {
            const bool is_escaped = rest.substr(dollar).starts_with("$$");
            renamed += rest.substr(0, dollar + (is_escaped ? 2 : 1));
            rest.remove_prefix(dollar + (is_escaped ? 2 : 1));
            if (is_escaped) continue;
            const auto size = static_cast<size_t>(std::ranges::find_if_not(rest, is_in_name) - rest.begin());
            renamed += (*this)(rest.substr(0, size));
            rest.remove_prefix(size);
        }
        return renamed += rest;
    }

private:
    std::map<std::string, std::string> names_;
};

Yaml* entry_of(Yaml& map, std::string_view key) {
    const auto found = std::ranges::find(map.items, key, &Yaml::key);
    return found == map.items.end() ? nullptr : &*found;
}

void rename(Yaml& yaml, const Renaming& roles, const Renaming& variables) {
    if (const size_t arrow = yaml.key.find("->"); arrow != std::string::npos) {
        const std::string_view ends = yaml.key;
        yaml.key = roles(text::trim(ends.substr(0, arrow))) + " -> " + roles(text::trim(ends.substr(arrow + 2)));
    }
    yaml.text = variables.in_text(yaml.text);
    for (Yaml& item : yaml.items) {
        if (yaml.key == "set") item.key = variables(item.key);
        rename(item, roles, variables);
    }
}

bool plays_another(const Yaml& yaml) {
    return yaml.find("play") != nullptr || std::ranges::any_of(yaml.items, plays_another);
}

// Only what is named changes. A title that is named also takes the place of the one for routing on titles.
void change_address(const Yaml& changes, Yaml& address) {
    (void)address.entries();
    address.kind = Yaml::Kind::map;
    const auto is_routed = [](const Yaml& entry) { return entry.key == "routed_gt" || entry.key == "routed_imsi"; };
    if (changes.find("gt") != nullptr || std::ranges::any_of(changes.entries(), is_routed))
        std::erase_if(address.items, is_routed);
    for (const Yaml& change : changes.entries()) {
        std::erase_if(address.items, [&](const Yaml& entry) { return entry.key == change.key; });
        address.items.push_back(change);
    }
}

// To the Begins of the first pair of roles: each version has one.
void give_address(const Yaml& address, Yaml& yaml, std::string& first_ends) {
    const bool is_message = yaml.key.find("->") != std::string::npos;
    const bool is_play = yaml.find("play") != nullptr;
    if (!is_message && !is_play) {
        for (Yaml& item : yaml.items) give_address(address, item, first_ends);
        return;
    }
    const bool opens = std::ranges::any_of(std::array{"begin", "query", "unidirectional"},
                                           [&](const char* key) { return yaml.find(key) != nullptr; });
    const bool is_first = first_ends.empty();
    if (is_first) first_ends = is_play ? "play" : yaml.key;
    if (is_play ? !is_first : !opens || yaml.key != first_ends) return;
    if (Yaml* own = entry_of(yaml, address.key)) return change_address(address, *own);
    yaml.items.push_back(address);
}

}  // namespace

Yaml flow_of_version(const Yaml& flow, const std::string& version, std::span<const Yaml> all_versions) {
    Yaml copy = flow;
    fill_in_version(copy, version, all_versions);
    return copy;
}

ScenarioFile played_scenario(const Yaml& step, const std::string& beside, const Profile& profile) {
    const Yaml& name = step.at("play");
    ScenarioFile file = name.place.blame([&] { return open_scenario(name.scalar(), beside); });
    Yaml& document = file.document = resolve_document(file.document, file.path, profile);
    if (document.find("case") != nullptr) name.fail("a test case cannot be played as a step");
    (void)document.at("flow");
    Yaml& flow = *entry_of(document, "flow");
    if ((step.find("roles") != nullptr || step.find("variables") != nullptr) && plays_another(flow))
        name.fail("a scenario that plays others keeps its names; give \"roles\" and \"variables\" to those instead");

    const Renaming roles(step.find("roles"), entry_of(document, "roles"), "role");
    const Renaming variables(step.find("variables"), entry_of(document, "variables"), "variable");
    rename(flow, roles, variables);
    if (Yaml* addresses = entry_of(document, "roles")) rename(*addresses, roles, variables);
    if (Yaml* rules = entry_of(document, "whenever")) {
        rename(*rules, roles, variables);
        for (Yaml& rule : rules->items) {
            if (Yaml* sender = entry_of(rule, "from")) sender->text = roles(sender->text);
        }
    }
    for (const char* key : {"to", "from"}) {
        std::string first_ends;
        if (const Yaml* address = step.find(key)) give_address(*address, flow, first_ends);
    }
    return file;
}

}  // namespace tcaptain::engine
