// Messages that follow from their number alone, so that a receiver can check each octet, and their order.
#pragma once

#include <string>

#include "codec/bytes.hpp"

namespace tcaptain::test {

/// Both ends must agree on it.
struct NumberedMessages {
    static constexpr u32 ppid = 3;  // M3UA
    static constexpr size_t max_size = 4000;

    u32 count = 0;
    u16 streams = 4;

    [[nodiscard]] u16 stream(u32 number) const { return static_cast<u16>(number % streams); }

    /// The number, then noise: 20 to 300 octets, or for one message in 64 more than an Ethernet frame holds.
    [[nodiscard]] static Octets message(u32 number) {
        u64 state = number;
        const auto random = [&state] {  // Knuth's 64-bit linear congruential generator
            state = state * 6364136223846793005U + 1442695040888963407U;
            return static_cast<u32>(state >> 33);
        };
        const auto between = [&](size_t lowest, size_t highest) { return lowest + random() % (highest - lowest + 1); };
        Octets octets(random() % 64 == 0 ? between(1501, max_size) : between(20, 300));
        for (u8& octet : octets) octet = static_cast<u8>(random());
        store_be32(octets.data(), number);
        return octets;
    }
};

/// Checks that each message arrives once, intact and in order within its stream. Keeps the first fault.
class MessageChecker {
public:
    explicit MessageChecker(NumberedMessages plan) : plan_(plan), due_(plan.streams) {
        for (u16 stream = 0; stream < plan.streams; ++stream) due_[stream] = stream;
    }

    /// `ppid` is in host order.
    void receive(u16 stream, u32 ppid, Bytes message) {
        if (!fault_.empty()) return;
        fault_ = find_fault(stream, ppid, message);
        if (!fault_.empty()) return;
        due_[stream] += plan_.streams;
        ++received_;
    }

    /// Good messages so far.
    [[nodiscard]] u32 received() const { return received_; }
    /// Empty while all is well.
    [[nodiscard]] const std::string& fault() const { return fault_; }
    [[nodiscard]] bool complete() const { return fault_.empty() && received_ == plan_.count; }

private:
    [[nodiscard]] std::string find_fault(u16 stream, u32 ppid, Bytes message) const {
        using std::to_string;
        if (message.size() < sizeof(u32)) return "a message has only " + to_string(message.size()) + " octets";
        const u32 number = load_be32(message.data());
        const auto fault = [&](const std::string& what) { return "message " + to_string(number) + " " + what; };
        if (number >= plan_.count) return fault("was never sent");
        if (stream != plan_.stream(number)) return fault("came on stream " + to_string(stream));
        if (ppid != NumberedMessages::ppid) return fault("has PPID " + to_string(ppid));
        if (number < due_[stream]) return fault("came twice");
        if (number > due_[stream]) return fault("came before message " + to_string(due_[stream]));
        if (!equal(message, NumberedMessages::message(number))) return fault("is damaged");
        return {};
    }

    NumberedMessages plan_;
    std::vector<u32> due_;  ///< The next number on each stream.
    u32 received_ = 0;
    std::string fault_;
};

}  // namespace tcaptain::test
