#include "capture/decode/render.hpp"

#include <fmt/core.h>

#include <ctime>

#include "capture/decode/record.hpp"
#include "codec/ber/tree.hpp"
#include "codec/dictionary/user_information.hpp"
#include "codec/tcap/dialect.hpp"
#include "codec/text/values.hpp"

namespace tcaptain::decode {
namespace {

using dictionary::Dictionary;

void append_indented(std::string_view lines, size_t indent, std::string& out) {
    while (!lines.empty()) {
        const size_t size = std::min(lines.find('\n'), lines.size() - 1) + 1;
        out.append(indent, ' ').append(lines.substr(0, size));
        lines.remove_prefix(size);
    }
}

std::string named(size_t value, std::span<const std::string_view> names) {
    return value < names.size() ? fmt::format("{} ({})", names[value], value) : std::to_string(value);
}

// Q.773 4.2.2
std::span<const std::string_view> problem_names(tcap::ProblemType type) {
    static constexpr std::string_view general[] = {"unrecognized_component", "mistyped_component",
                                                   "badly_structured_component"};
    static constexpr std::string_view invoke[] = {
        "duplicate_invoke_id", "unrecognized_operation", "mistyped_parameter",         "resource_limitation",
        "initiating_release",  "unrecognized_linked_id", "linked_response_unexpected", "unexpected_linked_operation"};
    static constexpr std::string_view result[] = {"unrecognized_invoke_id", "result_unexpected", "mistyped_parameter"};
    static constexpr std::string_view error[] = {"unrecognized_invoke_id", "error_unexpected", "unrecognized_error",
                                                 "unexpected_error", "mistyped_parameter"};
    switch (type) {
        case tcap::ProblemType::general: return general;
        case tcap::ProblemType::invoke: return invoke;
        case tcap::ProblemType::result: return result;
        default: return error;
    }
}

// T1.114.3, which counts from 1.
std::span<const std::string_view> ansi_problem_names(tcap::ProblemType type) {
    static constexpr std::string_view general[] = {"unused", "unrecognized_component_type",
                                                   "incorrect_component_portion", "badly_structured_component_portion",
                                                   "incorrect_component_coding"};
    static constexpr std::string_view invoke[] = {"unused", "duplicate_invoke_id", "unrecognized_operation",
                                                  "incorrect_parameter", "unrecognized_correlation_id"};
    static constexpr std::string_view result[] = {"unused", "unrecognized_correlation_id", "unexpected_result",
                                                  "incorrect_parameter"};
    static constexpr std::string_view error[] = {
        "unused",           "unrecognized_correlation_id", "unexpected_return_error", "unrecognized_error",
        "unexpected_error", "incorrect_parameter"};
    static constexpr std::string_view transaction[] = {"unused",
                                                       "unrecognized_package_type",
                                                       "incorrect_transaction_portion",
                                                       "badly_structured_transaction_portion",
                                                       "unassigned_transaction_id",
                                                       "permission_to_release_problem",
                                                       "resource_unavailable"};
    switch (type) {
        case tcap::ProblemType::general: return general;
        case tcap::ProblemType::invoke: return invoke;
        case tcap::ProblemType::result: return result;
        case tcap::ProblemType::error: return error;
        default: return transaction;
    }
}

std::string render_context(Bytes octets, tcap::Variant variant, const Dictionary* dictionary) {
    const std::string text = context_text(octets, variant);
    if (const auto* known = look_up_context(octets, dictionary)) return fmt::format("{} ({})", known->name, text);
    return text.empty() ? text::to_hex(octets) : text;
}

// Starts with a line end, and has none at its end.
std::string render_user_information(Bytes externals) {
    if (externals.empty()) return {};
    const auto fields = dictionary::describe_user_information(externals);
    if (!fields) return "\n    user information: " + text::to_hex(externals);
    std::string out = "\n    user information:\n";
    append_indented(text::to_yaml(*fields), 6, out);
    out.pop_back();
    return out;
}

std::string render_ansi_dialogue(const tcap::DialoguePortion& dialogue, Bytes octets, const Dictionary* dictionary) {
    std::string out = "  dialogue portion";
    if (!dialogue.version.empty()) out += fmt::format(", version {}", octets[dialogue.version.offset]);
    if (!dialogue.context.empty())
        out += ", context " + render_context(dialogue.context.in(octets), tcap::Variant::ansi, dictionary);
    out += render_user_information(dialogue.user_information.in(octets));
    if (!dialogue.security.empty()) out += "\n    security: " + text::to_hex(dialogue.security.in(octets));
    return out + '\n';
}

std::string render_dialogue(const tcap::DialoguePortion& dialogue, Bytes octets, const Dictionary* dictionary) {
    if (dialogue.pdu == tcap::DialoguePdu::other) {
        return fmt::format("  dialogue portion in a user's syntax: {}\n", text::to_hex(dialogue.portion.in(octets)));
    }
    std::string out = fmt::format("  dialogue {}", name(dialogue.pdu));
    if (!dialogue.context.empty())
        out += ": " + render_context(dialogue.context.in(octets), tcap::Variant::itu, dictionary);
    const char* source = dialogue.from_provider ? "provider" : "user";
    if (dialogue.pdu == tcap::DialoguePdu::abort) out += fmt::format(" by the {}", source);
    if (dialogue.refused) {
        out += fmt::format(", refused by the {} with diagnostic {}", source, dialogue.diagnostic);
    } else if (dialogue.pdu == tcap::DialoguePdu::response) {
        out += ", accepted";
    }
    out += render_user_information(dialogue.user_information.in(octets));
    return out + '\n';
}

std::string render_component(const tcap::Component& component, Bytes octets, const Dictionary* dictionary,
                             tcap::Code answered) {
    const tcap::Variant variant = tcap::variant_of(octets);
    const bool is_ansi = variant == tcap::Variant::ansi;
    const Meaning meaning = look_up(component, octets, dictionary, answered);
    std::string out = fmt::format("  {}", name(component.type));
    if (meaning.known != nullptr) {
        out += fmt::format(" {} ({})", meaning.known->name, code_text(meaning.code, variant));
    } else if (meaning.has_code) {
        out += ' ' + code_text(meaning.code, variant);
    } else if (component.type == tcap::ComponentType::reject) {
        out += fmt::format(
            " {} problem {}", name(component.problem_type),
            named(component.problem, (is_ansi ? ansi_problem_names : problem_names)(component.problem_type)));
    }
    out += component.invoke_id.empty() ? ", no id" : fmt::format(", id {}", invoke_id(component.invoke_id, octets));
    if (!component.linked_id.empty()) out += fmt::format(", linked to {}", invoke_id(component.linked_id, octets));
    out += component.last ? "\n" : ", not last\n";
    if (!component.parameter.empty() && !(is_ansi && is_empty_set(component.parameter.in(octets)))) {
        append_indented(text::to_yaml(describe_parameter(component, octets, meaning, dictionary)), 4, out);
    }
    return out;
}

std::string render_message(Bytes octets, const Dictionary* dictionary, std::span<const tcap::Code> answered) {
    tcap::Message message;
    tcap::parse(octets, message);
    const bool is_ansi = message.variant == tcap::Variant::ansi;
    std::string out = fmt::format("{}TCAP {}", is_ansi ? "ANSI " : "", name(message.type, message.variant));
    if (is_ansi && has_otid(message.type)) out += message.permission ? " with permission" : " without permission";
    if (!message.otid.empty()) out += ", otid " + text::to_hex(message.otid.in(octets));
    if (!message.dtid.empty()) out += ", dtid " + text::to_hex(message.dtid.in(octets));
    if (const auto cause = message.abort_cause) {
        const tcap::Dialect dialect{message.variant};
        out += ", cause " + dialect.cause_name(*cause);
        if (is_ansi && dialect.cause(*cause)) out += fmt::format(" ({})", *cause);  // YD/T 1152 numbers them otherwise.
    }
    out += '\n';
    if (message.dialogue.pdu != tcap::DialoguePdu::none)
        out += (is_ansi ? render_ansi_dialogue : render_dialogue)(message.dialogue, octets, dictionary);
    if (!message.abort_information.empty())
        out += fmt::format("  user abort information: {}\n", text::to_hex(message.abort_information.in(octets)));
    for (size_t i = 0; i < message.component_count; ++i)
        out += render_component(message.components()[i], octets, dictionary, answered_by(i, answered));
    if (const Fault fault = message.fault) {
        out += fmt::format("  damaged at offset {}: {}\n    {}\n", fault.offset, fault.cause, text::to_hex(octets));
    }
    return out;
}

std::string render_address(Bytes octets, NetworkVariant variant) {
    sccp::Address address;
    if (const Fault fault = sccp::parse(octets, variant, address)) {
        return fmt::format("{} (as {}, {})", text::to_hex(octets), name(variant), fault.cause);
    }
    std::string out;
    if (const auto fields = sccp::title_fields(address.title.indicator, variant)) {
        const sccp::GlobalTitle& title = address.title;
        out =
            fmt::format("GT {} (indicator {}", digits::to_string(title.digits, digits::bcd_alphabet), title.indicator);
        if (fields->translation_type) out += fmt::format(", TT {}", title.translation_type);
        if (fields->numbering_plan) out += fmt::format(", plan {}", title.numbering_plan);
        if (fields->nature) out += fmt::format(", nature {}", title.nature);
        out += "), ";
    }
    if (address.point_code) out += fmt::format("PC {}, ", number(*address.point_code));
    if (address.ssn) out += fmt::format("SSN {}, ", *address.ssn);
    return out + (address.route_on_ssn ? "route on SSN" : "route on GT");
}

std::string render_sccp(const capture::Unit& unit) {
    const sccp::Message& message = unit.sccp;
    std::string out = fmt::format("SCCP {} ({})", name(message.type), name(unit.variant));
    if (is_returned(message.type)) {
        out += ", returned: " + named(message.return_cause, sccp::return_cause_names);
    } else {
        out += fmt::format(", class {}{}", message.protocol_class, message.return_on_error ? ", return on error" : "");
    }
    if (const auto& segment = message.segmentation) {
        out += fmt::format(", {} segment of message {} with {} to come", segment->first ? "first" : "later",
                           segment->reference, segment->remaining);
    }
    if (!unit.segment_frames.empty()) out += ", joined from frames";
    for (const u64 frame : unit.segment_frames) out += fmt::format(" {}", frame);
    return fmt::format("{}\n  calling: {}\n  called:  {}\n", out, render_address(message.calling, unit.variant),
                       render_address(message.called, unit.variant));
}

std::string render_management(const capture::Unit& unit) {
    constexpr std::string_view names[] = {"spare", "SSA", "SSP", "SST", "SOR", "SOG", "SSC"};  // Q.713 5.1.1
    sccp::Management management;
    if (const Fault fault = sccp::parse(unit.sccp.data, unit.variant, management)) {
        return fmt::format("SCCP management {}: {}\n", text::to_hex(unit.sccp.data), fault.cause);
    }
    return fmt::format("SCCP management {}, SSN {} at PC {}\n", named(static_cast<size_t>(management.type), names),
                       management.ssn, number(management.point_code));
}

std::string render_m3ua(const m3ua::Message& message) {
    const auto kind = static_cast<u16>(message.kind);
    std::string out = fmt::format("M3UA {} (class {}, type {})\n",
                                  name(message.kind).empty() ? "message" : name(message.kind), kind >> 8, kind & 0xFF);
    for (const Tlv& parameter : all_parameters(message)) {
        const bool is_number = parameter.value.size() == 4;
        if (parameter.tag == m3ua::tag::routing_context && is_number) {
            out += fmt::format("  routing context {}\n", load_be32(parameter.value.data()));
        } else if (parameter.tag == m3ua::tag::error_code && is_number) {
            const u32 code = load_be32(parameter.value.data());
            out += fmt::format("  error {} ({})\n", name(m3ua::ErrorCode{code}), code);
        } else if (parameter.tag != m3ua::tag::protocol_data || message.kind != m3ua::Kind::data) {
            out += fmt::format("  parameter 0x{:04x}: {}\n", parameter.tag, text::to_hex(parameter.value));
        }
    }
    return out;
}

std::string render_time(std::chrono::nanoseconds time) {
    const std::time_t seconds = time.count() / 1'000'000'000;
    std::tm parts{};
    char text[32] = {};
    if (gmtime_r(&seconds, &parts) != nullptr) std::strftime(text, sizeof text, "%F %T", &parts);
    return fmt::format("{}.{:06} UTC", text, time.count() / 1000 % 1'000'000);
}

std::string render_layers(const Record& record) {
    const capture::Unit& unit = record.unit;
    std::string out = record.m3ua != nullptr ? render_m3ua(*record.m3ua) : "";
    if (const auto& label = unit.label) {
        out += fmt::format("MTP {} -> {}, SI {}, NI {}, priority {}, SLS {}", number(label->opc), number(label->dpc),
                           label->service_indicator, label->network_indicator, label->priority, label->sls);
        out += unit.routing_context && record.m3ua == nullptr
                   ? fmt::format(", routing context {}\n", *unit.routing_context)
                   : "\n";
    }
    if (const Fault fault = record.sccp_fault) out += fmt::format("SCCP offset {}: {}\n", fault.offset, fault.cause);
    if (record.has_sccp) out += render_sccp(unit);
    if (record.payload == Payload::management) return out + render_management(unit);
    if (is_tcap(record.payload)) return out + render_message(unit.sccp.data, record.dictionary, record.answered);
    return unit.sccp.data.empty() ? out : fmt::format("{}data: {}\n", out, text::to_hex(unit.sccp.data));
}

}  // namespace

std::string render_tcap(Bytes octets, const Dictionary* dictionary) { return render_message(octets, dictionary, {}); }

void append_text(const Record& record, std::string& out) {
    if (!record.has_time) {
        out += render_layers(record);
        return;
    }
    out += fmt::format("frame {}, {}\n", record.unit.frame, render_time(record.unit.time));
    append_indented(render_layers(record), 2, out);
    out += '\n';
}

}  // namespace tcaptain::decode
