// Ethernet and IPv4 addresses.
#pragma once

#include <array>
#include <string>
#include <string_view>

#include "codec/bytes.hpp"

namespace tcaptain::ip {

using Mac = std::array<u8, 6>;
constexpr Mac broadcast_mac{0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF};

/// In host order.
enum class Address : u32 {};
constexpr u32 number(Address address) noexcept { return static_cast<u32>(address); }
constexpr bool is_unicast(Address address) noexcept { return number(address) >> 24 != 0 && number(address) >> 28 < 14; }

/// A locally administered address, the same after a restart.
constexpr Mac mac_for(Address address) noexcept {
    const u32 bits = number(address);
    return {2, 0, u8(bits >> 24), u8(bits >> 16), u8(bits >> 8), u8(bits)};
}

struct Prefix {
    Address address{};
    int length = 32;

    [[nodiscard]] bool holds(Address other) const noexcept {
        return std::countl_zero(number(address) ^ number(other)) >= length;
    }
};

/// These throw InputError.
Address parse_address(std::string_view text);
Prefix parse_prefix(std::string_view text);

std::string to_string(Address address);

}  // namespace tcaptain::ip
