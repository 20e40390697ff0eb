#include "tests/simulation/simulation.hpp"

#include "control/site_file.hpp"

namespace tcaptain::test {

class Simulation::Port final : public Device {
public:
    struct Arrival {
        Time time;
        u64 order;
        MutableBytes frame;
        bool operator<(const Arrival& other) const {
            return std::pair(time, order) > std::pair(other.time, other.order);
        }
    };

    Port(Simulation& simulation, const Faults& own_segment) : segment(own_segment), simulation_(simulation) {
        arrivals.reserve(buffer_count);
        simulation_.ports_.push_back(this);
    }

    ~Port() override {
        give_back();
        for (const Arrival& arrival : arrivals) simulation_.free_.push_back(arrival.frame.data());
        std::erase(simulation_.ports_, this);
    }

    std::span<const Bytes> receive() noexcept override {
        give_back();
        for (; count_ < burst && !arrivals.empty() && arrivals[0].time <= simulation_.now_; arrivals.pop_back()) {
            frames_[count_++] = arrivals[0].frame;
            std::pop_heap(arrivals.begin(), arrivals.end());
        }
        return {frames_.data(), count_};
    }
    u8* begin_frame() noexcept override {
        return simulation_.random_.chance(segment.device_full) ? nullptr : outgoing_.data();
    }
    void send_frame(size_t size) noexcept override { simulation_.carry(*this, {outgoing_.data(), size}); }
    void flush() noexcept override {}

    const Faults& segment;
    std::vector<Arrival> arrivals;  ///< A heap, soonest first.

private:
    void give_back() {
        while (count_ > 0) simulation_.free_.push_back(const_cast<u8*>(frames_[--count_].data()));
    }

    Simulation& simulation_;
    std::array<Bytes, burst> frames_;
    size_t count_ = 0;
    std::array<u8, buffer_size> outgoing_{};
};

Simulation::Simulation(u64 seed) : random_(seed), buffers_(buffer_count * buffer_size, Residence::on_use) {
    for (size_t i = 0; i < buffer_count; ++i) free_.push_back(&buffers_[i * buffer_size]);
}

Simulation::~Simulation() = default;

std::vector<std::unique_ptr<Device>> Simulation::open(const PortRequest& request) {
    std::vector<std::unique_ptr<Device>> queues;
    queues.push_back(std::make_unique<Port>(*this, segments_[request.device.name]));
    queues[0]->mac = request.mac;
    return queues;
}

void Simulation::carry(const Port& from, MutableBytes frame) {
    const Faults& faults = from.segment;
    if ((inspect && !inspect(frame)) || faults.cut || random_.chance(faults.loss)) return;
    const auto destination = load<ip::Mac>(frame.data());
    for (Port* port : ports_) {
        if (port == &from || &port->segment != &faults ||
            (destination != port->mac && destination != ip::broadcast_mac))
            continue;
        for (int copies = random_.chance(faults.duplication) ? 2 : 1; copies > 0 && !free_.empty(); --copies) {
            const MutableBytes buffer(free_.back(), frame.size());
            free_.pop_back();
            copy(buffer.data(), frame);
            // Past the Ethernet header, where a real network's own checksum would not be the only guard.
            if (random_.chance(faults.damage) && frame[13] == 0)
                buffer[14 + random_.below(buffer.size() - 14)] ^= u8(1 << random_.below(8));
            const Duration extra(random_.chance(faults.reordering) ? random_.below(20 * faults.delay.count()) : 0);
            port->arrivals.push_back({now_ + faults.delay + extra, ++frames_carried_, buffer});
            std::push_heap(port->arrivals.begin(), port->arrivals.end());
        }
    }
}

void Simulation::add(Shard& shard) {
    add(&shard, [this, &shard] { return shard.poll() ? now_ : std::max(shard.sccp.user().next_due(), now_ + 10us); });
}

void Simulation::remove(const void* owner) {
    std::erase_if(actors_, [&](const auto& actor) { return actor.first == owner; });
}

void Simulation::wait(Duration duration) {
    const Time end = now_ + duration;
    while (now_ < end) {
        while (!events_.empty() && events_.begin()->first <= now_) events_.extract(events_.begin()).mapped()();
        Time next = std::min(end, now_ + 1ms);
        for (const auto& actor : actors_) next = std::min(next, actor.second());
        for (const Port* port : ports_) next = std::min(next, port->arrivals.empty() ? never : port->arrivals[0].time);
        now_ = std::max(next, now_ + 1us);
    }
}

void Simulation::call(Shard& shard, const std::function<void()>& task) {
    shard.clock.update();
    task();
}

Site site_of(const std::string& yaml, bool originates) {
    Site site = read_site(text::parse_yaml(yaml, "site"), text::Yaml::map(), originates);
    for (LinkSettings& link : site.links) {
        link.sctp.send_buffer = std::min<u32>(link.sctp.send_buffer, 1 << 18);
        link.max_associations = std::min<size_t>(link.max_associations, 3);
    }
    return site;
}

}  // namespace tcaptain::test
