#include "conformance/q755/pdu.hpp"

namespace tcaptain::q755 {
namespace {

using ber::Element;
using ber::Reader;

constexpr u8 test_init = 0xA0, test_continue = 0xA1, test_data_echo = 0xA2, wait = 0xA0, action = 0xA1,
             complex_data = 0xA0;
constexpr u8 single_type = 0xA0, octet_aligned = 0x81, arbitrary = 0x82;
constexpr size_t max_user_data = 2048;
constexpr std::array<u8, 7> syntax{0x00, 0x11, 0x85, 0x73, 0x04, 0x01, 0x01};

std::optional<u8> number_in(const Element& element, i64 lowest, i64 highest) noexcept {
    const auto value = ber::to_integer(element.content);
    return value && *value >= lowest && *value <= highest ? std::optional(static_cast<u8>(*value)) : std::nullopt;
}

// False only for a reference that is there and wrong.
bool read_reference(Reader& reader, Command& command) noexcept {
    Element field;
    if (reader.next_if(ber::tag::null, field) || !reader.next_if(ber::tag::integer, field)) return true;
    return (command.reference = number_in(field, 0, 255)).has_value();
}

bool read_user_data(Reader& reader, Bytes& data) noexcept {
    Element field;
    if (!reader.next_if(ber::tag::octet_string, field) && !reader.next_if(complex_data, field)) return true;
    data = field.whole;
    return field.content.size() <= max_user_data;
}

bool read_commands(Bytes content, Pdu& pdu) noexcept {
    Reader reader(content);
    for (Element element, field; reader.next(element);) {
        if (pdu.count == Pdu::max_commands || (element.tag != wait && element.tag != action) || element.content.empty())
            return false;
        Command& command = pdu.command_store[pdu.count++] = {};
        Reader fields(element.content);
        if (element.tag == action) {
            const auto service = fields.next_if(ber::tag::enumerated, field) ? number_in(field, 1, 255) : std::nullopt;
            if (!service) return false;
            command.service = static_cast<Service>(*service);
        }
        if (!read_reference(fields, command) ||
            (element.tag == wait ? !fields.at_end() : !read_user_data(fields, command.echo)))
            return false;
    }
    return reader.at_end();
}

}  // namespace

// The sequences are extensible, so what follows their known fields is passed over.
bool parse(Bytes octets, Pdu& pdu) noexcept {
    Reader outer(octets);
    Element element;
    if (!outer.next(element) || !outer.at_end()) return false;
    pdu.count = 0;
    pdu.timeout.reset();
    pdu.kind = element.tag == test_init       ? Pdu::Kind::init
               : element.tag == test_continue ? Pdu::Kind::continue_
                                              : Pdu::Kind::echo;
    Reader fields(element.content);
    if (element.tag == test_continue) return read_commands(element.content, pdu);
    if (Bytes data; element.tag == test_data_echo)
        return read_user_data(fields, data) && !data.empty() && fields.at_end();
    Element field;
    if (element.tag != test_init) return false;
    if (fields.next_if(ber::tag::integer, field)) {
        pdu.timeout = number_in(field, 1, 127);
        if (!pdu.timeout) return false;
    }
    return fields.next_if(ber::tag::sequence, field) && read_commands(field.content, pdu);
}

std::optional<Bytes> pdu_in(const Element& external) noexcept {
    Reader fields(external.content);
    Element field;
    if (!fields.next_if(ber::tag::oid, field) || !equal(field.content, syntax)) return std::nullopt;
    while (fields.next(field)) {
        if (field.tag == single_type || field.tag == octet_aligned) return field.content;
        if (field.tag == arbitrary && !field.content.empty()) return field.content.subspan(1);
    }
    return Bytes{};
}

void write_echo(ber::Writer& out, Bytes user_data) noexcept { out.element(test_data_echo, user_data); }

void write_external_echo(ber::Writer& out, Bytes user_data) noexcept {
    out.nest(ber::tag::external, [&] {
        out.element(ber::tag::oid, syntax);
        out.nest(single_type, [&] { write_echo(out, user_data); });
    });
}

}  // namespace tcaptain::q755
