// The PDUs of the test management protocol (Q.755.2 5.5).
#pragma once

#include <array>

#include "codec/ber/writer.hpp"

namespace tcaptain::q755 {

enum class Service : u8 {
    wait = 0,  ///< Not a service, but the other kind of command.
    uni_1988 = 10,
    uni_1993,
    begin_1988,
    begin_1993,
    continue_,
    basic_end,
    local_end,
    abort,
    invoke_class_1 = 21,
    invoke_class_2,
    invoke_class_3,
    invoke_class_4,
    invoke_linked,
    result_not_last,
    result_last,
    error,
    cancel,
    reject,
};

constexpr bool opens_dialogue(Service service) noexcept {
    return service >= Service::uni_1988 && service <= Service::begin_1993;
}
constexpr bool handles_dialogue(Service service) noexcept {
    return service >= Service::uni_1988 && service <= Service::abort;
}

struct Command {
    Service service = Service::wait;
    std::optional<u8> reference;
    Bytes echo;  ///< A whole UserData.
};

/// Views into the octets that it was parsed from.
struct Pdu {
    static constexpr size_t max_commands = 30;

    enum class Kind : u8 { init, continue_, echo } kind = Kind::echo;
    std::optional<u8> timeout;  ///< T-Test, in units of 30 s.
    size_t count = 0;
    std::array<Command, max_commands> command_store;

    [[nodiscard]] std::span<const Command> commands() const noexcept { return {command_store.data(), count}; }
};

/// False when the element is not a TMP-PDU.
[[nodiscard]] bool parse(Bytes element, Pdu& pdu) noexcept;

/// What an EXTERNAL holds, if its syntax is that of the TMP-PDUs.
std::optional<Bytes> pdu_in(const ber::Element& external) noexcept;

void write_echo(ber::Writer& out, Bytes user_data) noexcept;
void write_external_echo(ber::Writer& out, Bytes user_data) noexcept;

/// {itu-t recommendation q 755 ac(5)}
constexpr std::array<u8, 5> context_root{0x00, 0x11, 0x85, 0x73, 0x05};

}  // namespace tcaptain::q755
