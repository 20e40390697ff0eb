// The journeys of one shard that wait for the peer to open a leg, in the order in which they came.
#pragma once

#include <deque>

#include "engine/program/itinerary.hpp"
#include "engine/program/program.hpp"

namespace tcaptain::engine {

class WaitingRoom {
public:
    /// A Begin is tried against no more journeys than this, of those that wait at one instruction.
    static constexpr size_t most_tried = 64;

    /// An instruction at which journeys wait.
    struct Listener {
        size_t program = 0;
        Index instruction = 0;
        size_t waiting = 0;
        std::array<Waiter::Link, 256> by_sls{};
    };

    /// Numbers the listening instructions, in their `operand`.
    WaitingRoom(std::span<Program> programs, size_t slots);

    [[nodiscard]] bool is_empty() const noexcept { return waiting_ == 0; }
    [[nodiscard]] const std::deque<Listener>& listeners() const noexcept { return listeners_; }

    void enter(Waiter& waiter, tcap::Handle journey, size_t listener, u8 sls, std::optional<u64> key) noexcept;
    /// It need not be waiting.
    void leave(Waiter& waiter) noexcept;

    enum class Answer : u8 { this_one, try_next, none_will };
    struct Found {
        const Waiter* waiter = nullptr;
        size_t distance = 0;  ///< From the Begin's SLS to its own.

        [[nodiscard]] bool is_better_than(const Found& other) const noexcept {
            if (waiter == nullptr || other.waiter == nullptr) return waiter != nullptr;
            return std::pair(distance, waiter->ticket) < std::pair(other.distance, other.waiter->ticket);
        }
    };

    /// The earliest with this key for which `ask(journey)` says so.
    template <typename Ask>
    [[nodiscard]] Found by_key(size_t listener, u64 key, const Ask& ask) const noexcept {
        const Waiter::Link& line = line_of(listener, key);
        size_t tried = 0;
        for (const Waiter::Link* link = line.next; link != nullptr && link != &line && tried < most_tried;
             link = link->next) {
            const Waiter& waiter = waiter_at(link, offsetof(Waiter, by_key));
            ++tried;
            if (waiter.listener == listener && waiter.key == key && ask(waiter.journey) == Answer::this_one)
                return {&waiter};
        }
        return {};
    }

    /// A node opens its dialogues in the order in which it was asked, and usually on the same SLS.
    template <typename Ask>
    [[nodiscard]] Found by_sls(size_t listener, u8 sls, bool on_any, const Ask& ask) const noexcept {
        const auto& lines = listeners_[listener].by_sls;
        size_t tried = 0;
        for (size_t distance = 0; distance < (on_any ? lines.size() : 1); ++distance) {
            const Waiter::Link& line = lines[(sls + distance) % lines.size()];
            for (const Waiter::Link* link = line.next; link != nullptr && link != &line; link = link->next) {
                const Waiter& waiter = waiter_at(link, offsetof(Waiter, by_sls));
                const Answer answer = ask(waiter.journey);
                if (answer == Answer::this_one) return {&waiter, distance};
                if (answer == Answer::none_will || ++tried == most_tried) return {};
            }
        }
        return {};
    }

private:
    static const Waiter& waiter_at(const Waiter::Link* link, size_t offset) noexcept {
        return *reinterpret_cast<const Waiter*>(reinterpret_cast<const u8*>(link) - offset);
    }
    [[nodiscard]] Waiter::Link& line_of(size_t listener, u64 key) const noexcept {
        return by_key_[scramble(key + listener) & (key_lines_ - 1)];
    }

    std::deque<Listener> listeners_;
    size_t key_lines_;
    PageArray<Waiter::Link> by_key_;
    size_t waiting_ = 0;
    u64 tickets_ = 0;
};

}  // namespace tcaptain::engine
