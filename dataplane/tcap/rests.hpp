// Which IDs of a table must not be used again yet, because the peer may still answer their last dialogue.
#pragma once

#include <optional>

#include "dataplane/pages.hpp"
#include "dataplane/time.hpp"

namespace tcaptain::tcap {

/// A slot has many IDs where the range is wide, and goes on with its next one. Only a slot that comes round to a
/// resting ID is set aside. Until the first rest, none of this memory is touched.
class Rests {
public:
    /// An answer that is this much later than the end of the rest is no longer reckoned with.
    static constexpr Duration latest_answer = 10min;

    Rests(size_t slots, Duration length) : length_(length), slots_(slots, Residence::on_use) {}

    /// While this is false, no other call is needed.
    [[nodiscard]] bool any() const noexcept { return any_; }
    [[nodiscard]] size_t set_aside() const noexcept { return set_aside_; }

    /// `serial` is the ID that the slot has now.
    void begin(u32 slot, u32 serial, bool is_unanswered, Time now) noexcept;
    [[nodiscard]] bool is_resting(u32 slot, u32 serial) const noexcept {
        return slots_[slot].serial == serial && slots_[slot].until > now_;
    }
    void put_aside(u32 slot) noexcept;
    /// A slot that was set aside, and whose rest is over.
    std::optional<u32> next_rested(Time now) noexcept;
    /// A message has come for an ID that is not open. True when that frees a slot that was set aside.
    [[nodiscard]] bool hear(u32 slot, u32 serial, bool is_last_word) noexcept;
    /// The ID is given to a new dialogue. True when an answer to an earlier one may still come.
    [[nodiscard]] bool reuse(u32 slot, u32 serial) noexcept;

private:
    static constexpr u32 none = 0xFFFFFFFF;

    /// Stands for all of a slot's IDs that rest: it has the ID of the first, and the time of the last.
    struct Rest {
        Time until;
        u32 serial;
        u32 unanswered;
        u32 earlier;  ///< Its neighbours among the slots that are set aside.
        u32 later;
        bool is_shared;  ///< It stands for more than one ID.
        bool is_aside;
    };

    [[nodiscard]] bool matters(const Rest& rest) const noexcept {
        return rest.until + (rest.unanswered > 0 ? latest_answer : Duration()) > now_;
    }
    void bring_back(u32 slot) noexcept;

    bool any_ = false;
    size_t set_aside_ = 0;
    Duration length_;
    PageArray<Rest> slots_;
    Time now_{};
    Time matter_until_{};
    u32 first_ = none;
    u32 last_ = none;
};

}  // namespace tcaptain::tcap
