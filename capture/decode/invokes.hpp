// Remembers the invokes of ANSI TCAP, whose results do not name their operation.
#pragma once

#include <vector>

#include "codec/tcap/message.hpp"

namespace tcaptain::decode {

class InvokeMemory {
public:
    /// Takes each ANSI message of a capture in turn. Returns, for each of its components, the operation that it
    /// answers, which is absent unless that is a result of a remembered invoke. Valid until the next call.
    std::span<const tcap::Code> follow(Bytes octets, u8 called_ssn, u8 calling_ssn);

private:
    static constexpr size_t ways = 4;
    static constexpr int set_bits = 16;

    struct Invoke {
        u64 key = 0;
        tcap::Code code;
    };
    using Set = std::array<Invoke, ways>;  ///< Latest first.

    Set& set_of(u64 key) noexcept { return sets_[key * 0x9E3779B97F4A7C15 >> (64 - set_bits)]; }

    std::vector<Set> sets_;  ///< Empty until the first message.
    tcap::Message message_;
    std::array<tcap::Code, tcap::Message::max_components> answered_;
};

}  // namespace tcaptain::decode
