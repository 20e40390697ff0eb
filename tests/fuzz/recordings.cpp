#include "tests/fuzz/recordings.hpp"

#include <set>

#include "codec/tlv.hpp"
#include "conformance/suite.hpp"
#include "tests/simulation/lab.hpp"

namespace tcaptain::fuzz {
namespace {

void take_messages(Bytes frame, std::vector<Recording::Message>& messages) {
    constexpr size_t chunks_at = 14 + 20 + 12;
    if (frame.size() < chunks_at || load_be16(&frame[12]) != 0x0800) return;
    TlvReader chunks(frame.subspan(chunks_at));
    for (Tlv chunk; chunks.next(chunk);) {
        if (chunk.tag >> 8 != 0) continue;
        const Bytes octets = chunk.value.subspan(12);
        m3ua::Data data;
        sccp::Message unitdata;
        if (m3ua::is_data(octets)) require(!parse(octets, data) && !parse(data.payload, unitdata), "our DATA parses");
        messages.push_back({frame[33] == 2, to_octets(unitdata.data), to_octets(data.payload), to_octets(octets)});
    }
}

Recording record(std::string_view node, const std::string& scenario, const std::string& site = {}) {
    Recording recording{size_t(std::ranges::find(answering_nodes, node) - std::begin(answering_nodes))};
    test::Lab lab;
    lab.simulation.inspect = [&](MutableBytes frame) {
        recording.frames.push_back(to_octets(frame));
        take_messages(frame, recording.messages);
        return true;
    };
    lab.start_server({std::string(node)}, test::server_site + site + few_ids);
    lab.start_client({scenario}, test::client_site + site + few_ids);
    if (recording.node < first_scenario) {
        lab.conform();
    } else {
        lab.load(2);
    }
    lab.simulation.inspect = {};
    return recording;
}

std::vector<Recording> record_all() {
    std::vector<Recording> all;
    for (const auto& [node, suite] : {std::pair("q755", "q787"),
                                      {"q755-ansi", "ydt1152"},
                                      {"win-ssp", "ydt1307/ssp"},
                                      {"win-scp", "ydt1307/scp"},
                                      {"win-ip", "ydt1307/ip"},
                                      {"win-hlr", "ydt1307/hlr"}}) {
        engine::CaseOptions options;
        const auto cases = conformance::cases_named(suite, options);
        for (size_t i = 0; i < cases.size(); i += 7) all.push_back(record(node, cases[i]));
    }
    for (const std::string_view scenario : std::span(answering_nodes).subspan(first_scenario)) {
        for (const char* site : {"", "routing_context: 7\ncalled_gt: 447700900001\ncalling_gt: 44770090002\n",
                                 "sccp: {message: xudt}\n", "sccp: {message: ludt}\n"})
            all.push_back(record(scenario, std::string(scenario), site));
    }
    return all;
}

}  // namespace

const std::vector<Recording>& recordings() {
    static const std::vector<Recording> all = record_all();
    return all;
}

Inputs recorded(Octets Recording::Message::* layer) {
    std::set<Octets> distinct;
    for (const Recording& recording : recordings()) {
        for (const Recording::Message& message : recording.messages) distinct.insert(message.*layer);
    }
    distinct.erase(Octets{});
    return {distinct.begin(), distinct.end()};
}

}  // namespace tcaptain::fuzz
