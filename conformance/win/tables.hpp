// What the simulated nodes are provisioned with: the profile's `subscribers`, `services` and `win` (docs/win.md).
#pragma once

#include <algorithm>
#include <unordered_map>

#include "conformance/win/parameters.hpp"
#include "engine/scenario/profile.hpp"

namespace tcaptain::win {

/// Its octets are parameters side by side, of which a message takes those that its operation allows.
struct Service {
    enum class Data : u8 { writable, itemised, locked };

    std::string name;
    Number number;                 ///< Dialling it gives this service, whatever the subscriber's.
    bool is_trigger = false;       ///< The switch asks the SCP about that number.
    std::optional<Octets> result;  ///< What the SCP answers.
    // For talking to the caller first:
    Octets seize;
    Octets connect;
    Octets directive;
    std::optional<Duration> patience;  ///< For the call to reach the IP.
    std::optional<Duration> reset_timer;
    // At the HLR:
    bool relays_features = false;
    bool roaming = false;
    Number forward_to;
    Data data = Data::writable;
};

struct Subscriber {
    std::string name;
    text::Place place;
    size_t index = 0;
    Number min;
    Number mdn;
    Octets key;       ///< The content of its DatabaseKey.
    Octets identity;  ///< Its MIN, ESN and MDN as parameters.
    Octets details;   ///< More parameters of its calls.
    Octets triggers;
    Octets trigger_addresses;  ///< Its TriggerAddressList, when it has triggers.
    const Service* service = nullptr;

    [[nodiscard]] bool has(Trigger trigger) const noexcept { return std::ranges::count(triggers, u8(trigger)) != 0; }
};

struct Announcement {
    Octets code;
    Duration lasts{};
};

struct DataItem {
    static constexpr size_t max_size = 31;

    Octets id;
    Octets value;  ///< Each subscriber's at the start, and its default.
};

class Tables {
public:
    static constexpr size_t resource_suffix_digits = 8;

    /// Throws InputError.
    explicit Tables(const engine::Profile& profile);
    Tables(const Tables&) = delete;
    Tables& operator=(const Tables&) = delete;

    /// Throws InputError when two subscribers share an identity, as they may where one mobile serves for every case.
    void check_distinct() const;

    // Null when there is none.
    [[nodiscard]] const Subscriber* by_min(Number min) const noexcept;
    [[nodiscard]] const Subscriber* by_mdn(Number mdn) const noexcept;
    [[nodiscard]] const Subscriber* by_key(Bytes key) const noexcept;
    [[nodiscard]] const Service* by_number(Number dialled) const noexcept;
    /// Whether a MIN or directory number is of this network, assigned or not.
    [[nodiscard]] bool is_home(Number number) const noexcept;

    std::deque<Service> services;
    std::vector<Subscriber> subscribers;
    Octets of_switch;  ///< The parameters that describe it.
    Octets of_hlr;
    Number roaming_number;
    Number resource_prefix;
    Octets resources;  ///< The values of SpecializedResource that the IP has.
    Octets private_resource;
    std::vector<Announcement> announcements;
    Octets playing_script;
    Octets collecting_script;
    Octets service_id;
    std::vector<DataItem> items;
    Duration guard{};
    Duration disconnect_pause{};

private:
    void read_network(const text::Yaml& network);
    void read_subscriber(const text::Yaml& entry, const text::Yaml& network);

    std::vector<Number> home_;
    std::unordered_map<u64, size_t> mins_;
    std::unordered_map<u64, size_t> mdns_;
    std::unordered_map<std::string_view, size_t> keys_;
};

}  // namespace tcaptain::win
