// Reliable message channels, from our own SCTP or from the kernel's.
#pragma once

#include <deque>

#include "dataplane/sctp/send_queue.hpp"
#include "dataplane/site.hpp"

namespace tcaptain {

/// The lowest layer of a link that is not up, in order.
enum class Stage : u8 {
    no_carrier,
    no_arp_reply,
    listening,
    no_init_ack,
    refused,
    no_cookie_ack,
    no_aspup,
    no_aspup_ack,
    not_registered,
    no_aspac,
    no_aspac_ack,
    standby,
    auditing,
    destination_unavailable,
    user_part_unavailable,
    subsystem_prohibited,
    congested,
    up,
};

/// The place of one association. A connecting link has one, and a listening link several.
struct Channel {
    Channel(size_t own_index, size_t link_index, const LinkSettings& link_settings, Residence residence)
        : index(own_index), link(link_index), settings(link_settings), queue(settings.sctp.send_buffer, residence) {}

    size_t index;  ///< Within its shard.
    size_t link;   ///< Within the site.
    const LinkSettings& settings;
    sctp::SendQueue queue;
    bool silent = false;  ///< Up, but the peer has stopped acknowledging.
    ip::Address peer{};
    u16 peer_port = 0;
};

class Transport {
public:
    class User {
    public:
        virtual void on_up(Channel& channel) noexcept = 0;
        /// What was queued is lost. A peer's restart is a down and an up.
        virtual void on_down(Channel& channel) noexcept = 0;
        virtual void on_message(Channel& channel, u16 stream, u32 protocol, Bytes message) noexcept = 0;

    protected:
        ~User() = default;
    };

    virtual ~Transport() = default;

    /// These return whether there was anything to do.
    virtual bool receive() noexcept = 0;
    virtual bool transmit() noexcept = 0;

    /// Closes every association once its queue has been delivered, and makes no new one.
    virtual void shut_down() noexcept = 0;
    [[nodiscard]] virtual bool is_closed() const noexcept = 0;
    virtual void abort(Channel& channel) noexcept = 0;
    /// Why a channel is down.
    [[nodiscard]] virtual Stage stage(const Channel& channel) const noexcept = 0;

    void attach(User& user) noexcept { user_ = &user; }
    [[nodiscard]] std::deque<Channel>& channels() noexcept { return channels_; }

protected:
    /// Makes the channels of one shard's links. `site` outlives the transport.
    Transport(const Site& site, size_t shard) {
        for (size_t link = 0; link < site.links.size(); ++link) {
            for (size_t i = 0; site.shard_of(link) == shard && i < site.links[link].associations(); ++i) {
                channels_.emplace_back(channels_.size(), link, site.links[link],
                                       i == 0 ? Residence::at_once : Residence::on_use);
            }
        }
    }

    User* user_ = nullptr;
    std::deque<Channel> channels_;
};

}  // namespace tcaptain
