// Live nodes in virtual time. An input is a script: a row of moves, each a control octet, a size and some octets.
#include "codec/text/values.hpp"
#include "codec/tlv.hpp"
#include "dataplane/ip/wire.hpp"
#include "dataplane/sctp/checksum.hpp"
#include "gateway/gateway.hpp"
#include "tests/fuzz/recordings.hpp"
#include "tests/simulation/lab.hpp"
#include "tests/simulation/sctp_host.hpp"

namespace tcaptain::fuzz {
namespace {

using test::SctpHost;
using test::Simulation;
using test::site_of;

struct Move {
    u8 control;
    Bytes octets;

    [[nodiscard]] bool has(int bit) const { return (control >> bit & 1) != 0; }
    [[nodiscard]] Duration pause() const { return std::array<Duration, 4>{1ms, 0ms, 30ms, 300ms}[control >> 6]; }
};

std::vector<Move> moves_of(Bytes script) {
    constexpr size_t most = 24;
    std::vector<Move> moves;
    while (script.size() >= 3 && moves.size() < most) {
        const size_t size = std::min<size_t>(load_be16(&script[1]) % 2048, script.size() - 3);
        moves.push_back({script[0], script.subspan(3, size)});
        script = script.subspan(3 + size);
    }
    return moves;
}

void add_move(Octets& script, u8 control, Bytes octets) {
    script.insert(script.end(), {control, u8(octets.size() >> 8), u8(octets.size())});
    script.insert(script.end(), octets.begin(), octets.end());
}

constexpr size_t sctp_at = ip::ethernet_header_size + ip::header_size;

// Mends the length and the checksums, which would otherwise stop nearly every mutant.
void seal(MutableBytes frame) {
    if (frame.size() < sctp_at + sctp::common_header_size || load_be16(&frame[12]) != ip::ethertype_ipv4) return;
    const MutableBytes header = frame.subspan(ip::ethernet_header_size, ip::header_size);
    const MutableBytes payload = frame.subspan(sctp_at);
    store_be16(&header[2], header.size() + payload.size());
    store(&header[10], u16{0});
    store(&header[10], ip::checksum(header));
    if (header[9] == ip::protocol_sctp) return sctp::set_checksum(payload, sctp::checksum(payload));
    store(&payload[2], u16{0});
    store(&payload[2], ip::checksum(payload));
}

void check_sent(Bytes frame) {
    const auto link = ip::parse_frame(frame);
    require(link && frame.size() <= ip::ethernet_header_size + 1500, "a frame fits the MTU");
    if (link->ethertype != ip::ethertype_ipv4) return;
    const auto packet = ip::parse_packet(link->payload);
    require(packet && ip::checksum(packet->header) == 0, "an IP header is sound");
    if (packet->protocol != ip::protocol_sctp) return;
    require(sctp::has_good_checksum(packet->payload), "an SCTP checksum is right");
    TlvReader chunks(packet->payload.subspan(sctp::common_header_size));
    for (Tlv chunk; chunks.next(chunk);) {
    }
    require(chunks.rest().empty(), "chunks fill their packet");
}

// Two ends of an association, and a third device on their wire. Tags and TSNs are the same every time.
class Wire {
public:
    enum Bit { unsealed, client_sends, server_sends, cut, client_closes, server_closes };

    explicit Wire(Inputs* sent = nullptr) {
        simulation_.inspect = [this, sent](MutableBytes frame) {
            if (injecting_) return true;
            check_sent(frame);
            if (sent != nullptr) sent->push_back(to_octets(frame));
            return !cut_;
        };
        // Broadcasts left unread would hold the simulation to steps of a microsecond.
        simulation_.add(this, [this] { return third_->receive().empty() ? never : simulation_.now(); });
        simulation_.wait(5ms);
        require(client_.is_up() && server_.is_up(), "the association comes up");
    }

    bool play(Bytes script) {
        for (const Move& move : moves_of(script)) {
            cut_ = move.has(cut);
            if (move.has(client_sends)) send(client_, move);
            if (move.has(server_sends)) send(server_, move);
            if (move.has(client_closes)) client_.endpoint.shut_down();
            if (move.has(server_closes)) server_.endpoint.shut_down();
            if (move.octets.size() >= ip::ethernet_header_size) inject(move);
            simulation_.wait(move.pause());
        }
        cut_ = false;
        simulation_.wait(50ms);
        return !client_.received.empty() || !server_.received.empty();
    }

private:
    static void send(SctpHost& host, const Move& move) {
        for (u16 stream = 0; stream < 3 && host.is_up(); ++stream)
            host.queue().push(0, Octets(1 + move.octets.size() * stream * 20 % 4000, move.control));
    }

    void inject(const Move& move) {
        const MutableBytes frame(third_->begin_frame(), move.octets.size());
        copy(frame.data(), move.octets);
        if (!move.has(unsealed)) seal(frame);
        injecting_ = true;
        third_->send_frame(frame.size());
        injecting_ = false;
    }

    Simulation simulation_;
    SctpHost server_{simulation_, site(test::server_site, false), 1};
    SctpHost client_{simulation_, site(test::client_site, true), 2};
    std::unique_ptr<Device> third_ = std::move(simulation_.open({{DeviceName::Kind::memif, "lab"}})[0]);
    bool cut_ = false;
    bool injecting_ = false;

    static Site site(const std::string& text, bool originates) {
        return site_of(text + "sctp: {send_buffer: 65536, receive_window: 65536}", originates);
    }
};

// What the ends send each other in a few plays, then sent again in place of the real thing.
Inputs sctp_seeds() {
    Inputs seeds;
    const u8 talk = 1 << Wire::client_sends | 1 << Wire::server_sends, cut = 1 << Wire::cut, long_pause = 0xC0;
    const Octets unaddressed(40);
    for (const u8 last : {talk, u8(1 << Wire::client_closes), u8(talk | cut | long_pause)}) {
        Octets script;
        for (const u8 control : {talk, u8(talk | cut), talk, last, long_pause}) add_move(script, control, unaddressed);
        Inputs frames;
        Wire(&frames).play(script);
        seeds.push_back(script);
        for (size_t first = 0; first < frames.size(); ++first) {
            seeds.emplace_back();
            add_move(seeds.back(), talk | cut, unaddressed);
            for (size_t i = first; i < std::min(first + 3, frames.size()); ++i) add_move(seeds.back(), cut, frames[i]);
        }
    }
    return seeds;
}

// A peer that speaks sound SCTP, and above it whatever the script says.
class ScriptedPeer {
public:
    enum Bit { as_sccp, as_tcap, on_stream_0, from_back };

    ScriptedPeer(Simulation& simulation, const std::string& site, bool connects)
        : host_(simulation, site_of(site, connects), 7), connects_(connects) {
        host_.when_message = [this](u16 /*stream*/, Bytes message) { hear(message); };
        host_.when_up = [this] {
            if (!connects_) return;
            say("0100030100000008");  // ASP Up, ASP Active
            say("0100040100000008");
        };
    }

    void play(const Move& move) {
        Octets octets = to_octets(move.octets);
        if (move.has(as_tcap)) {
            const u8 client[] = {0x42, 8}, server[] = {0x42, ssn};
            const sccp::Message message{.type = octets.size() > 255 ? sccp::MessageType::ludt : sccp::MessageType::udt,
                                        .called = connects_ ? server : client,
                                        .calling = connects_ ? client : server,
                                        .data = move.octets};
            octets.resize(encoded_size(message));
            write(message, octets.data());
        }
        if (move.has(as_tcap) || move.has(as_sccp)) {
            const m3ua::DataHeader header;
            const Octets payload = std::exchange(octets, Octets(header.message_size(octets.size())));
            const RoutingLabel label{PointCode{connects_ ? 1U : 2U}, PointCode{connects_ ? 2U : 1U}, 3};
            copy(header.write(label, payload.size(), octets.data()), payload);
        }
        if (host_.is_up() && !octets.empty()) host_.queue().push(move.has(on_stream_0) ? 0 : 1, octets);
    }

    u8 ssn = 0;
    size_t data_heard = 0;
    bool heard_nonsense = false;

private:
    void say(const char* hex) { host_.queue().push(0, text::parse_hex(hex)); }

    void hear(Bytes octets) {
        m3ua::Message message;
        m3ua::Data data;
        sccp::Message unitdata;
        heard_nonsense |= bool(parse(octets, message));
        if (message.kind == m3ua::Kind::aspup) say("0100030400000008");
        if (message.kind == m3ua::Kind::aspac) say("0100040300000008");
        if (message.kind != m3ua::Kind::data) return;
        heard_nonsense |= parse(octets, data) || parse(data.payload, unitdata);
        ++data_heard;
    }

    SctpHost host_;
    bool connects_;
};

// The first octet of an input chooses it.
const loadgen::Mix& mix_for(size_t node) {
    static std::map<size_t, loadgen::Mix> mixes;
    if (!mixes.contains(node)) mixes[node] = test::mix_of({std::string(answering_nodes[node])});
    return mixes[node];
}

loadgen::SideSettings settings_in(const Simulation& simulation) {
    loadgen::SideSettings settings{.timeout = 200ms, .max_open = 32};
    settings.node.simulation_seed = 5;
    settings.node.stack.virtual_time = simulation.time();
    return settings;
}

const std::string small = std::string(few_ids) + "sctp: {send_buffer: 65536, receive_window: 65536}\n";
const std::string no_audit = "m3ua: {audit: false}\n";

void schedule(Simulation& simulation, Bytes script, ScriptedPeer& front, ScriptedPeer& back) {
    Duration at = 1ms;
    for (const Move& move : moves_of(script)) {
        simulation.after(at, [&, move] { (move.has(ScriptedPeer::from_back) ? back : front).play(move); });
        at += move.pause();
    }
}

Duration length_of(Bytes script) {
    Duration length = 5ms;
    for (const Move& move : moves_of(script)) length += move.pause();
    return length;
}

bool judge(const ScriptedPeer& peer) {
    require(!peer.heard_nonsense, "whatever a node sends is sound M3UA and SCCP");
    return peer.data_heard > 0;
}

bool run_serve(Bytes input) {
    if (input.empty()) return false;
    const loadgen::Mix& mix = mix_for(input[0] % std::size(answering_nodes));
    Simulation simulation;
    const loadgen::AnsweringSide side(site_of(test::server_site + small, false), &simulation, mix,
                                      settings_in(simulation), simulation);
    simulation.add(*side.node().shards()[0]);
    ScriptedPeer peer(simulation, test::client_site + small, true);
    peer.ssn = mix.scenarios[0]->main_role(engine::Side::answering).ssn;
    simulation.wait(5ms);
    schedule(simulation, input.subspan(1), peer, peer);
    simulation.wait(length_of(input.subspan(1)));
    return judge(peer);
}

bool run_load(Bytes input) {
    if (input.empty()) return false;
    const loadgen::Mix& mix = mix_for(std::max(first_scenario, input[0] % std::size(answering_nodes)));
    Simulation simulation;
    ScriptedPeer peer(simulation, test::server_site + small, false);
    loadgen::OpeningSide side(site_of(test::client_site + small + no_audit, true), &simulation, mix,
                              settings_in(simulation), simulation);
    simulation.add(*side.node().shards()[0]);
    loadgen::Controls controls;
    loadgen::Recorder recorder(side, controls, {});
    simulation.wait(5ms);
    schedule(simulation, input.subspan(1), peer, peer);
    loadgen::run_load(side, recorder, loadgen::Plan::constant(10'000, loadgen::forever, 2), simulation.now());
    const engine::Outcomes outcomes = recorder.take_lap()->scenarios[0].outcomes;
    require(outcomes.started == 2 && outcomes.completed + outcomes.failed + outcomes.timed_out == 2 && side.open() == 0,
            "every dialogue ends, once");
    return judge(peer) && outcomes.completed > 0;
}

bool run_gateway(Bytes input) {
    static const text::Yaml file = text::parse_yaml(R"(
max_open: 8
tid_range: 1-32
timers: {idle: 200ms}
dictionary: map
front: {device: "memif:lab", local: 192.0.2.2, max_associations: 1, sctp: &small {send_buffer: 65536}}
backends: {a: {device: "memif:a", local: 198.51.100.1, remote: 198.51.100.2, m3ua: {audit: false}, sctp: *small}}
routes:
  - {called_gt: "4477", to: a, translate: {strip: 2, prefix: "0123"}}
  - {called_ssn: 99, refuse: return}
  - {called_ssn: 98, refuse: context}
  - {context: networkLocUpContext-v3, to: a, by: {hash: imsi}}
  - {to: a})",
                                                    "gateway.yaml");
    if (input.empty()) return false;
    Simulation simulation;
    gateway::Gateway gateway(gateway::read_config(file, ""), &simulation, settings_in(simulation).node, simulation);
    ScriptedPeer back(simulation, "device: memif:a\nlocal: 198.51.100.2\n" + small, false);
    simulation.add(*gateway.node().shards()[0]);
    ScriptedPeer front(simulation, test::client_site + small, true);
    front.ssn = back.ssn = input[0];
    simulation.wait(25ms);
    schedule(simulation, input.subspan(1), front, back);
    simulation.wait(length_of(input.subspan(1)));
    const gateway::Status& status = gateway.status();
    u64 open = 0;
    for (const auto& side : status.sides)
        open += side.traffic.begun - side.traffic.ended - side.traffic.aborted - side.traffic.timed_out;
    require(open == status.open, "every dialogue is accounted for");
    judge(front);
    return judge(back);
}

// Each recording as whole M3UA messages, and as TCAP alone, where a change of size is harmless to the layers below.
Inputs scripts(bool of_client, bool of_server) {
    Inputs seeds;
    for (const Recording& recording : recordings()) {
        if (!of_client && recording.node < first_scenario) continue;
        Octets whole{u8(recording.node)}, lower = whole, upper = whole;
        for (const Recording::Message& message : recording.messages) {
            const u8 side = message.to_server ? 0 : 1 << ScriptedPeer::from_back;
            const bool is_data = !message.sccp.empty();
            if (!(message.to_server ? of_client : of_server)) continue;
            add_move(whole, side | (is_data ? 0 : 1 << ScriptedPeer::on_stream_0), message.m3ua);
            if (is_data) add_move(lower, side | 1 << ScriptedPeer::as_sccp, message.sccp);
            if (is_data) add_move(upper, side | 1 << ScriptedPeer::as_tcap, message.tcap);
        }
        seeds.push_back(lower);
        if (recording.node >= first_scenario) seeds.push_back(whole);
        seeds.push_back(upper);
    }
    return seeds;
}

}  // namespace

std::vector<Target> node_targets() {
    return {{"sctp", [](Bytes input) { return Wire().play(input); }, sctp_seeds},
            {"serve", run_serve, [] { return scripts(true, false); }},
            {"load", run_load, [] { return scripts(false, true); }},
            {"gateway", run_gateway, [] { return scripts(true, true); }}};
}

}  // namespace tcaptain::fuzz
