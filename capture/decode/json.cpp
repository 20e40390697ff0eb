#include "capture/decode/json.hpp"

#include <fmt/core.h>

#include "capture/decode/json_writer.hpp"
#include "codec/ber/tree.hpp"
#include "codec/dictionary/user_information.hpp"
#include "codec/tcap/ansi.hpp"

namespace tcaptain::decode {
namespace {

void write_node(JsonWriter& json, const text::Yaml& yaml) {
    if (yaml.is_null()) return json.null();
    if (yaml.is_scalar()) return yaml.bare ? json.literal(yaml.text) : json.string(yaml.text);
    json.open(yaml.is_map() ? '{' : '[');
    for (const text::Yaml& item : yaml.items) write_node(yaml.is_map() ? json.any_key(item.key) : json, item);
    json.close(yaml.is_map() ? '}' : ']');
}

void write_code(JsonWriter& json, const dictionary::Code& code) {
    code.global.empty() ? json.number(code.local) : json.string(ber::oid_text(code.global));
}

void write_component(JsonWriter& json, const tcap::Component& component, tcap::Code answered, const Record& record,
                     bool with_values) {
    const Bytes octets = record.unit.sccp.data;
    const Meaning meaning = look_up(component, octets, record.dictionary, answered);
    const bool is_error = component.type == tcap::ComponentType::error;
    json.open('{');
    json.key("type").string(name(component.type));
    json.key("invoke_id");
    component.invoke_id.empty() ? json.null() : json.number(invoke_id(component.invoke_id, octets));
    json.key("opcode");
    is_error || component.code.form == tcap::Code::Form::absent ? json.null() : write_code(json, meaning.code);
    if (is_error) write_code(json.key("error_code"), meaning.code);
    if (component.code.form == tcap::Code::Form::national) json.key("national").boolean(true);
    if (meaning.known != nullptr) json.key("name").string(meaning.known->name);
    if (!component.last) json.key("last").boolean(false);
    if (!component.linked_id.empty()) json.key("linked_id").number(invoke_id(component.linked_id, octets));
    if (component.type == tcap::ComponentType::reject) {
        json.key("problem_type").string(name(component.problem_type));
        json.key("problem").number(component.problem);
    }
    if (const Bytes parameter = component.parameter.in(octets); !parameter.empty()) {
        json.key("parameter").hex(parameter);
        if (with_values) {
            text::Yaml readable = text::Yaml::map();
            write_node(json.key("value"), describe_parameter(component, octets, meaning, record.dictionary, &readable));
            if (!readable.items.empty()) write_node(json.key("readable"), readable);
        }
    }
    json.close('}');
}

void write_user_information(JsonWriter& json, Bytes externals, bool with_values) {
    if (externals.empty()) return;
    json.key("user_information").hex(externals);
    if (!with_values) return;
    if (const auto fields = dictionary::describe_user_information(externals)) write_node(json.key("readable"), *fields);
}

void write_dialogue(JsonWriter& json, const tcap::DialoguePortion& dialogue, const Record& record, bool with_values) {
    const Bytes octets = record.unit.sccp.data;
    json.key("dialogue").open('{');
    json.key("type").string(name(dialogue.pdu));
    if (const Bytes oid = dialogue.context.in(octets); !oid.empty()) {
        json.key("context").string(ber::oid_text(oid));
        if (const auto* known = look_up_context(oid, record.dictionary)) json.key("name").string(known->name);
    }
    if (dialogue.pdu == tcap::DialoguePdu::response) {
        json.key("accepted").boolean(!dialogue.refused);
        json.key("diagnostic").number(dialogue.diagnostic);
    }
    if (dialogue.pdu == tcap::DialoguePdu::response || dialogue.pdu == tcap::DialoguePdu::abort) {
        json.key("source").string(dialogue.from_provider ? "provider" : "user");
    }
    write_user_information(json, dialogue.user_information.in(octets), with_values);
    json.close('}');
}

void write_ansi_dialogue(JsonWriter& json, const tcap::DialoguePortion& dialogue, const Record& record,
                         bool with_values) {
    const Bytes octets = record.unit.sccp.data;
    json.key("dialogue").open('{');
    if (!dialogue.version.empty()) json.key("version").number(octets[dialogue.version.offset]);
    if (const Bytes context = dialogue.context.in(octets); !context.empty()) {
        const std::string text = context_text(context, tcap::Variant::ansi);
        json.key("context");
        tcap::ansi::is_integer_context(context) && !text.empty() ? json.literal(text) : json.string(text);
        if (const auto* known = look_up_context(context, record.dictionary)) json.key("name").string(known->name);
    }
    write_user_information(json, dialogue.user_information.in(octets), with_values);
    if (!dialogue.security.empty()) json.key("security").hex(dialogue.security.in(octets));
    json.close('}');
}

void write_fault(JsonWriter& json, std::string_view layer, Fault fault) {
    if (fault) json.key("error").string(fmt::format("{} offset {}: {}", layer, fault.offset, fault.cause));
}

void write_tcap(JsonWriter& json, const Record& record, bool with_values) {
    const Bytes octets = record.unit.sccp.data;
    thread_local tcap::Message message;  // Kept, as clearing its components would cost more than the parse.
    tcap::parse(octets, message);
    const bool is_ansi = message.variant == tcap::Variant::ansi;
    json.key("variant").string(is_ansi ? "ansi" : "itu");
    json.key("type").string(name(message.type, message.variant));
    json.key("otid").hex(message.otid.in(octets));
    json.key("dtid").hex(message.dtid.in(octets));
    json.key("components").open('[');
    for (size_t i = 0; i < message.component_count; ++i)
        write_component(json, message.components()[i], answered_by(i, record.answered), record, with_values);
    json.close(']');
    if (is_ansi && has_otid(message.type)) json.key("permission").boolean(message.permission);
    if (message.dialogue.pdu != tcap::DialoguePdu::none)
        (is_ansi ? write_ansi_dialogue : write_dialogue)(json, message.dialogue, record, with_values);
    if (!message.abort_information.empty()) json.key("abort_information").hex(message.abort_information.in(octets));
    if (message.abort_cause) json.key("abort_cause").number(*message.abort_cause);
    write_fault(json, "TCAP", message.fault);
}

// Every line has the same first keys, so that a script need not test for them.
void write_no_tcap(JsonWriter& json, const Record& record) {
    json.key("variant").null();
    json.key("type").null();
    json.key("otid").null();
    json.key("dtid").null();
    json.key("components").literal("[]");
    write_fault(json, "SCCP", record.sccp_fault);
}

void write_title(JsonWriter& json, const sccp::GlobalTitle& title, sccp::TitleFields fields) {
    if (fields.translation_type) json.key("tt").number(title.translation_type);
    if (fields.numbering_plan) json.key("np").number(title.numbering_plan);
    if (fields.nature) json.key("nai").number(title.nature);
    char text[digits::Digits::capacity];
    for (size_t i = 0; i < title.digits.size; ++i) text[i] = digits::bcd_alphabet[title.digits.values[i]];
    json.key("digits").string({text, title.digits.size});
}

void write_address(JsonWriter& json, Bytes octets, NetworkVariant variant) {
    json.open('{');
    sccp::Address address;
    if (const Fault fault = sccp::parse(octets, variant, address)) {
        json.key("hex").hex(octets);
        write_fault(json, "address", fault);
    } else {
        json.key("ri").number(address.route_on_ssn ? 1 : 0);
        json.key("gti").number(address.title.indicator);
        if (address.point_code) json.key("pc").number(number(*address.point_code));
        if (address.ssn) json.key("ssn").number(*address.ssn);
        if (const auto fields = sccp::title_fields(address.title.indicator, variant)) {
            write_title(json, address.title, *fields);
        }
    }
    json.close('}');
}

void write_sccp(JsonWriter& json, const Record& record) {
    constexpr std::string_view payload_names[] = {"other", "tcap-itu", "tcap-ansi", "scmg", "segment"};
    const capture::Unit& unit = record.unit;
    const sccp::Message& message = unit.sccp;
    json.key("sccp").open('{');
    json.key("type").string(name(message.type));
    json.key("variant").string(name(unit.variant));
    if (is_returned(message.type)) {
        json.key("return_cause").number(message.return_cause);
    } else {
        json.key("class").number(message.protocol_class);
        json.key("return_on_error").boolean(message.return_on_error);
    }
    if (is_extended(message.type)) json.key("hop_counter").number(message.hop_counter);
    write_address(json.key("called"), message.called, unit.variant);
    write_address(json.key("calling"), message.calling, unit.variant);
    if (const auto& segment = message.segmentation) {
        json.key("segmentation").open('{');
        json.key("first").boolean(segment->first);
        json.key("remaining").number(segment->remaining);
        json.key("reference").number(segment->reference);
        json.close('}');
    }
    if (!unit.segment_frames.empty()) {
        json.key("segment_frames").open('[');
        for (const u64 frame : unit.segment_frames) json.number(static_cast<i64>(frame));
        json.close(']');
    }
    json.key("data_length").number(static_cast<i64>(message.data.size()));
    json.key("payload").string(payload_names[static_cast<size_t>(record.payload)]);
    if (record.payload == Payload::management && !message.data.empty()) json.key("scmg_type").number(message.data[0]);
    if (!is_tcap(record.payload)) json.key("data").hex(message.data);
    json.close('}');
}

void write_label(JsonWriter& json, const RoutingLabel& label) {
    json.key("mtp").open('{');
    json.key("opc").number(number(label.opc));
    json.key("dpc").number(number(label.dpc));
    json.key("si").number(label.service_indicator);
    json.key("ni").number(label.network_indicator);
    json.key("mp").number(label.priority);
    json.key("sls").number(label.sls);
    json.close('}');
}

void write_m3ua(JsonWriter& json, const m3ua::Message& message) {
    const auto parameters = all_parameters(message);
    json.key("m3ua").open('{');
    json.key("message");
    name(message.kind).empty() ? json.null() : json.string(name(message.kind));
    json.key("class").number(static_cast<u16>(message.kind) >> 8);
    json.key("type").number(static_cast<u16>(message.kind) & 0xFF);
    json.key("parameters").open('[');
    for (const Tlv& parameter : parameters) {
        json.open('{');
        json.key("tag").number(parameter.tag);
        json.key("value").hex(parameter.value);
        json.close('}');
    }
    json.close(']');
    json.key("routing_contexts").open('[');
    for (const Tlv& parameter : parameters) {
        if (parameter.tag != m3ua::tag::routing_context) continue;
        for (size_t at = 0; at + 4 <= parameter.value.size(); at += 4) json.number(load_be32(&parameter.value[at]));
    }
    json.close(']');
    json.close('}');
}

void write_time(JsonWriter& json, std::chrono::nanoseconds time) {
    constexpr i64 giga = 1'000'000'000;
    char text[32];
    char* point = std::to_chars(text, text + 20, time.count() / giga).ptr;
    // The added 1 keeps the leading zeros, and the point then takes its place.
    const char* end = std::to_chars(point, std::end(text), giga + time.count() % giga).ptr;
    *point = '.';
    json.key("time").literal({text, end});
}

}  // namespace

void append_json(const Record& record, bool with_values, std::string& out) {
    JsonWriter json(out);
    json.open('{');
    json.key("frame").number(static_cast<i64>(record.unit.frame));
    is_tcap(record.payload) ? write_tcap(json, record, with_values) : write_no_tcap(json, record);
    if (record.has_time) write_time(json, record.unit.time);
    if (record.has_sccp) write_sccp(json, record);
    if (record.unit.label) write_label(json, *record.unit.label);
    if (record.m3ua != nullptr) {
        write_m3ua(json, *record.m3ua);
    } else if (record.unit.routing_context) {
        json.key("m3ua").open('{');
        json.key("routing_contexts").open('[');
        json.number(*record.unit.routing_context);
        json.close(']');
        json.close('}');
    }
    json.key("format").number(1);
    json.close('}');
    json.end_line();
}

}  // namespace tcaptain::decode
