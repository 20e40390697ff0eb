#include "capture/read/variant.hpp"

#include <algorithm>

#include "codec/sccp/address.hpp"

namespace tcaptain::capture {
namespace {

// The first wins a tie.
constexpr NetworkVariant candidates[] = {NetworkVariant::itu, NetworkVariant::japan, NetworkVariant::china,
                                         NetworkVariant::ansi};
constexpr int unreadable = -20;
constexpr int label_fits = 3;
constexpr int plain_address = 2;

int score_address(Bytes octets, NetworkVariant variant) noexcept {
    sccp::Address address;
    if (sccp::parse(octets, variant, address)) return unreadable;
    int score = address.ssn ? plain_address : 0;
    // T1.112.3 3.4.1: the national bit marks the ANSI layout. Some ITU networks set it as well.
    if (variant == NetworkVariant::ansi) score += address.national ? 1 : -2;
    if (variant == NetworkVariant::itu && address.point_code && octets[2] > 0x3F) score -= 2;
    // Fields read one octet off give values that Q.713 3.4.2.3 leaves spare.
    if (address.title.indicator == 4 && (address.title.nature > 4 || address.title.numbering_plan == 0)) score -= 2;
    return score;
}

int score_addresses(const sccp::Message& message, NetworkVariant variant) noexcept {
    return score_address(message.called, variant) + score_address(message.calling, variant);
}

int score_label(const std::optional<RoutingLabel>& label, NetworkVariant variant) noexcept {
    if (!label) return 0;
    const auto bits = std::bit_width(number(label->opc) | number(label->dpc));
    const int narrowest_format = bits <= 14 ? 14 : bits <= 16 ? 16 : 24;
    return point_code_bits(variant) == narrowest_format ? label_fits : 0;
}

// With the service information octet.
constexpr size_t header_size(NetworkVariant variant) noexcept {
    return variant == NetworkVariant::itu ? 5 : variant == NetworkVariant::japan ? 6 : 8;
}

// Q.704 2.2 and 14.2; the national variants put whole octets in the same order.
RoutingLabel read_label(const u8* at, NetworkVariant variant) noexcept {
    RoutingLabel label{.service_indicator = static_cast<u8>(at[0] & 0xF),
                       .network_indicator = static_cast<u8>(at[0] >> 6),
                       .priority = static_cast<u8>(at[0] >> 4 & 3)};
    label.dpc = sccp::read_point_code(at + 1, variant);
    if (variant == NetworkVariant::itu) {
        label.opc = PointCode{load<u32>(at + 1) >> 14 & 0x3FFF};
        label.sls = at[4] >> 4;
    } else {
        label.opc = sccp::read_point_code(at + 1 + sccp::point_code_size(variant), variant);
        label.sls = static_cast<u8>(at[header_size(variant) - 1] & ((1 << sls_bits(variant)) - 1));
    }
    return label;
}

Fault parse_after_label(Bytes octets, NetworkVariant variant, sccp::Message& message) noexcept {
    if (octets.size() < header_size(variant)) return {"the routing label is cut short", octets.size()};
    Fault fault = sccp::parse(octets.subspan(header_size(variant)), message);
    fault.offset += header_size(variant);
    return fault;
}

}  // namespace

Fault read_sccp(Bytes octets, std::optional<NetworkVariant> given, Unit& unit) noexcept {
    if (const Fault fault = sccp::parse(octets, unit.sccp)) return fault;
    unit.variant = given.value_or(NetworkVariant::itu);
    if (given) return {};
    int best = 3 * unreadable;
    for (const NetworkVariant variant : candidates) {
        const int score = score_addresses(unit.sccp, variant) + score_label(unit.label, variant);
        if (score > best) unit.variant = variant;
        best = std::max(best, score);
        if (variant == NetworkVariant::itu && score == 2 * plain_address + label_fits) break;
    }
    return {};
}

Fault read_mtp3(Bytes octets, std::optional<NetworkVariant> given, Unit& unit) noexcept {
    unit.variant = given.value_or(NetworkVariant::itu);
    int best = 3 * unreadable;
    for (const NetworkVariant variant : candidates) {
        sccp::Message message;
        if (given || parse_after_label(octets, variant, message)) continue;
        const int score = score_addresses(message, variant);
        if (score > best) unit.variant = variant;
        best = std::max(best, score);
        if (variant == NetworkVariant::itu && score == 2 * plain_address) break;
    }
    if (const Fault fault = parse_after_label(octets, unit.variant, unit.sccp)) return fault;
    unit.label = read_label(octets.data(), unit.variant);
    return {};
}

bool may_be_connection_oriented(Bytes mtp3) noexcept {
    for (const NetworkVariant variant : candidates) {
        if (mtp3.size() <= header_size(variant)) break;
        const u8 type = mtp3[header_size(variant)];
        if (sccp::is_connectionless(type)) break;
        if (is_connection_oriented(type)) return true;
    }
    return false;
}

}  // namespace tcaptain::capture
