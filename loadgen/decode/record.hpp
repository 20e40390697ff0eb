// What `decode` shows for one message, before it takes the form of text or JSON.
#pragma once

#include <string>

#include "codec/capture/unit.hpp"
#include "codec/dictionary/dictionary.hpp"
#include "codec/m3ua/message.hpp"
#include "codec/sccp/address.hpp"
#include "codec/tcap/message.hpp"

namespace tcaptain::decode {

enum class Payload : u8 { other, itu_tcap, ansi_tcap, management, segment };

/// Told by the first octet, so that damaged ITU messages count. An ANSI one needs a true length as well.
Payload classify(Bytes data) noexcept;
Payload classify(const capture::Unit& unit) noexcept;

/// Each layer may be absent.
struct Record {
    capture::Unit unit;
    bool has_time = false;
    bool has_sccp = false;
    Payload payload = Payload::other;  ///< What `unit.sccp.data` holds, also when there is no SCCP around it.
    const dictionary::Dictionary* dictionary = nullptr;
    const m3ua::Message* m3ua = nullptr;
    Fault sccp_fault;  ///< Why what M3UA carries was not read.
};

/// An operation or error code with all that the dictionary, which may be null, knows of it.
struct Meaning {
    dictionary::Code code;
    const dictionary::Operation* known = nullptr;
    const dictionary::Type* parameter = nullptr;
};

Meaning look_up(const tcap::Component& component, Bytes message, const dictionary::Dictionary* dictionary);

/// Null when unknown.
const dictionary::Context* look_up_context(Bytes oid, const dictionary::Dictionary* dictionary) noexcept;

inline int invoke_id(Slice id, Bytes message) noexcept { return static_cast<i8>(message[id.offset]); }

/// In the order of the message, each followed by those inside it.
std::vector<Tlv> all_parameters(const m3ua::Message& message);

std::string_view name(tcap::DialoguePdu pdu) noexcept;

}  // namespace tcaptain::decode
