// Devices that carry frames between threads.
#pragma once

#include <map>

#include "dataplane/node.hpp"
#include "dataplane/record_ring.hpp"

namespace tcaptain::test {

/// Each name is a cable between the two devices that are opened with it.
class Cables final : public Ports {
public:
    std::vector<std::unique_ptr<Device>> open(const PortRequest& request) override {
        Cable& cable = cables_[request.device.name];
        std::vector<std::unique_ptr<Device>> queues;
        queues.push_back(std::make_unique<Plug>(cable.rings[cable.plugs], cable.rings[1 - cable.plugs]));
        queues[0]->mac = request.mac;
        ++cable.plugs;
        return queues;
    }

private:
    struct Cable {
        RecordRing rings[2] = {RecordRing(1 << 20), RecordRing(1 << 20)};
        int plugs = 0;
    };

    class Plug final : public Device {
    public:
        Plug(RecordRing& in, RecordRing& out) : in_(in), out_(out) {}
        std::span<const Bytes> receive() noexcept override {
            in_.release();
            size_t count = 0;
            while (count < burst && in_.read(frames_[count])) ++count;
            return {frames_.data(), count};
        }
        u8* begin_frame() noexcept override { return out_.reserve(2048); }
        void send_frame(size_t size) noexcept override { out_.commit(size); }
        void flush() noexcept override {}

    private:
        RecordRing& in_;
        RecordRing& out_;
        std::array<Bytes, burst> frames_;
    };

    std::map<std::string, Cable> cables_;
};

}  // namespace tcaptain::test
