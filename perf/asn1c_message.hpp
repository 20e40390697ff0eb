// The baseline: a TCAP message in the structures that asn1c generates from q773.asn1.
#pragma once

#include "codec/tcap/message.hpp"

struct TcMessage;

namespace tcaptain::perf {

class Asn1cMessage {
public:
    /// Decodes. Throws unless asn1c takes all the octets.
    explicit Asn1cMessage(Bytes octets);
    ~Asn1cMessage();
    Asn1cMessage(const Asn1cMessage&) = delete;
    Asn1cMessage& operator=(const Asn1cMessage&) = delete;

    /// Whether it has the type, IDs, context and components that our decoder found in the same octets.
    [[nodiscard]] bool agrees_with(const tcap::Message& ours, Bytes octets) const;

    /// Of a Begin, to be changed in place between encodings.
    [[nodiscard]] MutableBytes otid() noexcept;
    /// Of a Begin's first Invoke, likewise.
    [[nodiscard]] MutableBytes parameter() noexcept;

    /// Returns the size. Throws when it does not fit.
    size_t encode(MutableBytes out) const;

private:
    TcMessage* message_ = nullptr;
};

}  // namespace tcaptain::perf
