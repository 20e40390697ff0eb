#include "dataplane/sctp/kernel.hpp"

#include <fmt/core.h>
#include <netinet/in.h>
#include <netinet/sctp.h>
#include <poll.h>

#include "dataplane/device/ports.hpp"
#include "dataplane/sctp/kernel_socket.hpp"

namespace tcaptain::sctp {
namespace {

constexpr size_t burst = 64;
constexpr size_t max_received_size = 65536;
constexpr size_t window_while_writable = 8192;

class KernelTransport final : public Transport {
public:
    KernelTransport(const Site& site, size_t shard, Counters& counters, Clock& clock);

    bool receive() noexcept override;
    bool transmit() noexcept override;
    void shut_down() noexcept override { closing_ = true; }
    [[nodiscard]] bool is_closed() const noexcept override {
        return std::ranges::none_of(ends_, [](const End& end) { return end.socket.is_open(); });
    }
    void abort(Channel& channel) noexcept override {
        abort_on_close(ends_[channel.index].socket);
        close(channel, false);
    }
    [[nodiscard]] Stage stage(const Channel& channel) const noexcept override {
        if (channel.settings.listens()) return Stage::listening;
        return ends_[channel.index].refused ? Stage::refused : Stage::no_init_ack;
    }

private:
    struct End {
        Descriptor socket;
        bool up = false;
        bool refused = false;
        bool shut = false;
        Time connect_at{};
        Octets message = Octets(max_received_size);
        size_t received = 0;
    };
    struct Listener {
        Descriptor socket;
        size_t link;
    };

    void connect(Channel& channel) noexcept;
    void accept(const Listener& listener) noexcept;
    void establish(Channel& channel) noexcept;
    void close(Channel& channel, bool graceful) noexcept;
    bool read(Channel& channel) noexcept;
    void on_notification(Channel& channel, Bytes octets) noexcept;
    bool write(Channel& channel) noexcept;

    Counters& counters_;
    Clock& clock_;
    std::vector<End> ends_;
    std::vector<Listener> listeners_;
    std::vector<pollfd> watched_;  ///< The ends, then the listeners.
    bool closing_ = false;
};

Descriptor open_or_throw(const LinkSettings& link) {
    const char* step = nullptr;
    Descriptor socket = open_socket(link, step);
    if (socket.is_open()) return socket;
    if (errno == EPROTONOSUPPORT || errno == ESOCKTNOSUPPORT) {
        throw LinkError(
            "SCTP: this kernel has none. Load it with \"modprobe sctp\", or use tcaptain's own with "
            "--device af_packet:IFACE, af_xdp:IFACE, pci:ADDRESS or memif:NAME");
    }
    throw LinkError(fmt::format("SCTP: cannot {} the socket for {}: {}", step, to_string(link), std::strerror(errno)));
}

KernelTransport::KernelTransport(const Site& site, size_t shard, Counters& counters, Clock& clock)
    : Transport(site, shard), counters_(counters), clock_(clock), ends_(channels_.size()) {
    for (Channel& channel : channels_) {
        const LinkSettings& link = channel.settings;
        if (!listeners_.empty() && listeners_.back().link == channel.link) continue;
        Descriptor socket = open_or_throw(link);
        if (!link.listens()) {
            channel.peer = link.remote[0];
            channel.peer_port = link.remote_port;
        } else if (listen(socket.number(), static_cast<int>(link.max_associations)) == 0) {
            listeners_.push_back({std::move(socket), channel.link});
        } else {
            throw LinkError(fmt::format("SCTP: cannot listen on {}: {}", to_string(link), std::strerror(errno)));
        }
    }
    watched_.resize(ends_.size() + listeners_.size());
}

void KernelTransport::connect(Channel& channel) noexcept {
    End& end = ends_[channel.index];
    const char* step = nullptr;
    end.socket = open_socket(channel.settings, step);
    if (end.socket.is_open() && start_connecting(end.socket, channel.settings)) return;
    end.refused = errno == ECONNREFUSED;
    close(channel, false);
}

void KernelTransport::accept(const Listener& listener) noexcept {
    sockaddr_in from{};
    socklen_t size = sizeof from;
    Descriptor socket(
        accept4(listener.socket.number(), reinterpret_cast<sockaddr*>(&from), &size, SOCK_NONBLOCK | SOCK_CLOEXEC));
    if (!socket.is_open()) return;
    const ip::Address peer{ntohl(from.sin_addr.s_addr)};
    const auto free = std::ranges::find_if(channels_, [&](const Channel& channel) {
        return channel.link == listener.link && !ends_[channel.index].socket.is_open();
    });
    if (free == channels_.end() || !free->settings.allows(peer) || closing_) {
        ++(free == channels_.end() ? counters_.sctp_too_many_associations : counters_.sctp_peer_not_allowed);
        return abort_on_close(socket);
    }
    free->peer = peer;
    free->peer_port = ntohs(from.sin_port);
    ends_[free->index].socket = std::move(socket);
    establish(*free);
}

void KernelTransport::establish(Channel& channel) noexcept {
    End& end = ends_[channel.index];
    sctp_status status{};
    socklen_t size = sizeof status;
    if (getsockopt(end.socket.number(), SOL_SCTP, SCTP_STATUS, &status, &size) != 0 || status.sstat_outstrms == 0) {
        return close(channel, false);
    }
    enlarge_receive_buffer(end.socket, channel.settings.sctp);
    end.up = true;
    end.refused = false;
    channel.queue.reset(0, status.sstat_outstrms, SendQueue::max_message_size);
    ++counters_.sctp_associations_up;
    user_->on_up(channel);
}

void KernelTransport::close(Channel& channel, bool graceful) noexcept {
    End& end = ends_[channel.index];
    end.socket = {};
    end.received = 0;
    end.shut = false;
    end.connect_at = clock_.now() + channel.settings.sctp.reconnect;
    channel.queue.reset(0, 0, 0);
    if (!end.up) return;
    end.up = false;
    ++(graceful ? counters_.sctp_shutdowns : counters_.sctp_associations_lost);
    user_->on_down(channel);
}

bool KernelTransport::receive() noexcept {
    for (size_t i = 0; i < watched_.size(); ++i) {
        const Descriptor& socket = i < ends_.size() ? ends_[i].socket : listeners_[i - ends_.size()].socket;
        watched_[i] = {socket.number(), POLLIN, 0};
    }
    if (poll(watched_.data(), watched_.size(), 0) <= 0) return false;
    for (size_t i = 0; i < watched_.size(); ++i) {
        if (watched_[i].revents == 0) continue;
        if (i >= ends_.size()) {
            accept(listeners_[i - ends_.size()]);
            continue;
        }
        for (size_t count = 0; count < burst; ++count) {
            if (!read(channels_[i])) break;
        }
    }
    return true;
}

// False when there is no more to read.
bool KernelTransport::read(Channel& channel) noexcept {
    End& end = ends_[channel.index];
    if (!end.socket.is_open()) return false;
    iovec room{end.message.data() + end.received, end.message.size() - end.received};
    alignas(cmsghdr) u8 control[CMSG_SPACE(sizeof(sctp_rcvinfo))];
    msghdr header{.msg_iov = &room, .msg_iovlen = 1, .msg_control = control, .msg_controllen = sizeof control};
    const ssize_t size = recvmsg(end.socket.number(), &header, 0);
    if (size < 0 && (errno == EAGAIN || errno == EINTR)) return false;
    if (size <= 0) {
        end.refused = !end.up && errno == ECONNREFUSED;
        close(channel, size == 0);
        return false;
    }
    clock_.update();
    end.received += size;
    if ((header.msg_flags & MSG_EOR) == 0) {
        if (end.received < end.message.size()) return true;
        ++counters_.sctp_protocol_violation;
        abort(channel);
        return false;
    }
    const Bytes message(end.message.data(), end.received);
    end.received = 0;
    const cmsghdr* info = CMSG_FIRSTHDR(&header);
    if ((header.msg_flags & MSG_NOTIFICATION) != 0) {
        on_notification(channel, message);
    } else if (end.up && info != nullptr && info->cmsg_type == SCTP_RCVINFO) {
        const auto details = load<sctp_rcvinfo>(CMSG_DATA(info));
        user_->on_message(channel, details.rcv_sid, ntohl(details.rcv_ppid), message);
    }
    return true;
}

void KernelTransport::on_notification(Channel& channel, Bytes octets) noexcept {
    if (octets.size() < sizeof(sctp_assoc_change) || load<u16>(octets.data()) != SCTP_ASSOC_CHANGE) return;
    End& end = ends_[channel.index];
    switch (load<u16>(&octets[offsetof(sctp_assoc_change, sac_state)])) {
        case SCTP_RESTART:
            ++counters_.sctp_restarts;
            if (end.up) {
                end.up = false;
                user_->on_down(channel);
            }
            [[fallthrough]];
        case SCTP_COMM_UP:
            if (!end.up) establish(channel);
            break;
        case SCTP_SHUTDOWN_COMP: close(channel, true); break;
        default: close(channel, false);
    }
}

bool KernelTransport::write(Channel& channel) noexcept {
    SendQueue& queue = channel.queue;
    size_t count = 0;
    bool writable = true;
    for (; count < 4 * burst && queue.has_unsent(); ++count) {
        const Bytes chunk = queue.octets(queue.chunk(queue.next_unsent()));
        const int sent = sctp_sendmsg(ends_[channel.index].socket.number(), &chunk[data_header_size],
                                      load_be16(&chunk[2]) - data_header_size, nullptr, 0,
                                      htonl(m3ua::payload_protocol_id), 0, load_be16(&chunk[8]), 0, 0);
        writable = sent >= 0;
        if (!writable) break;  // An association that has ended says so to `read`.
        queue.mark_sent(queue.next_unsent() + 1);
        queue.release(queue.next_unsent());
    }
    queue.set_window(writable && !closing_ ? window_while_writable : 0);
    return count > 0;
}

bool KernelTransport::transmit() noexcept {
    bool any = false;
    for (Channel& channel : channels_) {
        End& end = ends_[channel.index];
        if (end.up) {
            any |= write(channel);
            if (closing_ && channel.queue.empty() && !end.shut) {
                end.shut = true;
                shutdown(end.socket.number(), SHUT_WR);
            }
        } else if (closing_) {
            close(channel, false);
        } else if (!end.socket.is_open() && !channel.settings.listens() && end.connect_at <= clock_.now()) {
            connect(channel);
        }
    }
    return any;
}

}  // namespace

std::unique_ptr<Transport> kernel_transport(const Site& site, size_t shard, Counters& counters, Clock& clock) {
    return std::make_unique<KernelTransport>(site, shard, counters, clock);
}

}  // namespace tcaptain::sctp
