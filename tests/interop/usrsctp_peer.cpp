// Exchanges numbered messages with another SCTP stack, through usrsctp's raw IPv4 sockets. See README.md.
#include <arpa/inet.h>
#include <fmt/format.h>
#include <unistd.h>
#include <usrsctp.h>

#include <atomic>
#include <chrono>
#include <mutex>
#include <optional>
#include <thread>

#include "codec/error.hpp"
#include "codec/text/values.hpp"
#include "tests/interop/numbered_messages.hpp"

namespace tcaptain::test {
namespace {

using namespace std::chrono_literals;
using Socket = struct socket;

constexpr const char* usage =
    "usage: usrsctp_peer --local IP[:PORT] [--remote IP[:PORT]] [--messages 1000] [--streams 4] [--deadline 60s]\n"
    "With --remote it is the client, which also starts the shutdown. The port defaults to 2905.\n";

constexpr u32 rto_min_ms = 20, rto_initial_ms = 100, rto_max_ms = 200, sack_delay_ms = 10;

struct Options {
    std::optional<sockaddr_in> local;
    std::optional<sockaddr_in> remote;
    NumberedMessages plan{.count = 1000};
    std::chrono::nanoseconds deadline = 60s;
};

sockaddr_in parse_endpoint(const std::string& written) {
    const size_t colon = written.find(':');
    const i64 port = colon == std::string::npos ? 2905 : text::parse_integer(written.substr(colon + 1), 1, 65535);
    sockaddr_in endpoint{.sin_family = AF_INET, .sin_port = htons(static_cast<u16>(port))};
    if (inet_pton(AF_INET, written.substr(0, colon).c_str(), &endpoint.sin_addr) != 1) {
        throw InputError(written + " is not an IPv4 address");
    }
    return endpoint;
}

Options parse_options(const std::vector<std::string>& words) {
    Options options;
    for (size_t i = 0; i < words.size(); i += 2) {
        const std::string& name = words[i];
        if (i + 1 == words.size()) throw InputError(name + " needs a value");
        const std::string& value = words[i + 1];
        if (name == "--local") {
            options.local = parse_endpoint(value);
        } else if (name == "--remote") {
            options.remote = parse_endpoint(value);
        } else if (name == "--messages") {
            options.plan.count = static_cast<u32>(text::parse_count(value, 1, 1'000'000'000));
        } else if (name == "--streams") {
            options.plan.streams = static_cast<u16>(text::parse_count(value, 1, 65535));
        } else if (name == "--deadline") {
            options.deadline = text::parse_duration(value);
        } else {
            throw InputError("unknown option " + name);
        }
    }
    if (!options.local) throw InputError("--local is required");
    return options;
}

class Peer {
public:
    explicit Peer(const Options& options) : options_(options), checker_(options.plan) {}

    [[noreturn]] void run() {
        std::thread([this] {
            std::this_thread::sleep_for(options_.deadline);
            finish(false, "the deadline passed");
        }).detach();
        start_stack();
        associate();
        std::thread([this] { send_all(); }).detach();
        std::thread([this] { watch_for_a_stall(); }).detach();
        receive_until_shutdown();
        if (!checker_.complete() || sent_ != options_.plan.count) finish(false, "the peer shut down early");
        // RFC 9260 8.4: if our SHUTDOWN COMPLETE is lost, the peer asks again and needs a stack to answer.
        if (options_.remote) std::this_thread::sleep_for(1s);
        finish(true, "each once, intact and in order; shut down gracefully");
    }

private:
    // Any thread may give the verdict. The others may be blocked inside usrsctp, so nothing is unwound.
    [[noreturn]] void finish(bool passed, std::string_view reason) {
        const std::lock_guard only_one(verdict_);
        fmt::print("{}: sent {}, received {} of {}: {}\n", passed ? "pass" : "fail", sent_.load(), received_.load(),
                   options_.plan.count, reason);
        std::fflush(stdout);
        _exit(passed ? 0 : 1);
    }

    void require(bool succeeded, std::string_view action) {
        if (!succeeded) finish(false, fmt::format("cannot {}: {}", action, std::strerror(errno)));
    }

    template <typename Value>
    void set_option(int name, const Value& value) {
        require(usrsctp_setsockopt(socket_, IPPROTO_SCTP, name, &value, sizeof value) == 0, "set a socket option");
    }

    void start_stack() {
        // usrsctp carries on in silence when it cannot have a raw socket.
        const int trial = ::socket(AF_INET, SOCK_RAW, IPPROTO_SCTP);
        require(trial >= 0, "open a raw socket");
        close(trial);
        usrsctp_init(0, nullptr, nullptr);
        usrsctp_sysctl_set_sctp_no_csum_on_loopback(0);
        usrsctp_sysctl_set_sctp_rto_min_default(rto_min_ms);
        usrsctp_sysctl_set_sctp_rto_initial_default(rto_initial_ms);
        usrsctp_sysctl_set_sctp_rto_max_default(rto_max_ms);
        usrsctp_sysctl_set_sctp_init_rto_max_default(rto_max_ms);
        usrsctp_sysctl_set_sctp_delayed_sack_time_default(sack_delay_ms);
        // With such short timers a busy machine would look like a dead peer. The deadline judges that instead.
        constexpr u32 attempts = 1000;
        usrsctp_sysctl_set_sctp_init_rtx_max_default(attempts);
        usrsctp_sysctl_set_sctp_assoc_rtx_max_default(attempts);
        usrsctp_sysctl_set_sctp_path_rtx_max_default(attempts);
        usrsctp_sysctl_set_sctp_shutdown_guard_time_default(60);
    }

    void associate() {
        socket_ = usrsctp_socket(AF_INET, SOCK_STREAM, IPPROTO_SCTP, nullptr, nullptr, 0, nullptr);
        require(socket_ != nullptr, "open a socket");
        const u16 streams = options_.plan.streams;
        set_option(SCTP_INITMSG, sctp_initmsg{.sinit_num_ostreams = streams, .sinit_max_instreams = streams});
        set_option(SCTP_EVENT, sctp_event{.se_assoc_id = SCTP_FUTURE_ASSOC, .se_type = SCTP_ASSOC_CHANGE, .se_on = 1});
        set_option(SCTP_RECVRCVINFO, 1);
        set_option(SCTP_NODELAY, 1);
        set_option(SCTP_FRAGMENT_INTERLEAVE, 0);
        require(usrsctp_bind(socket_, reinterpret_cast<sockaddr*>(&*options_.local), sizeof(sockaddr_in)) == 0, "bind");
        if (options_.remote) {
            auto* remote = reinterpret_cast<sockaddr*>(&*options_.remote);
            require(usrsctp_connect(socket_, remote, sizeof(sockaddr_in)) == 0, "connect");
            return;
        }
        require(usrsctp_listen(socket_, 1) == 0, "listen");
        std::fputs("listening\n", stderr);
        socket_ = usrsctp_accept(socket_, nullptr, nullptr);
        require(socket_ != nullptr, "accept");
    }

    void send_all() {
        for (u32 number = 0; number < options_.plan.count; ++number) {
            const Octets message = NumberedMessages::message(number);
            sctp_sndinfo info{.snd_sid = options_.plan.stream(number), .snd_ppid = htonl(NumberedMessages::ppid)};
            ++sent_;  // Beforehand, since the shutdown may be over before this thread runs again.
            const ssize_t size = usrsctp_sendv(socket_, message.data(), message.size(), nullptr, 0, &info, sizeof info,
                                               SCTP_SENDV_SNDINFO, 0);
            require(size == static_cast<ssize_t>(message.size()), "send");
        }
        finish_direction();
    }

    // With data to send, a stack transmits at least once in each RTO, whatever its peer does (RFC 9260 6.1, 6.3.3).
    // Under loss, usrsctp 0.9.5 sometimes falls silent for good instead.
    void watch_for_a_stall() {
        for (u32 chunks_before = 0;;) {
            std::this_thread::sleep_for(3s);
            sctpstat counts{};
            usrsctp_get_stat(&counts);
            sctp_status status{};
            socklen_t size = sizeof status;
            if (usrsctp_getsockopt(socket_, IPPROTO_SCTP, SCTP_STATUS, &status, &size) != 0) return;
            const u32 chunks = counts.sctps_senddata + counts.sctps_sendretransdata;
            const bool has_data = sent_ < options_.plan.count || status.sstat_unackdata > 0;
            if (has_data && chunks == chunks_before) finish(false, "usrsctp has stalled");
            chunks_before = chunks;
        }
    }

    void finish_direction() {
        if (++finished_directions_ == 2 && options_.remote)
            require(usrsctp_shutdown(socket_, SHUT_WR) == 0, "shut down");
    }

    void receive_until_shutdown() {
        Octets message;
        alignas(sctp_notification) u8 part[2 * NumberedMessages::max_size];
        for (;;) {
            sctp_rcvinfo info{};
            socklen_t info_size = sizeof info;
            unsigned info_type = 0;
            int flags = 0;
            const ssize_t size =
                usrsctp_recvv(socket_, part, sizeof part, nullptr, nullptr, &info, &info_size, &info_type, &flags);
            require(size >= 0, "receive");
            if (size == 0) finish(false, "the association ended without a complete shutdown");
            if ((flags & MSG_NOTIFICATION) != 0) {
                const u16 state = load<sctp_assoc_change>(part).sac_state;
                if (state == SCTP_SHUTDOWN_COMP) return;
                if (state != SCTP_COMM_UP) finish(false, "the association was aborted, lost or restarted");
                continue;
            }
            message.insert(message.end(), part, part + size);
            if ((flags & MSG_EOR) == 0) continue;
            check(info, message);
            message.clear();
        }
    }

    void check(const sctp_rcvinfo& info, Bytes message) {
        checker_.receive(info.rcv_sid, ntohl(info.rcv_ppid), message);
        received_ = checker_.received();
        if (!checker_.fault().empty()) finish(false, checker_.fault());
        if (checker_.complete()) finish_direction();
    }

    Options options_;
    MessageChecker checker_;
    Socket* socket_ = nullptr;
    std::atomic<u32> sent_ = 0;
    std::atomic<u32> received_ = 0;
    std::atomic<int> finished_directions_ = 0;
    std::mutex verdict_;
};

}  // namespace
}  // namespace tcaptain::test

int main(int argc, char** argv) {
    using namespace tcaptain::test;
    try {
        Peer(parse_options({argv + 1, argv + argc})).run();
    } catch (const std::exception& error) {
        std::fprintf(stderr, "usrsctp_peer: %s\n%s", error.what(), usage);
        return 2;
    }
}
