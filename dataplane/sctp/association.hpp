// One SCTP association (RFC 9260). Its code is in association.cpp (states), input.cpp, output.cpp and timers.cpp.
#pragma once

#include "dataplane/sctp/handshake.hpp"
#include "dataplane/sctp/path.hpp"
#include "dataplane/sctp/reorder_store.hpp"
#include "dataplane/sctp/tsn_map.hpp"
#include "dataplane/transport.hpp"

namespace tcaptain::sctp {

/// What the associations of a shard share.
struct Context {
    ip::Host& host;
    Counters& counters;
    const Time& now;
    Transport::User* const& user;
    Secret secret;
    bool closing = false;
};

class Association {
public:
    /// RFC 9260 4
    enum class State : u8 {
        closed,
        cookie_wait,
        cookie_echoed,
        established,
        shutdown_pending,
        shutdown_sent,
        shutdown_received,
        shutdown_ack_sent,
    };

    /// `interfaces` are the host's numbers for the link's local addresses.
    Association(Context& context, Channel& channel, std::vector<size_t> interfaces);

    [[nodiscard]] State state() const noexcept { return state_; }
    [[nodiscard]] bool is_up() const noexcept { return state_ >= State::established; }
    [[nodiscard]] Channel& channel() const noexcept { return channel_; }
    [[nodiscard]] const LinkSettings& link() const noexcept { return channel_.settings; }
    [[nodiscard]] u32 our_tag() const noexcept { return ours_.tag; }
    [[nodiscard]] u32 peer_tag() const noexcept { return theirs_.tag; }
    [[nodiscard]] bool has_peer(ip::Address address) const noexcept;
    [[nodiscard]] Stage stage() const noexcept;
    [[nodiscard]] std::span<const Path> paths() const noexcept { return {paths_.data(), path_count_}; }
    [[nodiscard]] bool holds_nothing() const noexcept { return store_.empty() && channel_.queue.empty(); }

    /// What to put into the cookie for an INIT (5.2.1, 5.2.2), or nothing when that has been dealt with.
    std::optional<Cookie> on_init(const Offer& theirs) noexcept;
    /// 5.1 and 5.2.4. False when the packet is to be discarded.
    bool on_cookie(const Cookie& cookie, ip::Hop from) noexcept;
    /// The chunks of a packet whose tag is right.
    void on_chunks(ip::Hop from, Bytes chunks) noexcept;
    /// An ABORT or SHUTDOWN COMPLETE that carries the peer's own tag.
    void on_reflected(const Tlv& chunk) noexcept;

    /// Runs the timers and sends what is ready. False when nothing was.
    bool transmit() noexcept;
    void shut_down() noexcept;
    void abort(u16 cause, Bytes information = {}) noexcept;

    [[nodiscard]] Offer new_offer() const noexcept;

private:
    using Chunk = SendQueue::Chunk;

    /// What one SACK did to one path.
    struct Progress {
        size_t acknowledged = 0;
        bool earliest_acknowledged = false;
        bool earlier_outstanding = false;
        bool lost = false;
    };
    using Progresses = std::array<Progress, LinkSettings::max_addresses>;

    // association.cpp
    void connect() noexcept;
    void make_paths(ip::Address confirmed) noexcept;
    void establish() noexcept;
    void close(bool graceful) noexcept;
    void enter(State state) noexcept;
    void send_state_chunk() noexcept;
    void continue_shutdown() noexcept;
    void on_init_ack(const Tlv& chunk, ip::Hop from) noexcept;
    void on_shutdown(Bytes value) noexcept;
    void on_shutdown_ack() noexcept;
    void on_abort() noexcept;
    void on_error(Bytes causes) noexcept;

    // input.cpp
    bool on_control_chunk(const Tlv& chunk, ip::Hop from) noexcept;
    void note_source(ip::Hop from) noexcept;
    size_t deliver_in_order(Bytes chunks) noexcept;
    void on_data(const Tlv& chunk) noexcept;
    void deliver(const DataChunk& message) noexcept;
    void after_data(bool had_gaps) noexcept;
    void on_sack(Bytes value) noexcept;
    bool acknowledge(Tsn cumulative, Bytes gaps) noexcept;
    void acknowledge_up_to(Tsn end, Progresses& progress) noexcept;
    bool acknowledge_chunk(Tsn tsn, Progresses& progress) noexcept;
    void acknowledge_gaps(Bytes gaps, bool advanced, Progresses& progress) noexcept;
    void count_misses(Tsn below, Progresses& progress) noexcept;
    void take_back_gaps() noexcept;
    void violation() noexcept;

    // output.cpp
    size_t send_data_packet() noexcept;
    u8* add_new_chunks(Path& path, u8* at, const u8* end) noexcept;
    u8* add_retransmissions(Path& path, u8* at, const u8* end) noexcept;
    void mark_for_retransmission(Tsn tsn) noexcept;
    size_t write_sack(MutableBytes room) noexcept;
    void send_sack() noexcept;
    void send_chunk(const Path& path, u16 tag, Bytes value = {}) noexcept;
    void update_window() noexcept;
    [[nodiscard]] size_t flight() const noexcept;
    [[nodiscard]] size_t peer_room() const noexcept;
    [[nodiscard]] CommonHeader header() const noexcept { return {link().local_port, channel_.peer_port, theirs_.tag}; }

    // timers.cpp
    void run_timers() noexcept;
    void on_state_timeout() noexcept;
    void on_retransmission_timeout(Path& path) noexcept;
    void on_heartbeat_timer(Path& path) noexcept;
    void on_heartbeat_ack(Bytes value) noexcept;
    void schedule_heartbeat(Path& path) noexcept;
    void count_error(Path& path, bool against_association) noexcept;
    void choose_path() noexcept;

    std::span<Path> mutable_paths() noexcept { return {paths_.data(), path_count_}; }
    [[nodiscard]] size_t index_of(const Path& path) const noexcept { return &path - paths_.data(); }

    Context& context_;
    Channel& channel_;
    const SctpSettings& settings_;
    std::vector<size_t> interfaces_;
    size_t mtu_;  ///< For chunks: the smallest of the interfaces'.

    State state_ = State::closed;
    Offer ours_;
    Offer theirs_;
    u64 tie_ = 0;
    Octets cookie_;
    bool refused_ = false;
    Time state_timer_{};  ///< T1-init, T1-cookie, T2-shutdown, or when to connect again.
    u32 errors_ = 0;

    std::array<Path, LinkSettings::max_addresses> paths_;
    size_t path_count_ = 0;
    size_t current_ = 0;     ///< Where DATA goes.
    size_t reply_path_ = 0;  ///< Where the last packet came from.

    size_t peer_window_ = 0;
    size_t marked_ = 0;  ///< Chunks that wait to be retransmitted, none of them before `first_marked_`.
    Tsn first_marked_ = 0;
    std::optional<Tsn> fast_recovery_until_;
    bool fast_retransmit_due_ = false;
    bool peer_answers_probes_ = false;

    u16 inbound_streams_ = 0;
    u32 unacknowledged_packets_ = 0;
    Time sack_at_ = never;
    ReorderStore store_;
    TsnMap arrived_;
};

}  // namespace tcaptain::sctp
