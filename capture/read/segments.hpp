// Joins the segments of XUDT and LUDT messages (Q.714 4.1.1.2).
#pragma once

#include <tuple>

#include "capture/read/pending.hpp"
#include "capture/read/unit.hpp"

namespace tcaptain::capture {

class SegmentJoiner {
public:
    explicit SegmentJoiner(Notes& notes) : pending_(max_pending, Note::lone_segment, notes) {}

    /// Takes a segment, in any order. True when it completes a message, which `unit` then holds until the next call.
    [[nodiscard]] bool add(Unit& unit);
    void finish() { pending_.give_up_all(); }

private:
    static constexpr size_t max_pending = 4096;

    struct Assembly {
        std::chrono::nanoseconds started{};
        size_t count = 0;  ///< 0 until the first segment has come.
        size_t size = 0;
        std::map<u8, Octets, std::greater<>> data;  ///< By the number of segments that remain.
        std::vector<u64> frames;
    };
    /// Type, reference, both point codes and the calling address. The point codes keep apart the legs through an STP.
    using Key = std::tuple<sccp::MessageType, u32, PointCode, PointCode, std::string>;

    Pending<Key, Assembly> pending_;
    Octets whole_;
    std::vector<u64> frames_;
};

}  // namespace tcaptain::capture
