// Finds what a node would complain of in a parameter that it receives.
#pragma once

#include "codec/dictionary/dictionary.hpp"

namespace tcaptain::dictionary {

struct Finding {
    enum class Fault : u8 {
        none,
        missing,       ///< A mandatory member, or the first item of a list that needs one.
        malformed,     ///< Bad BER, a wrong size or form, or a digit count that does not fit.
        out_of_range,  ///< A value that the type does not define.
    };

    Fault fault = Fault::none;
    /// Of the innermost faulty parameter, as the dictionary has it. For a missing choice, that of its first
    /// alternative.
    ber::Tag tag = 0;

    explicit operator bool() const noexcept { return fault != Fault::none; }
    bool operator==(const Finding&) const = default;
};

/// The first fault among the members that came, else the first that is missing. Unknown tags are skipped, as ANSI-41
/// requires. No octets at all, or ANSI's empty parameter sequence, count as a set with no members. Allocates nothing.
[[nodiscard]] Finding validate(const Type& type, Bytes whole_element) noexcept;

}  // namespace tcaptain::dictionary
