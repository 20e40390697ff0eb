// Puts segmented messages together again (Q.714 4.1.1.2.3).
#pragma once

#include <vector>

#include "dataplane/counters.hpp"
#include "dataplane/pages.hpp"
#include "dataplane/site.hpp"

namespace tcaptain::sccp {

class Reassembly {
public:
    static constexpr size_t max_messages = 1024;

    Reassembly(Duration timeout, Counters& counters, const Time& now);

    /// The whole message once this was its last segment, valid until the next call; else empty.
    Bytes add(PointCode origin, const Message& segment) noexcept;

    void poll() noexcept {
        if (!keys_.empty() && sweep_at_ <= now_) sweep();
    }

private:
    /// The origin, the calling address and the reference name a message.
    struct Key {
        u64 origin_and_reference;
        u64 calling_hash;
        u32 place;
    };
    struct Partial {
        Time expires;
        size_t size;
        u8 remaining;
        u8 data[max_user_data];
    };

    void forget(Key& key) noexcept;
    void sweep() noexcept;

    Duration timeout_;
    Counters& counters_;
    const Time& now_;
    std::vector<Key> keys_;  ///< Usually one or none, since segments travel together.
    std::vector<u32> free_;
    PageArray<Partial> partials_;
    Time sweep_at_{};
};

}  // namespace tcaptain::sccp
