#include "loadgen/peer_ids.hpp"

namespace tcaptain::loadgen {
namespace {

constexpr size_t ring_size = 8 << 20;
constexpr size_t ended_kept = 1 << 20;
constexpr size_t short_ids = size_t{3} << 24;

u64 key_of(const tcap::TransactionId& id) noexcept { return u64{id.size} << 32 | id.number(); }

}  // namespace

PeerIds::PeerIds(size_t shards, size_t max_open)
    : capacity_(max_open + max_open / 6 + 64),
      live_(capacity_, Residence::on_use),
      counts_(short_ids + 1, Residence::on_use),
      ended_(ended_kept, Residence::on_use) {
    for (size_t shard = 0; shard < shards; ++shard) rings_.emplace_back(ring_size);
}

void PeerIds::catch_up(Time time) {
    for (RecordRing& ring : rings_) {
        Bytes record;
        for (size_t count = 0; count < ring_size / sizeof(IdEvent) && ring.read(record); ++count)
            pending_.push_back(load<IdEvent>(record.data()));
        ring.release();
    }
    if (rings_.size() > 1) std::ranges::stable_sort(pending_, {}, &IdEvent::time);
    const auto later = std::ranges::upper_bound(pending_, time, {}, &IdEvent::time);
    std::for_each(pending_.begin(), later, [&](const IdEvent& event) { apply(event); });
    pending_.erase(pending_.begin(), later);
}

u32* PeerIds::small_count(const tcap::TransactionId& id) const noexcept {
    if (id.size < 4) return &counts_[(id.size - size_t{1}) << 24 | id.number()];
    return id.number() == 0 ? &counts_[short_ids] : nullptr;
}

size_t PeerIds::add_use(const tcap::TransactionId& id) noexcept {
    if (u32* count = small_count(id)) return (*count)++;
    size_t others = 0;
    size_t place = home(id.number());
    for (; live_[place] != 0; place = after(place)) others += live_[place] == id.number() ? 1 : 0;
    if (used_ + 1 < capacity_) {  // Only lost events could fill it.
        live_[place] = id.number();
        ++used_;
    }
    return others;
}

size_t PeerIds::remove_use(const tcap::TransactionId& id) noexcept {
    if (u32* count = small_count(id)) return *count == 0 ? 1 : --*count;
    size_t gap = home(id.number());
    while (live_[gap] != 0 && live_[gap] != id.number()) gap = after(gap);
    if (live_[gap] == 0) return 1;
    size_t others = 0;
    // The entries behind it move up, unless that would put them before their home.
    for (size_t place = after(gap); live_[place] != 0; place = after(place)) {
        others += live_[place] == id.number() ? 1 : 0;
        const size_t from_home = (place + capacity_ - home(live_[place])) % capacity_;
        if (from_home >= (place + capacity_ - gap) % capacity_) live_[std::exchange(gap, place)] = live_[place];
    }
    live_[gap] = 0;
    --used_;
    return others;
}

void PeerIds::note_order(const tcap::TransactionId& id) noexcept {
    if (findings_.given == 0 || key_of(id) < key_of(findings_.lowest)) findings_.lowest = id;
    if (findings_.given == 0 || key_of(id) > key_of(findings_.highest)) findings_.highest = id;
    const u32 range = findings_.highest.number() - findings_.lowest.number();
    if (id.number() > previous_) ++rises_;
    if (id.number() < previous_ && previous_ - id.number() > range - range / 4) ++findings_.wraps;
    previous_ = id.number();
    ++findings_.given;
}

void PeerIds::apply(const IdEvent& event) noexcept {
    Ended& ended = ended_[scramble(key_of(event.id)) % ended_kept];
    if (!event.given) {
        if (remove_use(event.id) != 0) return;
        --distinct_;
        ended = {key_of(event.id), event.time};
        return;
    }
    note_order(event.id);
    if (add_use(event.id) != 0) {
        ++findings_.duplicates;
        if (!findings_.first_duplicate) findings_.first_duplicate = event.id;
        return;
    }
    ++distinct_;
    if (ended.key == key_of(event.id))
        findings_.shortest_reuse = std::min(findings_.shortest_reuse.value_or(forever), event.time - ended.time);
}

IdFindings PeerIds::findings() const noexcept {
    IdFindings findings = findings_;
    if (rises_ < findings.given - findings.given / 4) findings.wraps = 0;  // IDs chosen at random do not wrap.
    return findings;
}

}  // namespace tcaptain::loadgen
