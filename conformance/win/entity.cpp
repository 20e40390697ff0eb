#include "conformance/win/entity.hpp"

#include "conformance/win/host.hpp"

namespace tcaptain::win {
namespace {

constexpr size_t min_digits = 10;

// An IMSI that is based on a MIN ends with it.
Number min_in_imsi(Bytes imsi) noexcept {
    const Number whole = Number::of_bcd(imsi, 2 * imsi.size() - (!imsi.empty() && imsi.back() >= 0xF0 ? 1 : 0));
    constexpr u64 lead = u64{1} << 4 * min_digits;
    return whole.size() < min_digits ? Number{} : Number{lead | (whole.nibbles & (lead - 1))};
}

}  // namespace

Entity::Entity(Host& host) : host_(host), tables_(host.tables()) {}

MaybeRefusal Entity::identify(Parameters parameters, const Subscriber*& subscriber) const noexcept {
    const bool has_min = parameters.has(words_.min);
    if (!has_min && !parameters.has(words_.imsi)) return Refusal{Error::missing_parameter, words_.min};
    const Number min =
        has_min ? Number::of_bcd(parameters[words_.min], min_digits) : min_in_imsi(parameters[words_.imsi]);
    subscriber = tables_.by_min(min);
    if (subscriber == nullptr) return Refusal{tables_.is_home(min) ? Error::unrecognized_min : Error::min_hlr_mismatch};
    if (parameters.has(words_.esn) && !equal(parameters[words_.esn], Parameters{subscriber->identity}[words_.esn]))
        return Refusal{Error::unrecognized_esn};
    return {};
}

}  // namespace tcaptain::win
