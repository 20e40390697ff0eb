#include "engine/scenario/delay.hpp"

#include <algorithm>

#include "codec/error.hpp"
#include "codec/text/values.hpp"

namespace tcaptain::engine {

Duration Delay::longest() const noexcept {
    switch (shape) {
        case Shape::uniform: return second;
        case Shape::exponential: return 20 * first;
        case Shape::normal: return first + 6 * second;
        case Shape::lognormal: return 20 * second;
        default: return first;
    }
}

Duration Delay::draw(Random& random) const noexcept {
    constexpr double deviations_to_p99 = 2.326348;
    const double a = to_seconds(first);
    const double b = to_seconds(second);
    double seconds = 0;
    switch (shape) {
        case Shape::fixed: return first;
        case Shape::uniform: seconds = a + (b - a) * random.fraction(); break;
        case Shape::exponential: seconds = a * random.exponential(); break;
        case Shape::normal: seconds = a + b * random.normal(); break;
        case Shape::lognormal: seconds = a * std::pow(b / a, random.normal() / deviations_to_p99); break;
    }
    return from_seconds(std::clamp(seconds, 0.0, to_seconds(longest())));
}

Delay parse_delay(std::string_view text) {
    constexpr std::string_view names[] = {"exponential", "normal", "lognormal"};
    Delay delay;
    const auto parts = text::split(text, ':');
    if (const size_t dots = text.find(".."); dots != std::string_view::npos) {
        delay = {Delay::Shape::uniform, text::parse_duration(text.substr(0, dots)),
                 text::parse_duration(text.substr(dots + 2))};
        if (delay.second < delay.first) throw InputError("a range of times has the shorter one first");
    } else if (parts.size() <= 1) {
        delay.first = text::parse_duration(text);
    } else {
        delay.shape = static_cast<Delay::Shape>(2 + text::parse_choice("distribution", parts[0], names));
        if (parts.size() != (delay.shape == Delay::Shape::exponential ? 2 : 3)) {
            throw InputError("write exponential:MEAN, normal:MEAN:DEVIATION or lognormal:MEDIAN:P99");
        }
        delay.first = text::parse_duration(parts[1]);
        if (parts.size() == 3) delay.second = text::parse_duration(parts[2]);
        if (delay.shape == Delay::Shape::lognormal && (delay.first == Duration::zero() || delay.second < delay.first)) {
            throw InputError("the median must be above 0, and p99 no less than it");
        }
    }
    if (std::max(delay.first, delay.second) > 30 * 24h) throw InputError("a delay or pause is at most 30 days");
    return delay;
}

}  // namespace tcaptain::engine
