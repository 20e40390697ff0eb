// What MTP3 and M3UA have in common: point codes, the routing label and the network's variant.
#pragma once

#include <string_view>

#include "codec/bytes.hpp"

namespace tcaptain {

/// Decides the width of point codes and the layout of SCCP addresses. Independent of the TCAP variant.
enum class NetworkVariant : u8 { itu, ansi, china, japan };

constexpr std::string_view network_variant_names[] = {"itu", "ansi", "china", "japan"};
constexpr std::string_view name(NetworkVariant variant) noexcept {
    return network_variant_names[static_cast<size_t>(variant)];
}

constexpr int point_code_bits(NetworkVariant variant) noexcept {
    return variant == NetworkVariant::itu ? 14 : variant == NetworkVariant::japan ? 16 : 24;
}

constexpr int sls_bits(NetworkVariant variant) noexcept { return variant == NetworkVariant::ansi ? 8 : 4; }

enum class PointCode : u32 {};
constexpr u32 number(PointCode code) noexcept { return static_cast<u32>(code); }

constexpr u8 service_indicator_sccp = 3;

struct RoutingLabel {
    PointCode opc{};
    PointCode dpc{};
    u8 service_indicator = service_indicator_sccp;
    u8 network_indicator = 0;
    u8 priority = 0;
    u8 sls = 0;
};

}  // namespace tcaptain
