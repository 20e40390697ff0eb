// Reads the frames of a pcap or pcapng file in one pass. Unlike libpcap it takes a pcapng file whose interfaces have
// different link types, as a merge of probes gives.
#pragma once

#include <optional>

#include "capture/read/input.hpp"
#include "capture/read/packet.hpp"

namespace tcaptain::capture {

class File {
public:
    /// "-" is standard input. Throws InputError.
    explicit File(const std::string& path);

    /// False at the end. The octets are valid until the next call. Throws InputError.
    [[nodiscard]] bool next(Packet& packet) { return is_pcapng_ ? next_block(packet) : next_record(packet); }

    [[nodiscard]] const std::string& name() const noexcept { return input_.name(); }
    [[nodiscard]] u64 frames() const noexcept { return frames_; }
    [[nodiscard]] bool is_idle() const noexcept { return input_.is_idle(); }
    /// Where the unfinished record starts, once the file has ended inside one.
    [[nodiscard]] std::optional<u64> cut_off_at() const noexcept { return cut_off_at_; }

private:
    struct Interface {
        LinkType link = LinkType::ethernet;
        u64 ticks_per_second = 1'000'000;
        u64 offset_seconds = 0;
    };

    void read_pcap_header();
    bool next_record(Packet& packet);
    bool next_block(Packet& packet);
    void add_interface(Bytes body);
    bool read_packet_block(u32 type, Bytes body, Packet& packet);
    bool finish(Bytes leftover) noexcept;

    [[nodiscard]] u16 read16(const u8* at) const noexcept { return swapped_ ? load_be16(at) : load<u16>(at); }
    [[nodiscard]] u32 read32(const u8* at) const noexcept { return swapped_ ? load_be32(at) : load<u32>(at); }

    Input input_;
    bool is_pcapng_ = false;
    bool swapped_ = false;
    std::vector<Interface> interfaces_;
    u64 frames_ = 0;
    std::optional<u64> cut_off_at_;
};

/// Throws InputError when an output's path leads to a capture, as a slip in the order of arguments would have it.
void refuse_overwriting(const std::string& path);

}  // namespace tcaptain::capture
