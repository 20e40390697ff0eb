#include "loadgen/silences.hpp"

namespace tcaptain::loadgen {
namespace {

constexpr u64 many_dialogues = 10;  // Fewer may just have been dropped, or be slow.

}  // namespace

// A silence counts while dialogues are sent into it, and when their answers end it. Waiting for the timeout of dropped
// dialogues is neither.
void Silences::look(Time now, const Opener::Status& status) noexcept {
    const u64 messages = status.heard - latest_.heard;
    const bool was_sent_into = latest_.ids_issued - before_.ids_issued >= many_dialogues && latest_.unanswered > 0;
    const bool ends_in_burst =
        messages >= many_dialogues &&
        (latest_.unanswered >= status.unanswered + many_dialogues || status.late >= latest_.late + many_dialogues);
    if (ends_in_burst || (was_sent_into && (messages > 0 || status.ids_issued > latest_.ids_issued))) {
        Duration& longest = has_heard_ ? longest_ : first_;
        longest = std::max(longest, now - since_);
    }
    latest_ = status;
    if (messages == 0) return;
    has_heard_ = true;
    since_ = now;
    before_ = status;
}

Duration Silences::stall(Duration usual_latency) const noexcept {
    const Duration longest = std::max(longest_, first_ / 2 > usual_latency ? first_ - usual_latency : Duration());
    return longest >= shortest_stall ? longest : Duration();
}

}  // namespace tcaptain::loadgen
