// Exchanges numbered messages with another SCTP stack, through our own on a DPDK device. See README.md.
#include <fmt/format.h>
#include <sched.h>

#include "codec/text/values.hpp"
#include "control/site_file.hpp"
#include "dataplane/device/ports.hpp"
#include "dataplane/sctp/endpoint.hpp"
#include "tests/interop/numbered_messages.hpp"

namespace tcaptain::test {
namespace {

constexpr const char* usage = "usage: endpoint_peer MESSAGES DEADLINE DEVICE LOCAL [REMOTE]\n";

Site make_site(std::span<const std::string> ends) {
    constexpr const char* keys[] = {"device", "local", "remote"};
    text::Yaml options = text::Yaml::map();
    for (size_t i = 0; i < ends.size(); ++i) options.add(keys[i], text::Yaml::string(ends[i]));
    Site site = read_site({}, options, true);
    // As in usrsctp_peer: short timers make loss cheap, and the deadline alone judges whether the peer is dead.
    SctpSettings& sctp = site.links[0].sctp;
    sctp.rto_min = 20ms;
    sctp.rto_initial = 100ms;
    sctp.rto_max = 200ms;
    sctp.sack_delay = 10ms;
    sctp.max_retransmits = sctp.path_max_retransmits = 1000;
    sctp.initial_tsn = 0xFFFFFFFF - 1000;  // So that the other stack judges our wrap too.
    return site;
}

class Peer final : private Transport::User {
public:
    Peer(Site site, NumberedMessages plan)
        : site_(std::move(site)),
          plan_(plan),
          checker_(plan),
          ports_(start_dpdk(link().local, 1)),
          queues_(ports_->open({.device = link().local[0].device, .mtu = link().local[0].mtu})),
          endpoint_(site_, 0, [this](const DeviceName&) -> Device& { return *queues_[0]; }, counters_, clock_) {
        endpoint_.attach(*this);
    }

    /// Prints the verdict, and returns whether it is a pass.
    bool run(Duration patience) {
        if (link().listens()) std::fputs("listening\n", stderr);
        const Time deadline = clock_.now() + patience;
        while (!ended_ && checker_.fault().empty() && clock_.now() < deadline) poll();
        const std::string fault = find_fault();
        // RFC 9260 8.4: if our SHUTDOWN COMPLETE is lost, the peer asks again and needs a stack to answer.
        for (const Time until = clock_.now() + 2s; fault.empty() && !link().listens() && clock_.now() < until;) poll();
        fmt::print("{}: sent {}, received {} of {}: {}\n", fault.empty() ? "pass" : "fail", sent_, checker_.received(),
                   plan_.count, fault.empty() ? "each once, intact and in order; shut down gracefully" : fault);
        for (const CounterName& counter : counter_names) {
            if (counters_.*counter.member != 0) fmt::print("{} {}\n", counter.name, counters_.*counter.member);
        }
        return fault.empty();
    }

private:
    [[nodiscard]] const LinkSettings& link() const { return site_.links[0]; }

    void on_up(Channel& channel) noexcept override { channel_ = &channel; }
    void on_down(Channel& /*channel*/) noexcept override { ended_ = true; }
    void on_message(Channel& /*channel*/, u16 stream, u32 protocol, Bytes message) noexcept override {
        checker_.receive(stream, protocol, message);
    }

    void poll() {
        clock_.update();
        const bool received = endpoint_.receive();
        if (channel_ != nullptr && !ended_) send();
        if (!endpoint_.transmit() && !received) sched_yield();
    }

    void send() {
        sctp::SendQueue& queue = channel_->queue;
        while (sent_ < plan_.count && queue.window_is_open() &&
               queue.push(plan_.stream(sent_), NumberedMessages::message(sent_))) {
            ++sent_;
        }
        if (sent_ == plan_.count && checker_.complete() && !link().listens() && !std::exchange(closing_, true)) {
            endpoint_.shut_down();
        }
    }

    [[nodiscard]] std::string find_fault() const {
        if (!checker_.fault().empty()) return checker_.fault();
        if (!ended_) return "the deadline passed";
        if (counters_.sctp_shutdowns != 1) return "the association was aborted, lost or restarted";
        return checker_.complete() && sent_ == plan_.count ? "" : "the peer shut down early";
    }

    Site site_;
    NumberedMessages plan_;
    MessageChecker checker_;
    Counters counters_;
    Clock clock_;
    std::unique_ptr<Ports> ports_;
    std::vector<std::unique_ptr<Device>> queues_;
    sctp::Endpoint endpoint_;
    Channel* channel_ = nullptr;
    u32 sent_ = 0;
    bool closing_ = false;
    bool ended_ = false;
};

}  // namespace
}  // namespace tcaptain::test

int main(int argc, char** argv) {
    using namespace tcaptain;
    try {
        const std::vector<std::string> words(argv + 1, argv + argc);
        if (words.size() != 4 && words.size() != 5) throw InputError("wrong number of arguments");
        const auto count = static_cast<u32>(text::parse_count(words[0], 1, 1'000'000'000));
        const Duration patience = text::parse_duration(words[1]);
        return test::Peer(test::make_site(std::span(words).subspan(2)), {.count = count}).run(patience) ? 0 : 1;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "endpoint_peer: %s\n%s", error.what(), test::usage);
        return 2;
    }
}
