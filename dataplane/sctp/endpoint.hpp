// Our own SCTP over IP: finds each packet's association, and answers those that have none without keeping state.
#pragma once

#include <functional>

#include "dataplane/sctp/association.hpp"

namespace tcaptain::sctp {

class Endpoint final : public Transport, private ip::Host::User {
public:
    using DeviceFinder = std::function<Device&(const DeviceName&)>;

    /// `seed` makes tags and TSNs repeatable, and is for simulations only.
    Endpoint(const Site& site, size_t shard, const DeviceFinder& find_device, Counters& counters, Clock& clock,
             std::optional<u64> seed = {});

    bool receive() noexcept override { return host_.receive(*this); }
    bool transmit() noexcept override;
    void shut_down() noexcept override;
    [[nodiscard]] bool is_closed() const noexcept override;
    void abort(Channel& channel) noexcept override { associations_[channel.index].abort(cause::user_abort); }
    [[nodiscard]] Stage stage(const Channel& channel) const noexcept override {
        return associations_[channel.index].stage();
    }

    [[nodiscard]] const Association& association(size_t channel) const noexcept { return associations_[channel]; }

private:
    struct Packet {
        ip::Hop from;
        CommonHeader header;
        Bytes chunks;
        Tlv first;
        Bytes rest;
    };

    void on_packet(ip::Hop from, Bytes octets) noexcept override;
    void on_init(const Packet& packet) noexcept;
    void on_cookie_echo(const Packet& packet) noexcept;
    void on_out_of_the_blue(const Packet& packet) noexcept;
    void reply(const Packet& packet, u32 tag, u16 chunk, Bytes value = {}) noexcept;
    void refuse(const Packet& packet, u32 tag, u16 cause) noexcept;

    [[nodiscard]] bool is_addressed_to(const Association& association, const Packet& packet) const noexcept;
    /// The association with a peer at one of these addresses, else a free place of a link that listens there.
    Association* find(const Packet& packet, std::span<const ip::Address> addresses) noexcept;

    ip::Host host_;
    Context context_;
    std::vector<Association> associations_;
};

}  // namespace tcaptain::sctp
