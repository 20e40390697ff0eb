#include "codec/dictionary/tpdu.hpp"

#include <fmt/core.h>

#include "codec/error.hpp"

namespace tcaptain::dictionary {
namespace {

constexpr size_t stamp_size = 7;
constexpr u8 lowest_failure_cause = 0x80;  // 9.2.3.22

size_t septets_in(size_t octets) noexcept { return (octets * 8 + 6) / 7; }

// 0 for a field that this message leaves out. `left` is not empty.
size_t size_of(Tpdu::Field field, const Tpdu& so_far, Bytes left) noexcept {
    using enum Tpdu::Field;
    switch (field) {
        // Only the layer below says whether a report is of a failure, but no parameter indicator is that high.
        case cause: return left[0] >= lowest_failure_cause ? 1 : 0;
        case address: return 2 + (left[0] + size_t{1}) / 2;
        case time:
        case discharged: return stamp_size;
        case validity: return (so_far[first][0] & Tpdu::validity_bits) == Tpdu::relative_validity ? 1 : stamp_size;
        case user_data: return 1 + (so_far.alphabet() == Alphabet::gsm7 ? (left[0] * size_t{7} + 7) / 8 : left[0]);
        default: return 1;
    }
}

bool is_announced(Tpdu::Field field, const Tpdu& so_far) noexcept {
    using enum Tpdu::Field;
    if (field == validity) return (so_far[first][0] & Tpdu::validity_bits) != 0;
    const u8 bit = Tpdu::indicator_bit(field);
    return bit == 0 || so_far[indicator].empty() || (so_far[indicator][0] & bit) != 0;
}

bool find_header(Tpdu& tpdu) noexcept {
    using enum Tpdu::Field;
    const auto set = [&](Tpdu::Field field, Bytes octets) { tpdu.fields[static_cast<size_t>(field)] = octets; };
    const Bytes whole = tpdu[user_data];
    if ((tpdu[first][0] & Tpdu::header_bit) == 0 || whole.empty()) return true;
    if (whole.size() < 2 || whole[1] > whole.size() - 2) return false;
    Bytes elements = whole.subspan(2, whole[1]);
    set(header, elements);
    while (elements.size() >= 2 && elements[1] <= elements.size() - 2) {
        const Bytes content = elements.subspan(2, elements[1]);
        if ((elements[0] == Tpdu::concatenation && content.size() == 3) ||
            (elements[0] == Tpdu::wide_concatenation && content.size() == 4)) {
            set(part_reference, content.first(content.size() - 2));
            set(part_count, content.last(2).first(1));
            set(part_number, content.last(1));
        }
        elements = elements.subspan(2 + content.size());
    }
    return true;
}

std::optional<Tpdu> parse_as(Tpdu::Type type, Bytes left) noexcept {
    Tpdu tpdu{type};
    for (const Tpdu::Field field : Tpdu::order(type)) {
        if (!is_announced(field, tpdu)) continue;
        if (left.empty() && field == Tpdu::Field::indicator && type == Tpdu::Type::status_report) break;
        if (left.empty()) return std::nullopt;
        const size_t size = size_of(field, tpdu, left);
        if (size > left.size()) return std::nullopt;
        tpdu.fields[static_cast<size_t>(field)] = left.first(size);
        left = left.subspan(size);
    }
    if (!left.empty() || !find_header(tpdu)) return std::nullopt;
    return tpdu;
}

}  // namespace

std::span<const Tpdu::Field> Tpdu::order(Type type) noexcept {
    using enum Field;
    static constexpr Field of_deliver[] = {first, address, protocol, coding, time, user_data};
    static constexpr Field of_submit[] = {first, reference, address, protocol, coding, validity, user_data};
    static constexpr Field of_status_report[] = {first,  reference, address,  time,   discharged,
                                                 status, indicator, protocol, coding, user_data};
    static constexpr Field of_command[] = {first, reference, protocol, command, number, address, user_data};
    static constexpr Field of_deliver_report[] = {first, cause, indicator, protocol, coding, user_data};
    static constexpr Field of_submit_report[] = {first, cause, indicator, time, protocol, coding, user_data};
    static constexpr std::span<const Field> orders[] = {of_deliver, of_submit,         of_status_report,
                                                        of_command, of_deliver_report, of_submit_report};
    return orders[static_cast<size_t>(type)];
}

u8 Tpdu::indicator_bit(Field field) noexcept {
    switch (field) {
        case Field::protocol: return 0x01;
        case Field::coding: return 0x02;
        case Field::user_data: return 0x04;
        default: return 0;
    }
}

std::optional<Tpdu> Tpdu::parse(Bytes octets, bool is_report) noexcept {
    if (octets.empty()) return std::nullopt;
    switch (octets[0] & type_bits) {
        case 0: return parse_as(is_report ? Type::deliver_report : Type::deliver, octets);
        case 1: return parse_as(is_report ? Type::submit_report : Type::submit, octets);
        case 2: break;
        default: return std::nullopt;
    }
    // MAP 2 has one operation for both directions, so only their shapes tell these two apart.
    if (is_report) return std::nullopt;
    const auto status_report = parse_as(Type::status_report, octets);
    return status_report ? status_report : parse_as(Type::command, octets);
}

Alphabet Tpdu::alphabet() const noexcept {
    if (type == Type::command) return Alphabet::latin1;
    const Bytes scheme = (*this)[Field::coding];
    return scheme.empty() ? Alphabet::gsm7 : sms_alphabet(scheme[0]);
}

Bytes Tpdu::data() const noexcept {
    const Bytes whole = (*this)[Field::user_data];
    if (whole.empty()) return {};
    return whole.subspan(((*this)[Field::first][0] & header_bit) != 0 ? 2 + whole[1] : 1);
}

std::optional<Characters> Tpdu::text() const noexcept {
    return user_data_text((*this)[Field::user_data], ((*this)[Field::first][0] & header_bit) != 0, alphabet());
}

std::optional<Characters> user_data_text(Bytes user_data, bool has_header, Alphabet alphabet) noexcept {
    if (user_data.size() < (has_header ? 2 : 1)) return std::nullopt;
    const Bytes octets = user_data.subspan(1);
    const size_t skipped = has_header ? octets[0] + size_t{1} : 0;
    if (alphabet == Alphabet::gsm7) return Characters::read(octets, septets_in(skipped), user_data[0], alphabet);
    if (skipped > octets.size()) return std::nullopt;
    return Characters::read_ussd(octets.subspan(skipped), alphabet);
}

size_t room_for_text(size_t header_size, Alphabet alphabet) noexcept {
    const size_t octets = Tpdu::max_user_data - std::min(header_size == 0 ? 0 : header_size + 1, Tpdu::max_user_data);
    return alphabet == Alphabet::gsm7 ? octets * 8 / 7 : alphabet == Alphabet::ucs2 ? octets / 2 : octets;
}

Octets make_user_data(Bytes header, std::u16string_view units, Alphabet alphabet) {
    if (header.size() >= Tpdu::max_user_data) throw InputError("a short message's header has at most 139 octets");
    if (const size_t room = room_for_text(header.size(), alphabet); units.size() > room)
        throw InputError(
            fmt::format("this takes the room of {} characters, and the message holds {}", units.size(), room));
    Octets octets;
    if (!header.empty()) octets.push_back(static_cast<u8>(header.size()));
    append(octets, header);
    const size_t septets = septets_in(octets.size()) + units.size();
    append_units(octets, units, alphabet);
    octets.insert(octets.begin(), static_cast<u8>(alphabet == Alphabet::gsm7 ? septets : octets.size()));
    return octets;
}

}  // namespace tcaptain::dictionary
