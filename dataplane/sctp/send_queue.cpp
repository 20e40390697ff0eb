#include "dataplane/sctp/send_queue.hpp"

namespace tcaptain::sctp {

SendQueue::SendQueue(size_t capacity, Residence residence)
    : octet_mask_(static_cast<u32>(std::bit_ceil(capacity) - 1)),
      chunk_mask_(octet_mask_ / 64),
      octets_(octet_mask_ + data_header_size + max_message_size, residence),
      chunks_(size_t{chunk_mask_} + 1, residence),
      sequences_(size_t{1} << 16, Residence::on_use),
      fragmented_(max_message_size, Residence::on_use) {}

void SendQueue::reset(Tsn first_tsn, u16 streams, size_t fragment_size) noexcept {
    std::fill_n(sequences_.data(), streams, u16{0});
    streams_ = streams;
    fragment_size_ = fragment_size;
    window_ = 0;
    first_ = next_unsent_ = end_ = first_tsn;
    released_ = sent_ = written_ = 0;
}

bool SendQueue::push(u16 stream, Bytes message) noexcept {
    u8* room = begin_message(stream, message.size());
    if (room == nullptr) return false;
    copy(room, message);
    end_message();
    return true;
}

u8* SendQueue::begin_fragmented(u16 stream, size_t size) noexcept {
    if (size > max_message_size || fragment_size_ == 0) return nullptr;
    const size_t chunks = size / fragment_size_ + 1;
    if (!fits(chunks, chunks * data_header_size + pad4(size))) return nullptr;
    fragmented_size_ = size;
    fragmented_stream_ = stream;
    return fragmented_.data();
}

// RFC 9260 6.9
void SendQueue::fragment() noexcept {
    const u16 sequence = sequences_[fragmented_stream_]++;
    for (size_t at = 0; at < fragmented_size_; at += fragment_size_) {
        const size_t size = std::min(fragment_size_, fragmented_size_ - at);
        const u8 flags = (at == 0 ? flag::first : 0) | (at + size == fragmented_size_ ? flag::last : 0);
        copy(add_chunk(flags, fragmented_stream_, sequence, size), {&fragmented_[at], size});
    }
    fragmented_size_ = 0;
}

}  // namespace tcaptain::sctp
