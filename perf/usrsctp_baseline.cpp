// usrsctp at its best: both ends of an association in one thread, with packets passed in memory.
// Messages are bundled into Ethernet-sized packets, whose CRC32c is computed and verified.
#include <arpa/inet.h>
#include <usrsctp.h>

#include <array>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <system_error>

#include "codec/bytes.hpp"
#include "codec/text/values.hpp"

namespace tcaptain::perf {
namespace {

using Clock = std::chrono::steady_clock;
using Socket = struct socket;

constexpr size_t message_size = 130;
// No room is kept for an IP header. At 1480, usrsctp sends every tenth message in a packet of its own, and is slower.
constexpr size_t max_packet_size = 1500;
constexpr size_t common_header_size = 12;
constexpr int burst = 256;
constexpr u16 sender_port = 2905, receiver_port = 2906;

void require(bool succeeded, const char* action) {
    if (!succeeded) throw std::system_error(errno, std::generic_category(), action);
}

/// Holds packets until the call that made them has returned, since usrsctp cannot be entered from its own output.
class Wire {
public:
    static int take(void* address, void* packet, size_t size, u8 /*tos*/, u8 /*dont_fragment*/) {
        Wire& wire = *static_cast<Wire*>(address);
        if (size > max_packet_size || wire.taken_ - wire.delivered_ == capacity) return ENOBUFS;
        Packet& slot = wire.packets_[wire.taken_++ % capacity];
        slot.size = size;
        std::memcpy(slot.octets, packet, size);
        return 0;
    }

    void deliver() {
        for (; delivered_ != taken_; ++delivered_) {
            const Packet& packet = packets_[delivered_ % capacity];
            usrsctp_conninput(this, packet.octets, packet.size, 0);
        }
    }

    [[nodiscard]] u64 packets() const { return delivered_; }

private:
    static constexpr size_t capacity = 64;
    struct Packet {
        size_t size = 0;
        u8 octets[max_packet_size];
    };

    std::array<Packet, capacity> packets_{};
    u64 taken_ = 0;
    u64 delivered_ = 0;
};

class Association {
public:
    Association() {
        usrsctp_init_nothreads(0, Wire::take, nullptr);
        usrsctp_register_address(&wire_);
        Socket* listener = open(receiver_port);
        require(usrsctp_listen(listener, 1) == 0, "listen");
        sender_ = open(sender_port);
        sockaddr_conn remote = address(receiver_port);
        require(
            usrsctp_connect(sender_, reinterpret_cast<sockaddr*>(&remote), sizeof remote) == 0 || errno == EINPROGRESS,
            "connect");
        wire_.deliver();
        require(usrsctp_accept(listener, nullptr, nullptr) != nullptr, "accept");
    }

    void exchange_burst() {
        sctp_sndinfo info{.snd_sid = 1, .snd_ppid = htonl(3)};
        for (int i = 0; i < burst; ++i, ++sent_) {
            store(message_.data(), sent_);
            if (usrsctp_sendv(sender_, message_.data(), message_.size(), nullptr, 0, &info, sizeof info,
                              SCTP_SENDV_SNDINFO, 0) < 0) {
                require(errno == EWOULDBLOCK, "send");
                break;
            }
        }
        wire_.deliver();
        if (wrong_ != 0) throw std::runtime_error("a message arrived out of order or at another size");
    }

    [[nodiscard]] u64 received() const { return received_; }
    [[nodiscard]] u64 packets() const { return wire_.packets(); }

private:
    sockaddr_conn address(u16 port) {
        return {.sconn_family = AF_CONN, .sconn_port = htons(port), .sconn_addr = &wire_};
    }

    // Nagle's rule stays on, which is what makes usrsctp bundle.
    Socket* open(u16 port) {
        Socket* socket = usrsctp_socket(AF_CONN, SOCK_STREAM, IPPROTO_SCTP, receive, nullptr, 0, this);
        require(socket != nullptr && usrsctp_set_non_blocking(socket, 1) == 0, "socket");
        sctp_paddrparams path{};
        path.spp_flags = SPP_PMTUD_DISABLE;
        path.spp_pathmtu = max_packet_size - common_header_size;
        require(usrsctp_setsockopt(socket, IPPROTO_SCTP, SCTP_PEER_ADDR_PARAMS, &path, sizeof path) == 0,
                "set the MTU");
        sockaddr_conn local = address(port);
        require(usrsctp_bind(socket, reinterpret_cast<sockaddr*>(&local), sizeof local) == 0, "bind");
        return socket;
    }

    static int receive(Socket*, sctp_sockstore, void* message, size_t size, sctp_rcvinfo, int, void* context) {
        auto& self = *static_cast<Association*>(context);
        if (size != message_size || load<u64>(static_cast<u8*>(message)) != self.received_++) ++self.wrong_;
        std::free(message);
        return 1;
    }

    Wire wire_;
    Socket* sender_ = nullptr;
    std::array<u8, message_size> message_{};
    u64 sent_ = 0;
    u64 received_ = 0;
    u64 wrong_ = 0;
};

void measure(std::chrono::duration<double> duration) {
    Association association;
    const auto start = Clock::now();
    auto now = start, timers_run_to = start;
    while (now - start < duration) {
        association.exchange_burst();
        now = Clock::now();
        constexpr std::chrono::milliseconds tick{10};  // That of usrsctp's own timer thread.
        for (; now - timers_run_to >= tick; timers_run_to += tick) usrsctp_handle_timers(tick.count());
    }
    const auto messages = static_cast<double>(association.received());
    std::printf("%.0f messages a second, %.1f to a packet (counting SACK packets)\n",
                messages / std::chrono::duration<double>(now - start).count(),
                messages / static_cast<double>(association.packets()));
}

}  // namespace
}  // namespace tcaptain::perf

int main(int argc, char** argv) {
    try {
        const double seconds = argc == 2 ? tcaptain::text::parse_quantity(argv[1]) : 0;
        if (seconds <= 0) {
            std::fputs("usage: usrsctp_baseline SECONDS\n", stderr);
            return 2;
        }
        tcaptain::perf::measure(std::chrono::duration<double>(seconds));
    } catch (const std::exception& error) {
        std::fprintf(stderr, "usrsctp_baseline: %s\n", error.what());
        return 1;
    }
}
