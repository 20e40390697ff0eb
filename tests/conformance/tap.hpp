// A place between a node's SCCP and its TCAP, from which a test sees, changes, drops and adds messages.
#pragma once

#include "tests/simulation/lab.hpp"

namespace tcaptain::test {

class Tap final : private sccp::Layer::User {
public:
    explicit Tap(const loadgen::PlayedSide& side) : shard(*side.node().shards()[0]), above_(shard.sccp.user()) {
        shard.sccp.attach(*this);
    }
    Tap(const Tap&) = delete;
    Tap& operator=(const Tap&) = delete;
    ~Tap() { shard.sccp.attach(above_); }

    void send(const RoutingLabel& label, Bytes called, Bytes calling, Bytes message) {
        u8 channel = m3ua::no_channel;
        if (!shard.sccp.send(channel, label, called, calling, message.size(), [&](u8* out) { copy(out, message); }))
            std::abort();
    }

    void answer(const sccp::Unitdata& origin, Bytes message) {
        RoutingLabel label = origin.label;
        std::swap(label.opc, label.dpc);
        send(label, origin.calling, origin.called, message);
    }

    Shard& shard;
    /// Sees each message that arrives, may change it, and drops it by returning false.
    std::function<bool(const sccp::Unitdata& origin, Octets& message)> inspect;

private:
    void on_unitdata(const sccp::Unitdata& unitdata) noexcept override {
        Octets message = to_octets(unitdata.data);
        if (inspect && !inspect(unitdata, message)) return;
        sccp::Unitdata changed = unitdata;
        changed.data = message;
        above_.on_unitdata(changed);
    }
    bool poll() noexcept override { return above_.poll(); }
    [[nodiscard]] Time next_due() const noexcept override { return above_.next_due(); }

    sccp::Layer::User& above_;
};

inline engine::Profile profile_of(const std::string& yaml) {
    return engine::Profile(text::parse_yaml("format: 1\n" + yaml, "profile.yaml"));
}

}  // namespace tcaptain::test
