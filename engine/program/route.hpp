// The SCCP addresses and point codes with which a leg is opened.
#pragma once

#include "dataplane/sccp/layer.hpp"
#include "engine/program/bindings.hpp"

namespace tcaptain::engine {

/// A node's own address. Routed on the subsystem, it has the point code, which an answer through an STP needs.
sccp::PackedAddress own_address(const Site& site, u8 ssn);

/// A role's address and point code.
struct Whereabouts {
    sccp::PackedAddress address;
    std::optional<PointCode> point_code;
};
/// As the profile gives it, and otherwise as the site gives our `own` address or the peer's. Throws InputError.
Whereabouts whereabouts(const Site& site, const NodeAddress& node, bool own);

/// The subsystem that a role has at this site.
u8 subsystem_of(const Role& role, const Scenario& scenario, Side played, const Site& site) noexcept;

/// The address that `address: second` stands for. Throws InputError.
sccp::PackedAddress second_address(const Site& site, const Scenario& scenario);

/// An STP may have changed how the address is routed, but not whose it is.
bool is_same_party(Bytes a, Bytes b, NetworkVariant variant) noexcept;

/// One end of a leg.
struct RouteEnd {
    sccp::PackedAddress packed;
    std::optional<PointCode> point_code;
    sccp::Address address;
    std::optional<Use> title;  ///< When its digits differ between journeys.
    /// Nothing says where the role is, so it is taken to be where the journey's first Begin came from.
    bool follows_caller = false;

    void write(const Memory& memory, NetworkVariant variant, sccp::PackedAddress& out) const noexcept {
        if (title) return write_with_title(memory, variant, out);
        out = packed;
    }

private:
    void write_with_title(const Memory& memory, NetworkVariant variant, sccp::PackedAddress& out) const noexcept;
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
