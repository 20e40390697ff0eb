#include "dataplane/device/tap.hpp"

#include <fmt/core.h>

#include "codec/error.hpp"
#include "dataplane/time.hpp"

namespace tcaptain {
namespace {

constexpr size_t ring_size = 32 << 20;

struct FileHeader {
    u32 magic = 0xA1B23C4D;  // Times in nanoseconds
    u16 major = 2;
    u16 minor = 4;
    u32 unused[2] = {};
    u32 snap_length = 65535;
    u32 link_type = 1;  // Ethernet
};

struct RecordHeader {
    u32 seconds;
    u32 nanoseconds;
    u32 captured;
    u32 length;
};

InputError write_error(const std::string& path, int error) {
    return InputError{fmt::format("cannot write {}: {}", path, std::strerror(error))};
}

}  // namespace

CaptureFile::CaptureFile(std::string path, size_t shards)
    : path_(std::move(path)), file_(std::fopen(path_.c_str(), "wbe")) {
    if (file_ == nullptr) throw write_error(path_, errno);
    u8 header[sizeof(FileHeader)];
    store(header, FileHeader{});
    write(header);
    for (size_t shard = 0; shard < shards; ++shard) rings_.emplace_back(ring_size);
    writer_ = std::jthread([this](const std::stop_token& stop) {
        while (!stop.stop_requested()) {
            if (!drain()) std::this_thread::sleep_for(5ms);
        }
    });
}

CaptureFile::~CaptureFile() { close(); }

void CaptureFile::write(Bytes octets) noexcept {
    if (error_ == 0 && std::fwrite(octets.data(), octets.size(), 1, file_) != 1) error_ = errno;
}

bool CaptureFile::drain() noexcept {
    bool any = false;
    for (RecordRing& ring : rings_) {
        Bytes record;
        for (size_t count = 0; count < 1024 && ring.read(record); ++count) {
            write(record);
            any = true;
        }
        ring.release();
    }
    if (!any && error_ == 0 && std::fflush(file_) != 0) error_ = errno;
    return any;
}

void CaptureFile::close() noexcept {
    if (file_ == nullptr) return;
    writer_ = {};
    while (drain()) {
    }
    if (std::fclose(file_) != 0 && error_ == 0) error_ = errno;
    file_ = nullptr;
}

void CaptureFile::finish() {
    close();
    if (error_ != 0) throw write_error(path_, error_);
}

TappedDevice::TappedDevice(Device& device, RecordRing& ring, Counters& counters) noexcept
    : device_(device), ring_(ring), counters_(counters) {
    mac = device.mac;
}

void TappedDevice::record(Bytes frame) noexcept {
    const size_t size = sizeof(RecordHeader) + frame.size();
    u8* room = size <= RecordRing::max_record_size ? ring_.reserve(size) : nullptr;
    if (room == nullptr) {
        ++counters_.capture_dropped;
        return;
    }
    const Duration time = std::chrono::system_clock::now().time_since_epoch();
    store(room, RecordHeader{u32(time / 1s), u32((time % 1s).count()), u32(frame.size()), u32(frame.size())});
    copy(room + sizeof(RecordHeader), frame);
    ring_.commit(size);
}

std::span<const Bytes> TappedDevice::receive() noexcept {
    const auto frames = device_.receive();
    for (const Bytes frame : frames) record(frame);
    return frames;
}

void TappedDevice::send_frame(size_t size) noexcept {
    record({frame_, size});
    device_.send_frame(size);
}

}  // namespace tcaptain
