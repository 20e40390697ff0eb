#include "engine/scenario/texts.hpp"

#include <fmt/core.h>

#include "codec/dictionary/sms.hpp"

namespace tcaptain::engine {
namespace {

using text::Yaml;

Yaml* entry_in(Yaml* map, std::string_view key) {
    if (map == nullptr || !map->is_map()) return nullptr;
    const auto found = std::ranges::find(map->items, key, &Yaml::key);
    return found == map->items.end() ? nullptr : &*found;
}

/// The parts of a step that sends one short message by its keys. `sms` is null for any other step.
struct SmsStep {
    Yaml* message = nullptr;
    Yaml* argument = nullptr;
    Yaml* sms = nullptr;

    explicit SmsStep(Yaml& step) {
        if (!step.is_map() || step.items.size() != 1 || step.items[0].key.find("->") == std::string::npos) return;
        message = step.items.data();
        Yaml* components = entry_in(message, entry_in(message, "await") != nullptr ? "await" : "components");
        if (components == nullptr || !components->is_list() || components->items.size() != 1) return;
        Yaml* invoke = components->items.data();
        if (invoke->find("invoke") == nullptr) return;
        argument = entry_in(invoke, invoke->find("with") != nullptr ? "with" : "example");
        sms = entry_in(argument, "sm-RP-UI");
        if (Yaml* example = entry_in(sms, "example")) sms = example;
        if (sms != nullptr && sms->find("text") == nullptr && sms->find("data") == nullptr) sms = nullptr;
    }

    [[nodiscard]] bool goes_to_phone() const { return sms->find("from") != nullptr; }
};

void add_unless_written(Yaml& map, const char* key, Yaml value) {
    value.place = map.place;
    if (map.find(key) == nullptr) map.add(key, std::move(value));
}

void choose_part(const SmsStep& step, size_t number, bool more_follow, bool in_one_dialogue) {
    if (step.sms == nullptr || step.argument == nullptr) return;
    add_unless_written(*step.sms, "part", Yaml::map());
    if (Yaml* part = entry_in(step.sms, "part")) {
        part->kind = Yaml::Kind::map;
        add_unless_written(*part, "number", Yaml::number(static_cast<i64>(number)));
    }
    if (!more_follow || !step.goes_to_phone()) return;
    add_unless_written(*step.sms, "more", Yaml::literal("true"));
    if (in_one_dialogue) add_unless_written(*step.argument, "moreMessagesToSend", Yaml::literal("true"));
}

// The settings are those of a dialogue portion, which only the first message of each side has.
void make_continue(Yaml& message, bool keeps_settings, bool keeps_type) {
    for (Yaml& entry : message.items) {
        const bool is_type = entry.key == "begin" || entry.key.starts_with("end") || entry.key.starts_with("continue");
        if (!is_type) continue;
        if (!keeps_type) entry.key = "continue";
        if (!keeps_settings) entry = {.key = entry.key, .place = entry.place};
    }
    if (!keeps_settings)
        std::erase_if(message.items, [](const Yaml& entry) { return entry.key == "to" || entry.key == "from"; });
}

// TS 29.002 23.3.2 keeps one dialogue for the messages to a phone. From a phone, and in version 1, each has its own.
void add_parts(Yaml request, const Yaml& answer, size_t count, Yaml& steps) {
    const SmsStep written(request);
    if (written.sms == nullptr || written.message == nullptr) return;
    const Yaml* begin = written.message->find("begin");
    const bool has_portion =
        begin != nullptr && begin->find("context") != nullptr && begin->find("dialogue") == nullptr;
    const bool in_one_dialogue = begin == nullptr || (has_portion && written.goes_to_phone());
    for (size_t number = 1; number <= count; ++number) {
        const SmsStep step(steps.items.emplace_back(request));
        choose_part(step, number, number < count, in_one_dialogue);
        if (in_one_dialogue && number > 1 && step.message != nullptr) make_continue(*step.message, false, false);
        Yaml& reply = steps.items.emplace_back(answer).items[0];
        if (in_one_dialogue) make_continue(reply, number == 1, number == count);
    }
}

size_t parts_needed(Yaml step) {
    const SmsStep found(step);
    return found.sms != nullptr ? dictionary::count_sms_parts(*found.sms) : 1;
}

dictionary::Alphabet alphabet_of(const dictionary::Value& scheme, const Variable& variable) {
    constexpr u64 more_than_there_are_schemes = 257;
    std::optional<dictionary::Alphabet> chosen;
    const u64 count = variable.column ? variable.count : std::min(variable.count, more_than_there_are_schemes);
    for (u64 row = 0; row < count; ++row) {
        const Octets octets = variable.place.blame([&] { return scheme.leaf.encode(variable.text(row)); });
        const auto alphabet = octets.size() == 1 ? dictionary::ussd_alphabet(octets[0]) : dictionary::Alphabet::gsm7;
        if (chosen.value_or(alphabet) != alphabet) {
            variable.place.fail(
                fmt::format("the values of {} are coding schemes of a text, so they must choose one alphabet; "
                            "mix two scenarios to send two",
                            variable.name));
        }
        chosen = alphabet;
    }
    return chosen.value_or(dictionary::Alphabet::gsm7);
}

void follow_schemes_in(dictionary::Value& value, const Scenario& scenario) {
    for (size_t i = 0; i < value.children.size(); ++i) {
        dictionary::Value& child = value.children[i];
        follow_schemes_in(child, scenario);
        if (child.leaf.part.of != dictionary::Part::Of::sequence) continue;
        const dictionary::Value& scheme = value.children[i - 1];
        if (!scheme.variable.empty())
            change_alphabet(child, alphabet_of(scheme, scenario.variable(scheme.variable, scheme.place)));
    }
}

}  // namespace

std::optional<Yaml> with_long_texts_in_parts(const Yaml& steps) {
    const auto is_message = [](const Yaml& step) {
        return step.is_map() && step.items.size() == 1 && step.items[0].key.find("->") != std::string::npos;
    };
    const auto is_long = [&](const Yaml& step) { return is_message(step) && parts_needed(step) > 1; };
    if (std::ranges::none_of(steps.items, is_long)) return std::nullopt;
    Yaml cut{.kind = Yaml::Kind::list, .place = steps.place};
    for (size_t i = 0; i < steps.items.size(); ++i) {
        const Yaml& step = steps.items[i];
        if (!is_long(step)) {
            cut.items.push_back(step);
            continue;
        }
        ++i;
        if (i == steps.items.size() || !is_message(steps.items[i]) || steps.items[i].items[0].key == step.items[0].key)
            step.items[0].fail(
                "this text needs several short messages, so the next step must be its answer; or choose one \"part\"");
        add_parts(step, steps.items[i], parts_needed(step), cut);
    }
    return cut;
}

void follow_coding_schemes(Scenario& scenario) {
    const auto follow = [&](WrittenComponent& component) {
        if (component.parameter) follow_schemes_in(*component.parameter, scenario);
    };
    for (WrittenMessage& message : scenario.messages) WrittenMessage::each_component(message, follow);
    for (StandingRule& rule : scenario.rules) {
        follow(rule.trigger);
        if (rule.answer) follow(*rule.answer);
    }
    for (const Scenario::Service& service : scenario.services) follow_coding_schemes(*service.scenario);
}

}  // namespace tcaptain::engine
