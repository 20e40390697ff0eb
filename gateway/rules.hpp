// What a reload may change: routes, weights, limits and timers. The shards share one copy, and only read it.
#pragma once

#include "codec/tcap/dialect.hpp"
#include "gateway/account.hpp"
#include "gateway/parameter.hpp"
#include "gateway/prefixes.hpp"
#include "gateway/translation.hpp"

namespace tcaptain::gateway {

/// A message as it came, and as it was parsed. Rules see only the first of a dialogue.
struct Incoming {
    const sccp::Unitdata& unitdata;
    const tcap::Message& message;
};

struct Route {
    enum class Policy : u8 { round_robin, fewest_open, hash };
    enum class Key : u8 { called_title, calling_title, parameter };
    enum class Refusal : u8 { none, abort, return_, context, silence };

    struct Member {
        u8 side;
        u32 weight;
    };

    std::string name;

    // Each that is not empty must hold the dialogue's value. Called titles are in the Rules.
    Prefixes<u8> calling_titles;
    std::vector<u8> called_subsystems;
    std::vector<u8> calling_subsystems;
    std::vector<PointCode> origins;
    std::vector<PointCode> destinations;
    std::vector<Octets> contexts;
    std::vector<dictionary::Code> operations;

    Refusal refusal = Refusal::none;
    std::vector<Member> pool;
    size_t first_member = 0;  ///< Among those of all routes.
    Policy policy = Policy::round_robin;
    Key key = Key::called_title;
    ParameterFinder parameter;
    Translation called;
    Duration idle{};

    /// Of the value that keeps a subscriber on one back end. Without that value, of the called address.
    [[nodiscard]] u64 hash(const Incoming& opening, NetworkVariant variant) const noexcept;
};

struct Backend {
    u64 salt = 0;  ///< From its name, so that a hash does not depend on the order of a pool.
    Limit limit;
    bool drains = false;
};

struct Client {
    std::string name;
    std::vector<ip::Prefix> addresses;
    std::vector<PointCode> origins;
    Limit limit;
    Account* account = nullptr;  ///< Outlives the rules, as dialogues do.
};

struct Rules {
    static constexpr size_t max_routes = 1000;
    static constexpr size_t max_prefixes = 100'000;
    static constexpr size_t max_clients = 256;

    std::vector<Route> routes;
    Prefixes<std::vector<u16>> by_called_title;
    bool reads_calling_titles = false;
    size_t members = 0;
    std::vector<Backend> backends;  ///< By side; the first is not one.
    std::vector<Client> clients;
    Limit association_limit;  ///< For each association of the front that no client covers.

    Duration answer_timeout = 10s;
    Duration idle = 30min;
    Duration drain = 30s;
    u32 timeouts_until_dead = 10;  ///< 0 for never.
    Duration retry = 5s;
    tcap::Dialect ansi{tcap::Variant::ansi};

    /// The longest called prefix wins, then the longest calling prefix, then the first. Null when none fits.
    [[nodiscard]] const Route* route_for(const Incoming& opening, NetworkVariant variant) const noexcept;
    [[nodiscard]] const Client* client_for(ip::Address address, PointCode origin) const noexcept;

private:
    [[nodiscard]] const Route* route_for(const Incoming& opening, const digits::Digits& called,
                                         const digits::Digits& calling, NetworkVariant variant) const noexcept;
};

}  // namespace tcaptain::gateway
