#include "codec/sccp/address.hpp"

namespace tcaptain::sccp {
namespace {

constexpr u8 route_on_ssn_bit = 0x40;
constexpr u8 national_bit = 0x80;
constexpr u8 odd_bit = 0x80;
constexpr u8 bcd_odd = 1;
constexpr u8 bcd_even = 2;

// ANSI swaps the two indicator bits, and the two fields.
constexpr u8 point_code_bit(NetworkVariant variant) noexcept { return variant == NetworkVariant::ansi ? 2 : 1; }
constexpr u8 ssn_bit(NetworkVariant variant) noexcept { return variant == NetworkVariant::ansi ? 1 : 2; }

Fault parse_title(Bytes octets, size_t at, NetworkVariant variant, GlobalTitle& title) noexcept {
    const auto fields = title_fields(title.indicator, variant);
    if (!fields) return {"the global title indicator is not defined", 0};
    if (octets.size() - at < fields->size()) return {"the global title is cut short", at};
    bool odd = false;
    if (fields->translation_type) title.translation_type = octets[at++];
    if (fields->numbering_plan) {
        title.numbering_plan = octets[at] >> 4;
        odd = (octets[at++] & 0xF) == bcd_odd;
    }
    if (fields->nature) {
        if (!fields->numbering_plan) odd = (octets[at] & odd_bit) != 0;
        title.nature = octets[at++] & 0x7F;
    }
    const size_t size = octets.size() - at;
    if (size > digits::packed_capacity) return {"the global title has more than 32 digits", at};
    digits::best().unpack(octets.data() + at, size * 2 - (odd && size > 0 ? 1 : 0), title.digits);
    return {};
}

u8* write_title(const GlobalTitle& title, TitleFields fields, u8* at) noexcept {
    const bool odd = title.digits.size % 2 != 0;
    if (fields.translation_type) *at++ = title.translation_type;
    if (fields.numbering_plan) *at++ = static_cast<u8>(title.numbering_plan << 4 | (odd ? bcd_odd : bcd_even));
    if (fields.nature) *at++ = static_cast<u8>(title.nature | (odd && !fields.numbering_plan ? odd_bit : 0));
    digits::best().pack(title.digits, digits::bcd_filler, at);
    return at + title.digits.packed_size();
}

}  // namespace

std::optional<TitleFields> title_fields(u8 indicator, NetworkVariant variant) noexcept {
    if (indicator == 2) return TitleFields{true, false, false};
    if (variant == NetworkVariant::ansi) {
        if (indicator == 1) return TitleFields{true, true, false};
        return std::nullopt;
    }
    if (indicator == 1) return TitleFields{false, false, true};
    if (indicator == 3 || indicator == 4) return TitleFields{true, true, indicator == 4};
    return std::nullopt;
}

PointCode read_point_code(const u8* at, NetworkVariant variant) noexcept {
    const u32 value = load<u16>(at) | (point_code_size(variant) == 3 ? at[2] << 16 : 0);
    return PointCode{value & ((1U << point_code_bits(variant)) - 1)};
}

u8* write_point_code(PointCode code, NetworkVariant variant, u8* out) noexcept {
    for (size_t i = 0; i < point_code_size(variant); ++i) *out++ = static_cast<u8>(number(code) >> 8 * i);
    return out;
}

Fault parse(Bytes octets, NetworkVariant variant, Address& address) noexcept {
    if (octets.empty()) return {"the address is empty", 0};
    const u8 indicator = octets[0];
    address = {.route_on_ssn = (indicator & route_on_ssn_bit) != 0, .national = (indicator & national_bit) != 0};
    const bool has_point_code = (indicator & point_code_bit(variant)) != 0;
    const bool has_ssn = (indicator & ssn_bit(variant)) != 0;
    const size_t title_at = 1 + (has_point_code ? point_code_size(variant) : 0) + (has_ssn ? 1 : 0);
    if (octets.size() < title_at) return {"the address is cut short", 0};
    if (has_ssn) address.ssn = subsystem_of(octets, variant);
    if (has_point_code) {
        address.point_code = read_point_code(&octets[variant == NetworkVariant::ansi && has_ssn ? 2 : 1], variant);
    }
    address.title.indicator = indicator >> 2 & 0xF;
    if (address.title.indicator != 0) return parse_title(octets, title_at, variant, address.title);
    return title_at == octets.size() ? Fault{} : Fault{"octets follow an address without a global title", title_at};
}

size_t write(const Address& address, NetworkVariant variant, u8* out) noexcept {
    const auto fields = title_fields(address.title.indicator, variant);
    u8 indicator = fields ? static_cast<u8>(address.title.indicator << 2) : u8{0};
    if (address.national) indicator |= national_bit;
    if (address.route_on_ssn) indicator |= route_on_ssn_bit;
    if (address.ssn) indicator |= ssn_bit(variant);
    if (address.point_code) indicator |= point_code_bit(variant);
    u8* at = out;
    *at++ = indicator;
    if (address.ssn && variant == NetworkVariant::ansi) *at++ = *address.ssn;
    if (address.point_code) at = write_point_code(*address.point_code, variant, at);
    if (address.ssn && variant != NetworkVariant::ansi) *at++ = *address.ssn;
    if (fields) at = write_title(address.title, *fields, at);
    return static_cast<size_t>(at - out);
}

}  // namespace tcaptain::sccp
