#include "tests/promises/facts.hpp"

#include <fmt/format.h>

#include <map>
#include <nlohmann/json.hpp>
#include <regex>

#include "capture/read/dissector.hpp"
#include "codec/tcap/message.hpp"
#include "codec/text/values.hpp"

namespace tcaptain::test {
namespace {

using nlohmann::json;
using text::to_hex;

template <typename Visit>
void for_each_value(const json& value, const std::string& path, const Visit& visit) {
    if (!value.is_structured() || value.empty()) return visit(path, value);
    for (const auto& [key, inner] : value.items()) {
        const std::string step = value.is_array() ? "[" + key + "]" : "." + key;
        for_each_value(inner, path.empty() ? key : path + step, visit);
    }
}

// Transaction IDs differ from run to run, so only their lengths are kept.
class IdMask {
public:
    /// Notes the IDs of a sound message, so that they are found in damaged ones too.
    std::string apply(Bytes octets) {
        tcap::Message message;
        tcap::parse(octets, message);
        std::string hex = to_hex(octets);
        for (const Slice id : {message.otid, message.dtid}) {
            if (id.size == 4 && load<u32>(id.in(octets).data()) != 0) known_.insert(to_hex(id.in(octets)));
            hex.replace(size_t{2} * id.offset, size_t{2} * id.size, size_t{2} * id.size, 'x');
        }
        if (!in_transaction_portion(message.damage)) return hex;
        for (const std::string& id : known_) {
            for (size_t at = hex.find(id); at != std::string::npos; at = hex.find(id)) hex.replace(at, 8, 8, 'x');
        }
        return hex;
    }

private:
    std::set<std::string> known_;
};

std::string endpoint(const u8* address, const u8* port) {
    return fmt::format("{}:{}", fmt::join(address, address + 4, "."), load_be16(port));
}

// RFC 4666 3.1. Heartbeats and the like come when they are due, and are left out.
void add_m3ua(Bytes message, const std::string& way, Facts& facts) {
    constexpr u16 data = 0x0101, audit = 0x0203, asp_up = 0x0301, asp_active = 0x0401, registration = 0x0901;
    constexpr u16 protocol_data = 0x0210;
    const u16 kind = load_be16(&message[2]);
    if (kind != data && kind != audit && kind != asp_up && kind != asp_active && kind != registration) return;
    size_t end = 8;
    while (end < message.size() && load_be16(&message[end]) != protocol_data) end += pad4(load_be16(&message[end + 2]));
    facts.insert(fmt::format("{} M3UA {:04x} {}", way, kind, to_hex(message.subspan(8, end - 8))));
}

// The program's own captures: Ethernet, perhaps a VLAN tag, and IPv4 with no options.
void add_frame(Bytes frame, Facts& facts) {
    constexpr u16 vlan_tag = 0x8100, ipv4 = 0x0800;
    constexpr u8 sctp = 132, data_chunk = 0, init_chunk = 1, init_ack_chunk = 2;
    const bool is_tagged = load_be16(&frame[12]) == vlan_tag;
    const u8* ip = &frame[is_tagged ? 18 : 14];
    if (load_be16(ip - 2) != ipv4 || ip[9] != sctp) return;
    const Bytes packet(ip + 20, load_be16(ip + 2) - 20);
    const std::string way = fmt::format("VLAN {} {} > {}", is_tagged ? load_be16(&frame[14]) : 0,
                                        endpoint(ip + 12, packet.data()), endpoint(ip + 16, &packet[2]));
    for (size_t at = 12; at < packet.size(); at += pad4(load_be16(&packet[at + 2]))) {
        const Bytes chunk = packet.subspan(at, load_be16(&packet[at + 2]));
        if (chunk[0] == init_chunk || chunk[0] == init_ack_chunk)
            facts.insert(fmt::format("{} window {} streams {}", way, load_be32(&chunk[8]), load_be16(&chunk[12])));
        if (chunk[0] == data_chunk) add_m3ua(chunk.subspan(16), way, facts);
    }
}

}  // namespace

Facts matches_in(const std::string& text, const std::string& pattern) {
    const std::regex expression(pattern, std::regex::multiline);
    Facts facts;
    for (std::sregex_iterator match(text.begin(), text.end(), expression), end; match != end; ++match)
        facts.insert(match->str(match->size() > 1 ? 1 : 0));
    return facts;
}

Facts keys_of(const json& json) {
    const std::regex index(R"(\[\d+\])");
    Facts facts;
    for_each_value(json, "", [&](const std::string& path, const auto& /*value*/) {
        // Each step of the path is a key too, so that a value may be null in one run and a map in the next.
        const std::string key = std::regex_replace(path, index, "[]");
        for (size_t end = key.find_first_of(".["); end != std::string::npos; end = key.find_first_of(".[", end + 1)) {
            if (key[end - 1] != ']') facts.insert("key " + key.substr(0, end));
        }
        facts.insert("key " + key);
    });
    return facts;
}

Facts values_of(const json& json, const std::string& pattern) {
    const std::regex expression(pattern);
    Facts facts;
    for_each_value(json, "", [&](const std::string& path, const auto& value) {
        if (std::regex_search(path, expression)) facts.insert(path + " = " + value.dump());
    });
    return facts;
}

Facts cases_of(const json& result) {
    Facts facts;
    for (const json& one : result.at("cases")) {
        const std::string id = one.at("id");
        IdMask mask;
        size_t sent = 0;
        for (const json& message : one.at("messages")) {
            const std::string hex = mask.apply(text::parse_hex(message.at("hex").get<std::string>()));
            if (message.at("from") == "tester") facts.insert(fmt::format("{} message {:02} {}", id, ++sent, hex));
        }
        facts.insert(fmt::format("{} sends {} messages", id, sent));
        facts.insert(fmt::format("{} verdict {}", id, one.at("verdict").get<std::string>()));
    }
    return facts;
}

Facts messages_in(const std::string& capture) {
    std::map<std::string, size_t> counts;
    size_t total = 0;
    IdMask mask;
    capture::Dissector dissector({}, [&](const capture::Unit& unit) {
        const RoutingLabel label = unit.label.value_or(RoutingLabel{});
        const sccp::Message& sccp = unit.sccp;
        ++counts[fmt::format("{}>{} ni {} sccp {:02x} class {} returns {} hops {} to {} from {} tcap {}",
                             number(label.opc), number(label.dpc), label.network_indicator, static_cast<u8>(sccp.type),
                             sccp.protocol_class, sccp.return_on_error, sccp.hop_counter, to_hex(sccp.called),
                             to_hex(sccp.calling), mask.apply(sccp.data))];
        ++total;
    });
    capture::File file(capture);
    for (capture::Packet packet; file.next(packet);) dissector.add(packet);
    Facts facts{fmt::format("{} messages", total)};
    for (const auto& [message, count] : counts) facts.insert(fmt::format("{} x{}", message, count));
    return facts;
}

Facts links_in(const std::string& capture) {
    Facts facts;
    capture::File file(capture);
    for (capture::Packet packet; file.next(packet);) add_frame(packet.octets, facts);
    return facts;
}

Facts metrics_in(const std::string& text) {
    const std::regex label_value(R"(="(\\.|[^"\\])*")");
    Facts facts = matches_in(text, R"(^# (TYPE .*))");
    facts.merge(matches_in(std::regex_replace(text, label_value, ""), R"(^(\w+\{.*\}))"));
    return facts;
}

}  // namespace tcaptain::test
