// TCAP messages for the benchmarks, built from the dictionaries. The same on every run.
#pragma once

#include "codec/bytes.hpp"

namespace tcaptain::perf {

/// Messages back to back in memory, as they are in received frames.
class Traffic {
public:
    explicit Traffic(const std::vector<Octets>& messages);
    Traffic(const Traffic&) = delete;
    Traffic& operator=(const Traffic&) = delete;

    [[nodiscard]] std::span<const Bytes> messages() const noexcept { return messages_; }

private:
    Octets octets_;
    std::vector<Bytes> messages_;
};

/// The messages of SMS delivery, location update and a CAMEL call in random order, each with its own IDs and digits.
/// Numbers have two lengths, and one message in eight has indefinite lengths.
const Traffic& mixed_traffic();

/// The same kinds of message, each with an extension whose tag no other has.
const Traffic& unrepeated_traffic();

}  // namespace tcaptain::perf
