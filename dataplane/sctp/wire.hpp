// SCTP's packet format (RFC 9260 3).
#pragma once

#include "codec/tlv.hpp"
#include "dataplane/sctp/checksum.hpp"

namespace tcaptain::sctp {

/// Wraps, so it is compared with `before` (RFC 9260 1.6).
using Tsn = u32;
constexpr bool before(Tsn first, Tsn second) noexcept { return static_cast<i32>(first - second) < 0; }

enum class ChunkType : u8 {
    data = 0,
    init = 1,
    init_ack = 2,
    sack = 3,
    heartbeat = 4,
    heartbeat_ack = 5,
    abort = 6,
    shutdown = 7,
    shutdown_ack = 8,
    error = 9,
    cookie_echo = 10,
    cookie_ack = 11,
    shutdown_complete = 14,
};

constexpr size_t chunk_header_size = 4;
constexpr size_t data_header_size = 16;
constexpr size_t sack_header_size = 16;

namespace flag {
constexpr u8 last = 1, first = 2, whole = first | last, unordered = 4, sack_immediately = 8;
constexpr u8 reflected_tag = 1;  ///< The T bit of ABORT and SHUTDOWN COMPLETE.
}  // namespace flag

namespace parameter {
constexpr u16 heartbeat_info = 1, ipv4_address = 5, ipv6_address = 6, cookie = 7, unrecognized = 8,
              cookie_preservative = 9, host_name = 11, address_types = 12;
}

/// RFC 9260 3.3.10
namespace cause {
constexpr u16 invalid_stream = 1, missing_parameter = 2, stale_cookie = 3, out_of_resource = 4,
              unresolvable_address = 5, unrecognized_chunk = 6, invalid_parameter = 7, unrecognized_parameters = 8,
              no_user_data = 9, cookie_while_shutting_down = 10, restart_with_new_addresses = 11, user_abort = 12,
              protocol_violation = 13;
}

/// The two highest bits of an unknown chunk's or parameter's type (RFC 9260 3.2, 3.2.1).
constexpr bool skips_unknown(u16 tag) noexcept { return (tag & 0x8000) != 0; }
constexpr bool reports_unknown(u16 tag) noexcept { return (tag & 0x4000) != 0; }

/// A chunk is read as a TLV whose tag is its type and flags.
constexpr ChunkType type_of(const Tlv& chunk) noexcept { return static_cast<ChunkType>(chunk.tag >> 8); }
constexpr u8 flags_of(const Tlv& chunk) noexcept { return static_cast<u8>(chunk.tag); }
constexpr u16 chunk_tag(ChunkType type, u8 flags = 0) noexcept { return static_cast<u16>(u8(type) << 8 | flags); }

struct CommonHeader {
    u16 source_port = 0;
    u16 destination_port = 0;
    u32 tag = 0;

    static CommonHeader read(Bytes packet) noexcept {
        return {load_be16(packet.data()), load_be16(&packet[2]), load_be32(&packet[4])};
    }

    /// Returns where the chunks go.
    u8* write(u8* packet) const noexcept {
        store_be32(packet, size_t{source_port} << 16 | destination_port);
        store_be32(packet + 4, tag);
        return packet + common_header_size;
    }
};

struct DataChunk {
    u8 flags = 0;
    Tsn tsn = 0;
    u16 stream = 0;
    u16 sequence = 0;
    u32 protocol = 0;
    Bytes payload;

    /// The chunk is at least as long as its header.
    static DataChunk read(const Tlv& chunk) noexcept {
        const u8* at = chunk.value.data();
        return {flags_of(chunk),   load_be32(at),     load_be16(at + 4),
                load_be16(at + 6), load_be32(at + 8), chunk.whole.subspan(data_header_size)};
    }
};

/// One error cause, as the value of an ABORT or ERROR chunk. Long information is cut.
class ErrorCause {
public:
    explicit ErrorCause(u16 code, Bytes information = {}) noexcept {
        size_ = TlvWriter(octets_)
                    .add(code, information.first(std::min(information.size(), sizeof octets_ - 4)))
                    .unpadded_size();
    }
    [[nodiscard]] Bytes bytes() const noexcept { return {octets_, size_}; }

private:
    u8 octets_[256];
    size_t size_;
};

}  // namespace tcaptain::sctp
