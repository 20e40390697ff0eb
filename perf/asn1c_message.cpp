#include "perf/asn1c_message.hpp"

#include <algorithm>
#include <tuple>

#include "codec/ber/tree.hpp"
#include "codec/text/values.hpp"
#include "perf/q773.h"

namespace tcaptain::perf {
namespace {

using tcap::ComponentType;
using tcap::MessageType;

template <typename String>
MutableBytes content(const String* string) noexcept {
    return string == nullptr ? MutableBytes{} : MutableBytes{string->buf, static_cast<size_t>(string->size)};
}

/// Compares the parts of one message, as asn1c and we decoded them.
struct Comparison {
    const tcap::Message& ours;
    Bytes octets;

    [[nodiscard]] bool same_message(MessageType type, const Otid_t* otid, const Dtid_t* dtid,
                                    const DialoguePortion_t* dialogue, const ComponentPortion* components) const {
        return ours.type == type && equal(content(otid), ours.otid.in(octets)) &&
               equal(content(dtid), ours.dtid.in(octets)) &&
               equal(context(dialogue), ours.dialogue.context.in(octets)) && same_components(components);
    }

    static Bytes context(const DialoguePortion_t* dialogue) {
        if (dialogue == nullptr) return {};
        const DialoguePdu& pdu = dialogue->pdu;
        if (pdu.present == DialoguePdu_PR_request) return content(&pdu.choice.request.context);
        if (pdu.present == DialoguePdu_PR_response) return content(&pdu.choice.response.context);
        return {};
    }

    [[nodiscard]] bool same_components(const ComponentPortion* portion) const {
        if (portion == nullptr) return ours.component_count == 0;
        return std::ranges::equal(
            std::span(portion->list.array, portion->list.count), ours.components(),
            [&](const Component* theirs, const auto& our) { return same_component(*theirs, our); });
    }

    [[nodiscard]] bool same_component(const Component& theirs, const tcap::Component& our) const {
        const auto same = [&](ComponentType type, long id, const Code* code, const ANY_t* parameter) {
            const bool same_code = code == nullptr
                                       ? our.code.form == tcap::Code::Form::absent
                                       : code->present == Code_PR_local && code->choice.local == our.code.local;
            return our.type == type && ber::to_integer(our.invoke_id.in(octets)) == id && same_code &&
                   equal(content(parameter), our.parameter.in(octets));
        };
        const auto& [invoke, result, error] = std::tie(theirs.choice.invoke, theirs.choice.result, theirs.choice.error);
        switch (theirs.present) {
            case Component_PR_invoke: return same(ComponentType::invoke, invoke.id, &invoke.code, invoke.parameter);
            case Component_PR_error: return same(ComponentType::error, error.id, &error.code, error.parameter);
            case Component_PR_result:
                if (result.outcome == nullptr) return same(ComponentType::result, result.id, nullptr, nullptr);
                return same(ComponentType::result, result.id, &result.outcome->code, result.outcome->parameter);
            default: return false;  // The traffic has no others.
        }
    }
};

}  // namespace

Asn1cMessage::Asn1cMessage(Bytes octets) {
    const asn_dec_rval_t result =
        ber_decode(nullptr, &asn_DEF_TcMessage, reinterpret_cast<void**>(&message_), octets.data(), octets.size());
    if (result.code == RC_OK && result.consumed == octets.size()) return;
    ASN_STRUCT_FREE(asn_DEF_TcMessage, message_);
    throw std::runtime_error("asn1c cannot decode " + text::to_hex(octets));
}

Asn1cMessage::~Asn1cMessage() { ASN_STRUCT_FREE(asn_DEF_TcMessage, message_); }

bool Asn1cMessage::agrees_with(const tcap::Message& ours, Bytes octets) const {
    const Comparison comparison{ours, octets};
    switch (message_->present) {
        case TcMessage_PR_begin: {
            const Begin& begin = message_->choice.begin;
            return comparison.same_message(MessageType::begin, &begin.otid, nullptr, begin.dialogue, begin.components);
        }
        case TcMessage_PR_continued: {
            const Continued& next = message_->choice.continued;
            return comparison.same_message(MessageType::continue_, &next.otid, &next.dtid, next.dialogue,
                                           next.components);
        }
        case TcMessage_PR_end: {
            const End& end = message_->choice.end;
            return comparison.same_message(MessageType::end, nullptr, &end.dtid, end.dialogue, end.components);
        }
        default: return false;  // The traffic has no others.
    }
}

MutableBytes Asn1cMessage::otid() noexcept { return content(&message_->choice.begin.otid); }

MutableBytes Asn1cMessage::parameter() noexcept {
    return content(message_->choice.begin.components->list.array[0]->choice.invoke.parameter);
}

size_t Asn1cMessage::encode(MutableBytes out) const {
    const asn_enc_rval_t result = der_encode_to_buffer(&asn_DEF_TcMessage, message_, out.data(), out.size());
    if (result.encoded < 0) throw std::runtime_error("asn1c cannot encode a message");
    return static_cast<size_t>(result.encoded);
}

}  // namespace tcaptain::perf
