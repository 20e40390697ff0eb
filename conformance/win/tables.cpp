#include "conformance/win/tables.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "codec/dictionary/validate.hpp"
#include "codec/dictionary/value.hpp"
#include "codec/text/values.hpp"
#include "control/link_file.hpp"

namespace tcaptain::win {
namespace {

using text::Yaml;

constexpr size_t max_parameters_size = 900;  // Three such sets fit one message.

std::string_view as_text(Bytes octets) noexcept {
    return {reinterpret_cast<const char*>(octets.data()), octets.size()};
}

// A profile cannot take a key away from the built-in one, so it writes "omit".
bool is_given(const Yaml& yaml) { return !yaml.is_null() && !(yaml.is_scalar() && yaml.text == "omit"); }

const Yaml* given(const Yaml& map, std::string_view key) {
    const Yaml* yaml = map.find(key);
    return yaml != nullptr && is_given(*yaml) ? yaml : nullptr;
}

Octets element_of(const dictionary::Type& type, const Yaml& written) {
    const auto no_variable = [](const dictionary::Value& value) -> size_t {
        value.place.fail("a profile has no variables");
    };
    Octets element = ber::encode(to_node(to_value(&type, written), no_variable));
    if (element.size() > max_parameters_size) written.fail("these parameters come to more than 900 octets");
    if (validate(type, element)) written.fail("ANSI-41 does not define this value, or one of this size");
    return element;
}

Octets parameter(std::string_view name, const Yaml& written) {
    return element_of(Vocabulary::get().type(name), written);
}

Octets content(std::string_view name, const Yaml& written) {
    return to_octets(Parameters::inside(parameter(name, written)).octets);
}

/// Of an invoke, or with `none` of any message.
Octets parameters(const Yaml* written, Op op = Op::none) {
    if (written == nullptr) return {};
    const Vocabulary& words = Vocabulary::get();
    dictionary::Type set = op == Op::none ? words.any_parameters : *words[op].argument;
    for (dictionary::Field& field : set.fields) field.optional = true;
    Yaml kept = *written;
    std::erase_if(kept.items, [](const Yaml& entry) { return !is_given(entry); });
    // Each alone first, so that an error names its own line.
    for (const Yaml& entry : kept.entries()) {
        if (set.field(entry.key) != nullptr) (void)element_of(*set.field(entry.key)->type, entry);
    }
    return to_octets(Parameters::inside(element_of(set, kept)).octets);
}

Number number_at(const Yaml& map, std::string_view key) {
    return given(map, key) != nullptr ? map.at(key).parsed(Number::parse) : Number{};
}

bool flag(const Yaml& map, std::string_view key) { return given(map, key) != nullptr && map.at(key).boolean(); }

std::optional<Duration> duration_at(const Yaml& map, std::string_view key) {
    if (given(map, key) == nullptr) return std::nullopt;
    const Duration value = map.at(key).parsed(text::parse_duration);
    if (value < 1ms || value > 24h) map.at(key).fail("this time is from 1 ms to 24 hours");
    return value;
}

Service read_service(const Yaml& entry) {
    constexpr std::string_view kinds_of_data[] = {"writable", "itemised", "locked"};
    entry.allow_keys({"number", "trigger", "result", "seize", "connect", "directive", "patience", "reset_timer",
                      "relay_features", "roaming", "forward_to", "data"});
    Service service{.name = entry.key,
                    .number = number_at(entry, "number"),
                    .is_trigger = flag(entry, "trigger"),
                    .seize = parameters(given(entry, "seize"), Op::seizeres),
                    .connect = parameters(given(entry, "connect"), Op::connres),
                    .directive = parameters(given(entry, "directive"), Op::srfdir),
                    .patience = duration_at(entry, "patience"),
                    .reset_timer = duration_at(entry, "reset_timer"),
                    .relays_features = flag(entry, "relay_features"),
                    .roaming = flag(entry, "roaming"),
                    .forward_to = number_at(entry, "forward_to")};
    if (const Yaml* result = given(entry, "result")) service.result = parameters(result);
    if (given(entry, "data") != nullptr) Layers{{&entry}}.read_choice("data", service.data, kinds_of_data);
    if (service.is_trigger && !service.number) entry.fail("a service with a trigger needs a number");
    if (service.seize.empty() != service.directive.empty()) entry.fail("give both seize and directive, or neither");
    return service;
}

Octets trigger_addresses(Bytes triggers, const Yaml& address) {
    Yaml list = Yaml::map("PC_SSN", address);
    list.add("WIN_TriggerList", Yaml::string(fmt::format("{:02x}{}", request_triggers, text::to_hex(triggers))));
    return parameter("TriggerAddressList", list);
}

// The cases alone use these, so the nodes only check their form.
void check_values_of_cases(const Yaml& network) {
    const Yaml& numbers = network.at("numbers");
    numbers.allow_keys({"called", "feature", "keyed", "resource", "roaming"});
    for (const Yaml& number : numbers.entries()) (void)number.parsed(Number::parse);
    const Yaml& strangers = network.at("strangers");
    strangers.allow_keys({"unassigned_min", "foreign_min", "wrong_esn", "foreign_key"});
    for (const char* key : {"unassigned_min", "foreign_min"})
        (void)parameter("MobileIdentificationNumber", strangers.at(key));
    (void)parameter("ElectronicSerialNumber", strangers.at("wrong_esn"));
    (void)parameter("DatabaseKey", strangers.at("foreign_key"));
    for (const Yaml& argument : network.at("scripts").at("arguments").entries())
        (void)parameter("ScriptArgument", argument);
    (void)parameter("ScriptResult", network.at("scripts").at("empty_result"));
    (void)parameter("DigitCollectionControl", network.at("collection"));
    (void)parameter("DataValue", network.at("data").at("new_value"));
    (void)parameter("PC_SSN", network.at("scp_address"));
    (void)parameter("WIN_TriggerList", network.at("location_trigger"));
    (void)parameters(&network.at("details"));
}

}  // namespace

Tables::Tables(const engine::Profile& profile)
    : guard(profile.timer("call")), disconnect_pause(profile.timer("disconnect")) {
    read_network(profile.at("win"));
    for (const Yaml& entry : profile.at("services").entries()) {
        Service service = read_service(entry);
        if (const Service* other = by_number(service.number))
            entry.at("number").fail(fmt::format("the service {} has this number too", other->name));
        services.push_back(std::move(service));
    }
    for (const Yaml& entry : profile.at("subscribers").entries()) read_subscriber(entry, profile.at("win"));
    for (const Subscriber& one : subscribers) {
        mins_.emplace(one.min.nibbles, one.index);
        mdns_.emplace(one.mdn.nibbles, one.index);
        if (!one.key.empty()) keys_.emplace(as_text(one.key), one.index);
    }
}

void Tables::read_network(const Yaml& network) {
    network.allow_keys({"home", "switch", "hlr", "details", "scp_address", "location_trigger", "numbers", "strangers",
                        "resources", "announcements", "collection", "scripts", "data"});
    check_values_of_cases(network);
    for (const Yaml& prefix : network.at("home").elements()) home_.push_back(prefix.parsed(Number::parse));
    of_switch = parameters(&network.at("switch"));
    of_hlr = parameters(&network.at("hlr"));
    for (const char* key : {"MSCID", "SystemMyTypeCode"}) {
        for (const char* node : {"switch", "hlr"}) (void)parameter(key, network.at(node).at(key));
    }
    roaming_number = number_at(network.at("numbers"), "roaming");

    const Yaml& offered = network.at("resources");
    offered.allow_keys({"prefix", "standard", "private"});
    resource_prefix = offered.at("prefix").parsed(Number::parse);
    if (resource_prefix.size() + resource_suffix_digits > Number::max_digits)
        offered.at("prefix").fail("this has at most 7 digits, as the IP adds 8");
    resources = content("SpecializedResource", offered.at("standard"));
    private_resource = content("PrivateSpecializedResource", offered.at("private"));
    for (const Yaml& entry : network.at("announcements").entries()) {
        entry.allow_keys({"code", "lasts"});
        const Octets code = element_of(Vocabulary::get().type("AnnouncementList").inner(), entry.at("code"));
        announcements.push_back(
            {to_octets(Parameters::inside(code).octets), duration_at(entry, "lasts").value_or(Duration::zero())});
    }
    const Yaml& scripts = network.at("scripts");
    scripts.allow_keys({"play", "collect", "arguments", "empty_result"});
    playing_script = content("ScriptName", scripts.at("play"));
    collecting_script = content("ScriptName", scripts.at("collect"));

    const Yaml& data = network.at("data");
    data.allow_keys({"service", "items", "new_value"});
    service_id = content("ServiceID", data.at("service"));
    for (const Yaml& entry : data.at("items").entries()) {
        entry.allow_keys({"id", "value"});
        items.push_back({content("DataID", entry.at("id")), content("DataValue", entry.at("value"))});
        if (items.back().value.size() > DataItem::max_size) entry.at("value").fail("a value is at most 31 octets");
    }
}

void Tables::read_subscriber(const Yaml& entry, const Yaml& network) {
    entry.allow_keys({"min", "esn", "mdn", "key", "service", "triggers", "details"});
    Subscriber one{.name = entry.key, .place = entry.place, .index = subscribers.size()};
    for (const auto& [key, name] : {std::pair("min", "MobileIdentificationNumber"),
                                    {"esn", "ElectronicSerialNumber"},
                                    {"mdn", "MobileDirectoryNumber"}}) {
        const Octets element = parameter(name, entry.at(key));
        one.identity.insert(one.identity.end(), element.begin(), element.end());
    }
    one.min = entry.at("min").parsed(Number::parse);
    one.mdn = entry.at("mdn").parsed(Number::parse);
    if (const Yaml* key = given(entry, "key")) one.key = content("DatabaseKey", *key);
    if (flag(entry, "details")) one.details = parameters(&network.at("details"));
    if (const Yaml* triggers = given(entry, "triggers")) {
        for (const Yaml& trigger : triggers->elements()) one.triggers.push_back(content("TriggerType", trigger).at(0));
    }
    if (!one.triggers.empty()) one.trigger_addresses = trigger_addresses(one.triggers, network.at("scp_address"));
    const Yaml& wanted = entry.at("service");
    std::vector<std::string> known;
    for (const Service& service : services) {
        if (service.name == wanted.scalar()) one.service = &service;
        known.push_back(service.name);
    }
    if (one.service == nullptr) wanted.fail(text::unknown("service", wanted.text, known));
    subscribers.push_back(std::move(one));
}

void Tables::check_distinct() const {
    for (const Subscriber& one : subscribers) {
        for (const auto& [what, first] : {std::pair("MIN", by_min(one.min)),
                                          {"directory number", by_mdn(one.mdn)},
                                          {"key", one.key.empty() ? &one : by_key(one.key)}}) {
            if (first == &one) continue;
            one.place.fail(
                fmt::format("the simulated nodes cannot tell the subscribers {} and {} apart: they share a {}",
                            first->name, one.name, what));
        }
    }
}

const Subscriber* Tables::by_min(Number min) const noexcept {
    const auto found = mins_.find(min.nibbles);
    return found == mins_.end() ? nullptr : &subscribers[found->second];
}

const Subscriber* Tables::by_mdn(Number mdn) const noexcept {
    const auto found = mdns_.find(mdn.nibbles);
    return found == mdns_.end() ? nullptr : &subscribers[found->second];
}

const Subscriber* Tables::by_key(Bytes key) const noexcept {
    const auto found = keys_.find(as_text(key));
    return found == keys_.end() ? nullptr : &subscribers[found->second];
}

const Service* Tables::by_number(Number dialled) const noexcept {
    const auto found = std::ranges::find(services, dialled, &Service::number);
    return !dialled || found == services.end() ? nullptr : &*found;
}

bool Tables::is_home(Number number) const noexcept {
    return std::ranges::any_of(home_, [&](Number prefix) { return number.starts_with(prefix); });
}

}  // namespace tcaptain::win
