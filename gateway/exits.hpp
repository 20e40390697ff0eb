// The ways from one shard to each side, and the health of the back ends.
#pragma once

#include <deque>

#include "dataplane/shard.hpp"
#include "dataplane/tcap/crossings.hpp"
#include "gateway/config.hpp"

namespace tcaptain::gateway {

/// What the shards share of one side. Masks have a bit for each shard.
struct alignas(64) SideState {
    std::atomic<u32> reachable = 0;
    std::atomic<u32> has_room = 0;
    std::atomic<u32> epoch = 0;     ///< Grows when its open dialogues are lost.
    std::atomic<u32> changes = 0;   ///< Grows then, and when a subsystem is prohibited.
    std::atomic<u32> timeouts = 0;  ///< In a row, with nothing heard between.
    std::atomic<i64> retry_at = 0;  ///< Not 0 while it is taken for dead because of them.
    std::array<std::atomic<bool>, 256> prohibited{};
    Account account;
};

struct Shared {
    Shared(size_t side_count, size_t shards) : sides(side_count), crossings(shards) {
        for (SideState& side : sides) {
            if (shards == 1) side.account.keep_to_one_shard();
        }
    }

    std::vector<SideState> sides;
    Mailboxes crossings;
};

class Exits {
public:
    Exits(Shard& shard, const Layout& layout, Shared& shared);

    /// Looks at the links, once a round.
    void survey() noexcept;
    void on_subsystem(u8 channel, const sccp::Management& news) noexcept;

    [[nodiscard]] u8 side_of(u8 channel) const noexcept { return channels_[channel].side; }
    [[nodiscard]] const Channel& channel(u8 index) const noexcept { return shard_.m3ua.link(index).channel(); }
    /// Half of a send queue is kept for the dialogues that are established.
    [[nodiscard]] bool has_room(u8 index) const noexcept {
        return channel(index).queue.used() < channel(index).queue.capacity() / 2 && !channel(index).silent;
    }
    void note_origin(u8 index, PointCode origin) noexcept { channels_[index].origin = origin; }

    /// Whether a new dialogue could be sent to the back end now.
    [[nodiscard]] bool is_open(u8 side) const noexcept {
        return !sides_[side].usable.empty()
                   ? std::ranges::any_of(sides_[side].usable, [&](u8 one) { return has_room(one); })
                   : shared_.sides[side].has_room.load(std::memory_order_relaxed) != 0;
    }
    /// For a new dialogue to a back end that is open.
    [[nodiscard]] m3ua::Opening choose_backend(u8 side, u8 sls) const noexcept;
    /// The client with that point code, or else any that is there. Nothing when none has room.
    [[nodiscard]] std::optional<m3ua::Opening> choose_client(PointCode wanted, u8 sls) const noexcept;

    /// Changes when the association on the channel is replaced, perhaps by another client's.
    [[nodiscard]] u8 outages(u8 index) const noexcept { return shard_.m3ua.link(index).outages(); }

    /// Over `channel` while that reaches the peer, else over another of the side.
    template <typename Write>
    [[nodiscard]] bool send(u8 side, u8& channel, const RoutingLabel& label, Bytes called, Bytes calling, size_t size,
                            const Write& write) noexcept {
        if (channel == m3ua::no_channel || !shard_.m3ua.link(channel).reaches(label.dpc))
            channel = stand_in(side, label);
        if (channel != m3ua::no_channel) return shard_.sccp.send(channel, label, called, calling, size, write);
        const auto other = other_shard(side);
        return other && crossings_.pass(*other, {.label = label, .called = called, .calling = calling},
                                        {.is_outgoing = true, .side = side}, size, write);
    }

    /// As a message that could not be delivered.
    void send_back(u8 side, const sccp::Unitdata& unitdata, u8 cause) noexcept;

    [[nodiscard]] tcap::Crossings& crossings() noexcept { return crossings_; }
    /// Over any link of this shard to the side. With a return cause, the message goes back to its origin.
    [[nodiscard]] bool send_here(u8 side, const sccp::Unitdata& unitdata) noexcept;

private:
    struct ChannelState {
        u8 side;
        u8 outages = 0;
        std::optional<PointCode> origin;  ///< Of its latest message.
    };
    struct Way {
        std::vector<u8> usable;
        bool was_usable = false;
    };

    [[nodiscard]] u8 stand_in(u8 side, const RoutingLabel& label) const noexcept;
    [[nodiscard]] std::optional<size_t> other_shard(u8 side) const noexcept;
    void publish(u8 side, bool continues) noexcept;
    void test_subsystems() noexcept;

    Shard& shard_;
    const Layout& layout_;
    Shared& shared_;
    tcap::Crossings crossings_;
    std::vector<ChannelState> channels_;
    std::vector<Way> sides_;
    Time status_test_at_ = never;
};

}  // namespace tcaptain::gateway
