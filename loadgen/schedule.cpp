#include "loadgen/schedule.hpp"

#include <algorithm>

namespace tcaptain::loadgen {
namespace {

constexpr double rounding = 1e-6;  // So that 1,000 a second for 0.1 s is 100 dialogues, never 101.

}  // namespace

double Schedule::Segment::dialogues_until(Time time) const noexcept {
    const double seconds = to_seconds(std::clamp(time, start, end) - start);
    return (rate + slope * seconds / 2) * seconds;
}

Schedule::Schedule(const Plan& plan, Share share, Time start, u64 seed) noexcept
    : plan_(&plan),
      stride_(double(share.of)),
      phase_shift_(double(share.index)),
      random_(seed),
      measured_from_(start + plan.warm_up),
      end_(measured_from_ + plan.duration),
      left_(share.part(plan.count)),
      segment_(segment_at(start)),
      in_segment_(segment_.dialogues_until(segment_.end)),
      position_(phase_shift_) {
    if (left_ > 0) locate();
}

Schedule::Segment Schedule::segment_at(Time time) const noexcept {
    const std::vector<Phase>& phases = plan_->phases;
    if (time < measured_from_) {
        const double rate = phases[0].from > 0 ? phases[0].from : phases[0].to;
        return {time, std::min(measured_from_, end_), changed_rate_.value_or(rate)};
    }
    if (changed_rate_) return {time, end_, *changed_rate_};
    Duration cycle{};
    for (const Phase& phase : phases) cycle += phase.length;
    Duration offset = (time - measured_from_) % cycle;
    const Phase* phase = phases.data();
    for (; offset >= phase->length; ++phase) offset -= phase->length;
    const double slope = (phase->to - phase->from) / to_seconds(phase->length);
    return {time, std::min(time + (phase->length - offset), end_), phase->from + slope * to_seconds(offset), slope};
}

void Schedule::step(u64 dialogues) noexcept {
    position_ += stride_ * (plan_->poisson && dialogues == 1 ? random_.exponential() : double(dialogues));
    locate();
}

void Schedule::locate() noexcept {
    while (position_ > in_segment_ - rounding) {
        if (segment_.end >= end_) {
            due_ = never;
            return;
        }
        position_ = segment_.end == measured_from_ ? phase_shift_ : std::max(0.0, position_ - in_segment_);
        segment_ = segment_at(segment_.end);
        in_segment_ = segment_.dialogues_until(segment_.end);
    }
    const double rate = segment_.rate;
    // The root of rate * t + slope * t * t / 2 = position, in the form that stays exact as the slope nears 0.
    const double speed = segment_.slope == 0
                             ? rate
                             : (rate + std::sqrt(std::max(0.0, rate * rate + 2 * segment_.slope * position_))) / 2;
    due_ = std::min(segment_.start + from_seconds(position_ == 0 ? 0 : position_ / speed), segment_.end - 1ns);
}

u64 Schedule::skip(Time time) noexcept {
    u64 measured = 0;
    while (due_ <= time) {
        const double overdue = (segment_.dialogues_until(time) - position_) / stride_;
        u64 dialogues = overdue < 64 ? 1 : static_cast<u64>(overdue) - 1;
        if (due_ >= measured_from_) {
            dialogues = std::min(dialogues, left_);
            measured += dialogues;
            left_ -= dialogues;
        }
        left_ == 0 ? finish() : step(dialogues);
    }
    return measured;
}

void Schedule::change_rate(Time now, std::optional<double> rate, bool keep_overdue) noexcept {
    if (plan_ == nullptr || left_ == 0 || now >= end_) return;
    changed_rate_ = rate;
    if (due_ > now || !keep_overdue) {
        segment_ = {now, now};
        position_ = phase_shift_;
    }
    // Overdue dialogues keep their times.
    segment_.end = std::min(segment_.end, now + 1ns);
    in_segment_ = segment_.dialogues_until(segment_.end);
    locate();
}

void Schedule::stop(Time now) noexcept {
    if (plan_ == nullptr || left_ == 0 || now >= end_) return;
    end_ = now;
    if (due_ >= now) return finish();
    segment_.end = std::min(segment_.end, now);
    in_segment_ = segment_.dialogues_until(segment_.end);
    locate();
}

}  // namespace tcaptain::loadgen
