// Lets several shards use one port: each frame crosses to the shard that owns its association.
#pragma once

#include <array>

#include "dataplane/counters.hpp"
#include "dataplane/device/device.hpp"
#include "dataplane/mailboxes.hpp"
#include "dataplane/site.hpp"

namespace tcaptain {

struct SharedPort {
    SharedPort(const Site& node_site, DeviceName name, std::vector<size_t> user_shards,
               std::vector<std::unique_ptr<Device>> own_queues)
        : site(node_site),
          device(std::move(name)),
          shards(std::move(user_shards)),
          queues(std::move(own_queues)),
          received(shards.size()),
          to_send(shards.size()) {}

    const Site& site;
    DeviceName device;
    std::vector<size_t> shards;                   ///< Those that use the port; a "member" is an index into this.
    std::vector<std::unique_ptr<Device>> queues;  ///< One for each member, or one that the first works for all.
    Mailboxes received;
    Mailboxes to_send;
    std::atomic<bool> carrier = true;
};

class SteeredDevice final : public Device {
public:
    SteeredDevice(SharedPort& port, size_t member, Counters& counters);

    std::span<const Bytes> receive() noexcept override;
    u8* begin_frame() noexcept override;
    void send_frame(size_t size) noexcept override;
    void flush() noexcept override;
    bool has_carrier() noexcept override;

private:
    /// False when the frame is for another shard alone.
    bool steer(Bytes frame) noexcept;
    void pass(Bytes frame, size_t member) noexcept;

    SharedPort& port_;
    size_t member_;
    Counters& counters_;
    Device* queue_;  ///< Null when the first member sends and receives for this one.
    std::array<Bytes, 2 * burst> frames_;
    size_t first_served_ = 0;
};

}  // namespace tcaptain
