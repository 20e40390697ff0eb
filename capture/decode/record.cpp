#include "capture/decode/record.hpp"

#include <fmt/core.h>

#include "codec/dictionary/fit.hpp"
#include "codec/dictionary/value.hpp"
#include "codec/tcap/ansi.hpp"

namespace tcaptain::decode {
namespace {

bool holds_parameters(u16 tag) noexcept {
    return tag == m3ua::tag::routing_key || tag == m3ua::tag::registration_result ||
           tag == m3ua::tag::deregistration_result;
}

// Where a tag has several names, the shortest is the general one.
const dictionary::Field* field_with_tag(const dictionary::Dictionary& dictionary, ber::Tag tag) {
    const dictionary::Field* best = nullptr;
    for (const dictionary::Operation& operation : dictionary.operations) {
        if (operation.result == nullptr) continue;
        for (const dictionary::Field& field : operation.result->fields) {
            if (!field.name.empty() && field.type->accepts(tag) &&
                (best == nullptr || field.name.size() < best->name.size()))
                best = &field;
        }
    }
    return best;
}

}  // namespace

Payload classify(Bytes data) noexcept {
    if (data.size() <= 2) return Payload::other;
    const auto type = static_cast<tcap::MessageType>(data[0]);
    if (has_otid(type) || has_dtid(type) || type == tcap::MessageType::unidirectional) return Payload::itu_tcap;
    const bool ansi_package = (data[0] >= 0xE1 && data[0] <= 0xE6) || data[0] == 0xF6;  // T1.114.3
    ber::Element package;
    if (!ansi_package) return Payload::other;
    const Bytes content = ber::after_header(data);
    const bool has_id = !content.empty() && content[0] == tcap::ansi::transaction_id;
    return has_id || ber::Reader(data).next(package) ? Payload::ansi_tcap : Payload::other;
}

Payload classify(const capture::Unit& unit) noexcept {
    const sccp::Message& message = unit.sccp;
    if (sccp::subsystem_of(message.called, unit.variant) == sccp::management_ssn) return Payload::management;
    const auto& segment = message.segmentation;
    if (segment && (!segment->first || segment->remaining > 0)) return Payload::segment;
    const Payload payload = classify(message.data);
    return payload == Payload::other && segment ? Payload::segment : payload;
}

Meaning look_up(const tcap::Component& component, Bytes message, const dictionary::Dictionary* dictionary,
                tcap::Code answered) {
    using Form = tcap::Code::Form;
    const tcap::Code& code = component.code.form == Form::absent ? answered : component.code;
    Meaning meaning{.code = {code.local, to_octets(code.global.in(message)), code.form == Form::national},
                    .has_code = code.form != Form::absent};
    if (dictionary == nullptr || !meaning.has_code) return meaning;
    const bool is_error = component.type == tcap::ComponentType::error;
    meaning.known = dictionary::find(is_error ? dictionary->errors : dictionary->operations, meaning.code);
    if (meaning.known == nullptr) return meaning;
    const bool is_result = !is_error && component.type != tcap::ComponentType::invoke;
    meaning.parameter = is_result ? meaning.known->result : meaning.known->argument;
    return meaning;
}

text::Yaml describe_parameter(const tcap::Component& component, Bytes message, const Meaning& meaning,
                              const dictionary::Dictionary* dictionary, text::Yaml* readable) {
    const Bytes parameter = component.parameter.in(message);
    const auto describe_as = [&](const dictionary::Type* type) {
        return readable != nullptr ? describe(type, parameter, readable) : describe_readably(type, parameter);
    };
    ber::Element set;
    if (meaning.has_code || dictionary == nullptr || !ber::Reader(parameter).next_if(tcap::ansi::parameter_set, set) ||
        !dictionary->is_ansi)
        return describe_as(best_type(meaning.parameter, parameter, false));
    dictionary::Type any_result{.kind = dictionary::Kind::set, .tags = {set.tag}};
    ber::Reader reader(set.content);
    for (ber::Element member; reader.next(member);) {
        const dictionary::Field* field = field_with_tag(*dictionary, member.tag);
        if (field != nullptr && any_result.field(field->name) == nullptr) any_result.fields.push_back(*field);
    }
    return describe_as(&any_result);
}

bool is_empty_set(Bytes parameter) noexcept {
    return parameter.size() == 2 &&
           (parameter[0] == tcap::ansi::parameter_set || parameter[0] == tcap::ansi::parameter_sequence);
}

std::string code_text(const dictionary::Code& code, tcap::Variant variant) {
    if (variant == tcap::Variant::itu || code.local < 0) return to_string(code);
    return fmt::format("{}0x{:0{}x}", code.national ? dictionary::national_prefix : "", code.local,
                       code.local > 0xFF ? 4 : 2);
}

std::string context_text(Bytes context, tcap::Variant variant) {
    if (variant == tcap::Variant::itu || !tcap::ansi::is_integer_context(context)) return ber::oid_text(context);
    const auto number = ber::to_integer(context.subspan(2));
    return number ? std::to_string(*number) : "";
}

const dictionary::Context* look_up_context(Bytes oid, const dictionary::Dictionary* dictionary) noexcept {
    return dictionary == nullptr ? nullptr : dictionary->context(oid);
}

std::vector<Tlv> all_parameters(const m3ua::Message& message) {
    std::vector<Tlv> parameters;
    TlvReader reader(message.parameters);
    for (Tlv outer; reader.next(outer);) {
        parameters.push_back(outer);
        TlvReader inside(holds_parameters(outer.tag) ? outer.value : Bytes{});
        for (Tlv inner; inside.next(inner);) parameters.push_back(inner);
    }
    return parameters;
}

std::string_view name(tcap::DialoguePdu pdu) noexcept {
    constexpr std::string_view names[] = {"none", "request", "response", "abort", "unidirectional", "other"};
    return names[static_cast<size_t>(pdu)];
}

}  // namespace tcaptain::decode
