// What a gateway counts.
#pragma once

#include <array>
#include <bit>
#include <string_view>
#include <vector>

#include "codec/bytes.hpp"
#include "dataplane/time.hpp"

namespace tcaptain::gateway {

/// Why a message was not passed on, or a dialogue was ended by the gateway.
enum class Drop : u8 {
    // New dialogues
    no_route,
    refused_by_route,
    bad_address,
    client_rate,
    client_open,
    client_slow,
    no_client,
    backend_down,
    backend_slow,
    backend_rate,
    backend_open,
    table_full,
    shutting_down,
    // Messages
    malformed,
    unknown_id,
    returned_late,
    not_sent,
    // Open dialogues
    backend_lost,
    unanswered,
    idle,
    abandoned,
};

constexpr std::array<std::string_view, 21> drop_names{
    "no_route",     "refused_by_route", "bad_address",  "client_rate",  "client_open", "client_slow",   "no_client",
    "backend_down", "backend_slow",     "backend_rate", "backend_open", "table_full",  "shutting_down", "malformed",
    "unknown_id",   "returned_late",    "not_sent",     "backend_lost", "unanswered",  "idle",          "abandoned"};
static_assert(drop_names.size() == static_cast<size_t>(Drop::abandoned) + 1);

/// Of one route or back end.
struct Traffic {
    /// Bucket N holds the first answers that took less than 2^N µs, and the last one the rest.
    static constexpr size_t buckets = 26;

    u64 begun = 0;
    u64 refused = 0;  ///< For a route: refused or shed.
    u64 ended = 0;
    u64 aborted = 0;
    u64 timed_out = 0;
    u64 latency_ns = 0;
    std::array<u64, buckets> answers{};

    void record_answer(Duration latency) noexcept {
        const auto nanoseconds = static_cast<u64>(latency.count());
        latency_ns += nanoseconds;
        ++answers[std::min<size_t>(std::bit_width(nanoseconds / 1000), buckets - 1)];
    }

    Traffic& operator+=(const Traffic& other) noexcept {
        for (const auto member : {&Traffic::begun, &Traffic::refused, &Traffic::ended, &Traffic::aborted,
                                  &Traffic::timed_out, &Traffic::latency_ns})
            this->*member += other.*member;
        for (size_t i = 0; i < buckets; ++i) answers[i] += other.answers[i];
        return *this;
    }
};

/// Of one shard, since it was last collected.
struct Statistics {
    u64 relayed = 0;
    std::array<u64, drop_names.size()> drops{};
    std::vector<Traffic> sides;  ///< The front's are the dialogues that back ends opened.
    std::vector<Traffic> routes;
};

}  // namespace tcaptain::gateway
