// What the ITU and ANSI parsers share.
#pragma once

#include "codec/ber/reader.hpp"
#include "codec/tcap/message.hpp"

namespace tcaptain::tcap {

/// Every method returns false once the message has been marked as damaged.
class Parser {
public:
    Parser(Bytes octets, Message& message) noexcept : octets_(octets), message_(message) {}

protected:
    bool fail(Damage damage, const char* cause, const u8* at) noexcept {
        message_.damage = damage;
        message_.fault = {cause, static_cast<size_t>(at - octets_.data())};
        return false;
    }

    bool fail(Damage damage, const ber::Reader& damaged) noexcept {
        return fail(damage, damaged.damage(), damaged.position());
    }

    // The element that is the whole message, whose type has been noted.
    bool outermost(ber::Element& whole, const char* if_unknown) noexcept {
        ber::Reader reader(octets_);
        if (message_.type == MessageType::unknown)
            return fail(Damage::unrecognized_message_type, if_unknown, octets_.data());
        return reader.next(whole) || fail(Damage::badly_formatted_transaction, reader);
    }

    // The next element is either broken BER or sound BER in the wrong place, which are answered differently.
    bool blame(ber::Reader reader, Damage if_broken, Damage if_sound, const char* cause) noexcept {
        const u8* at = reader.position();
        ber::Element element;
        if (reader.at_end()) return fail(if_sound, cause, at);
        if (!reader.next(element)) return fail(if_broken, reader);
        // X.690 8.1.2.2: a tag number below 31 takes one octet.
        const bool long_tag = ber::tag_size(element.tag) == 2 && (element.tag & 0xFF) < 0x1F;
        const bool sound = !long_tag && (!ber::is_constructed(element.tag) || ber::is_well_formed(element.content));
        return fail(sound ? if_sound : if_broken, cause, at);
    }

    bool misplaced(const ber::Reader& reader, const char* cause) noexcept {
        return blame(reader, Damage::badly_formatted_transaction, Damage::incorrect_transaction, cause);
    }

    // After the last element that the transaction portion may have.
    bool ends_well(const ber::Reader& reader, const ber::Element& components) noexcept {
        if (!reader.at_end()) return misplaced(reader, "an element does not belong in the transaction portion");
        if (message_.type != MessageType::unidirectional || components.tag != 0) return true;
        return fail(Damage::incorrect_transaction, "a Unidirectional has no component portion", octets_.data());
    }

    [[nodiscard]] Slice place(Bytes part) const noexcept { return Slice::of(part, octets_); }

    Bytes octets_;
    Message& message_;
};

/// The message is blank, and the octets are 1 to `Message::max_size`.
void parse_itu(Bytes octets, Message& message) noexcept;
void parse_ansi(Bytes octets, Message& message) noexcept;

}  // namespace tcaptain::tcap
