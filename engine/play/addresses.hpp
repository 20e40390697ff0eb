// The SCCP addresses with which a scenario's dialogues are opened.
#pragma once

#include "dataplane/sccp/layer.hpp"
#include "engine/program/source.hpp"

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

class Addresses {
public:
    /// Throws InputError.
    Addresses(const Site& site, const Scenario& scenario, u64 seed);

    [[nodiscard]] const sccp::PackedAddress& calling() const noexcept { return calling_; }
    /// Valid until the next call.
    const sccp::PackedAddress& called(u64 dialogue) noexcept {
        if (title_) pack_title(dialogue);
        return called_;
    }

private:
    void pack_title(u64 dialogue) noexcept;

    NetworkVariant variant_;
    sccp::Address address_;
    std::shared_ptr<const Source> title_;
    sccp::PackedAddress calling_;
    sccp::PackedAddress called_;
};

}  // namespace tcaptain::engine
