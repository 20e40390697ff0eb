// What `decode` shows for one message, before it takes the form of text or JSON.
#pragma once

#include <string>

#include "capture/read/unit.hpp"
#include "codec/dictionary/dictionary.hpp"
#include "codec/m3ua/message.hpp"
#include "codec/sccp/address.hpp"
#include "codec/tcap/message.hpp"

namespace tcaptain::decode {

enum class Payload : u8 { other, itu_tcap, ansi_tcap, management, segment };

constexpr bool is_tcap(Payload payload) noexcept {
    return payload == Payload::itu_tcap || payload == Payload::ansi_tcap;
}

/// Told by the first octet, so that damaged messages count. An ANSI one also needs a true length or a transaction ID.
Payload classify(Bytes data) noexcept;
Payload classify(const capture::Unit& unit) noexcept;

/// Each layer may be absent.
struct Record {
    capture::Unit unit;
    bool has_time = false;
    bool has_sccp = false;
    Payload payload = Payload::other;  ///< What `unit.sccp.data` holds, also when there is no SCCP around it.
    const dictionary::Dictionary* dictionary = nullptr;
    std::span<const tcap::Code> answered;  ///< For each component, what an ANSI result answers. May be empty.
    const m3ua::Message* m3ua = nullptr;
    Fault sccp_fault;  ///< Why what M3UA carries was not read.
};

/// An operation or error code with all that the dictionary, which may be null, knows of it.
struct Meaning {
    dictionary::Code code;
    bool has_code = false;
    const dictionary::Operation* known = nullptr;
    const dictionary::Type* parameter = nullptr;
};

/// ANSI's results name no operation, so `answered` stands in for it.
Meaning look_up(const tcap::Component& component, Bytes message, const dictionary::Dictionary* dictionary,
                tcap::Code answered = {});

inline tcap::Code answered_by(size_t component, std::span<const tcap::Code> answered) noexcept {
    return component < answered.size() ? answered[component] : tcap::Code{};
}

/// The parameter by field name. An ANSI result of no known operation takes the names that its tags have elsewhere.
/// With `readable` it is for scripts, as `dictionary::describe` gives it; without, for people.
text::Yaml describe_parameter(const tcap::Component& component, Bytes message, const Meaning& meaning,
                              const dictionary::Dictionary* dictionary, text::Yaml* readable = nullptr);

/// Whether this is what an ANSI component carries in place of parameters.
bool is_empty_set(Bytes parameter) noexcept;

/// As a scenario writes it: ANSI's in hex, which shows an operation's family and specifier.
std::string code_text(const dictionary::Code& code, tcap::Variant variant);

/// Dotted, or the number of ANSI's integer context. Empty when it is not valid.
std::string context_text(Bytes context, tcap::Variant variant);

/// Null when unknown.
const dictionary::Context* look_up_context(Bytes oid, const dictionary::Dictionary* dictionary) noexcept;

/// ITU's is an INTEGER, and ANSI's a plain octet.
inline int invoke_id(Slice id, Bytes message) noexcept {
    const int octet = message[id.offset];
    return octet >= 0x80 && tcap::variant_of(message) == tcap::Variant::itu ? octet - 0x100 : octet;
}

/// In the order of the message, each followed by those inside it.
std::vector<Tlv> all_parameters(const m3ua::Message& message);

std::string_view name(tcap::DialoguePdu pdu) noexcept;

}  // namespace tcaptain::decode
