#include "dataplane/sccp/layer.hpp"

namespace tcaptain::sccp {
namespace {

constexpr Duration status_test_interval = 5s;  // T(stat.info), Q.714 annex C.4
constexpr Duration congestion_hold = 1s;

RoutingLabel reply_label(RoutingLabel label, Bytes calling, NetworkVariant variant) noexcept {
    const PointCode sender = reply_code(calling, label, variant);
    label.opc = label.dpc;
    label.dpc = sender;
    return label;
}

}  // namespace

PackedAddress PackedAddress::of(const Address& address, NetworkVariant variant) {
    u8 octets[max_address_size];
    const size_t size = write(address, variant, octets);
    if (size > capacity) throw InputError("the global title is too long: an SCCP address may take 21 octets");
    PackedAddress packed;
    packed.assign({octets, size});
    return packed;
}

Layer::Layer(m3ua::Layer& m3ua, const Site& site, size_t shard, const Subsystems& subsystems, Counters& counters,
             const Time& now)
    : m3ua_(m3ua),
      site_(site),
      subsystems_(subsystems),
      counters_(counters),
      now_(now),
      udt_limit_(site.sccp.message_type == MessageType::udt ? site.sccp.max_message_size : 0),
      class_octet_(class_octet(site.sccp.protocol_class, site.sccp.return_on_error)),
      reference_(static_cast<u32>(shard)),
      reassembly_(site.sccp.reassembly_timeout, counters, now) {
    m3ua.attach(*this);
}

void Layer::on_transfer(u8 channel, const RoutingLabel& label, Bytes payload) noexcept {
    Message message;
    if (label.service_indicator != service_indicator_sccp || !parse_usual(payload, message) ||
        std::max(message.called.size(), message.calling.size()) > PackedAddress::capacity ||
        subsystem_of(message.called, site_.variant) == management_ssn)
        return on_unusual(channel, label, payload);
    user_->on_unitdata({channel, {}, label, message.called, message.calling, message.data, message.return_on_error});
}

[[gnu::noinline]] void Layer::on_unusual(u8 channel, const RoutingLabel& label, Bytes payload) noexcept {
    Message message;
    if (label.service_indicator != service_indicator_sccp) {
        ++counters_.m3ua_other_user_part;
    } else if (parse(payload, message)) {
        const bool connection =
            !payload.empty() && payload[0] >= 1 && payload[0] <= 0x10 && !is_connectionless(payload[0]);
        ++(connection ? counters_.sccp_connection_oriented : counters_.sccp_malformed);
    } else if (std::max(message.called.size(), message.calling.size()) > PackedAddress::capacity) {
        ++counters_.sccp_address_too_long;
    } else if (subsystem_of(message.called, site_.variant) == management_ssn) {
        if (!is_returned(message.type)) on_management(channel, label, message);
    } else {
        Unitdata unitdata{channel, {}, label, message.called, message.calling, message.data, message.return_on_error};
        if (is_returned(message.type)) {
            ++counters_.sccp_returned;
            unitdata.return_cause = message.return_cause;
            if (message.segmentation && !message.segmentation->first) return;
        } else if (message.segmentation) {
            unitdata.data = reassembly_.add(label.opc, message);
            if (unitdata.data.empty()) return;
        }
        user_->on_unitdata(unitdata);
    }
}

void Layer::on_management(u8 channel, const RoutingLabel& label, const Message& message) noexcept {
    Management news;
    if (parse(message.data, site_.variant, news)) {
        ++counters_.sccp_malformed;
        return;
    }
    if (news.type != ManagementType::status_test) user_->on_subsystem(channel, news);
    // With global titles the subsystem that answers is the network's choice, so news of one does not stop us.
    const auto is_target = [&](const LinkSettings& link) { return link.dpc == news.point_code; };
    const bool ours = subsystems_.remote[news.ssn] && site_.sccp.called.routes_on_ssn() &&
                      !site_.sccp.routes_on_titles && std::ranges::any_of(site_.links, is_target);
    switch (news.type) {
        case ManagementType::status_test:  // 5.3.4.3: a subsystem that is not here stays silent.
            if (news.ssn != management_ssn && !subsystems_.local[news.ssn]) break;
            ++counters_.sccp_status_tests_answered;
            send_management(channel, reply_label(label, message.calling, site_.variant), message.calling,
                            {ManagementType::allowed, news.ssn, news.point_code});
            break;
        case ManagementType::prohibited:
            ++counters_.sccp_subsystem_prohibited;
            if (!ours) break;
            prohibited_[news.ssn] = true;
            prohibited_at_ = news.point_code;
            status_test_at_ = std::min(status_test_at_, now_ + status_test_interval);
            break;
        case ManagementType::allowed:
            ++counters_.sccp_subsystem_allowed;
            if (ours) prohibited_[news.ssn] = false;
            if (prohibited_.none()) status_test_at_ = never;
            break;
        case ManagementType::congested:
            ++counters_.sccp_subsystem_congested;
            if (ours) congested_until_ = now_ + congestion_hold;
            break;
    }
}

// An empty `called` stands for the management of the label's destination.
void Layer::send_management(u8 channel, const RoutingLabel& label, Bytes called,
                            const Management& management) noexcept {
    u8 own[max_address_size];
    u8 other[max_address_size];
    u8 data[Management::max_size];
    Address address{.national = site_.variant == NetworkVariant::ansi, .ssn = management_ssn};
    if (called.empty()) called = {other, write(address, site_.variant, other)};
    address.point_code = label.opc;
    transfer(channel, label,
             {.called = called,
              .calling = {own, write(address, site_.variant, own)},
              .data = {data, write(management, site_.variant, data)}});
}

void Layer::test_subsystems() noexcept {
    status_test_at_ = now_ + status_test_interval;
    const RoutingLabel label{.opc = site_.opc, .dpc = prohibited_at_, .network_indicator = site_.network_indicator};
    for (size_t ssn = 0; ssn < prohibited_.size(); ++ssn) {
        if (prohibited_[ssn]) test_subsystem(m3ua::no_channel, label, u8(ssn));
    }
}

// Of a message that came in segments, as much goes back as one holds.
void Layer::send_back(const Unitdata& unitdata, u8 cause) noexcept {
    if (!unitdata.return_on_error || unitdata.return_cause) return;
    const size_t taken = overhead(MessageType::udts, false) + unitdata.called.size() + unitdata.calling.size();
    const size_t room =
        std::min<size_t>(site_.sccp.max_message_size - std::min(site_.sccp.max_message_size, taken), 255);
    u8 channel = unitdata.channel;
    transfer(channel, reply_label(unitdata.label, unitdata.calling, site_.variant),
             {.type = MessageType::udts,
              .return_cause = cause,
              .called = unitdata.calling,
              .calling = unitdata.called,
              .data = unitdata.data.first(std::min(room, unitdata.data.size()))});
}

bool Layer::transfer(u8& channel, const RoutingLabel& label, const Message& message) noexcept {
    u8* room = m3ua_.begin_transfer(channel, label, encoded_size(message));
    if (room == nullptr) return false;
    write(message, room);
    m3ua_.end_transfer();
    return true;
}

bool Layer::send_extended(u8& channel, const RoutingLabel& label, Bytes called, Bytes calling, size_t size) noexcept {
    const SccpSettings& settings = site_.sccp;
    const MessageType type = settings.message_type == MessageType::ludt ? MessageType::ludt : MessageType::xudt;
    const size_t addresses = called.size() + calling.size();
    const auto limit = [&](bool segmented) {
        const size_t taken = overhead(type, segmented) + addresses;
        const size_t room =
            is_long(type) ? max_user_data : settings.max_message_size - std::min(settings.max_message_size, taken);
        return std::min(room, data_limit(type, segmented, addresses));
    };
    if (size > max_user_data || (size > limit(false) && size > limit(true) * max_segments)) {
        ++counters_.sccp_message_too_long;
        return false;
    }
    Bytes rest(long_data_.data(), size);
    Message message{type, settings.protocol_class, settings.return_on_error, 0, settings.hop_counter, called, calling,
                    rest};
    if (size <= limit(false)) return transfer(channel, label, message);

    // 4.1.1.2.2: segments are class 1, the first is no shorter than the others, and only it may be returned.
    const size_t count = (size + limit(true) - 1) / limit(true);
    const size_t each = (size + count - 1) / count;
    reference_ = (reference_ + Site::max_shards) & 0xFFFFFF;
    message.protocol_class = 1;
    for (size_t i = 0; i < count; ++i) {
        message.segmentation = {i == 0, settings.protocol_class == 1, static_cast<u8>(count - 1 - i), reference_};
        message.data = rest.first(std::min(each, rest.size()));
        rest = rest.subspan(message.data.size());
        if (!transfer(channel, label, message)) return false;
        ++counters_.sccp_segments_sent;
        message.return_on_error = false;
    }
    return true;
}

}  // namespace tcaptain::sccp
