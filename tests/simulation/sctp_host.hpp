// Our SCTP alone in a simulation, with a user that keeps what arrives.
#pragma once

#include "dataplane/sctp/endpoint.hpp"
#include "tests/simulation/simulation.hpp"

namespace tcaptain::test {

class SctpHost final : private Transport::User {
public:
    struct Received {
        size_t channel;
        u16 stream;
        Octets message;
    };

    SctpHost(Simulation& simulation, Site site, u64 seed)
        : simulation_(simulation),
          site_(std::move(site)),
          clock_(simulation.time()),
          endpoint(
              site_, 0, [this](const DeviceName& name) -> Device& { return device(name); }, counters, clock_, seed) {
        endpoint.attach(*this);
        simulation.add(this, [this] {
            clock_.update();
            const bool any = endpoint.receive();
            if (each_round) each_round();
            return endpoint.transmit() || any ? simulation_.now() : never;
        });
    }
    ~SctpHost() { simulation_.remove(this); }

    [[nodiscard]] const sctp::Association& association(size_t channel = 0) const {
        return endpoint.association(channel);
    }
    [[nodiscard]] bool is_up(size_t channel = 0) const { return association(channel).is_up(); }
    [[nodiscard]] sctp::SendQueue& queue(size_t channel = 0) { return endpoint.channels()[channel].queue; }

private:
    Device& device(const DeviceName& name) {
        auto& known = devices_[name.name];
        if (!known) known = std::move(simulation_.open({name, ip::mac_for(site_.links[0].local[0].address)})[0]);
        return *known;
    }

    void on_up(Channel& /*channel*/) noexcept override {
        ++ups;
        if (when_up) when_up();
    }
    void on_down(Channel& /*channel*/) noexcept override { ++downs; }
    void on_message(Channel& channel, u16 stream, u32 /*protocol*/, Bytes message) noexcept override {
        if (when_message) return when_message(stream, message);
        received.push_back({channel.index, stream, to_octets(message)});
    }

    Simulation& simulation_;
    Site site_;
    Clock clock_;
    std::map<std::string, std::unique_ptr<Device>> devices_;

public:
    Counters counters;
    sctp::Endpoint endpoint;
    int ups = 0;
    int downs = 0;
    std::deque<Received> received;
    std::function<void()> each_round;
    std::function<void()> when_up;
    std::function<void(u16 stream, Bytes message)> when_message;
};

}  // namespace tcaptain::test
