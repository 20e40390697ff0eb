// The SCCP addresses and point codes with which a leg is opened.
#pragma once

#include "dataplane/sccp/layer.hpp"
#include "engine/program/bindings.hpp"

namespace tcaptain::engine {

/// A role's address and point code.
struct Whereabouts {
    sccp::PackedAddress address;
    std::optional<PointCode> point_code;  ///< For the routing label.
    bool repeats_label = false;           ///< The address holds the label's point code, whichever that turns out to be.

    [[nodiscard]] sccp::PackedAddress address_at(PointCode in_label, NetworkVariant variant) const noexcept {
        sccp::PackedAddress whole = address;
        if (repeats_label) replace_point_code(whole, in_label, variant);
        return whole;
    }
};
/// As the profile gives it, and otherwise as the site gives our `own` address or the peer's. Throws InputError.
Whereabouts whereabouts(const Site& site, const NodeAddress& node, bool own);

/// From where a node answers a Begin. Nothing when that is the address that was called. These throw InputError.
std::optional<Whereabouts> answering_address(const Site& site, u8 ssn);
std::optional<Whereabouts> answering_address(const Site& site, const Role& role, const Scenario& scenario);

/// The subsystem that a role has at this site.
u8 subsystem_of(const Role& role, const Scenario& scenario, Side played, const Site& site) noexcept;

/// The address that `address: second` stands for. Throws InputError.
sccp::PackedAddress second_address(const Site& site, const Scenario& scenario);

/// An STP may have changed how the address is routed, but not whose it is.
bool is_same_party(Bytes a, Bytes b, NetworkVariant variant) noexcept;

/// One end of a leg.
struct RouteEnd : Whereabouts {
    bool varies = false;  ///< `address` is not the same for every journey.
    /// Nothing says where the role is, so it is taken to be where the journey's first Begin came from.
    bool follows_caller = false;
    sccp::Address parts;
    std::optional<Use> title;          ///< When its digits differ between journeys.
    std::vector<E214Rule> e214_rules;  ///< When those are an IMSI.
    u8 plan_without_rule = 0;

    void write(const Memory& memory, PointCode in_label, NetworkVariant variant,
               sccp::PackedAddress& out) const noexcept {
        if (varies) return write_varying(memory, in_label, variant, out);
        out = address;
    }

private:
    void write_varying(const Memory& memory, PointCode in_label, NetworkVariant variant,
                       sccp::PackedAddress& out) const noexcept;
};

struct Route {
    RouteEnd own;
    RouteEnd peer;
};

/// A case may also send on a transaction that no Begin has opened.
inline bool may_open_leg(const WrittenMessage& message) noexcept {
    return message.first_of_leg == &message || message.is_exact;
}

/// The variables from which the side makes titles.
std::vector<std::string> title_variables(const Scenario& scenario, Side side, const Site& site);

/// For a message that opens its leg. Throws InputError.
Route route_of(const WrittenMessage& message, const Site& site, Bindings& bindings);

}  // namespace tcaptain::engine
