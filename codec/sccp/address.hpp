// SCCP party addresses (Q.713 3.4, T1.112.3 3.4).
#pragma once

#include <optional>

#include "codec/digits.hpp"
#include "codec/error.hpp"
#include "codec/mtp3.hpp"

namespace tcaptain::sccp {

/// Which members count depends on `indicator` and the variant; see `title_fields`.
struct GlobalTitle {
    u8 indicator = 0;  ///< 0 when the address has no global title.
    u8 translation_type = 0;
    u8 numbering_plan = 1;  ///< E.164
    u8 nature = 4;          ///< International
    digits::Digits digits;
    bool operator==(const GlobalTitle&) const = default;
};

/// The indicator that networks of the variant use, which is also the highest that it defines.
constexpr u8 usual_title_indicator(NetworkVariant variant) noexcept { return variant == NetworkVariant::ansi ? 2 : 4; }

struct Address {
    bool route_on_ssn = true;
    bool national = false;  ///< Bit 8 of the address indicator; ANSI networks set it.
    std::optional<PointCode> point_code;
    std::optional<u8> ssn;
    GlobalTitle title;
    bool operator==(const Address&) const = default;
};

struct TitleFields {
    bool translation_type = false;
    bool numbering_plan = false;
    bool nature = false;
    [[nodiscard]] size_t size() const noexcept { return size_t{translation_type} + numbering_plan + nature; }
};

/// Nothing when the variant does not define the indicator.
std::optional<TitleFields> title_fields(u8 indicator, NetworkVariant variant) noexcept;

/// `octets` leaves out the address's length octet.
Fault parse(Bytes octets, NetworkVariant variant, Address& address) noexcept;

constexpr size_t max_address_size = 8 + digits::packed_capacity;

/// Writes at most `max_address_size` octets, without a length octet, and returns how many count.
size_t write(const Address& address, NetworkVariant variant, u8* out) noexcept;

/// The subsystem number alone, or 0 when the address has none.
inline u8 subsystem_of(Bytes address, NetworkVariant variant) noexcept {
    if (address.empty()) return 0;
    if (variant == NetworkVariant::ansi) return (address[0] & 1) != 0 && address.size() > 1 ? address[1] : 0;
    const size_t at = 1 + (address[0] & 1) * (variant == NetworkVariant::china ? 3 : 2);
    return (address[0] & 2) != 0 && address.size() > at ? address[at] : 0;
}

constexpr size_t point_code_size(NetworkVariant variant) noexcept { return point_code_bits(variant) > 16 ? 3 : 2; }
PointCode read_point_code(const u8* at, NetworkVariant variant) noexcept;
u8* write_point_code(PointCode code, NetworkVariant variant, u8* out) noexcept;

}  // namespace tcaptain::sccp
