// Which TCAP a node speaks, with the choices that ANSI's sources leave open (docs/ansi.md).
#pragma once

#include <string>

#include "codec/tcap/ansi.hpp"

namespace tcaptain::tcap {

struct Dialect {
    Variant variant = Variant::itu;
    bool printed_causes = false;  ///< P-Abort causes have the numbers that YD/T 1152 prints, not those of T1.114.
    bool enforces_permission = false;
    u8 user_abort_tag = ansi::user_abort;
    u8 empty_parameters_tag = ansi::parameter_set;

    [[nodiscard]] bool is_ansi() const noexcept { return variant == Variant::ansi; }

    [[nodiscard]] u8 number(AbortCause cause) const noexcept;
    [[nodiscard]] std::optional<AbortCause> cause(u8 number) const noexcept;
    /// Indexed by AbortCause.
    [[nodiscard]] std::span<const std::string_view> cause_names() const noexcept;
    /// The number itself when it has no name.
    [[nodiscard]] std::string cause_name(u8 number) const;
};

}  // namespace tcaptain::tcap
