// Why a dialogue did not complete.
#pragma once

#include <string>

#include "codec/dictionary/dictionary.hpp"
#include "codec/tcap/dialect.hpp"

namespace tcaptain::engine {

enum class Cause : u8 {
    none,
    // Never sent
    generator_behind,
    own_ids_exhausted,
    own_ids_resting,
    open_limit,
    sctp_window,
    destination_unavailable,
    user_part_unavailable,
    subsystem_prohibited,
    congested,
    // Before or after it was sent
    link_down,
    send_queue_full,
    message_too_long,
    returned,
    timeout,
    abandoned,
    emulated_drop,
    emulated_refusal,
    inconclusive,
    endless_loop,
    // What came instead. Of several alternatives, the one that matched furthest down this list gives the cause.
    malformed_message,
    released_without_permission,
    p_abort,
    user_abort,
    dialogue_refused,
    unexpected_message,
    wrong_dialogue_portion,
    unexpected_context,
    return_error,
    reject,
    unexpected_component,
    missing_component,
    unexpected_operation,
    wrong_invoke_id,
    wrong_transaction,
    wrong_address,
    missing_parameter,
    wrong_parameter,
    not_as_expected,
};

/// Whether the limit was tcaptain's own rather than the peer's or the network's.
constexpr bool is_ours(Cause cause) noexcept { return cause >= Cause::generator_behind && cause <= Cause::open_limit; }

struct Failure {
    Cause cause = Cause::none;
    i32 detail = 0;               ///< The code that came with it.
    const char* field = nullptr;  ///< Of the scenario, which outlives the failure.

    explicit operator bool() const noexcept { return cause != Cause::none; }
    bool operator==(const Failure&) const = default;
};

/// "timeout", "p_abort:resource_limitation", "return_error:unknownSubscriber"
std::string name(const Failure& failure, const dictionary::Dictionary& dictionary, const tcap::Dialect& dialect);
/// Without the detail.
std::string_view name(Cause cause) noexcept;

}  // namespace tcaptain::engine
