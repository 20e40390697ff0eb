#include "dataplane/m3ua/layer.hpp"

namespace tcaptain::m3ua {
namespace {

constexpr auto relaxed = std::memory_order_relaxed;

// Spares the other shards' caches.
template <typename T>
void publish(std::atomic<T>& shared, T value) noexcept {
    if (shared.load(relaxed) != value) shared.store(value, relaxed);
}

}  // namespace

Layer::Layer(Transport& transport, const Site& site, size_t shard, Detours& detours, bool originates,
             Counters& counters, const Time& now)
    : transport_(transport), shard_(shard), detours_(detours), counters_(counters), sls_values_(site.sls_values) {
    for (int sls = 0; site.sls_values.empty() && sls < 1 << sls_bits(site.variant); ++sls)
        sls_values_.push_back(static_cast<u8>(sls));
    transport.attach(*this);
    for (Channel& channel : transport.channels())
        links_.push_back(std::make_unique<Link>(channel, site, originates, counters, now));
    ready_.reserve(links_.size());
}

void Layer::on_down(Channel& channel) noexcept {
    Link& link = *links_[channel.index];
    const auto before = link.remote().state();
    const auto context = link.remote().context();
    link.on_down();
    on_remote_change(link, before, context);
}

void Layer::on_message(Channel& channel, u16 stream, u32 protocol, Bytes message) noexcept {
    Data data;
    if (protocol != payload_protocol_id || !links_[channel.index]->accept_usual(stream, message, data))
        return on_unusual(channel, stream, protocol, message);
    user_->on_transfer(static_cast<u8>(channel.index), data.label, data.payload);
}

[[gnu::noinline]] void Layer::on_unusual(Channel& channel, u16 stream, u32 protocol, Bytes message) noexcept {
    Link& link = *links_[channel.index];
    if (protocol != payload_protocol_id && protocol != 0) {  // RFC 4666 7.1 allows 0.
        ++counters_.m3ua_other_protocol;
    } else if (is_data(message)) {
        Data data;
        if (link.accept(stream, message, data))
            user_->on_transfer(static_cast<u8>(channel.index), data.label, data.payload);
    } else {
        const auto before = link.remote().state();
        const auto context = link.remote().context();
        link.on_management(message);
        on_remote_change(link, before, context);
    }
}

// The ASPs of one listening link that share a routing context are one application server (RFC 4666 4.3.2, 4.3.4.5).
void Layer::on_remote_change(Link& link, RemoteAsp::State before, std::optional<u32> context) noexcept {
    using State = RemoteAsp::State;
    const State after = link.remote().state();
    if (after == before) return;
    if (after == State::active) context = link.remote().context();
    const auto in_server = [&](const std::unique_ptr<Link>& other) {
        return other.get() != &link && other->channel().link == link.channel().link &&
               other->remote().context() == context;
    };
    const bool served = std::ranges::any_of(
        links_, [&](const auto& other) { return in_server(other) && other->remote().state() == State::active; });
    if (after != State::down)
        link.remote().notify(after == State::active || served ? status::as_active : status::as_inactive);
    for (const auto& other : links_) {
        if (!in_server(other)) continue;
        if (after == State::active && link.remote().overrides() && other->remote().state() == State::active) {
            other->remote().displace();
            other->update();
        } else if (before == State::active && !served && other->remote().state() == State::inactive) {
            other->remote().notify(status::as_pending);
        }
    }
}

bool Layer::poll() noexcept {
    for (const auto& link : links_) {
        if (link->is_up() && !link->poll()) transport_.abort(link->channel());
    }
    survey();
    return detours_.mailboxes.drain(shard_, [&](Bytes record) { on_detoured(record); });
}

void Layer::stop() noexcept {
    for (const auto& link : links_) link->stop();
}

void Layer::survey() noexcept {
    ready_.clear();
    stage_ = Stage::no_carrier;
    bool active = false;
    for (const auto& link : links_) {
        if (!link->is_active()) continue;
        active = true;
        const Stage stage = link->stage();
        stage_ = std::max(stage_, stage);
        if (stage == Stage::up) ready_.push_back(link.get());
    }
    if (detours_.exits.size() == 1) return;
    const bool room =
        !ready_.empty() && ready_[0]->channel().queue.unsent_octets() < ready_[0]->channel().queue.capacity() / 8;
    publish(detours_.exits[shard_].active, active);
    publish(detours_.exits[shard_].has_room, room);
    publish(detours_.exits[shard_].destination,
            ready_.empty() ? Detours::closed : number(ready_[0]->channel().settings.dpc));
    exit_.reset();
    for (size_t step = 1; ready_.empty() && !exit_ && step < detours_.exits.size(); ++step) {
        const size_t other = (shard_ + step) % detours_.exits.size();
        if (detours_.exits[other].destination.load(relaxed) != Detours::closed) exit_ = other;
    }
    if (exit_) stage_ = Stage::up;
}

bool Layer::choose_among_several(Opening& opening) noexcept {
    // A link whose window is shut is passed over, so that it does not hold up the others.
    for (size_t tries = ready_.size() == 1 ? 1 : 2 * ready_.size(); tries > 0; --tries) {
        const size_t turn = ready_.size() > sls_values_.size() ? next_link_++ : next_sls_;
        const Channel& channel = ready_[turn % ready_.size()]->channel();
        const bool open = channel.queue.window_is_open();
        if (!open && ready_.size() == 1) break;
        const u8 sls = take_sls();
        if (!open) continue;
        opening = {static_cast<u8>(channel.index), sls, channel.settings.dpc};
        return true;
    }
    if (!exit_ || !detours_.mailboxes.ring(shard_, *exit_).has_room(RecordRing::max_record_size * 64)) return false;
    const u32 destination = detours_.exits[*exit_].destination.load(relaxed);
    opening = {no_channel, take_sls(), PointCode{destination}};
    return destination != Detours::closed && detours_.exits[*exit_].has_room.load(relaxed);
}

u8 Layer::stand_in(const RoutingLabel& label) const noexcept {
    const auto usable = [&](const std::unique_ptr<Link>& link) { return link->stands_in_for(label.dpc); };
    const auto count = std::ranges::count_if(links_, usable);
    auto skipped = count == 0 ? 0 : label.sls % count;
    for (const auto& link : links_) {
        if (usable(link) && skipped-- == 0) return static_cast<u8>(link->channel().index);
    }
    return no_channel;
}

u8* Layer::begin_elsewhere(u8& channel, const RoutingLabel& label, size_t size) noexcept {
    if (const u8 other = stand_in(label); other != no_channel) {
        channel = other;
        return begin_transfer(channel, label, size);
    }
    for (size_t step = 1; step < detours_.exits.size(); ++step) {
        const size_t other = exit_.value_or((shard_ + step) % detours_.exits.size());
        if (!detours_.exits[other].active.load(relaxed)) continue;
        sending_ = nullptr;
        detour_ = &detours_.mailboxes.ring(shard_, other);
        detour_size_ = sizeof label + size;
        u8* record = detour_->reserve(detour_size_);
        if (record == nullptr) {
            ++counters_.shard_crossing_full;
            return nullptr;
        }
        ++counters_.shard_crossings;
        store(record, label);
        return record + sizeof label;
    }
    ++counters_.m3ua_no_route;
    return nullptr;
}

void Layer::on_detoured(Bytes record) noexcept {
    const auto label = load<RoutingLabel>(record.data());
    const Bytes payload = record.subspan(sizeof label);
    u8 channel = stand_in(label);
    if (channel == no_channel) {
        ++counters_.m3ua_no_route;
    } else if (u8* room = begin_transfer(channel, label, payload.size())) {
        copy(room, payload);
        end_transfer();
    }
}

}  // namespace tcaptain::m3ua
