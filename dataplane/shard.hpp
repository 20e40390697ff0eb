// One core's whole stack, run to completion a burst at a time.
#pragma once

#include <functional>

#include "dataplane/tcap/transactions.hpp"

namespace tcaptain {

struct LinkStatus {
    size_t link = 0;
    Stage stage = Stage::no_carrier;
    ip::Address peer{};
    u16 peer_port = 0;
    std::optional<u32> m3ua_error;
    u32 registration_status = 0;
};

/// What the TC-user needs of the stack.
struct StackOptions {
    size_t max_open = 1 << 20;  ///< For each shard.
    bool originates = false;
    sccp::Subsystems subsystems;
    tcap::Dialect dialect;
    std::optional<tcap::Dialect> second_dialect;  ///< For a node that speaks both ITU and ANSI TCAP.
    const Time* virtual_time = nullptr;
};

/// What joins the shards of one node.
struct Exchange {
    explicit Exchange(size_t shards) : detours(shards), crossings(shards) {}
    m3ua::Detours detours;
    Mailboxes crossings;
};

class Shard {
public:
    using TransportMaker = std::function<std::unique_ptr<Transport>(Counters&, Clock&)>;

    Shard(const Site& site, size_t index, const StackOptions& options, Exchange& exchange, const TransportMaker& make);

    /// One round. False when there was nothing to do.
    bool poll() noexcept;
    /// Takes the links down in good order.
    void shut_down() noexcept;
    /// The best of each link's associations. `statuses` has one place for each link of the site.
    void survey(std::span<LinkStatus> statuses) const noexcept;

    const Site& site;
    const size_t index;
    Counters counters;
    Clock clock;
    const std::unique_ptr<Transport> transport;
    m3ua::Layer m3ua;
    sccp::Layer sccp;
    tcap::Transactions transactions;

private:
    Time busy_since_ = never;  ///< The start of the last round, if that had something to do.
};

/// What is wrong with a link and what to check, starting with the layer: "SCTP: ...".
std::string explain(const LinkStatus& status, const Site& site);
std::string_view name(Stage stage) noexcept;

}  // namespace tcaptain
