// The subscribers' data that an SCP or HLR holds, and its operations Modify and Search.
#pragma once

#include "conformance/win/entity.hpp"

namespace tcaptain::win {

/// Each node of each shard has its own copy.
class Records {
public:
    explicit Records(Host& host);

    /// Answers the invoke, unless it is to be refused.
    MaybeRefusal serve(const Invoke& invoke) noexcept;

private:
    struct Value {
        bool is_present = false;
        u8 size = 0;
        u8 octets[DataItem::max_size] = {};

        void assign(Bytes value) noexcept;
    };

    MaybeRefusal find_holder(Bytes key, const Subscriber*& subscriber) const noexcept;
    [[nodiscard]] MaybeRefusal check_services(Parameters holder, bool modifies) const noexcept;
    [[nodiscard]] std::optional<size_t> item_of(Parameters element) const noexcept;
    [[nodiscard]] std::span<Value> record_of(const Subscriber& subscriber) noexcept;
    /// On the draft. False when that change cannot be made.
    bool change(const Subscriber& subscriber, Parameters element) noexcept;
    void modify(const Subscriber& subscriber, Parameters request, ber::Writer& out) noexcept;
    void search(const Subscriber& subscriber, Parameters service, ber::Writer& out) noexcept;

    Host& host_;
    const Tables& tables_;
    const Vocabulary& words_ = Vocabulary::get();
    std::vector<Value> values_;  ///< Each subscriber's, in the order of the items.
    std::vector<Value> draft_;   ///< The record that is being changed.
};

}  // namespace tcaptain::win
