// M3UA on one association: both ASP state machines, the destinations, heartbeats, and DATA.
#pragma once

#include "dataplane/m3ua/destinations.hpp"
#include "dataplane/m3ua/local_asp.hpp"
#include "dataplane/m3ua/remote_asp.hpp"

namespace tcaptain::m3ua {

class Link {
public:
    /// A node that `originates` dialogues audits its destination before it does.
    Link(Channel& channel, const Site& site, bool originates, Counters& counters, const Time& now) noexcept;
    Link(const Link&) = delete;
    Link& operator=(const Link&) = delete;

    void on_up() noexcept;
    void on_down() noexcept;
    void stop() noexcept;
    /// Any message but DATA.
    void on_management(Bytes octets) noexcept;
    /// Whether the message is DATA for this node. If not, that is counted and answered.
    [[nodiscard]] bool accept(u16 stream, Bytes octets, Data& data) noexcept;
    /// The same for the usual message on an active link. False says only that `accept` must decide.
    [[nodiscard]] bool accept_usual(u16 stream, Bytes octets, Data& data) noexcept {
        if (!active_ || stream == 0 || !parse_usual(octets, data) || !is_our_context(data.routing_context) ||
            !is_our_point_code(data.label.dpc))
            return false;
        note_data(data.label.opc);
        return true;
    }
    /// False when the peer has stopped answering heartbeats.
    [[nodiscard]] bool poll() noexcept;

    /// Where to write the payload of a DATA, before `end_data`; null when the queue is full.
    [[nodiscard]] u8* begin_data(RoutingLabel label, size_t size) noexcept {
        label.sls = allowed_sls_[label.sls];
        label.priority = priority_.value_or(label.priority);
        u8* message = peer_.channel.queue.begin_message(stream_of_sls_[label.sls], header_.message_size(size));
        return message == nullptr ? nullptr : header_.write(label, size, message);
    }
    void end_data() noexcept { peer_.channel.queue.end_message(); }

    [[nodiscard]] Channel& channel() const noexcept { return peer_.channel; }
    [[nodiscard]] bool is_up() const noexcept { return up_; }
    [[nodiscard]] bool is_active() const noexcept { return active_; }
    [[nodiscard]] bool reaches(PointCode code) const noexcept { return active_ && destinations_.is_available(code); }
    /// Whether traffic for the point code may move here from another link. Peers that connect to us are strangers
    /// to each other, so they get only their own.
    [[nodiscard]] bool stands_in_for(PointCode code) const noexcept {
        return reaches(code) &&
               (!channel().settings.listens() || code == last_origin_.value_or(channel().settings.dpc));
    }
    /// For a link that is up.
    [[nodiscard]] Stage stage() const noexcept;
    /// Changes whenever traffic on the link may have been lost.
    [[nodiscard]] u8 outages() const noexcept { return outages_; }
    [[nodiscard]] std::optional<u32> last_error() const noexcept { return last_error_; }
    [[nodiscard]] u32 registration_status() const noexcept { return local_.registration_status(); }
    [[nodiscard]] RemoteAsp& remote() noexcept { return remote_; }
    /// After a change to `remote`.
    void update() noexcept;

private:
    [[nodiscard]] bool is_our_context(std::optional<u32> context) const noexcept {
        return !context || peer_.settings().routing_contexts.empty() || peer_.contexts.holds(*context);
    }
    [[nodiscard]] bool is_our_point_code(PointCode code) const noexcept {
        return !peer_.site.opc_given || code == peer_.site.opc;
    }
    void note_data(PointCode origin) noexcept {
        ++peer_.counters.m3ua_data_received;
        heartbeats_unanswered_ = 0;
        last_origin_ = origin;
    }
    void dispatch(const Message& message, Bytes octets) noexcept;
    bool refuse(u64& counter, ErrorCode code, Bytes octets, std::optional<u32> context = {}) noexcept;

    Peer peer_;
    LocalAsp local_;
    RemoteAsp remote_;
    Destinations destinations_;
    DataHeader header_;
    std::array<u16, 256> stream_of_sls_{};
    std::array<u8, 256> allowed_sls_{};  ///< An answer takes the request's SLS, if the site allows that one.
    std::optional<u8> priority_;
    bool originates_;
    bool up_ = false;
    bool active_ = false;
    u8 outages_ = 0;
    std::optional<PointCode> last_origin_;
    std::optional<u32> last_error_;
    Time heartbeat_at_ = never;
    u32 heartbeats_unanswered_ = 0;
};

}  // namespace tcaptain::m3ua
