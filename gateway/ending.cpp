// Dialogues that the gateway ends itself.
#include "gateway/relay.hpp"

namespace tcaptain::gateway {
namespace {

constexpr size_t slots_per_round = 8192;
constexpr size_t aborts_per_round = 128;

}  // namespace

void Relay::release(Handle handle) noexcept {
    const RelayedDialogue& dialogue = dialogues_[handle];
    if (dialogue.client != nullptr) dialogue.client->close();
    shared_.sides[dialogue.backend].account.close();
    timers_.stop(handle);
    table_.release(handle);
}

// A peer that has not answered yet has no ID to send an Abort to.
void Relay::abort_leg(Handle handle, bool at_front, tcap::AbortCause cause) noexcept {
    const RelayedDialogue& dialogue = dialogues_[handle];
    Leg& target = leg(handle, at_front);
    if (target.peer_id.size == 0) return;
    ber::Buffer<16> abort;
    write(abort, dialect(dialogue.is_ansi), {.cause = cause}, {}, target.peer_id.bytes());
    (void)send(at_front ? front : dialogue.backend, target, dialogue.network_indicator, abort.written().size(),
               [&](u8* out) { copy(out, abort.written()); });
}

// Nothing is sent: both peers may have ended it by prearrangement, and one that has not gets an Abort when it goes on.
void Relay::on_timer(Handle handle) noexcept {
    const RelayedDialogue& dialogue = dialogues_[handle];
    count(dialogue.is_answered ? Drop::idle : Drop::unanswered);
    tally(dialogue, [](Traffic& traffic) { ++traffic.timed_out; });
    if (!dialogue.is_answered && dialogue.client != nullptr) pools_.on_timeout(dialogue.backend, *edition_.rules);
    release(handle);
}

void Relay::abandon() noexcept {
    closed_ = abandoning_ = true;
    unswept_ = table_.slots();
}

bool Relay::is_lost(Handle handle) const noexcept {
    const SideState& backend = shared_.sides[dialogues_[handle].backend];
    const u8 ssn = sccp::subsystem_of(back_legs_[handle].peer.bytes(), layout_.site.variant);
    return dialogues_[handle].epoch != backend.epoch.load(std::memory_order_relaxed) ||
           backend.prohibited[ssn].load(std::memory_order_relaxed);
}

bool Relay::sweep() noexcept {
    u32 changes = 0;
    for (const SideState& side : shared_.sides) changes += side.changes.load(std::memory_order_acquire);
    if (changes != changes_seen_) unswept_ = table_.slots();
    changes_seen_ = changes;
    if (table_.open() == 0) unswept_ = 0;
    if (unswept_ == 0) return false;
    for (size_t looked_at = 0, aborted = 0; looked_at < slots_per_round && aborted < aborts_per_round && unswept_ > 0;
         ++looked_at) {
        const Handle handle = sweep_at_;
        if (table_[handle].state == tcap::State::active && (abandoning_ || is_lost(handle))) {
            // A million Aborts do not fit a send queue at once.
            const auto is_held_up = [&](u8 channel) {
                return channel != m3ua::no_channel && !exits_.has_room(channel) && !exits_.channel(channel).silent;
            };
            if (is_held_up(table_[handle].channel) || (abandoning_ && is_held_up(back_legs_[handle].channel)))
                return false;
            count(abandoning_ ? Drop::abandoned : Drop::backend_lost);
            abort_leg(handle, true, tcap::AbortCause::resource_limitation);
            if (abandoning_) abort_leg(handle, false, tcap::AbortCause::resource_limitation);
            tally(dialogues_[handle], [](Traffic& traffic) { ++traffic.aborted; });
            release(handle);
            ++aborted;
        }
        sweep_at_ = handle + 1 == table_.slots() ? 0 : handle + 1;
        --unswept_;
    }
    return true;
}

}  // namespace tcaptain::gateway
