#include "dataplane/sctp/kernel_socket.hpp"

#include <netinet/in.h>
#include <netinet/sctp.h>

#include <array>

namespace tcaptain::sctp {
namespace {

using Addresses = std::array<sockaddr_in, LinkSettings::max_addresses>;

sockaddr_in socket_address(ip::Address address, u16 port) noexcept {
    return {.sin_family = AF_INET, .sin_port = htons(port), .sin_addr = {htonl(number(address))}};
}

template <typename Value>
bool set(int descriptor, int level, int option, const Value& value) noexcept {
    return setsockopt(descriptor, level, option, &value, sizeof value) == 0;
}

u32 milliseconds(Duration duration) noexcept { return static_cast<u32>(std::max<i64>(duration / 1ms, 1)); }

bool configure(int descriptor, const SctpSettings& settings) noexcept {
    const sctp_initmsg streams{
        .sinit_num_ostreams = settings.streams,
        .sinit_max_attempts = static_cast<u16>(settings.max_retransmits),
        .sinit_max_init_timeo = static_cast<u16>(std::min<u32>(milliseconds(settings.rto_max), 0xFFFF))};
    const sctp_rtoinfo rto{0, milliseconds(settings.rto_initial), milliseconds(settings.rto_max),
                           milliseconds(settings.rto_min)};
    const sctp_assocparams association{.sasoc_asocmaxrxt = static_cast<u16>(settings.max_retransmits),
                                       .sasoc_cookie_life = milliseconds(settings.cookie_life)};
    sctp_paddrparams paths{};
    paths.spp_hbinterval = milliseconds(settings.heartbeat);
    paths.spp_pathmaxrxt = static_cast<u16>(settings.path_max_retransmits);
    paths.spp_flags = settings.heartbeat == Duration::zero() ? SPP_HB_DISABLE : SPP_HB_ENABLE;
    const sctp_sack_info sack{.sack_delay = milliseconds(settings.sack_delay)};
    const sctp_event events{.se_type = SCTP_ASSOC_CHANGE, .se_on = 1};
    const int yes = 1;
    return set(descriptor, SOL_SOCKET, SO_REUSEADDR, yes) &&
           set(descriptor, SOL_SOCKET, SO_RCVBUF, settings.receive_window) &&
           set(descriptor, SOL_SCTP, SCTP_NODELAY, yes) && set(descriptor, SOL_SCTP, SCTP_RECVRCVINFO, yes) &&
           set(descriptor, SOL_SCTP, SCTP_INITMSG, streams) && set(descriptor, SOL_SCTP, SCTP_RTOINFO, rto) &&
           set(descriptor, SOL_SCTP, SCTP_ASSOCINFO, association) &&
           set(descriptor, SOL_SCTP, SCTP_PEER_ADDR_PARAMS, paths) &&
           set(descriptor, SOL_SCTP, SCTP_DELAYED_SACK, sack) && set(descriptor, SOL_SCTP, SCTP_EVENT, events);
}

}  // namespace

Descriptor open_socket(const LinkSettings& link, const char*& step) noexcept {
    step = "open";
    Descriptor socket(::socket(AF_INET, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, IPPROTO_SCTP));
    if (!socket.is_open()) return {};
    step = "configure";
    if (!configure(socket.number(), link.sctp)) return {};
    step = "bind";
    Addresses local{};
    for (size_t i = 0; i < link.local.size(); ++i) local[i] = socket_address(link.local[i].address, link.local_port);
    auto* first = reinterpret_cast<sockaddr*>(local.data());
    if (sctp_bindx(socket.number(), first, static_cast<int>(link.local.size()), SCTP_BINDX_ADD_ADDR) != 0) return {};
    return socket;
}

bool start_connecting(const Descriptor& socket, const LinkSettings& link) noexcept {
    Addresses remote{};
    for (size_t i = 0; i < link.remote.size(); ++i) remote[i] = socket_address(link.remote[i], link.remote_port);
    auto* first = reinterpret_cast<sockaddr*>(remote.data());
    return sctp_connectx(socket.number(), first, static_cast<int>(link.remote.size()), nullptr) == 0 ||
           errno == EINPROGRESS;
}

// Linux charges each bundled chunk for its whole packet, so small messages overflow the buffer, and are dropped, while
// the window that it offers is still open.
void enlarge_receive_buffer(const Descriptor& socket, const SctpSettings& settings) noexcept {
    constexpr u32 overhead = 8;
    const u32 size = settings.receive_window * overhead;
    if (!set(socket.number(), SOL_SOCKET, SO_RCVBUFFORCE, size)) set(socket.number(), SOL_SOCKET, SO_RCVBUF, size);
}

void abort_on_close(const Descriptor& socket) noexcept { set(socket.number(), SOL_SOCKET, SO_LINGER, linger{1, 0}); }

}  // namespace tcaptain::sctp
