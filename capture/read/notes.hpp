// Counts what a capture holds that could not be used, so that nothing is passed over in silence.
#pragma once

#include <array>
#include <string>

#include "codec/bytes.hpp"

namespace tcaptain::capture {

enum class Note : u8 {
    unknown_link,
    short_frame,
    damaged_ip,
    damaged_sctp,
    damaged_adaptation,
    damaged_sccp,
    retransmission,
    interleaved_data,
    sua,
    lone_ip_fragment,
    lone_sctp_fragment,
    lone_segment,
};

class Notes {
public:
    void add(Note note, u64 frame) noexcept {
        Tally& tally = tallies_[static_cast<size_t>(note)];
        if (tally.count++ == 0 || frame < tally.first_frame) tally.first_frame = frame;
    }

    [[nodiscard]] u64 count(Note note) const noexcept { return tallies_[static_cast<size_t>(note)].count; }
    /// A line for each kind that has occurred.
    [[nodiscard]] std::vector<std::string> lines() const;

private:
    struct Tally {
        u64 count = 0;
        u64 first_frame = 0;
    };
    std::array<Tally, static_cast<size_t>(Note::lone_segment) + 1> tallies_;
};

}  // namespace tcaptain::capture
