#include "engine/tally/failure.hpp"

#include <fmt/core.h>

#include "codec/sccp/message.hpp"
#include "codec/tcap/message.hpp"

namespace tcaptain::engine {
namespace {

constexpr std::string_view cause_names[] = {"none",
                                            "generator_behind",
                                            "own_ids_exhausted",
                                            "own_ids_resting",
                                            "open_limit",
                                            "sctp_window",
                                            "destination_unavailable",
                                            "user_part_unavailable",
                                            "subsystem_prohibited",
                                            "congested",
                                            "link_down",
                                            "send_queue_full",
                                            "message_too_long",
                                            "returned",
                                            "timeout",
                                            "abandoned",
                                            "emulated_drop",
                                            "emulated_refusal",
                                            "inconclusive",
                                            "endless_loop",
                                            "malformed_message",
                                            "released_without_permission",
                                            "p_abort",
                                            "user_abort",
                                            "dialogue_refused",
                                            "unexpected_message",
                                            "wrong_dialogue_portion",
                                            "unexpected_context",
                                            "return_error",
                                            "reject",
                                            "unexpected_component",
                                            "missing_component",
                                            "unexpected_operation",
                                            "wrong_invoke_id",
                                            "wrong_transaction",
                                            "wrong_address",
                                            "missing_parameter",
                                            "wrong_parameter",
                                            "not_as_expected"};
static_assert(std::size(cause_names) == static_cast<size_t>(Cause::not_as_expected) + 1);

std::string listed(std::span<const std::string_view> names, i32 code) {
    return static_cast<size_t>(code) < names.size() ? std::string(names[code]) : std::to_string(code);
}

std::string named(const std::vector<dictionary::Operation>& operations, i32 code) {
    const dictionary::Operation* operation = dictionary::find(operations, {code});
    return operation != nullptr ? operation->name : std::to_string(code);
}

std::string detail(const Failure& failure, const dictionary::Dictionary& dictionary, const tcap::Dialect& dialect) {
    if (failure.field != nullptr) return failure.field;
    switch (failure.cause) {
        case Cause::returned: return listed(sccp::return_cause_names, failure.detail);
        case Cause::p_abort: return dialect.cause_name(static_cast<u8>(failure.detail));
        case Cause::dialogue_refused: return std::to_string(failure.detail);
        case Cause::unexpected_message:
            return std::string(name(static_cast<tcap::MessageType>(failure.detail), dialect.variant));
        case Cause::return_error: return named(dictionary.errors, failure.detail);
        case Cause::unexpected_operation: return named(dictionary.operations, failure.detail);
        case Cause::reject:
            return fmt::format("{}_{}", name(static_cast<tcap::ProblemType>(failure.detail >> 8)),
                               failure.detail & 0xFF);
        default: return {};
    }
}

}  // namespace

std::string_view name(Cause cause) noexcept { return cause_names[static_cast<size_t>(cause)]; }

std::string name(const Failure& failure, const dictionary::Dictionary& dictionary, const tcap::Dialect& dialect) {
    const std::string more = detail(failure, dictionary, dialect);
    return fmt::format("{}{}{}", name(failure.cause), more.empty() ? "" : ":", more);
}

}  // namespace tcaptain::engine
