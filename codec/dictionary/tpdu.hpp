// Finds the fields of a short message (TS 23.040 9.2.2). Allocates nothing, as the packet path matches with it.
#pragma once

#include "codec/dictionary/alphabet.hpp"

namespace tcaptain::dictionary {

struct Tpdu {
    enum class Type : u8 { deliver, submit, status_report, command, deliver_report, submit_report };

    enum class Field : u8 {
        first,
        cause,
        reference,
        address,
        protocol,
        coding,
        validity,
        time,
        discharged,
        status,
        indicator,
        command,
        number,
        user_data,  ///< With its length
        // Inside the user data
        header,  ///< Without its length
        part_reference,
        part_count,
        part_number,
    };
    static constexpr size_t field_count = static_cast<size_t>(Field::part_number) + 1;

    // In the first octet
    static constexpr u8 type_bits = 0x03;
    static constexpr u8 validity_bits = 0x18;
    static constexpr u8 relative_validity = 0x10;
    static constexpr u8 absolute_validity = 0x18;
    static constexpr u8 enhanced_validity = 0x08;
    static constexpr u8 header_bit = 0x40;
    // 9.2.3.24.1 and 9.2.3.24.8
    static constexpr u8 concatenation = 0x00;
    static constexpr u8 wide_concatenation = 0x08;
    static constexpr size_t max_user_data = 140;

    Type type = Type::deliver;
    std::array<Bytes, field_count> fields;  ///< Empty where absent.

    Bytes operator[](Field field) const noexcept { return fields[static_cast<size_t>(field)]; }

    /// A report answers a message in a result or an error. Nothing when the octets are not one whole TPDU.
    static std::optional<Tpdu> parse(Bytes octets, bool is_report) noexcept;
    /// The fields that the type may have, in their order.
    static std::span<const Field> order(Type type) noexcept;
    /// The bit of the parameter indicator (9.2.3.27) that says that this field is there, or 0.
    static u8 indicator_bit(Field field) noexcept;

    [[nodiscard]] Alphabet alphabet() const noexcept;
    /// The user data after its length and header.
    [[nodiscard]] Bytes data() const noexcept;
    /// Nothing when there is no user data, or it is not text.
    [[nodiscard]] std::optional<Characters> text() const noexcept;
};

/// The text of a user data field, which starts with its length.
std::optional<Characters> user_data_text(Bytes user_data, bool has_header, Alphabet alphabet) noexcept;

/// The user data field, with its length. `header` has no length, and may be empty. Throws InputError when too long.
Octets make_user_data(Bytes header, std::u16string_view units, Alphabet alphabet);
/// How many units fit in one message beside such a header.
size_t room_for_text(size_t header_size, Alphabet alphabet) noexcept;

}  // namespace tcaptain::dictionary
