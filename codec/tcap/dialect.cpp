#include "codec/tcap/dialect.hpp"

namespace tcaptain::tcap {
namespace {

constexpr std::string_view itu_names[] = {"unrecognized_message_type", "unrecognized_transaction_id",
                                          "badly_formatted_transaction_portion", "incorrect_transaction_portion",
                                          "resource_limitation"};
constexpr std::string_view ansi_names[] = {"unrecognized_package_type",
                                           "unassigned_transaction_id",
                                           "badly_structured_transaction_portion",
                                           "incorrect_transaction_portion",
                                           "resource_unavailable",
                                           "permission_to_release_problem",
                                           "unrecognized_dialogue_portion_id",
                                           "badly_structured_dialogue_portion",
                                           "missing_dialogue_portion",
                                           "inconsistent_dialogue_portion"};
constexpr u8 ansi_numbers[] = {1, 4, 3, 2, 6, 5, 7, 8, 9, 10};

}  // namespace

u8 Dialect::number(AbortCause cause) const noexcept {
    const auto index = static_cast<u8>(cause);
    return !is_ansi() || (printed_causes && cause < AbortCause::resource_limitation) ? index : ansi_numbers[index];
}

std::optional<AbortCause> Dialect::cause(u8 wanted) const noexcept {
    for (size_t index = 0; index < cause_names().size(); ++index) {
        if (number(static_cast<AbortCause>(index)) == wanted) return static_cast<AbortCause>(index);
    }
    return std::nullopt;
}

std::span<const std::string_view> Dialect::cause_names() const noexcept {
    return is_ansi() ? std::span<const std::string_view>(ansi_names) : itu_names;
}

std::string Dialect::cause_name(u8 number) const {
    const auto known = cause(number);
    return known ? std::string(cause_names()[static_cast<size_t>(*known)]) : std::to_string(number);
}

}  // namespace tcaptain::tcap
