// Octet strings with an inner structure that ASN.1 does not describe: cell identities, causes, times, short messages.
// Such a value is written by its keys, or as hex like any other octets.
#pragma once

#include <string_view>

#include "codec/bytes.hpp"

namespace tcaptain::dictionary {

struct NamedValue {
    u8 value;
    std::string_view name;
};

/// One key of a form, and where its value lies.
struct FormKey {
    enum class Coding : u8 {
        bits,    ///< Some bits of one octet. A single bit with no names is true or false.
        number,  ///< Big-endian
        mcc,
        mnc,
        date_time,  ///< Digit pairs from the year to the second, low digit first. An eighth octet is the time zone.
        ntp_time,
        ip_address,
        gsn_address,  ///< An IP address after its type and length
        labels,       ///< A name of the DNS, each label after its length
        ascii,
        hex,
        latitude,
        longitude,
        point_code,  ///< ANSI's, member first
        octet_list,  ///< Each octet is a name or a number.
    };

    std::string_view name;
    Coding coding = Coding::bits;
    u8 octet = 0;
    u8 size = 1;  ///< 0 for all the octets that are left.
    u8 mask = 0xFF;
    std::span<const NamedValue> names;
};

struct Form {
    enum class Family : u8 { layout, short_message, short_message_report };

    std::string_view name;
    std::span<const FormKey> keys;
    /// In hex: the least content, with the bits that are sent where no key is written.
    std::string_view usual;
    /// A value that suits it, as a scenario writes it.
    std::string_view sample;
    Family family = Family::layout;
    /// Whether a content has this layout, where the standard has others too.
    bool (*fits)(Bytes content) noexcept = [](Bytes) noexcept { return true; };
};

std::span<const Form> forms() noexcept;
/// Null when there is none of that name.
const Form* find_form(std::string_view name) noexcept;

/// An ANSI-41 DigitsType may hold a point code or an IP address. Null when this content has neither.
const Form* form_in_place_of_digits(Bytes content) noexcept;

/// The built-in type for an OCTET STRING that the standards call `name`: a type such as "LAIFixedLength", or a field
/// such as "MO-ForwardSM-Arg.sm-RP-UI". Dashes and underscores are alike. Empty when there is none.
std::string_view telecom_type(std::string_view name) noexcept;

}  // namespace tcaptain::dictionary
