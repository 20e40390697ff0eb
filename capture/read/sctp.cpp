#include "capture/read/sctp.hpp"

#include <string_view>

namespace tcaptain::capture {
namespace {

constexpr size_t common_header_size = 12;
constexpr size_t data_header_size = 16;
constexpr u8 data_chunk = 0;
constexpr u8 interleaved_data_chunk = 64;
constexpr u8 ending = 1;
constexpr u8 beginning = 2;

}  // namespace

SctpReader::SctpReader(bool keep_retransmissions, Notes& notes)
    : notes_(notes),
      seen_(keep_retransmissions ? 0 : remembered_chunks),
      fragments_(max_fragments, Note::lone_sctp_fragment, notes) {}

void SctpReader::start(const Datagram& datagram, u64 frame) noexcept {
    frame_ = frame;
    cut_short_ = datagram.cut_short;
    rest_ = {};
    if (datagram.payload.size() < common_header_size) {
        notes_.add(cut_short_ ? Note::short_frame : Note::damaged_sctp, frame);
        return;
    }
    const u8* header = datagram.payload.data();
    direction_ = load<u64>(header);
    ports_ = {.source_port = load_be16(header), .destination_port = load_be16(header + 2)};
    rest_ = datagram.payload.subspan(common_header_size);
}

bool SctpReader::next(UserMessage& message) {
    while (!rest_.empty()) {
        const size_t size = rest_.size() < 4 ? 0 : load_be16(&rest_[2]);
        if (size < (rest_[0] == data_chunk ? data_header_size : 4) || size > rest_.size()) {
            notes_.add(cut_short_ ? Note::short_frame : Note::damaged_sctp, frame_);
            rest_ = {};
            return false;
        }
        const Bytes chunk = rest_.first(size);
        rest_ = rest_.subspan(std::min(pad4(size), rest_.size()));
        if (chunk[0] == interleaved_data_chunk) notes_.add(Note::interleaved_data, frame_);
        if (chunk[0] != data_chunk) continue;
        if (is_retransmission(chunk)) {
            notes_.add(Note::retransmission, frame_);
            continue;
        }
        message = ports_;
        message.protocol_id = load_be32(&chunk[12]);
        message.octets = chunk.subspan(data_header_size);
        const u8 flags = chunk[1] & (beginning | ending);
        if (flags == (beginning | ending) || reassemble(load_be32(&chunk[4]), flags, message.octets)) return true;
    }
    return false;
}

// Tools that wrap messages in dummy headers repeat one TSN, mostly under tag 0, which no association has.
bool SctpReader::is_retransmission(Bytes chunk) noexcept {
    if (seen_.empty() || direction_ >> 32 == 0) return false;
    const std::string_view from_tsn(reinterpret_cast<const char*>(chunk.data()) + 4, chunk.size() - 4);
    const u64 hash = std::hash<std::string_view>{}(from_tsn) ^ direction_;
    u64& slot = seen_[((direction_ * 0x9E3779B97F4A7C15 >> 40) + load_be32(&chunk[4])) % remembered_chunks];
    const bool seen = slot == hash;
    slot = hash;
    return seen;
}

// The fragments of a message have consecutive TSNs, and may arrive in any order.
bool SctpReader::reassemble(u32 tsn, u8 flags, Bytes& octets) {
    if (fragments_.find({direction_, tsn}) != nullptr) return false;
    fragments_.start({direction_, tsn}, frame_) = {flags, to_octets(octets)};
    size_t size = octets.size();
    const auto find_edge = [&](u8 edge, u32 step) -> std::optional<u32> {
        u32 at = tsn;
        for (u8 found = flags; (found & edge) == 0;) {
            const Fragment* neighbour = fragments_.find({direction_, at += step});
            if (neighbour == nullptr || (neighbour->flags & ~edge) != 0) return std::nullopt;
            found = neighbour->flags;
            size += neighbour->octets.size();
        }
        return at;
    };
    const auto last = find_edge(ending, 1);
    const auto first = last ? find_edge(beginning, ~u32{0}) : std::nullopt;
    if (!first || size > max_message_size) return false;
    whole_.clear();
    for (u32 at = *first; at != *last + 1; ++at) {
        append(whole_, fragments_.find({direction_, at})->octets);
        fragments_.remove({direction_, at});
    }
    octets = whole_;
    return true;
}

}  // namespace tcaptain::capture
