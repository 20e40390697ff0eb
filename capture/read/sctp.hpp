// From SCTP packets to whole user messages (RFC 9260 3.3.1, 6.9), as a bystander sees them.
#pragma once

#include "capture/read/ip.hpp"

namespace tcaptain::capture {

struct UserMessage {
    u32 protocol_id = 0;
    u16 source_port = 0;
    u16 destination_port = 0;
    Bytes octets;  ///< Valid until the next message.
};

/// Checksums are not checked: offload leaves them wrong in a capture made on the sender.
class SctpReader {
public:
    SctpReader(bool keep_retransmissions, Notes& notes);

    void start(const Datagram& datagram, u64 frame) noexcept;
    /// The next message that the packet holds or completes.
    [[nodiscard]] bool next(UserMessage& message);
    void finish() { fragments_.give_up_all(); }

private:
    static constexpr size_t max_fragments = 2048;
    static constexpr size_t max_message_size = 0xFFFF;
    static constexpr size_t remembered_chunks = size_t{1} << 18;

    struct Fragment {
        u8 flags = 0;
        Octets octets;
    };

    bool is_retransmission(Bytes chunk) noexcept;
    bool reassemble(u32 tsn, u8 flags, Bytes& octets);

    Notes& notes_;
    /// Ports and verification tag: one direction of an association, on any of its paths.
    u64 direction_ = 0;
    UserMessage ports_;
    u64 frame_ = 0;
    Bytes rest_;
    bool cut_short_ = false;
    std::vector<u64> seen_;  ///< Hashes of chunks, placed by direction and TSN.
    Pending<std::pair<u64, u32>, Fragment> fragments_;
    Octets whole_;
};

}  // namespace tcaptain::capture
