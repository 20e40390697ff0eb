#include "capture/import/writer.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "capture/decode/record.hpp"
#include "capture/import/repeats.hpp"
#include "capture/import/roles.hpp"
#include "codec/dictionary/fit.hpp"
#include "codec/dictionary/user_information.hpp"
#include "codec/tcap/dialect.hpp"
#include "codec/text/values.hpp"
#include "scenarios/library.hpp"

namespace tcaptain::importing {
namespace {

using tcap::ComponentType;
using tcap::DialoguePdu;
using tcap::MessageType;
using text::Yaml;

constexpr u8 stand_in_ssn = 254;

// The fields that say whose dialogue this is, and the variable that each becomes.
constexpr std::pair<std::string_view, std::string_view> subscriber_fields[] = {{"imsi", "imsi"},
                                                                               {"iMSI", "imsi"},
                                                                               {"msisdn", "msisdn"},
                                                                               {"mSISDN", "msisdn"},
                                                                               {"callingPartyNumber", "calling"},
                                                                               {"IMSI", "imsi"},
                                                                               {"MobileIdentificationNumber", "min"},
                                                                               {"MobileDirectoryNumber", "mdn"}};

Yaml word(std::string_view text) { return Yaml::string(std::string(text)); }

Yaml write_code(const decode::Meaning& meaning, tcap::Variant variant) {
    if (meaning.known != nullptr) return Yaml::string(meaning.known->name);
    const std::string text = decode::code_text(meaning.code, variant);
    return meaning.code.global.empty() && !meaning.code.national ? Yaml::literal(text) : Yaml::string(text);
}

bool is_whole_elements(Bytes octets) noexcept {
    ber::Reader reader(octets);
    for (ber::Element element; reader.next(element);) {
    }
    return reader.at_end();
}

std::string printable_base_name(const std::string& path) {
    std::string name = path.substr(path.rfind('/') + 1);
    std::ranges::replace_if(name, [](char character) { return std::isprint(static_cast<u8>(character)) == 0; }, '?');
    return name;
}

class ScenarioWriter {
public:
    ScenarioWriter(const CapturedDialogue& dialogue, const std::string& capture, const Settings& settings)
        : dialogue_(dialogue), capture_(capture), dictionary_(settings.dictionary) {
        select(dialogue.messages[0]);
        context_ = message_.dialogue.context.in(octets_);
        for (const Role role : {opener, answerer}) ssns_[role] = dialogue.parties[role].ssn;
        if (dictionary_ != nullptr && dictionary_->is_ansi != is_ansi()) {
            throw InputError(fmt::format("{}: the dialogue in frame {} is {} TCAP, and the dictionary {} is not",
                                         capture, frame_, is_ansi() ? "ANSI" : "ITU", dictionary_->name));
        }
        if (dictionary_ == nullptr)
            dictionary_ = scenarios::guess_dictionary(context_, ssns_[answerer], ssns_[opener], dialogue.variant);
        if (dictionary_ != nullptr)
            reference_ = settings.dictionary != nullptr ? settings.dictionary_reference : dictionary_->name;
        choose_version(context_);
        if (!message_.components().empty()) {
            const decode::Meaning first = decode::look_up(message_.components()[0], octets_, dictionary_);
            if (first.known != nullptr) subject_ = first.known->name;
        }
        roles_ = name_roles(reference_, subject_, ssns_);
    }

    Imported write() {
        const u64 first_frame = frame_;
        Yaml roles = write_roles();
        Yaml flow = write_flow();
        const size_t count = dialogue_.messages.size();
        const std::string summary =
            fmt::format("{} from {} to {}, {} from frame {} of {}", subject_.empty() ? "A dialogue" : subject_,
                        roles_[opener], roles_[answerer], count == 1 ? "1 message" : fmt::format("{} messages", count),
                        first_frame, printable_base_name(capture_));
        Yaml scenario = Yaml::map("format", Yaml::number(1));
        scenario.add("name", word(subject_.empty() ? "imported" : subject_)).add("description", word(summary + "."));
        if (dictionary_ != nullptr) scenario.add("dictionary", word(reference_));
        scenario.add("roles", std::move(roles));
        if (!variables_.items.empty()) scenario.add("variables", variables_);
        scenario.add("flow", std::move(flow));
        std::string notes =
            "# An `example` is sent as written and accepts any parameter; `with` would check its fields.\n";
        if (!variables_.items.empty())
            notes += "# For many subscribers, make a variable a range: {from: \"...\", to: \"...\"}.\n";
        return {notes + text::to_yaml(scenario), summary, warnings_};
    }

private:
    [[nodiscard]] bool is_ansi() const noexcept { return dialogue_.variant == tcap::Variant::ansi; }
    [[nodiscard]] std::string key_of(MessageType type) const { return std::string(name(type, dialogue_.variant)); }

    void select(const CapturedMessage& captured) {
        frame_ = captured.frame;
        sender_ = captured.sender;
        octets_ = captured.octets;
        tcap::parse(octets_, message_);
        places_ = 0;
    }

    void warn(std::string_view what) { warnings_.push_back(fmt::format("{}: frame {}: {}", capture_, frame_, what)); }

    Yaml write_roles() {
        Yaml roles = Yaml::map();
        for (const Role role : {opener, answerer}) {
            if (ssns_[role] == 0) {
                ssns_[role] = ssns_[other(role)] != 0 ? ssns_[other(role)] : stand_in_ssn;
                warn(fmt::format("no subsystem number is given for {}; check the scenario's {}", roles_[role],
                                 ssns_[role]));
            }
            roles.add(roles_[role], Yaml::map("ssn", Yaml::number(ssns_[role])));
        }
        return roles;
    }

    [[nodiscard]] Yaml step(Yaml body) const {
        return Yaml::map(fmt::format("{} -> {}", roles_[sender_], roles_[other(sender_)]), std::move(body));
    }

    Yaml write_flow() {
        std::vector<Yaml> steps;
        std::vector<Outline> outlines;
        for (const CapturedMessage& captured : dialogue_.messages) {
            select(captured);
            outlines.push_back(outline());
            steps.push_back(write_message());
        }
        if (dialogue_.state != CapturedDialogue::State::ended) {
            warn("the dialogue does not end in the capture, so the scenario ends here by prearrangement");
            steps.push_back(step(Yaml::map(key_of(MessageType::end), Yaml::map("prearranged", Yaml::literal("true")))));
        }
        Yaml flow = Yaml::list();
        for (size_t at = 0; at < steps.size();) {
            const size_t stretch = at < outlines.size() ? repeated_stretch(std::span(outlines).subspan(at)) : 0;
            if (stretch == 0) {
                flow.items.push_back(std::move(steps[at++]));
                continue;
            }
            Yaml block = Yaml::list();
            for (size_t i = 0; i < stretch; ++i) block.items.push_back(std::move(steps[at++]));
            flow.items.push_back(Yaml::map("any_number", std::move(block)));
        }
        return flow;
    }

    [[nodiscard]] Outline outline() const {
        Outline result{.sender = sender_};
        if (message_.type != MessageType::continue_ || message_.components().empty()) return result;
        const tcap::Component& first = message_.components()[0];
        if (first.type != ComponentType::invoke && first.type != ComponentType::result) return result;
        const bool is_request = first.type == ComponentType::invoke;
        const decode::Meaning meaning = decode::look_up(first, octets_, dictionary_);
        for (const tcap::Component& component : message_.components()) {
            if (component.type != first.type || component.invoke_id.empty() || !component.linked_id.empty())
                return result;
            if (is_request && decode::look_up(component, octets_, nullptr).code != meaning.code) return result;
            result.invoke_ids.push_back(decode::invoke_id(component.invoke_id, octets_));
        }
        std::ranges::sort(result.invoke_ids);
        result.kind = is_request ? Outline::Kind::request : Outline::Kind::answer;
        result.operation = meaning.code;
        result.usually_repeats = meaning.known != nullptr && meaning.known->name == "insertSubscriberData";
        return result;
    }

    Yaml write_message() {
        if (message_.fault)
            warn(fmt::format("{}; all from offset {} is left out", message_.fault.cause, message_.fault.offset));
        Yaml body = Yaml::map(key_of(message_.type), is_ansi() ? write_ansi_settings() : write_settings());
        Yaml components = Yaml::list();
        for (const tcap::Component& component : message_.components()) {
            if (auto written = write_component(component)) components.items.push_back(std::move(*written));
        }
        if (components.items.empty() && message_.type == MessageType::unidirectional) {
            throw InputError(fmt::format("{}: frame {} holds a Unidirectional with no component that can be sent{}",
                                         capture_, frame_,
                                         message_.fault ? fmt::format(": {}", message_.fault.cause) : ""));
        }
        if (!components.items.empty()) body.add("components", std::move(components));
        answered_ = answered_ || sender_ == answerer;
        return step(std::move(body));
    }

    [[nodiscard]] Yaml write_cause(u8 number) const {
        const tcap::Dialect dialect{dialogue_.variant};
        return Yaml::map("cause", dialect.cause(number) ? word(dialect.cause_name(number)) : Yaml::number(number));
    }

    Yaml write_ansi_settings() {
        const tcap::DialoguePortion& portion = message_.dialogue;
        const bool has_portion = portion.pdu != DialoguePdu::none;
        if (message_.abort_cause) {
            if (has_portion) warn("a P-Abort's dialogue portion is left out");
            return write_cause(*message_.abort_cause);
        }
        Yaml settings = Yaml::map();
        if (!message_.permission) settings.add("permission", Yaml::literal("false"));
        const bool is_abort = message_.type == MessageType::abort;
        const size_t before = settings.items.size();
        if (has_portion) write_ansi_context(settings);
        const Bytes information = (is_abort ? message_.abort_information : portion.user_information).in(octets_);
        if (!ber::is_well_formed(information)) {
            warn("the user information is not valid BER; it is left out");
        } else if (!information.empty() && !(is_abort && equal(information, tcap::ansi::no_abort_information))) {
            settings.add("user_information", write_information(information));
        }
        const bool is_written = settings.items.size() > before;
        if (has_portion && portion.version.empty() && is_written) settings.add("version", Yaml::literal("false"));
        if (!portion.version.empty() && !is_written) settings.add("version", Yaml::literal("true"));
        const bool lacks_context = has_portion && portion.context.empty() && !context_.empty();
        const bool other_version =
            !portion.version.empty() && octets_[portion.version.offset] != tcap::ansi::version_1996;
        if (lacks_context || other_version || !portion.security.empty() ||
            (has_portion && settings.items.size() == before))
            warn("a scenario cannot express all of this dialogue portion; the nearest is written");
        if (!has_dtid(message_.type)) opened_with_portion_ = settings.items.size() > before;
        if (!has_portion && !is_abort && opened_with_portion_ && sender_ == answerer && !answered_)
            settings.add("dialogue", Yaml::literal("false"));
        return settings;
    }

    void choose_version(Bytes context) {
        if (dictionary_ != nullptr) dictionary_ = &dictionary_->for_context(context);
    }

    void write_ansi_context(Yaml& settings) {
        const Bytes context = message_.dialogue.context.in(octets_);
        if (context.empty()) return;
        const std::string text = decode::context_text(context, tcap::Variant::ansi);
        const bool is_integer = tcap::ansi::is_integer_context(context);
        if (text.empty() || text.starts_with('-') || (is_integer && context.size() > 6)) {
            return warn("a scenario cannot express this context; it is left out");
        }
        const auto* known = decode::look_up_context(context, dictionary_);
        settings.add("context", is_integer ? Yaml::literal(text) : word(known != nullptr ? known->name : text));
    }

    Yaml write_settings() {
        const tcap::DialoguePortion& portion = message_.dialogue;
        const bool is_abort = message_.type == MessageType::abort;
        const bool is_opening = !has_dtid(message_.type);
        const bool is_first_answer = sender_ == answerer && !answered_ && !context_.empty();
        Yaml settings = Yaml::map();
        if (message_.abort_cause) return write_cause(*message_.abort_cause);
        const Bytes context = portion.context.in(octets_);
        const bool has_context = !ber::oid_text(context).empty();
        bool writable = is_first_answer && has_context && portion.refused == is_abort;
        if (is_abort && portion.pdu == DialoguePdu::abort) writable = !context_.empty();
        if (is_opening) writable = has_context;
        if (!writable) {
            if (portion.pdu != DialoguePdu::none)
                warn("a scenario cannot express this dialogue portion; it is left out");
            if (is_opening) context_ = {};
            if (is_opening) choose_version(context_);
            if (is_first_answer && !is_abort) settings.add("dialogue", Yaml::literal("false"));
            return settings;
        }
        if (portion.refused) settings.add("refuse", Yaml::number(portion.diagnostic));
        if (portion.from_provider && is_abort) warn("the provider's abort is written as the user's");
        if (has_context && (is_opening || !equal(context, context_))) {
            const auto* known = decode::look_up_context(context, dictionary_);
            settings.add("context", word(known != nullptr ? known->name : ber::oid_text(context)));
        }
        if (has_context && portion.version.empty()) settings.add("version", Yaml::literal("false"));
        if (const Bytes information = portion.user_information.in(octets_); !is_whole_elements(information)) {
            warn("the user information is not valid BER; it is left out");
        } else if (!information.empty()) {
            settings.add("user_information", write_information(information));
        }
        return settings;
    }

    Yaml write_information(Bytes externals) {
        auto fields = dictionary::describe_user_information_for_sending(externals);
        if (!fields) return word(text::to_hex(externals));
        if (sender_ == opener) make_variables(*fields);
        return Yaml::map("example", std::move(*fields));
    }

    // ANSI's results do not name their operation.
    [[nodiscard]] tcap::Code answered_by(const tcap::Component& component) const {
        if (!is_ansi() || component.invoke_id.empty()) return {};
        const auto invoke = invokes_[other(sender_)].find(decode::invoke_id(component.invoke_id, octets_));
        if (invoke == invokes_[other(sender_)].end()) return {};
        const dictionary::Code& code = invoke->second.code;
        return {code.national ? tcap::Code::Form::national : tcap::Code::Form::local, code.local};
    }

    std::optional<Yaml> write_component(const tcap::Component& component) {
        if (component.type == ComponentType::reject) return write_reject(component);
        const decode::Meaning meaning = decode::look_up(component, octets_, dictionary_, answered_by(component));
        if (component.code.form == tcap::Code::Form::global && to_string(meaning.code).empty()) {
            warn("a component's global code is not valid; the component is left out");
            return std::nullopt;
        }
        auto written = component.type == ComponentType::invoke ? write_invoke(component, meaning)
                                                               : write_answer(component, meaning);
        const Bytes parameter = component.parameter.in(octets_);
        if (written && !parameter.empty() && !(is_ansi() && decode::is_empty_set(parameter))) {
            Yaml example = dictionary::describe_for_sending(best_type(meaning.parameter, parameter, true), parameter);
            if (sender_ == opener) make_variables(example);
            written->add("example", std::move(example));
        }
        return written;
    }

    std::optional<Yaml> write_invoke(const tcap::Component& component, const decode::Meaning& meaning) {
        Yaml written = Yaml::map("invoke", write_code(meaning, dialogue_.variant));
        if (!component.last) written.add("last", Yaml::literal("false"));
        if (component.invoke_id.empty()) {
            warn("an invoke has no ID; it is sent with one");
            return written;
        }
        const int id = decode::invoke_id(component.invoke_id, octets_);
        written.add("id", Yaml::number(id));
        if (!component.linked_id.empty()) {
            const int linked = decode::invoke_id(component.linked_id, octets_);
            if (invokes_[other(sender_)].contains(linked)) {
                written.add("linked", Yaml::number(linked));
            } else {
                warn(fmt::format("invoke {} is linked to {}, which is not in the capture; the link is left out", id,
                                 linked));
            }
        }
        invokes_[sender_][id] = meaning;
        return written;
    }

    std::optional<Yaml> write_answer(const tcap::Component& component, const decode::Meaning& meaning) {
        const int id = decode::invoke_id(component.invoke_id, octets_);
        auto& unanswered = invokes_[other(sender_)];
        const auto invoke = unanswered.find(id);
        if (invoke == unanswered.end()) {
            warn(fmt::format("invoke {} is not in the capture; the answer to it is left out", id));
            return std::nullopt;
        }
        Yaml written = Yaml::map(component.type == ComponentType::error ? "error" : "result",
                                 write_code(meaning.has_code ? meaning : invoke->second, dialogue_.variant));
        written.add("id", Yaml::number(id));
        if (component.type == ComponentType::result_not_last) {
            written.add("last", Yaml::literal("false"));
        } else {
            unanswered.erase(invoke);
        }
        return written;
    }

    Yaml write_reject(const tcap::Component& component) {
        Yaml written = Yaml::map("reject", word(name(component.problem_type)));
        written.add("problem", Yaml::number(component.problem));
        if (component.invoke_id.empty()) return written.add("id", word("none"));
        const int id = decode::invoke_id(component.invoke_id, octets_);
        const bool of_an_invoke = component.problem_type <= tcap::ProblemType::invoke;
        if (!of_an_invoke || invokes_[other(sender_)].erase(id) > 0) return written.add("id", Yaml::number(id));
        warn(fmt::format("invoke {} is not in the capture; its Reject is written without an ID", id));
        return written.add("id", word("none"));
    }

    // The opening message makes the variables, and later ones of its sender use them for the same subscriber.
    void make_variables(Yaml& yaml) {
        for (Yaml& field : yaml.items) {
            // In a MAP-OPEN, the numbering plan 6 marks an IMSI.
            const bool is_imsi =
                field.key == "destinationReference" && field.find("plan") != nullptr && field.at("plan").text == "6";
            const auto* subscriber = std::ranges::find(subscriber_fields, is_imsi ? "imsi" : field.key,
                                                       [](const auto& one) { return one.first; });
            Yaml& number = field.find("digits") != nullptr ? field.items[0] : field;
            if (subscriber == std::end(subscriber_fields) || !text::all_digits(number.text)) {
                make_variables(field);
                continue;
            }
            const std::string variable(subscriber->second);
            if (!answered_ && variables_.find(variable) == nullptr) variables_.add(variable, word(number.text));
            const Yaml* chosen = variables_.find(variable);
            if (chosen != nullptr && chosen->text == number.text && places_++ < max_variable_places)
                number.text = '$' + variable;
        }
    }

    static constexpr size_t max_variable_places = 4;

    const CapturedDialogue& dialogue_;
    const std::string& capture_;
    const dictionary::Dictionary* dictionary_;
    std::string reference_;
    std::string subject_;  ///< The name of the first operation.
    Bytes context_;        ///< The Begin's.
    std::array<u8, 2> ssns_{};
    std::array<std::string, 2> roles_;
    std::array<std::map<int, decode::Meaning>, 2> invokes_;  ///< Those that each side has sent and that are open.
    Yaml variables_ = Yaml::map();
    bool answered_ = false;
    bool opened_with_portion_ = false;  ///< In ANSI, where a dialogue portion needs no context.
    std::vector<std::string> warnings_;

    // The message in hand
    u64 frame_ = 0;
    Role sender_ = opener;
    Bytes octets_;
    tcap::Message message_;
    size_t places_ = 0;  ///< Of variables.
};

}  // namespace

Imported write_scenario(const CapturedDialogue& dialogue, const std::string& capture, const Settings& settings) {
    return ScenarioWriter(dialogue, capture, settings).write();
}

}  // namespace tcaptain::importing
