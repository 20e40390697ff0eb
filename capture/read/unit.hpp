// A connectionless SCCP message and where it was seen.
#pragma once

#include <chrono>

#include "codec/sccp/message.hpp"

namespace tcaptain::capture {

struct Unit {
    u64 frame = 1;  ///< The frame that completed it.
    std::chrono::nanoseconds time{};
    NetworkVariant variant = NetworkVariant::itu;
    std::optional<RoutingLabel> label;
    std::optional<u32> routing_context;
    sccp::Message sccp;                   ///< After reassembly it has all the data, and no segmentation.
    std::span<const u64> segment_frames;  ///< Empty unless it was reassembled.
};

}  // namespace tcaptain::capture
