#include "dataplane/tcap/rests.hpp"

#include <algorithm>

namespace tcaptain::tcap {

void Rests::begin(u32 slot, u32 serial, bool is_unanswered, Time now) noexcept {
    now_ = now;
    any_ = true;
    matter_until_ = now + length_ + latest_answer;
    Rest& rest = slots_[slot];
    if (!matters(rest)) rest = {.serial = serial};
    rest.until = now + length_;
    rest.is_shared |= rest.serial != serial;
    if (is_unanswered) rest.unanswered = rest.is_shared ? rest.unanswered + 1 : 1;
}

void Rests::put_aside(u32 slot) noexcept {
    Rest& rest = slots_[slot];
    rest.is_aside = true;
    rest.earlier = last_;
    rest.later = none;
    (last_ == none ? first_ : slots_[last_].later) = slot;
    last_ = slot;
    ++set_aside_;
}

void Rests::bring_back(u32 slot) noexcept {
    Rest& rest = slots_[slot];
    rest.is_aside = false;
    (rest.earlier == none ? first_ : slots_[rest.earlier].later) = rest.later;
    (rest.later == none ? last_ : slots_[rest.later].earlier) = rest.earlier;
    --set_aside_;
}

// They come back in the order in which they were set aside, so none stays for longer than one whole rest.
std::optional<u32> Rests::next_rested(Time now) noexcept {
    now_ = now;
    if (first_ == none) any_ = now < matter_until_;
    if (first_ == none || slots_[first_].until > now) return std::nullopt;
    const u32 slot = first_;
    bring_back(slot);
    return slot;
}

bool Rests::hear(u32 slot, u32 serial, bool is_last_word) noexcept {
    Rest& rest = slots_[slot];
    if (rest.serial != serial && !rest.is_shared) return false;
    if (rest.unanswered > 0) --rest.unanswered;
    if (!is_last_word || rest.is_shared) return false;
    rest.until = {};
    if (!rest.is_aside) return false;
    bring_back(slot);
    return true;
}

bool Rests::reuse(u32 slot, u32 serial) noexcept {
    Rest& rest = slots_[slot];
    if (rest.serial != serial || !matters(rest)) return false;
    const bool is_doubtful = rest.unanswered > 0;
    rest = {};
    return is_doubtful;
}

}  // namespace tcaptain::tcap
