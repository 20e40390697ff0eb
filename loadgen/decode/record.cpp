#include "loadgen/decode/record.hpp"

namespace tcaptain::decode {
namespace {

bool holds_parameters(u16 tag) noexcept {
    return tag == m3ua::tag::routing_key || tag == m3ua::tag::registration_result ||
           tag == m3ua::tag::deregistration_result;
}

}  // namespace

Payload classify(Bytes data) noexcept {
    if (data.size() <= 2) return Payload::other;
    const auto type = static_cast<tcap::MessageType>(data[0]);
    if (has_otid(type) || has_dtid(type) || type == tcap::MessageType::unidirectional) return Payload::itu_tcap;
    const bool ansi_package = (data[0] >= 0xE1 && data[0] <= 0xE6) || data[0] == 0xF6;  // T1.114.3
    ber::Element package;
    return ansi_package && ber::Reader(data).next(package) ? Payload::ansi_tcap : Payload::other;
}

Payload classify(const capture::Unit& unit) noexcept {
    const sccp::Message& message = unit.sccp;
    if (sccp::subsystem_of(message.called, unit.variant) == sccp::management_ssn) return Payload::management;
    const auto& segment = message.segmentation;
    if (segment && (!segment->first || segment->remaining > 0)) return Payload::segment;
    const Payload payload = classify(message.data);
    return payload == Payload::other && segment ? Payload::segment : payload;
}

Meaning look_up(const tcap::Component& component, Bytes message, const dictionary::Dictionary* dictionary) {
    Meaning meaning{.code = {component.code.local, to_octets(component.code.global.in(message))}};
    if (dictionary == nullptr || component.code.form == tcap::Code::Form::absent) return meaning;
    const bool is_error = component.type == tcap::ComponentType::error;
    meaning.known = dictionary::find(is_error ? dictionary->errors : dictionary->operations, meaning.code);
    if (meaning.known == nullptr) return meaning;
    const bool is_result = !is_error && component.type != tcap::ComponentType::invoke;
    meaning.parameter = is_result ? meaning.known->result : meaning.known->argument;
    return meaning;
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
