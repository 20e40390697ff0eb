#include "engine/program/odometer.hpp"

namespace tcaptain::engine {

std::optional<Odometer> Odometer::of(u64 first, u64 last, const Encoder& encode) {
    Odometer odometer;
    odometer.lowest_ = first - first % million;
    odometer.size_ = encode(odometer.lowest_).size();
    if (odometer.size_ > max_size || (last - odometer.lowest_) / million >= max_millions) return std::nullopt;
    const auto image_of = [&](u64 number) {
        Octets octets = encode(number);
        octets.resize(max_size);
        return load<Image>(octets.data());
    };
    for (u64 number = odometer.lowest_; number <= last; number += million)
        odometer.millions_.push_back(image_of(number));
    for (u64 unit = 1; unit < million; unit *= 100) {
        auto& changes = odometer.pairs_.emplace_back();
        for (u64 pair = 0; pair < changes.size(); ++pair)
            changes[pair] = image_of(odometer.lowest_ + pair * unit) ^ odometer.millions_[0];
    }
    return odometer;
}

}  // namespace tcaptain::engine
