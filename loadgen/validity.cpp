#include "loadgen/validity.hpp"

#include <fmt/core.h>

#include "codec/text/values.hpp"

namespace tcaptain::loadgen {
namespace {

constexpr double shaping_share = 0.2;
constexpr Duration telling_latency = 50ms;  // Where no rule says what matters, a machine's hiccups should not count.
constexpr double saturating_share_of_time = 0.95;

// The Begins wait in our queue for a full window too, but that is the peer's doing.
bool is_queue_ours(const engine::Tally& tally) noexcept {
    return tally.behind[static_cast<size_t>(engine::Cause::sctp_window)] <=
           tally.behind[static_cast<size_t>(engine::Cause::generator_behind)];
}

std::optional<std::string> doubt_about_queue(const engine::Tally& tally, const std::vector<Requirement>& requirements) {
    std::vector<std::pair<double, double>> percents_and_limits;
    for (const Requirement& one : requirements) {
        if (one.measure == Requirement::Measure::percentile && one.scope.find('/') == std::string::npos &&
            one.scope != every_step)
            percents_and_limits.emplace_back(one.percent, one.limit);
    }
    for (const double percent : {50, 99}) percents_and_limits.emplace_back(percent, double(telling_latency.count()));
    const engine::Histogram latency = tally.latency();
    for (const auto& [percent, limit] : percents_and_limits) {
        const Duration queued = tally.queueing.percentile(percent);
        const Duration whole = latency.percentile(percent);
        if (latency.count() == 0 || double(queued.count()) <= shaping_share * std::max(limit, double(whole.count())))
            continue;
        return fmt::format("tcaptain or its host sent dialogues late, by {} of the {} latency of {}",
                           text::format_duration(std::min(queued, whole)),
                           percent == 100 ? "highest" : fmt::format("p{:g}", percent), text::format_duration(whole));
    }
    return std::nullopt;
}

}  // namespace

std::string doubt_for_limit(std::string_view cause) {
    if (cause == name(engine::Cause::generator_behind)) return "tcaptain could not open dialogues any faster";
    if (cause == name(engine::Cause::open_limit)) return "--max-open held dialogues back";
    if (cause == name(engine::Cause::own_ids_resting))
        return "tcaptain's own transaction IDs ran out, as those of unanswered dialogues were resting";
    return "tcaptain ran out of transaction IDs of its own";
}

Doubts doubts_about_load(const engine::Tally& tally, const Figures& figures,
                         const std::vector<Requirement>& requirements) {
    Doubts doubts;
    if (figures.generator_limited()) {
        doubts.push_back(doubt_for_limit(name(figures.limited_by)));
    } else if (const auto late = is_queue_ours(tally) ? doubt_about_queue(tally, requirements) : std::nullopt) {
        doubts.push_back(*late);
    }
    return doubts;
}

Doubts doubts_about(const Capacity& capacity, const std::vector<Requirement>& requirements) {
    const auto deciding = capacity.limit == Capacity::Limit::generator ? capacity.first_failing : capacity.best;
    if (!deciding) return {};
    const Trial& trial = capacity.trials[*deciding];
    Doubts doubts = doubts_about_load(*trial.tally, trial.figures, requirements);
    if (doubts.empty() && capacity.limit == Capacity::Limit::generator)
        doubts.push_back(doubt_for_limit(name(engine::Cause::generator_behind)));
    return doubts;
}

Doubts doubts_about(const Soak& soak) {
    for (const Cycle& cycle : soak.cycles) {
        if (cycle.limit == Cycle::Limit::max_open) return {doubt_for_limit(name(engine::Cause::open_limit))};
        if (cycle.limit == Cycle::Limit::own_ids) return {doubt_for_limit(name(engine::Cause::own_ids_exhausted))};
    }
    return {};
}

Doubts doubts_about_serving(const Counters& counters, Duration elapsed, size_t shards) {
    if (double(counters.busy_ns) <= saturating_share_of_time * double(elapsed.count()) * double(shards)) return {};
    return {"tcaptain was busy all the time"};
}

Doubts doubts_about_losses(const Counters& counters, u64 missed_frames) {
    const std::pair<u64, const char*> losses[] = {
        {missed_frames, "frames found no room in the device"},
        {counters.frame_steering_full + counters.shard_crossing_full, "frames or messages were lost between shards"},
        {counters.sccp_reassembly_full, "segmented messages found no room"},
        {counters.sccp_message_too_long, "messages were too long to send"},
        {counters.tcap_ids_reused_unanswered, "IDs were used again while a late answer could still come"},
        {counters.tcap_table_full, "dialogues were refused for want of --max-open or of IDs"}};
    Doubts doubts;
    for (const auto& [count, what] : losses) {
        if (count > 0) doubts.push_back(fmt::format("{} {}", text::format_count(count), what));
    }
    return doubts;
}

}  // namespace tcaptain::loadgen
