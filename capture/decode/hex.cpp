// The `decode_octets` of decode.hpp: one pasted message, and advice when it is of another layer.
#include <fmt/core.h>

#include "capture/decode/decode.hpp"
#include "capture/decode/dictionaries.hpp"
#include "capture/decode/json.hpp"
#include "capture/decode/render.hpp"
#include "capture/read/variant.hpp"

namespace tcaptain::decode {
namespace {

constexpr std::string_view layer_titles[] = {"TCAP", "SCCP", "M3UA", "MTP3", "MTP2", "IP", "Ethernet"};

std::string_view title(Layer layer) { return layer_titles[static_cast<size_t>(layer)]; }

// The octets read as one layer. Its records view the octets and this object.
class Reading {
public:
    Reading(Bytes octets, Layer layer, const capture::Options& options) : options_(options) {
        switch (layer) {
            case Layer::tcap: fault = read_tcap(octets); break;
            case Layer::sccp: fault = read_sccp(octets); break;
            case Layer::m3ua: fault = read_m3ua(octets); break;
            case Layer::mtp3: fault = read_frame(octets, capture::LinkType::mtp3); break;
            case Layer::mtp2: fault = read_frame(octets, capture::LinkType::mtp2); break;
            case Layer::ip: fault = read_frame(octets, capture::LinkType::raw_ip); break;
            case Layer::ethernet: fault = read_frame(octets, capture::LinkType::ethernet); break;
        }
    }
    Reading(const Reading&) = delete;
    Reading& operator=(const Reading&) = delete;

    std::vector<Record> records;
    Fault fault;

private:
    Fault read_tcap(Bytes octets) {
        const Payload payload = classify(octets);
        if (payload != Payload::other) records.push_back({.unit = {.sccp = {.data = octets}}, .payload = payload});
        tcap::Message message;
        tcap::parse(octets, message);
        return message.fault;
    }

    Fault read_sccp(Bytes octets) {
        capture::Unit unit;
        const Fault refusal = capture::read_sccp(octets, options_.variant, unit);
        if (!refusal) add(unit);
        return refusal;
    }

    Fault read_m3ua(Bytes octets) {
        if (const Fault refusal = m3ua::parse(octets, m3ua_)) return refusal;
        if (m3ua_.kind != m3ua::Kind::data) {
            records.push_back({.m3ua = &m3ua_});
            return {};
        }
        m3ua::Data data;
        if (const Fault refusal = m3ua::parse(octets, data)) return refusal;
        capture::Unit unit{.label = data.label};
        const bool for_sccp = data.label.service_indicator == service_indicator_sccp;
        const Fault inner = for_sccp ? capture::read_sccp(data.payload, options_.variant, unit) : Fault{};
        if (for_sccp && !inner) {
            add(unit);
        } else {
            records.push_back({.unit = {.label = data.label, .sccp = {.data = data.payload}}, .sccp_fault = inner});
        }
        records.back().m3ua = &m3ua_;
        return {};
    }

    Fault read_frame(Bytes octets, capture::LinkType link) {
        const auto keep = [&](Bytes part) { return Bytes(kept_.emplace_back(to_octets(part))); };
        capture::Dissector dissector(options_, [&](capture::Unit unit) {
            unit.sccp.called = keep(unit.sccp.called);
            unit.sccp.calling = keep(unit.sccp.calling);
            unit.sccp.data = keep(unit.sccp.data);
            unit.segment_frames = {};
            add(unit);
        });
        dissector.add({.link = link, .octets = octets});
        return records.empty() ? Fault{"the frame holds no whole connectionless SCCP message", 0} : Fault{};
    }

    void add(const capture::Unit& unit) {
        records.push_back({.unit = unit, .has_sccp = true, .payload = classify(unit)});
    }

    capture::Options options_;
    m3ua::Message m3ua_;
    std::deque<Octets> kept_;
};

// Where the first sound TCAP message starts.
std::optional<size_t> find_tcap(Bytes octets) {
    tcap::Message message;
    for (size_t at = 0; at < octets.size(); ++at) {
        if (!is_tcap(classify(octets.subspan(at)))) continue;
        tcap::parse(octets.subspan(at), message);
        if (!message.fault) return at;
    }
    return std::nullopt;
}

std::string advice(Bytes octets, Layer tried, const capture::Options& options) {
    const auto offset = find_tcap(octets);
    const std::string where = offset && *offset > 0 ? fmt::format(", with TCAP at offset {}", *offset) : "";
    for (size_t i = 0; i < std::size(layer_names); ++i) {
        const auto layer = static_cast<Layer>(i);
        if (layer == tried || Reading(octets, layer, options).fault) continue;
        return fmt::format("; this is {}{}: use --layer {}", title(layer), where, layer_names[i]);
    }
    if (where.empty() || tried != Layer::tcap) return {};
    return fmt::format("; TCAP starts at offset {}: leave out what comes before, or name the --layer", *offset);
}

}  // namespace

void decode_octets(Bytes octets, Layer layer, const Settings& settings, text::OutputFile& output) {
    if (octets.empty()) throw InputError("--hex: there are no octets");
    Reading reading(octets, layer, settings.capture);
    const std::string hint = reading.fault ? advice(octets, layer, settings.capture) : "";
    std::string text;
    for (Record& record : reading.records) {
        const capture::Unit& unit = record.unit;
        if (is_tcap(record.payload)) {
            record.dictionary = DictionaryGuesser(settings.dictionary)
                                    .guess(unit.sccp.data, sccp::subsystem_of(unit.sccp.called, unit.variant),
                                           sccp::subsystem_of(unit.sccp.calling, unit.variant));
        }
        settings.json ? append_json(record, true, text) : append_text(record, text);
    }
    if (hint.empty()) output.write(text);
    if (const Fault fault = reading.fault) {
        throw InputError(fmt::format("--hex: {} offset {}: {}{}", title(layer), fault.offset, fault.cause, hint));
    }
}

}  // namespace tcaptain::decode
