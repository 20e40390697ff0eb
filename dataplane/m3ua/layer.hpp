// The M3UA links of one shard, and the choice among them.
#pragma once

#include <algorithm>

#include "dataplane/m3ua/link.hpp"
#include "dataplane/mailboxes.hpp"

namespace tcaptain::m3ua {

/// The channel of a message that came or goes through another shard.
constexpr u8 no_channel = 0xFF;

/// Lets a shard whose own links are down send through another's.
struct Detours {
    static constexpr u32 closed = 0xFFFFFFFF;

    struct alignas(64) Exit {
        std::atomic<bool> active = false;
        std::atomic<bool> has_room = false;
        std::atomic<u32> destination = closed;  ///< The point code to which it takes new dialogues.
    };

    explicit Detours(size_t shards) : mailboxes(shards), exits(shards) {}

    Mailboxes mailboxes;
    std::vector<Exit> exits;
};

/// Where a new dialogue goes.
struct Opening {
    u8 channel = no_channel;
    u8 sls = 0;
    PointCode dpc{};
};

class Layer final : private Transport::User {
public:
    class User {
    public:
        virtual void on_transfer(u8 channel, const RoutingLabel& label, Bytes payload) noexcept = 0;

    protected:
        ~User() = default;
    };

    Layer(Transport& transport, const Site& site, size_t shard, Detours& detours, bool originates, Counters& counters,
          const Time& now);

    void attach(User& user) noexcept { user_ = &user; }
    bool poll() noexcept;
    void stop() noexcept;

    /// Whether new dialogues can be opened, or why not. As of the last `poll`.
    [[nodiscard]] Stage stage() const noexcept { return stage_; }
    /// Whether every link that takes new dialogues has stopped acknowledging.
    [[nodiscard]] bool is_silent() const noexcept {
        return !exit_ && std::ranges::all_of(ready_, [](const Link* link) { return link->channel().silent; });
    }
    /// Whether the peers have acknowledged all that was sent.
    [[nodiscard]] bool is_drained() const noexcept {
        return std::ranges::all_of(links_, [](const auto& link) { return link->channel().queue.empty(); });
    }
    /// Shares new dialogues among the links by SLS. False while every window is shut.
    [[nodiscard]] bool choose(Opening& opening) noexcept {
        if (ready_.size() != 1 || !ready_[0]->channel().queue.window_is_open()) return choose_among_several(opening);
        const Channel& channel = ready_[0]->channel();
        opening = {static_cast<u8>(channel.index), take_sls(), channel.settings.dpc};
        return true;
    }

    /// Where to write a payload, before `end_transfer`; null when it cannot be sent. `channel` is kept while it
    /// reaches the destination, and changed when it does not.
    [[nodiscard]] u8* begin_transfer(u8& channel, const RoutingLabel& label, size_t size) noexcept {
        if (channel == no_channel || !links_[channel]->reaches(label.dpc)) [[unlikely]]
            return begin_elsewhere(channel, label, size);
        sending_ = links_[channel].get();
        u8* payload = sending_->begin_data(label, size);
        ++(payload == nullptr ? counters_.sctp_send_queue_full : counters_.m3ua_data_sent);
        return payload;
    }
    void end_transfer() noexcept {
        if (sending_ == nullptr) [[unlikely]]
            return detour_->commit(detour_size_);
        sending_->end_data();
    }

    [[nodiscard]] size_t link_count() const noexcept { return links_.size(); }
    [[nodiscard]] const Link& link(size_t channel) const noexcept { return *links_[channel]; }
    [[nodiscard]] Stage stage(const Link& link) const noexcept {
        return link.is_up() ? link.stage() : transport_.stage(link.channel());
    }

private:
    void on_up(Channel& channel) noexcept override { links_[channel.index]->on_up(); }
    void on_down(Channel& channel) noexcept override;
    void on_message(Channel& channel, u16 stream, u32 protocol, Bytes message) noexcept override;
    void on_unusual(Channel& channel, u16 stream, u32 protocol, Bytes message) noexcept;
    void on_remote_change(Link& link, RemoteAsp::State before, std::optional<u32> context) noexcept;

    u8 take_sls() noexcept {
        const u8 sls = sls_values_[next_sls_];
        next_sls_ = next_sls_ + 1 == sls_values_.size() ? 0 : next_sls_ + 1;
        return sls;
    }
    [[nodiscard]] bool choose_among_several(Opening& opening) noexcept;
    [[nodiscard]] u8 stand_in(const RoutingLabel& label) const noexcept;
    u8* begin_elsewhere(u8& channel, const RoutingLabel& label, size_t size) noexcept;
    void on_detoured(Bytes record) noexcept;
    void survey() noexcept;

    Transport& transport_;
    size_t shard_;
    Detours& detours_;
    Counters& counters_;
    User* user_ = nullptr;
    std::vector<std::unique_ptr<Link>> links_;
    std::vector<Link*> ready_;  ///< Those that take new dialogues.
    Stage stage_ = Stage::no_carrier;
    std::optional<size_t> exit_;  ///< The shard that takes ours while no link here does.
    std::vector<u8> sls_values_;
    size_t next_sls_ = 0;   ///< An index into those.
    size_t next_link_ = 0;  ///< For when there are too few of them to tell the links apart.
    Link* sending_ = nullptr;
    RecordRing* detour_ = nullptr;
    size_t detour_size_ = 0;
};

}  // namespace tcaptain::m3ua
