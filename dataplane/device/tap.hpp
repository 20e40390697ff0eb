// Copies every frame to a pcap file, which another thread writes.
#pragma once

#include <cstdio>
#include <deque>
#include <thread>

#include "dataplane/counters.hpp"
#include "dataplane/device/device.hpp"
#include "dataplane/record_ring.hpp"

namespace tcaptain {

class CaptureFile {
public:
    /// Throws InputError.
    CaptureFile(std::string path, size_t shards);
    ~CaptureFile();

    RecordRing& ring(size_t shard) noexcept { return rings_[shard]; }
    /// Writes what is left and closes the file. Throws InputError when any write has failed.
    void finish();

private:
    bool drain() noexcept;
    void write(Bytes octets) noexcept;
    void close() noexcept;

    std::string path_;
    std::FILE* file_;
    int error_ = 0;
    std::deque<RecordRing> rings_;
    std::jthread writer_;
};

/// A frame that the ring has no room for is counted, and never waited for.
class TappedDevice final : public Device {
public:
    TappedDevice(Device& device, RecordRing& ring, Counters& counters) noexcept;

    std::span<const Bytes> receive() noexcept override;
    u8* begin_frame() noexcept override { return frame_ = device_.begin_frame(); }
    void send_frame(size_t size) noexcept override;
    void flush() noexcept override { device_.flush(); }
    bool has_carrier() noexcept override { return device_.has_carrier(); }

private:
    void record(Bytes frame) noexcept;

    Device& device_;
    RecordRing& ring_;
    Counters& counters_;
    u8* frame_ = nullptr;
};

}  // namespace tcaptain
