// One queue pair of an Ethernet port, used by one shard.
#pragma once

#include "dataplane/ip/address.hpp"

namespace tcaptain {

class Device {
public:
    static constexpr size_t burst = 64;
    static constexpr size_t max_mtu = 9000;
    static constexpr size_t max_link_header = 18;

    virtual ~Device() = default;

    /// Up to `burst` frames, valid until the next call.
    virtual std::span<const Bytes> receive() noexcept = 0;
    /// Room for one frame of the device's MTU, or null while it can take no more. Need not be followed by a send.
    virtual u8* begin_frame() noexcept = 0;
    virtual void send_frame(size_t size) noexcept = 0;
    virtual void flush() noexcept = 0;
    /// May make a system call.
    virtual bool has_carrier() noexcept { return true; }

    ip::Mac mac{};
    bool fills_sctp_checksum = false;
};

}  // namespace tcaptain
