#include "gateway/rules.hpp"

#include <algorithm>

#include "dataplane/random.hpp"

namespace tcaptain::gateway {
namespace {

template <typename Value>
bool admits(const std::vector<Value>& allowed, const Value& value) noexcept {
    return allowed.empty() || std::ranges::find(allowed, value) != allowed.end();
}

digits::Digits title_of(Bytes octets, NetworkVariant variant) noexcept {
    sccp::Address address;
    return parse(octets, variant, address) ? digits::Digits{} : address.title.digits;
}

bool fits(const Route& route, const Incoming& opening, NetworkVariant variant) noexcept {
    const sccp::Unitdata& unitdata = opening.unitdata;
    const auto is_context = [&](const Octets& one) {
        return equal(one, opening.message.dialogue.context.in(unitdata.data));
    };
    const auto is_operation = [&](const dictionary::Code& code) {
        const auto components = opening.message.components();
        const auto first = std::ranges::find(components, tcap::ComponentType::invoke, &tcap::Component::type);
        return first != components.end() && has_code(*first, code, unitdata.data);
    };
    return admits(route.called_subsystems, sccp::subsystem_of(unitdata.called, variant)) &&
           admits(route.calling_subsystems, sccp::subsystem_of(unitdata.calling, variant)) &&
           admits(route.origins, unitdata.label.opc) && admits(route.destinations, unitdata.label.dpc) &&
           (route.contexts.empty() || std::ranges::any_of(route.contexts, is_context)) &&
           (route.operations.empty() || std::ranges::any_of(route.operations, is_operation));
}

u64 hash_of(Bytes octets) noexcept {
    u64 hash = octets.size();
    for (const u8 octet : octets) hash = (hash ^ octet) * 0x100000001B3;
    return scramble(hash);
}

}  // namespace

u64 Route::hash(const Incoming& opening, NetworkVariant variant) const noexcept {
    const sccp::Unitdata& unitdata = opening.unitdata;
    if (key == Key::parameter) {
        const Bytes value = parameter.find(opening.message, unitdata.data);
        return hash_of(value.empty() ? unitdata.called : value);
    }
    const digits::Digits title = title_of(key == Key::called_title ? unitdata.called : unitdata.calling, variant);
    return hash_of(title.size == 0 ? unitdata.called : Bytes(title.values, title.size));
}

const Route* Rules::route_for(const Incoming& opening, NetworkVariant variant) const noexcept {
    static constexpr digits::Digits none;
    if (!by_called_title.has_digits() && !reads_calling_titles) return route_for(opening, none, none, variant);
    return route_for(opening, title_of(opening.unitdata.called, variant),
                     reads_calling_titles ? title_of(opening.unitdata.calling, variant) : none, variant);
}

const Route* Rules::route_for(const Incoming& opening, const digits::Digits& called, const digits::Digits& calling,
                              NetworkVariant variant) const noexcept {
    const Route* best = nullptr;
    size_t best_length = 0;
    by_called_title.search(called, [&](const std::vector<u16>& candidates, size_t /*length*/) {
        for (const u16 index : candidates) {
            const Route& route = routes[index];
            route.calling_titles.search(calling, [&](u8 is_listed, size_t length) {
                if (is_listed != 0 && (best == nullptr || length > best_length) && fits(route, opening, variant)) {
                    best = &route;
                    best_length = length;
                }
                return is_listed != 0;
            });
            if (best != nullptr && !reads_calling_titles) break;
        }
        return best != nullptr;
    });
    return best;
}

const Client* Rules::client_for(ip::Address address, PointCode origin) const noexcept {
    const auto holds = [&](const ip::Prefix& prefix) { return prefix.holds(address); };
    for (const Client& client : clients) {
        if (admits(client.origins, origin) &&
            (client.addresses.empty() || std::ranges::any_of(client.addresses, holds)))
            return &client;
    }
    return nullptr;
}

}  // namespace tcaptain::gateway
