#include "dataplane/sccp/reassembly.hpp"

#include <algorithm>

#include "dataplane/random.hpp"

namespace tcaptain::sccp {

Reassembly::Reassembly(Duration timeout, Counters& counters, const Time& now)
    : timeout_(timeout), counters_(counters), now_(now), partials_(max_messages, Residence::on_use) {
    keys_.reserve(max_messages);
    for (u32 place = max_messages; place-- > 0;) free_.push_back(place);
}

void Reassembly::forget(Key& key) noexcept {
    free_.push_back(key.place);
    key = keys_.back();
    keys_.pop_back();
}

void Reassembly::sweep() noexcept {
    sweep_at_ = now_ + timeout_ / 16;
    for (size_t i = keys_.size(); i-- > 0;) {
        if (partials_[keys_[i].place].expires > now_) continue;
        ++counters_.sccp_reassembly_timeout;
        forget(keys_[i]);
    }
}

Bytes Reassembly::add(PointCode origin, const Message& segment) noexcept {
    const Segmentation& part = *segment.segmentation;
    ++counters_.sccp_segments_received;
    if (part.first && part.remaining == 0) return segment.data;
    Key wanted{u64{number(origin)} << 32 | part.reference, 0, 0};
    for (const u8 octet : segment.calling) wanted.calling_hash = scramble(wanted.calling_hash + octet + 1);
    auto key = std::ranges::find_if(keys_, [&](const Key& one) {
        return one.origin_and_reference == wanted.origin_and_reference && one.calling_hash == wanted.calling_hash;
    });
    if (part.first) {
        if (key != keys_.end()) {
            ++counters_.sccp_segment_out_of_order;
        } else if (free_.empty()) {
            ++counters_.sccp_reassembly_full;
            return {};
        } else {
            wanted.place = free_.back();
            free_.pop_back();
            key = keys_.insert(keys_.end(), wanted);
        }
        Partial& fresh = partials_[key->place];
        fresh.expires = now_ + timeout_;
        fresh.size = 0;
        fresh.remaining = part.remaining + 1;
    }
    Partial* partial = key == keys_.end() ? nullptr : &partials_[key->place];
    if (partial == nullptr || part.remaining + 1 != partial->remaining ||
        partial->size + segment.data.size() > max_user_data) {
        ++counters_.sccp_segment_out_of_order;
        if (partial != nullptr) forget(*key);
        return {};
    }
    copy(partial->data + partial->size, segment.data);
    partial->size += segment.data.size();
    partial->remaining = part.remaining;
    if (part.remaining != 0) return {};
    forget(*key);
    return {partial->data, partial->size};
}

}  // namespace tcaptain::sccp
