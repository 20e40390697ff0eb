// Sorts the TCAP messages of a capture into dialogues.
#pragma once

#include <map>

#include "capture/read/unit.hpp"
#include "codec/tcap/message.hpp"

namespace tcaptain::importing {

/// Indexes the two ends of a dialogue.
enum Role : u8 { opener = 0, answerer = 1 };
constexpr Role other(Role role) noexcept { return role == opener ? answerer : opener; }

struct CapturedMessage {
    u64 frame = 0;
    Role sender = opener;
    Octets octets;
    std::optional<RoutingLabel> label;
};

/// What the capture has shown of one end. Any part may be unknown.
struct Party {
    tcap::TransactionId id;
    u8 ssn = 0;
    std::string title;
    std::optional<PointCode> point_code;
};

struct CapturedDialogue {
    enum class State : u8 { open, ended, abandoned };

    u64 serial = 0;  ///< Rises with each Begin.
    State state = State::open;
    tcap::Variant variant = tcap::Variant::itu;
    std::array<Party, 2> parties;
    std::vector<CapturedMessage> messages;
    bool too_long = false;  ///< It had more than `max_messages`.
    size_t memory = 0;
};

constexpr size_t max_messages = 1000;

class Tracker {
public:
    /// Takes a TCAP message. Returns its dialogue, valid until the next call, or null when it has none.
    const CapturedDialogue* add(const capture::Unit& unit);

    /// The oldest dialogues are forgotten when memory runs short, but never this one.
    void hold(u64 serial) noexcept { held_ = serial; }
    /// Null when it has been forgotten.
    [[nodiscard]] const CapturedDialogue* find(u64 serial) const noexcept;

private:
    struct Seen;
    struct Place {
        u64 serial;
        Role role;
    };

    CapturedDialogue* open(const Seen& seen);
    CapturedDialogue* follow(const Seen& seen);
    void keep(CapturedDialogue& dialogue, Role sender, const Seen& seen);
    void index(const CapturedDialogue& dialogue, Role role);
    void forget_oldest();

    std::map<u64, CapturedDialogue> dialogues_;
    std::map<u64, std::vector<Place>> by_id_;  ///< Oldest first.
    tcap::Message parsed_;
    u64 serials_ = 0;
    u64 held_ = 0;
    size_t memory_ = 0;
};

}  // namespace tcaptain::importing
