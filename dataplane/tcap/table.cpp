#include "dataplane/tcap/table.hpp"

#include "dataplane/random.hpp"

namespace tcaptain::tcap {

Table::Table(const IdSettings& ids, size_t shard, size_t shards, size_t max_open)
    : lowest_(ids.lowest),
      shards_(shards),
      share_((u64{ids.highest} - ids.lowest + 1) / shards),
      first_(static_cast<u32>(ids.lowest + share_ * shard)),
      slots_(std::min<u64>(max_open, share_)),
      stride_(std::bit_ceil(slots_)),
      length_(ids.length),
      little_endian_(ids.little_endian),
      transactions_(slots_),
      free_(slots_),
      rests_(slots_, ids.rest) {
    if (slots_ == 0) throw InputError("the range of transaction IDs has fewer IDs than there are shards");
    const u64 start = scale_below(ids.start, share_ / stride_) * stride_;
    for (Handle handle = 0; handle < slots_; ++handle) {
        transactions_[handle].serial = static_cast<u32>(start + handle);
        free_[handle] = handle;
    }
}

Table::Found Table::explain(u32 number) const noexcept {
    const u64 serial = number - first_;
    if (serial >= share_) {
        const u64 shard = (number - lowest_) / share_;
        return number >= lowest_ && shard < shards_ ? Found{Found::Kind::elsewhere, u32(shard)}
                                                    : Found{Found::Kind::unknown};
    }
    const u64 handle = serial & (stride_ - 1);
    if (handle >= slots_ || handle >= taken_) return {Found::Kind::unknown};
    // Slots take turns, so one has been through about as many generations as the table as a whole.
    const Transaction& transaction = transactions_[handle];
    const u64 generations = (share_ - handle + stride_ - 1) / stride_;
    const u64 age = (transaction.serial / stride_ + generations - serial / stride_) % generations;
    const bool was_ours =
        age == 0 ? transaction.state == State::ended || taken_ / slots_ + 1 >= generations : age <= taken_ / slots_ + 1;
    return was_ours ? Found{Found::Kind::late, static_cast<u32>(serial)} : Found{Found::Kind::unknown};
}

[[gnu::noinline]] void Table::free_rested(Time now) noexcept {
    constexpr size_t slots_per_round = 256;
    for (size_t freed = 0; freed < slots_per_round; ++freed) {
        const std::optional<Handle> handle = rests_.next_rested(now);
        if (!handle) return;
        make_free(*handle);
    }
}

[[gnu::noinline]] void Table::hear_late(u32 serial, bool is_last_word) noexcept {
    const auto handle = static_cast<Handle>(serial & (stride_ - 1));
    if (rests_.any() && rests_.hear(handle, serial, is_last_word)) make_free(handle);
}

}  // namespace tcaptain::tcap
