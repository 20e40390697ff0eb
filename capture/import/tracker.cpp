#include "capture/import/tracker.hpp"

#include <algorithm>

#include "codec/sccp/address.hpp"

namespace tcaptain::importing {
namespace {

using tcap::MessageType;
using tcap::TransactionId;

constexpr size_t max_memory = size_t{256} << 20;
constexpr size_t max_sharing_an_id = 64;

u64 key_of(TransactionId id) noexcept { return u64{id.size} << 32 | id.number(); }

// The label's point code stands in for one that the address leaves out.
Party party_of(Bytes octets, NetworkVariant variant, Bytes id, std::optional<PointCode> from_label) {
    Party party{.id = TransactionId::from(id), .ssn = sccp::subsystem_of(octets, variant), .point_code = from_label};
    sccp::Address address;
    if (sccp::parse(octets, variant, address)) return party;
    party.title = digits::to_string(address.title.digits, digits::bcd_alphabet);
    if (address.point_code) party.point_code = address.point_code;
    return party;
}

// Positive when they look like one node. A title outweighs a point code, which may be an STP's.
int likeness(const Party& known, const Party& seen) noexcept {
    const auto vote = [](bool comparable, bool same, int weight) {
        if (!comparable) return 0;
        return same ? weight : -weight;
    };
    return vote(known.ssn != 0 && seen.ssn != 0, known.ssn == seen.ssn, 4) +
           vote(!known.title.empty() && !seen.title.empty(), known.title == seen.title, 4) +
           vote(known.point_code && seen.point_code, known.point_code == seen.point_code, 1);
}

bool is_same_node(const Party& a, const Party& b) noexcept {
    return a.ssn == b.ssn && a.title == b.title && (!a.title.empty() || a.point_code == b.point_code);
}

// A probe at an STP sees each message arrive and leave: the same octets under another label.
bool has_relayed_copy(const CapturedDialogue& dialogue, const capture::Unit& unit) noexcept {
    if (!unit.label) return false;
    const auto first_sighting = std::ranges::find_if(
        dialogue.messages, [&](const CapturedMessage& one) { return one.label && equal(one.octets, unit.sccp.data); });
    return first_sighting != dialogue.messages.end() && first_sighting->label->opc != unit.label->opc &&
           first_sighting->label->dpc == unit.label->opc;
}

}  // namespace

struct Tracker::Seen {
    const capture::Unit& unit;
    MessageType type;
    Party from;
    Party to;
};

const CapturedDialogue* Tracker::add(const capture::Unit& unit) {
    const Bytes octets = unit.sccp.data;
    tcap::parse(octets, parsed_);
    if (in_transaction_portion(parsed_.damage) || is_returned(unit.sccp.type)) return nullptr;
    while (memory_ > max_memory && dialogues_.size() > 1) forget_oldest();
    const auto& label = unit.label;
    const Seen seen{unit, parsed_.type,
                    party_of(unit.sccp.calling, unit.variant, parsed_.otid.in(octets),
                             label ? std::optional(label->opc) : std::nullopt),
                    party_of(unit.sccp.called, unit.variant, parsed_.dtid.in(octets),
                             label ? std::optional(label->dpc) : std::nullopt)};
    if (has_dtid(seen.type)) return follow(seen);
    return open(seen);
}

const CapturedDialogue* Tracker::find(u64 serial) const noexcept {
    const auto found = dialogues_.find(serial);
    return found == dialogues_.end() ? nullptr : &found->second;
}

CapturedDialogue* Tracker::open(const Seen& seen) {
    if (const auto sharers = by_id_.find(key_of(seen.from.id)); sharers != by_id_.end()) {
        for (const Place place : sharers->second) {
            CapturedDialogue& earlier = dialogues_.at(place.serial);
            if (earlier.state != CapturedDialogue::State::open || earlier.variant != parsed_.variant) continue;
            if (has_relayed_copy(earlier, seen.unit)) return &earlier;
            // A node that gives out an ID again has finished with the dialogue that had it.
            if (is_same_node(earlier.parties[place.role], seen.from))
                earlier.state = CapturedDialogue::State::abandoned;
        }
    }
    ++serials_;
    CapturedDialogue& dialogue =
        dialogues_[serials_] = {.serial = serials_, .variant = parsed_.variant, .parties = {seen.from, seen.to}};
    keep(dialogue, opener, seen);
    if (seen.type == MessageType::begin) index(dialogue, opener);
    return &dialogue;
}

CapturedDialogue* Tracker::follow(const Seen& seen) {
    const auto sharers = by_id_.find(key_of(seen.to.id));
    if (sharers == by_id_.end()) return nullptr;
    CapturedDialogue* best = nullptr;
    Role sender = opener;
    int best_score = 0;
    for (const Place place : sharers->second) {
        CapturedDialogue& candidate = dialogues_.at(place.serial);
        if (has_relayed_copy(candidate, seen.unit)) return &candidate;
        if (candidate.state != CapturedDialogue::State::open || candidate.variant != parsed_.variant) continue;
        const Party& from = candidate.parties[other(place.role)];
        const bool both_ids = seen.from.id.size != 0 && from.id.size != 0;
        if (both_ids && from.id != seen.from.id) continue;
        const int receiver = likeness(candidate.parties[place.role], seen.to);
        if (!both_ids && receiver < -1) continue;
        // The answer may come from another address than was called, so the sender only breaks ties.
        const int score = (both_ids ? 1000 : 0) + 20 * receiver + likeness(from, seen.from);
        if (best != nullptr && score < best_score) continue;
        best = &candidate;
        sender = other(place.role);
        best_score = score;
    }
    if (best == nullptr) return nullptr;
    if (Party& from = best->parties[sender]; from.id.size == 0) {  // The first answer fixes the address (Q.774).
        const u8 called_ssn = from.ssn;
        from = seen.from;
        if (from.ssn == 0) from.ssn = called_ssn;
        if (from.id.size != 0) index(*best, sender);
    }
    keep(*best, sender, seen);
    return best;
}

void Tracker::keep(CapturedDialogue& dialogue, Role sender, const Seen& seen) {
    if (!has_otid(seen.type)) dialogue.state = CapturedDialogue::State::ended;
    dialogue.too_long = dialogue.messages.size() == max_messages;
    if (dialogue.too_long) return;
    constexpr size_t bookkeeping = 512;
    dialogue.messages.push_back({seen.unit.frame, sender, to_octets(seen.unit.sccp.data), seen.unit.label});
    dialogue.memory += seen.unit.sccp.data.size() + bookkeeping;
    memory_ += seen.unit.sccp.data.size() + bookkeeping;
}

void Tracker::index(const CapturedDialogue& dialogue, Role role) {
    std::vector<Place>& sharers = by_id_[key_of(dialogue.parties[role].id)];
    std::erase_if(sharers,
                  [&](Place place) { return dialogues_.at(place.serial).state != CapturedDialogue::State::open; });
    if (sharers.size() == max_sharing_an_id) sharers.erase(sharers.begin());
    sharers.push_back({dialogue.serial, role});
}

void Tracker::forget_oldest() {
    auto oldest = dialogues_.begin();
    if (oldest->first == held_) ++oldest;
    for (const Party& party : oldest->second.parties) {
        const auto sharers = by_id_.find(key_of(party.id));
        if (sharers == by_id_.end()) continue;
        std::erase_if(sharers->second, [&](Place place) { return place.serial == oldest->first; });
        if (sharers->second.empty()) by_id_.erase(sharers);
    }
    memory_ -= oldest->second.memory;
    dialogues_.erase(oldest);
}

}  // namespace tcaptain::importing
