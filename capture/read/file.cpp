#include "capture/read/file.hpp"

#include <fmt/core.h>
#include <sys/stat.h>

#include <algorithm>

#include "codec/error.hpp"
#include "codec/text/values.hpp"

namespace tcaptain::capture {
namespace {

constexpr u32 microsecond_magic = 0xA1B2C3D4;
constexpr u32 nanosecond_magic = 0xA1B23C4D;
constexpr u32 byte_order_magic = 0x1A2B3C4D;
constexpr size_t pcap_header_size = 24;
constexpr size_t record_header_size = 16;
constexpr size_t block_overhead = 12;
constexpr size_t max_record_size = size_t{16} << 20;
constexpr size_t max_interfaces = 0x10000;
constexpr u64 giga = 1'000'000'000;

namespace block {
constexpr u32 section = 0x0A0D0D0A, interface = 1, old_packet = 2, simple_packet = 3, enhanced_packet = 6;
// Wireshark numbers these as frames too.
constexpr u32 journal = 9, custom = 0x00000BAD, custom_no_copy = 0x40000BAD;
}  // namespace block
constexpr u16 resolution_option = 9;
constexpr u16 time_offset_option = 14;

std::string describe_stranger(Bytes start) {
    const std::string_view text(reinterpret_cast<const char*>(start.data()), start.size());
    if (text.empty()) return "the file is empty";
    constexpr std::pair<std::string_view, std::string_view> archives[] = {
        {"PK\x03\x04", "zip"}, {"BZh", "bzip2"}, {"\xFD\x37zXZ", "xz"}, {"\x28\xB5\x2F\xFD", "zstd"}};
    for (const auto& [magic, format] : archives) {
        if (text.starts_with(magic)) return fmt::format("compressed with {}; unpack it first", format);
    }
    if (std::ranges::all_of(start, [](u8 octet) { return std::isprint(octet) != 0 || std::isspace(octet) != 0; })) {
        return "this is text, not a pcap or pcapng capture; for a message in hex use decode --hex";
    }
    return fmt::format("not a pcap or pcapng capture: it starts with {}",
                       text::to_hex(start.first(std::min<size_t>(start.size(), 4))));
}

// Unsigned, so that an absurd time wraps harmlessly.
std::chrono::nanoseconds to_time(u64 seconds, u64 ticks, u64 ticks_per_second) noexcept {
    __extension__ using Wide = unsigned __int128;
    const u64 nanoseconds = giga % ticks_per_second == 0 ? ticks * (giga / ticks_per_second)
                                                         : static_cast<u64>(Wide{ticks} * giga / ticks_per_second);
    return std::chrono::nanoseconds((seconds * giga + nanoseconds) & (~u64{0} >> 1));
}

}  // namespace

File::File(const std::string& path) : input_(path) {
    const Bytes start = input_.peek(pcap_header_size);
    is_pcapng_ = start.size() >= block_overhead && load<u32>(start.data()) == block::section;
    if (!is_pcapng_) read_pcap_header();
}

void File::read_pcap_header() {
    const Bytes header = input_.peek(pcap_header_size);
    if (header.empty() && input_.is_cut_off()) input_.fail("the gzip data is cut off");
    swapped_ = !header.empty() && header[0] == 0xA1;
    const u32 magic = header.size() < 4 ? 0 : read32(header.data());
    if (magic != microsecond_magic && magic != nanosecond_magic && magic != block::section) {
        input_.fail(describe_stranger(header));
    }
    if (header.size() < pcap_header_size) input_.fail("the capture's header is cut off");
    // The upper half of the link type's word tells of a frame check sequence, which no layer here minds.
    interfaces_.push_back({.link = LinkType{static_cast<u16>(read32(&header[20]))},
                           .ticks_per_second = magic == nanosecond_magic ? giga : 1'000'000});
    input_.skip(pcap_header_size);
}

bool File::finish(Bytes leftover) noexcept {
    if (!leftover.empty() || input_.is_cut_off()) cut_off_at_ = input_.offset();
    return false;
}

bool File::next_record(Packet& packet) {
    Bytes record = input_.peek(record_header_size);
    if (record.size() < record_header_size) return finish(record);
    const size_t size = read32(&record[8]);
    if (size > max_record_size) {
        input_.fail(fmt::format("frame {} claims {} octets; the file is damaged", frames_ + 1, size));
    }
    record = input_.peek(record_header_size + size);
    if (record.size() < record_header_size + size) return finish(record);
    const Interface& interface = interfaces_[0];
    packet = {++frames_, to_time(read32(record.data()), read32(&record[4]), interface.ticks_per_second), interface.link,
              record.subspan(record_header_size)};
    input_.skip(record.size());
    return true;
}

bool File::next_block(Packet& packet) {
    for (;;) {
        Bytes whole = input_.peek(block_overhead);
        if (whole.size() < block_overhead) return finish(whole);
        const u32 type = read32(whole.data());
        if (type == block::section) {
            swapped_ = load<u32>(&whole[8]) != byte_order_magic;
            if (read32(&whole[8]) != byte_order_magic) input_.fail("a pcapng section has no byte-order mark");
            interfaces_.clear();
        }
        const size_t size = pad4(read32(&whole[4]));
        if (size < block_overhead || size > max_record_size) {
            input_.fail(fmt::format("a pcapng block claims {} octets; the file is damaged", read32(&whole[4])));
        }
        whole = input_.peek(size);
        if (whole.size() < size) return finish(whole);
        if (pad4(read32(&whole[size - 4])) != size) input_.fail("a pcapng block's two lengths differ");
        const Bytes body = whole.subspan(8, size - block_overhead);
        if (type == block::interface) add_interface(body);
        if (type == block::journal || type == block::custom || type == block::custom_no_copy) ++frames_;
        const bool found = read_packet_block(type, body, packet);
        input_.skip(size);
        if (found) return true;
    }
}

void File::add_interface(Bytes body) {
    if (body.size() < 8) input_.fail("a pcapng interface block is too short");
    if (interfaces_.size() == max_interfaces) input_.fail("a pcapng section has more than 65,536 interfaces");
    Interface interface{.link = LinkType{read16(body.data())}};
    for (size_t at = 8; at + 4 <= body.size();) {
        const u16 code = read16(&body[at]);
        const size_t size = read16(&body[at + 2]);
        if (code == 0 || size > body.size() - at - 4) break;
        const u8* value = body.data() + at + 4;
        if (code == resolution_option && size == 1) {
            const bool binary = *value >= 0x80;
            const int exponent = *value & 0x7F;
            if (exponent > (binary ? 63 : 19)) input_.fail("a pcapng interface's time resolution is out of range");
            interface.ticks_per_second = 1;
            for (int i = 0; i < exponent; ++i) interface.ticks_per_second *= binary ? 2 : 10;
        } else if (code == time_offset_option && size == 8) {
            interface.offset_seconds = swapped_ ? __builtin_bswap64(load<u64>(value)) : load<u64>(value);
        }
        at += 4 + pad4(size);
    }
    interfaces_.push_back(interface);
}

bool File::read_packet_block(u32 type, Bytes body, Packet& packet) {
    const bool simple = type == block::simple_packet;
    if (!simple && type != block::enhanced_packet && type != block::old_packet) return false;
    const size_t header_size = simple ? 4 : 20;
    if (body.size() < header_size) input_.fail("a pcapng packet block is too short");
    const size_t room = body.size() - header_size;
    const size_t size = simple ? std::min<size_t>(read32(body.data()), room) : read32(&body[12]);
    const size_t index = simple ? 0 : type == block::old_packet ? read16(body.data()) : read32(body.data());
    if (size > room) input_.fail(fmt::format("frame {} is longer than its block", frames_ + 1));
    if (index >= interfaces_.size()) {
        input_.fail(fmt::format("frame {} names interface {}, which the file has not described", frames_ + 1, index));
    }
    const Interface& interface = interfaces_[index];
    const u64 ticks = simple ? 0 : u64{read32(&body[4])} << 32 | read32(&body[8]);
    packet = {++frames_, to_time(interface.offset_seconds, ticks, interface.ticks_per_second), interface.link,
              body.subspan(header_size, size)};
    return true;
}

void refuse_overwriting(const std::string& path) {
    struct stat status{};
    if (path == "-" || stat(path.c_str(), &status) != 0 || !S_ISREG(status.st_mode)) return;
    try {
        const File existing(path);
    } catch (const InputError&) {
        return;
    }
    throw InputError(fmt::format("{} is a capture and would be overwritten; give the output another name", path));
}

}  // namespace tcaptain::capture
