// Setting an association up and taking it down (RFC 9260 5, 9).
#include "dataplane/sctp/association.hpp"

namespace tcaptain::sctp {
namespace {

// Peers may offer up to 65,535 streams, and most use a handful.
constexpr u16 min_inbound_streams = 1024;

u16 max_inbound_streams(const SctpSettings& settings) noexcept {
    return std::max(settings.streams, min_inbound_streams);
}

size_t chunk_mtu(const LinkSettings& link) noexcept {
    const size_t mtu = std::ranges::min(link.local, {}, &Interface::mtu).mtu;
    return (mtu - ip::header_size - common_header_size) & ~size_t{3};
}

}  // namespace

Association::Association(Context& context, Channel& channel, std::vector<size_t> interfaces)
    : context_(context),
      channel_(channel),
      settings_(channel.settings.sctp),
      interfaces_(std::move(interfaces)),
      mtu_(chunk_mtu(channel.settings)),
      store_(settings_.receive_window, max_inbound_streams(settings_)) {
    cookie_.reserve(mtu_);
    channel_.peer_port = link().listens() ? 0 : link().remote_port;
    if (!link().listens()) make_paths({});
}

bool Association::has_peer(ip::Address address) const noexcept {
    return link().has_remote(address) || std::ranges::count(theirs_.addresses(), address) != 0;
}

Stage Association::stage() const noexcept {
    const auto carries = [&](size_t interface) { return context_.host.has_carrier(interface); };
    const auto resolved = [&](const Path& path) { return context_.host.is_resolved(path.hop); };
    if (std::ranges::none_of(interfaces_, carries)) return Stage::no_carrier;
    if (link().listens()) return Stage::listening;
    if (std::ranges::none_of(paths(), resolved)) return Stage::no_arp_reply;
    if (state_ == State::cookie_echoed) return Stage::no_cookie_ack;
    return refused_ ? Stage::refused : Stage::no_init_ack;
}

Offer Association::new_offer() const noexcept {
    Offer offer{context_.secret.random_tag(), settings_.receive_window, settings_.streams,
                max_inbound_streams(settings_), settings_.initial_tsn.value_or(context_.secret.random_tag())};
    for (const Interface& interface : link().local) offer.add(interface.address);
    return offer;
}

// A connecting link sends only to the addresses that the user gave, whatever else the peer lists.
void Association::make_paths(ip::Address confirmed) noexcept {
    const std::span<const ip::Address> addresses = link().listens() ? theirs_.addresses() : link().remote;
    const bool paired = !link().listens() && addresses.size() == interfaces_.size();
    path_count_ = 0;
    for (const ip::Address address : addresses) {
        if (link().listens() && !link().allows(address)) continue;
        const auto distance = [&](size_t index) {
            return number(context_.host.interface(index).address) ^ number(address);
        };
        const size_t interface = paired ? interfaces_[path_count_] : std::ranges::min(interfaces_, {}, distance);
        paths_[path_count_++] = {.hop = {interface, address},
                                 .confirmed = !link().listens() || address == confirmed,
                                 .rto = settings_.rto_initial};
    }
    current_ = reply_path_ = 0;
    channel_.peer = paths_[0].hop.remote;
}

void Association::connect() noexcept {
    ours_ = new_offer();
    theirs_ = {};
    make_paths({});
    enter(State::cookie_wait);
}

// For the four states in which one chunk is repeated until it is answered.
void Association::enter(State state) noexcept {
    state_ = state;
    errors_ = 0;
    send_state_chunk();
}

void Association::send_state_chunk() noexcept {
    const Path& path = paths_[current_];
    state_timer_ = context_.now + path.rto;
    if (state_ == State::cookie_wait) {
        constexpr u8 only_ipv4[] = {0, parameter::ipv4_address};
        InitWriter init(ours_);
        init.add(parameter::address_types, only_ipv4);
        send_chunk(path, chunk_tag(ChunkType::init), init.bytes());
    } else if (state_ == State::cookie_echoed) {
        send_chunk(path, chunk_tag(ChunkType::cookie_echo), cookie_);
    } else if (state_ == State::shutdown_sent) {
        u8 cumulative[4];
        store_be32(cumulative, arrived_.cumulative());
        send_chunk(path, chunk_tag(ChunkType::shutdown), cumulative);
    } else {
        send_chunk(path, chunk_tag(ChunkType::shutdown_ack));
    }
}

void Association::on_init_ack(const Tlv& chunk, ip::Hop from) noexcept {
    if (state_ != State::cookie_wait) return;  // 5.2.3
    const auto init = parse_init(chunk, from.remote);
    if (!init) {
        ++context_.counters.sctp_malformed;
        return close(false);
    }
    theirs_ = init->offer;
    if (init->refusal != 0) return abort(init->refusal);
    if (init->cookie.empty()) {
        constexpr u8 one_cookie[] = {0, 0, 0, 1, 0, parameter::cookie};
        return abort(cause::missing_parameter, one_cookie);
    }
    if (chunk_header_size + init->cookie.size() > mtu_) return abort(cause::out_of_resource);
    cookie_.assign(init->cookie.begin(), init->cookie.end());
    tie_ = context_.secret.random() | 1;
    enter(State::cookie_echoed);
    // 3.2.2 wants the report bundled with the COOKIE ECHO or after the COOKIE ACK; a peer drops one that is early.
    for (const Bytes unknown : init->unknown()) {
        send_chunk(paths_[current_], chunk_tag(ChunkType::error),
                   ErrorCause(cause::unrecognized_parameters, unknown).bytes());
    }
}

std::optional<Cookie> Association::on_init(const Offer& theirs) noexcept {
    if (state_ == State::shutdown_ack_sent) {  // 9.2
        send_state_chunk();
        return std::nullopt;
    }
    const bool colliding = state_ == State::cookie_wait || state_ == State::cookie_echoed;
    return Cookie{.ours = colliding ? ours_ : new_offer(),
                  .theirs = theirs,
                  .tie = state_ > State::cookie_wait ? tie_ : 0,
                  .expires = context_.now + settings_.cookie_life};
}

bool Association::on_cookie(const Cookie& cookie, ip::Hop from) noexcept {
    const bool same_ours = state_ != State::closed && cookie.ours.tag == ours_.tag;
    const bool same_theirs = state_ != State::closed && cookie.theirs.tag == theirs_.tag;
    // Table 12 of 5.2.4: A is a restart, B a collision and D a duplicate. The rest are discarded.
    const bool restart = state_ > State::cookie_wait && !same_ours && !same_theirs && cookie.tie == tie_;
    if (state_ != State::closed && !restart && !same_ours) return false;
    if (restart && state_ == State::shutdown_ack_sent) {
        send_state_chunk();
        send_chunk(paths_[current_], chunk_tag(ChunkType::error),
                   ErrorCause(cause::cookie_while_shutting_down).bytes());
        return false;
    }
    if (!is_up() || !same_theirs) {
        if (is_up()) {
            ++context_.counters.sctp_restarts;
            close(false);
        }
        ours_ = cookie.ours;
        theirs_ = cookie.theirs;
        channel_.peer_port = static_cast<u16>(cookie.peer_port);
        make_paths(theirs_.addresses()[0]);
        establish();
    }
    note_source(from);
    send_chunk(paths_[reply_path_], chunk_tag(ChunkType::cookie_ack));
    return true;
}

void Association::establish() noexcept {
    state_ = State::established;
    state_timer_ = sack_at_ = never;
    tie_ = context_.secret.random() | 1;
    refused_ = fast_retransmit_due_ = peer_answers_probes_ = false;
    errors_ = unacknowledged_packets_ = 0;
    marked_ = 0;
    fast_recovery_until_.reset();
    peer_window_ = theirs_.window;
    inbound_streams_ = std::min(ours_.inbound_streams, theirs_.outbound_streams);
    arrived_.reset(theirs_.first_tsn);
    channel_.queue.reset(ours_.first_tsn, std::min(ours_.outbound_streams, theirs_.inbound_streams),
                         mtu_ - data_header_size);
    for (Path& path : mutable_paths()) {
        path.rto = settings_.rto_initial;
        path.last_used = context_.now;
        path.start_window(mtu_, peer_window_);
        schedule_heartbeat(path);
    }
    // The handshake has left the primary, often only because the peer started late.
    if (current_ != 0) paths_[0].heartbeat_at = context_.now;
    update_window();
    ++context_.counters.sctp_associations_up;
    context_.user->on_up(channel_);
}

void Association::close(bool graceful) noexcept {
    const bool was_up = is_up();
    state_ = State::closed;
    state_timer_ = context_.now + settings_.reconnect;
    ours_ = theirs_ = {};
    channel_.silent = false;
    store_.reset();
    channel_.queue.reset(0, 0, 0);
    if (!was_up) return;
    ++(graceful ? context_.counters.sctp_shutdowns : context_.counters.sctp_associations_lost);
    context_.user->on_down(channel_);
}

void Association::abort(u16 cause, Bytes information) noexcept {
    if (state_ == State::closed) return;
    if (theirs_.tag != 0)
        send_chunk(paths_[current_], chunk_tag(ChunkType::abort), ErrorCause(cause, information).bytes());
    close(false);
}

void Association::on_abort() noexcept {
    ++context_.counters.sctp_aborts_received;
    refused_ = !is_up();
    close(false);
}

void Association::on_error(Bytes causes) noexcept {
    ++context_.counters.sctp_errors_received;
    if (state_ == State::cookie_echoed && find_tlv(causes, cause::stale_cookie)) close(false);  // 5.2.6
}

void Association::on_reflected(const Tlv& chunk) noexcept {
    if (type_of(chunk) == ChunkType::abort) {
        on_abort();
    } else if (state_ == State::shutdown_ack_sent) {
        close(true);
    }
}

void Association::shut_down() noexcept {
    if (state_ == State::established) state_ = State::shutdown_pending;
    if (!is_up()) abort(cause::user_abort);
}

void Association::continue_shutdown() noexcept {
    if (!channel_.queue.empty()) return;
    if (state_ == State::shutdown_pending) enter(State::shutdown_sent);
    if (state_ == State::shutdown_received) enter(State::shutdown_ack_sent);
}

void Association::on_shutdown(Bytes value) noexcept {
    if (!is_up()) return;
    if (value.size() < 4) return violation();
    if (state_ == State::shutdown_sent || state_ == State::shutdown_ack_sent) return enter(State::shutdown_ack_sent);
    state_ = State::shutdown_received;
    acknowledge(load_be32(value.data()), {});
}

void Association::on_shutdown_ack() noexcept {
    if (state_ != State::shutdown_sent && state_ != State::shutdown_ack_sent) return;
    send_chunk(paths_[reply_path_], chunk_tag(ChunkType::shutdown_complete));
    close(true);
}

}  // namespace tcaptain::sctp
