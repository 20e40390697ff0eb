#include "loadgen/opener.hpp"

#include <numeric>

namespace tcaptain::loadgen {
namespace {

using tcap::Handle;
using tcap::MessageType;

constexpr size_t dialogues_per_round = 128;
constexpr Duration noticeably_late = 1ms;
constexpr Duration longest_grace = 1s;

engine::Cause cause_of(Stage stage) noexcept {
    switch (stage) {
        case Stage::destination_unavailable: return engine::Cause::destination_unavailable;
        case Stage::user_part_unavailable: return engine::Cause::user_part_unavailable;
        case Stage::subsystem_prohibited: return engine::Cause::subsystem_prohibited;
        case Stage::congested: return engine::Cause::congested;
        default: return engine::Cause::link_down;
    }
}

}  // namespace

Opener::Opener(Shard& shard, std::vector<engine::Program> programs, Settings settings)
    : engine::Player(shard, std::move(programs), settings.timeout, settings.seed),
      share_(settings.share),
      seed_(settings.seed),
      max_open_(settings.max_open),
      numbers_(programs_.size(), share_.index) {
    for (const engine::Program& program : programs_) {
        most_slots_ = std::max(most_slots_, program.slots);
        uses_aliases_ |=
            std::ranges::any_of(program.scenario->messages, [](const auto& message) { return message.id_length != 0; });
    }
    const double total = std::accumulate(settings.weights.begin(), settings.weights.end(), 0.0);
    double sum = 0;
    for (size_t i = 0; i + 1 < settings.weights.size(); ++i) {
        sum += settings.weights[i];
        thresholds_.push_back(static_cast<u64>(sum / total * 0x1.FFFFFFFFFFFFFp63));
    }
}

// Steps of the golden ratio keep every stretch of the run close to the weights.
size_t Opener::choose_scenario() noexcept {
    if (only_scenario_) return *only_scenario_;
    mix_position_ += 0x9E3779B97F4A7C15;
    size_t scenario = 0;
    while (scenario < thresholds_.size() && mix_position_ >= thresholds_[scenario]) ++scenario;
    return scenario;
}

void Opener::offer(const Plan& plan, Time start) noexcept {
    schedule_ = Schedule(plan, share_, start, scramble(seed_++) + share_.index);
    window_ = plan.window;
    unpaced_ = window_.has_value();
    releasing_.reset();
    first_held_ = never;
    refused_in_a_row_ = 0;
    last_poll_ = std::max(start, now_);
}

void Opener::change_rate(std::optional<double> rate) noexcept {
    const bool was_unpaced = std::exchange(unpaced_, window_ && !rate);
    schedule_.change_rate(now_, rate, !was_unpaced && !unpaced_);
}

void Opener::cancel() noexcept {
    if (!unpaced_ && !releasing_) give_up(now_, held_up_by_);
    withdraw();
}

Opener::Status Opener::status() const noexcept {
    return {.offering = !schedule_.is_over(now_),
            .held = held_,
            .lost_while_held = lost_while_held_,
            .answered_twice = answered_twice_,
            .refused_in_a_row = refused_in_a_row_,
            .events_dropped = events_dropped_,
            .ids_issued = transactions_.table().issued(),
            .ids_resting = transactions_.table().resting(),
            .unanswered = awaiting_first_answer_,
            .heard = shard_.counters.tcap_received,
            .late = shard_.counters.tcap_late,
            .last_opened = last_opened_,
            .first_held = first_held_};
}

engine::Cause Opener::obstacle(m3ua::Opening& opening) noexcept {
    const tcap::Table& table = transactions_.table();
    // Each open journey may still want all its legs.
    if (table.open() + spare_slots_ + most_slots_ > table.slots()) return why_no_slot();
    if (open_ >= max_open_) return engine::Cause::open_limit;
    if (uses_aliases_ && !transactions_.has_alias_left()) return engine::Cause::own_ids_exhausted;
    return shard_.m3ua.choose(opening) ? engine::Cause::none : engine::Cause::sctp_window;
}

void Opener::open_one(const m3ua::Opening& opening, Time due) noexcept {
    const size_t scenario = choose_scenario();
    const engine::Program& program = programs_[scenario];
    const u64 number = numbers_[scenario];
    numbers_[scenario] += share_.of;
    const Handle home = transactions_.open(opening, {user_, program.first_variant});
    const Journey& journey = start(home, scenario, number, due >= schedule_.measured_from(), now_ - due);
    ++awaiting_first_answer_;
    tally_of(journey).queueing.record(now_ - due);
    advance(home, program.start);
}

void Opener::give_up(Time due_by, engine::Cause cause) noexcept {
    const u64 dialogues = schedule_.skip(due_by);
    tally_->unsent += dialogues;
    if (dialogues > 0) tally_->count({cause}, 0, 0, dialogues);
}

bool Opener::poll() noexcept {
    const Time previous = std::exchange(last_poll_, std::max(last_poll_, now_));
    if (schedule_.due() > now_) return false;
    if (releasing_) return release_those_due() > 0;
    if (const Stage stage = shard_.sccp.stage(); stage != Stage::up) {
        // The network has said no, so these are not saved up to flood it afterwards.
        if (unpaced_) schedule_.forget_overdue(now_);
        if (!unpaced_) give_up(now_, cause_of(stage));
        return false;
    }
    if ((unpaced_ || now_ - schedule_.due() > noticeably_late) && now_ >= schedule_.measured_from()) {
        tally_->behind[static_cast<size_t>(held_up_by_)] += last_poll_ - std::max(previous, schedule_.due());
    }
    const size_t opened = unpaced_ ? fill_window() : open_those_due();
    if (opened > 0) last_opened_ = now_;
    return opened > 0;
}

[[gnu::flatten]] size_t Opener::open_those_due() noexcept {
    // A dialogue that could not be sent within its timeout, or soon after the end of the run, never is.
    const bool past_grace = now_ - std::min(timeout_, longest_grace) > schedule_.end();
    if (past_grace || schedule_.due() < now_ - timeout_) give_up(past_grace ? now_ : now_ - timeout_, held_up_by_);
    held_up_by_ = engine::Cause::generator_behind;
    size_t opened = 0;
    for (m3ua::Opening opening; opened < dialogues_per_round && schedule_.due() <= now_; ++opened) {
        if (const engine::Cause cause = obstacle(opening); cause != engine::Cause::none) {
            held_up_by_ = cause;
            break;
        }
        open_one(opening, schedule_.due());
        schedule_.advance();
    }
    return opened;
}

// Each dialogue is due at the moment when there is room for it.
[[gnu::flatten]] size_t Opener::fill_window() noexcept {
    schedule_.forget_overdue(now_);
    size_t opened = 0;
    engine::Cause cause = engine::Cause::none;
    for (m3ua::Opening opening; opened < dialogues_per_round && schedule_.due() <= now_; ++opened) {
        cause = awaiting_first_answer_ >= *window_ ? engine::Cause::sctp_window : obstacle(opening);
        if (cause != engine::Cause::none) break;
        open_one(opening, now_);
        schedule_.count_one();
    }
    held_up_by_ = opened > 0 ? engine::Cause::generator_behind : cause;
    return opened;
}

bool Opener::place(Handle slot, const tcap::Incoming& opening) noexcept {
    if (hand_over(slot, opening)) return true;
    const engine::Entrances::Match match = entrances_.find(opening);
    if (match.edge != nullptr && slot == no_handle) return start_with_unidirectional(opening, match);
    if (match.edge != nullptr) {
        start_answering(slot, opening, match);
        take_opening(slot, slot, opening, match);
        return true;
    }
    if (place_elsewhere(slot, opening)) return true;
    ++shard_.counters.tcap_unwanted_dialogue;
    blame(opening);
    return false;
}

void Opener::on_begin(Handle handle, const tcap::Incoming& begin) noexcept {
    if (place(handle, begin)) return;
    transactions_.abort(handle, tcap::AbortCause::resource_limitation);
    transactions_.release(handle);
}

void Opener::on_unidirectional(const tcap::Incoming& incoming) noexcept { place(no_handle, incoming); }

void Opener::report_id(Handle handle, bool given) noexcept {
    u8 event[sizeof(IdEvent)];
    store(event, IdEvent{now_, transactions_.table()[handle].peer_id, given});
    if (!events_->push(event)) ++events_dropped_;
}

void Opener::on_message(Handle handle, const tcap::Incoming& incoming) noexcept {
    const bool goes_on = incoming.message.type == MessageType::continue_;
    if (events_ != nullptr && goes_on && incoming.first_answer && is_first_leg(handle)) report_id(handle, true);
    if (!journeys_[handle].held) return engine::Player::on_message(handle, incoming);
    if (goes_on && !equal(incoming.message.otid.in(incoming.octets), transactions_.table()[handle].peer_id.bytes()))
        ++answered_twice_;
    if (goes_on) return apply_rules_only(handle, incoming);
    note_if_ended(handle);
    fail(handle, engine::explain_unexpected(incoming), incoming.octets);
}

void Opener::proceed(Handle handle, engine::Index next) noexcept {
    if (!keep_alive_ || !is_open(handle) || !is_first_leg(handle)) return advance(handle, next);
    journeys_[handle].held = true;
    ++held_;
    first_held_ = std::min(first_held_, now_);
    refused_in_a_row_ = 0;
    if (*keep_alive_ == Duration::zero()) return transactions_.stop_timer(handle);
    transactions_.start_timer(handle, now_ + *keep_alive_);
}

void Opener::on_timer(Handle handle) noexcept {
    if (!journeys_[handle].held) return engine::Player::on_timer(handle);
    send_empty(handle, MessageType::continue_);
    transactions_.start_timer(handle, now_ + *keep_alive_);
}

void Opener::retire(Handle handle, Ending ending) noexcept {
    if (events_ != nullptr && transactions_.table()[handle].peer_id.size != 0) report_id(handle, false);
    if (journeys_[handle].held) {
        --held_;
        lost_while_held_ += ending == Ending::completed ? 0 : 1;
    } else if (ending != Ending::completed) {
        ++refused_in_a_row_;
    }
    transactions_.release(handle);
}

void Opener::release(Release how, const Plan& plan) noexcept {
    offer(plan, now_);
    unpaced_ = false;
    releasing_ = how;
}

size_t Opener::release_those_due() noexcept {
    constexpr size_t slots_per_round = 16384;
    const size_t slots = transactions_.table().slots();
    size_t looked_at = 0;
    for (size_t released = 0; looked_at < slots_per_round && released < dialogues_per_round && schedule_.due() <= now_;
         ++looked_at) {
        if (held_ == 0) {
            schedule_ = {};
            break;
        }
        const Handle handle = release_cursor_;
        if (is_open(handle) && journeys_[handle].held) {
            if (releasing_ != Release::silence) {
                if (transactions_.is_congested(handle)) break;
                send_empty(handle, releasing_ == Release::end ? MessageType::end : MessageType::abort);
            } else {
                transactions_.rest(handle, false);  // The peer may abort it when its own timer runs out.
            }
            transactions_.end(handle);
            note_if_ended(handle);
            complete(handle);
            schedule_.advance();
            ++released;
        }
        release_cursor_ = handle + 1 == slots ? 0 : handle + 1;
    }
    return looked_at;
}

}  // namespace tcaptain::loadgen
