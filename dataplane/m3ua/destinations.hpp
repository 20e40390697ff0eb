// What the peer has said about the point codes behind it (RFC 4666 4.5), and our answers to its audits.
#pragma once

#include "dataplane/m3ua/peer.hpp"

namespace tcaptain::m3ua {

class Destinations {
public:
    explicit Destinations(Peer& peer) noexcept : peer_(peer) {}

    /// Forgets everything. With `audit`, the link's own destination is unavailable until the peer has spoken of it.
    void reset(bool audit) noexcept;
    /// A signalling network management message.
    void on_message(const Message& message, Bytes whole) noexcept;
    void poll() noexcept {
        if (audit_at_ <= peer_.now) audit();
    }

    [[nodiscard]] bool is_available(PointCode code) const noexcept { return unavailable_count_ == 0 || look_up(code); }
    /// Whether new dialogues may be opened to the link's own destination, or why not.
    [[nodiscard]] Stage stage() const noexcept;

private:
    /// An Affected Point Code, whose mask is the number of low bits that do not count (3.4.1).
    struct Range {
        u32 lowest;
        u32 highest;
        bool available;
    };

    static Range read_range(const u8* at, bool available) noexcept;
    [[nodiscard]] bool look_up(PointCode code) const noexcept;
    void record(const Range& range) noexcept;
    void on_report(const Message& message, const u8* affected) noexcept;
    void answer_audit(const Message& message, const u8* affected) const noexcept;
    void audit() noexcept;

    Peer& peer_;
    std::array<Range, 64> ranges_{};  ///< Oldest first, and the oldest goes when it is full.
    size_t range_count_ = 0;
    size_t unavailable_count_ = 0;
    Time audit_at_ = never;
    Time unknown_until_{};
    Time congested_until_{};
    Time no_user_part_until_{};
};

}  // namespace tcaptain::m3ua
