// What lies at the start of the memory of a journey that has several legs, or breaks TCAP's order.
#pragma once

#include "dataplane/tcap/table.hpp"

namespace tcaptain::engine {

struct Leg {
    tcap::Handle handle;
    tcap::TransactionId alias;  ///< Sent in place of its own ID, unless empty.
    bool is_used;
    bool is_live;  ///< The peer holds it, as far as the messages tell.
    bool has_ended;
};

/// A journey's place among those that wait for a Begin. Its links are those of circular lists.
struct Waiter {
    struct Link {
        Link* next;
        Link* previous;
    };

    Link by_sls;
    Link by_key;
    u64 ticket;  ///< Lower for those that came earlier; 0 while it is not waiting.
    u64 key;
    tcap::Handle journey;
    u32 listener;
};

/// A Leg for each of the scenario's follows it, and then a Waiter if the journey listens for Begins.
struct alignas(8) Itinerary {
    PointCode dpc;      ///< Of the link, or of the first Begin's sender.
    u16 spare_slots;    ///< Promised to it, and not taken yet.
    bool home_is_used;  ///< Whether the journey's own slot has become a leg.

    static constexpr size_t waiter_place(size_t legs) noexcept {
        return sizeof(Itinerary) + (legs * sizeof(Leg) + 7) / 8 * 8;
    }
    static constexpr size_t size(size_t legs, bool listens) noexcept {
        return waiter_place(legs) + (listens ? sizeof(Waiter) : 0);
    }
};

/// What has come for one edge that awaits components.
struct Gathered {
    static constexpr u16 ruled_out = 0x8000;

    u16 items = 0;  ///< A bit for each.
    u16 parts = 0;  ///< Of the result that is coming in parts.
};

}  // namespace tcaptain::engine
