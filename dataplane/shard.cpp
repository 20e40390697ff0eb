#include "dataplane/shard.hpp"

#include <fmt/core.h>

namespace tcaptain {
namespace {

struct StageText {
    std::string_view name;
    std::string_view advice;  ///< {0} is the peer's address, {1} its port and {2} the destination point code.
};

constexpr StageText stage_texts[] = {
    {"no_carrier",
     "Ethernet: the device has no link; check the cable or interface, or that the other process gives the same memif "
     "name"},
    {"no_arp_reply", "ARP: no reply for {0} or the next hop; check the address, vlan and next_hop"},
    {"listening", "SCTP: no peer has connected; give --remote to connect to it instead"},
    {"no_init_ack", "SCTP: no answer to INIT from {0}:{1}; check that the peer runs SCTP there, and any firewall"},
    {"refused", "SCTP: {0}:{1} refused the association; check its port, and that it allows our address and port"},
    {"no_cookie_ack", "SCTP: {0}:{1} answered INIT but not COOKIE ECHO; check the MTU and any firewall or NAT"},
    {"no_aspup", "M3UA: the peer sent no ASP Up; if it waits for ours, set m3ua.role to asp"},
    {"no_aspup_ack",
     "M3UA: no answer to ASP Up; check that the peer knows our address and port, and m3ua.role and m3ua.asp_id"},
    {"not_registered", "M3UA: the routing key was not registered; check --opc, and that the peer allows registration"},
    {"no_aspac", "M3UA: the peer's ASP is up but not active; check the routing context and traffic mode at both ends"},
    {"no_aspac_ack", "M3UA: ASP Active was not accepted; check --routing-context and m3ua.traffic_mode"},
    {"standby", "M3UA: another ASP has taken over this application server"},
    {"auditing", "M3UA: waiting to hear whether point code {2} is available"},
    {"destination_unavailable",
     "M3UA: the peer says that point code {2} is unavailable (DUNA); check --dpc, and that the node is attached"},
    {"user_part_unavailable", "M3UA: the peer says that point code {2} has no SCCP (DUPU)"},
    {"subsystem_prohibited", "SCCP: the called subsystem at point code {2} is prohibited (SSP)"},
    {"congested", "M3UA: the route to point code {2} is congested"},
    {"up", "up"},
};
static_assert(std::size(stage_texts) == static_cast<size_t>(Stage::up) + 1);

}  // namespace

Shard::Shard(const Site& node_site, size_t own_index, const StackOptions& options, Exchange& exchange,
             const TransportMaker& make)
    : site(node_site),
      index(own_index),
      clock(options.virtual_time),
      transport(make(counters, clock)),
      m3ua(*transport, site, index, exchange.detours, options.originates, counters, clock.now()),
      sccp(m3ua, site, index, options.subsystems, counters, clock.now()),
      transactions(sccp, m3ua, site, index, exchange.crossings, options.max_open, options.dialect,
                   options.second_dialect, counters, clock.now()) {}

bool Shard::poll() noexcept {
    clock.update();
    const Time start = clock.now();
    if (busy_since_ != never) counters.busy_ns += (start - busy_since_).count();
    bool any = transport->receive();
    any |= m3ua.poll();
    sccp.poll();
    any |= sccp.user().poll();
    any |= transport->transmit();
    busy_since_ = any ? start : never;
    return any;
}

void Shard::shut_down() noexcept {
    m3ua.stop();
    transport->shut_down();
}

void Shard::survey(std::span<LinkStatus> statuses) const noexcept {
    for (size_t i = 0; i < m3ua.link_count(); ++i) {
        const m3ua::Link& link = m3ua.link(i);
        const Channel& channel = link.channel();
        const bool first = i == 0 || m3ua.link(i - 1).channel().link != channel.link;
        if (!first && !link.is_up()) continue;
        Stage stage = m3ua.stage(link);
        if (stage == Stage::up && m3ua.stage() == Stage::up) stage = sccp.stage();
        if (!first && stage <= statuses[channel.link].stage) continue;
        statuses[channel.link] = {
            channel.link, stage, channel.peer, channel.peer_port, link.last_error(), link.registration_status()};
    }
}

std::string_view name(Stage stage) noexcept { return stage_texts[static_cast<size_t>(stage)].name; }

std::string explain(const LinkStatus& status, const Site& site) {
    std::string text = fmt::format(fmt::runtime(stage_texts[static_cast<size_t>(status.stage)].advice),
                                   to_string(status.peer), status.peer_port, number(site.links[status.link].dpc));
    if (status.stage == Stage::up) return text;
    if (status.m3ua_error) {
        text += fmt::format(" (it sent ERR {}: {})", *status.m3ua_error, name(m3ua::ErrorCode{*status.m3ua_error}));
    }
    if (status.registration_status != 0) text += fmt::format(" (registration status {})", status.registration_status);
    return text;
}

}  // namespace tcaptain
