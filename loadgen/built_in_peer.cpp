#include "loadgen/built_in_peer.hpp"

namespace tcaptain::loadgen {

Site join_built_in_peer(Site& site) {
    constexpr ip::Address own_address{0xC0000201}, peer_address{0xC0000202};  // 192.0.2.1 and .2
    const DeviceName ring{DeviceName::Kind::ring, "peer"};
    Site peer = site;
    LinkSettings& link = peer.links[0];
    link.local = {{ring, peer_address}};
    link.max_associations = 1;
    if (link.m3ua.role == M3uaSettings::Role::asp || link.m3ua.role == M3uaSettings::Role::sgp) {
        link.m3ua.role = link.m3ua.role == M3uaSettings::Role::asp ? M3uaSettings::Role::sgp : M3uaSettings::Role::asp;
    }
    std::swap(peer.opc, link.dpc);
    peer.sccp.called = peer.sccp.calling = {};
    peer.ids = {};
    site.links[0].local = {{ring, own_address}};
    site.links[0].remote = {peer_address};
    return peer;
}

SideSettings built_in_peer_settings(const SideSettings& opening) {
    SideSettings settings = opening;
    const engine::Emulation& emulation = opening.emulation;
    // A dialogue that we have ended or given up may still be open there.
    const size_t margin = emulation.holds_answers() || emulation.leak > 0 ? 1 << 20 : 1 << 16;
    settings.max_open = emulation.max_dialogues ? *emulation.max_dialogues + 1 : opening.max_open + margin;
    settings.timeout = std::max<Duration>(2 * opening.timeout, 24h);
    settings.part = {};
    settings.seed = scramble(opening.seed);
    settings.node.capture = nullptr;
    return settings;
}

}  // namespace tcaptain::loadgen
