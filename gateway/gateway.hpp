// A gateway as its controlling thread sees it.
#pragma once

#include <map>

#include "dataplane/node.hpp"
#include "dataplane/runner.hpp"
#include "gateway/relay.hpp"

namespace tcaptain::gateway {

/// The state of a gateway, and its counts since it started.
struct Status {
    enum class Health : u8 { up, down, silent, prohibited, draining };

    struct SideStatus {
        std::string name;
        Health health = Health::down;
        std::string detail;  ///< Why it is down.
        u64 open = 0;
        Traffic traffic;
    };
    struct RouteStatus {
        std::string name;
        Traffic traffic;
    };

    u64 open = 0;
    u64 relayed = 0;
    u64 reloads = 0;
    u64 reloads_refused = 0;
    std::array<u64, drop_names.size()> drops{};
    std::vector<SideStatus> sides;
    std::vector<RouteStatus> routes;
    std::vector<std::pair<std::string, u64>> clients;  ///< With their open dialogues.
    Counters counters;
};

std::string_view name(Status::Health health) noexcept;

class Gateway {
public:
    /// The shards are not running yet. The runner outlives the gateway. Throws InputError or LinkError.
    Gateway(Config config, Ports* ports, Node::Options options, Runner& runner);

    [[nodiscard]] const Node& node() const noexcept { return node_; }
    [[nodiscard]] Duration drain_time() const noexcept { return rules_->drain; }

    /// Throws InputError, and then the old rules stay in force.
    void reload(const std::string& path);
    void reload(const text::Yaml& document, const std::string& path);

    /// Brings the status up to date.
    const Status& status();
    /// Refuses new dialogues from now on.
    void close();
    /// Aborts the dialogues that are left, and takes the links down.
    void shut_down();

private:
    void adopt(Rules& rules);
    void add(Statistics& statistics);
    void survey();

    Layout layout_;
    std::unique_ptr<Rules> rules_;
    Runner& runner_;
    Node node_;
    Shared shared_;
    std::map<std::string, Account> accounts_;  ///< Of clients, while the rules or a dialogue refer to them.
    std::vector<std::unique_ptr<Relay>> relays_;
    Status status_;
};

}  // namespace tcaptain::gateway
