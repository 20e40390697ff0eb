// TCAP decoding down to the dialogue portion and the components, with parameters left open.
#include <fmt/format.h>

#include "codec/tcap/decoder.hpp"
#include "codec/text/values.hpp"
#include "perf/asn1c_message.hpp"
#include "perf/codec_benchmark.hpp"
#include "perf/traffic.hpp"

namespace tcaptain::perf {
namespace {

void check_agreement(const Traffic& traffic) {
    std::vector<tcap::Decoder> decoders;
    for (const Simd simd : supported_simd()) decoders.emplace_back(simd);
    tcap::Message parsed;
    for (const Bytes octets : traffic.messages()) {
        const Asn1cMessage baseline(octets);
        const auto check = [&](const tcap::Message& ours) {
            if (ours.damage == tcap::Damage::none && baseline.agrees_with(ours, octets)) return;
            throw std::runtime_error("the decoders disagree on " + text::to_hex(octets));
        };
        tcap::parse(octets, parsed);
        check(parsed);
        for (tcap::Decoder& decoder : decoders) check(decoder.decode(octets).message);
    }
}

// What any caller reads first, so that the time includes reaching the result.
void use(const tcap::Message& message) {
    benchmark::DoNotOptimize(message.dtid.offset + message.component_count + message.component_store[0].code.local);
}

/// The share of messages that a warm decoder does not have to parse.
double share_recognised(const Traffic& traffic, Simd simd) {
    tcap::Decoder decoder(simd);
    u64 newest = 0;
    for (const Bytes octets : traffic.messages()) newest = std::max(newest, decoder.decode(octets).layout);
    double recognised = 0;
    for (const Bytes octets : traffic.messages()) {
        const u64 layout = decoder.decode(octets).layout;
        if (layout != 0 && layout <= newest) ++recognised;
        newest = std::max(newest, layout);
    }
    return recognised / static_cast<double>(traffic.messages().size());
}

void add_job(const std::string& job, const Traffic& traffic) {
    check_agreement(traffic);
    add_benchmark(job + "/asn1c", [&traffic](benchmark::State& state) {
        time_each(state, traffic.messages(), [](Bytes octets) { const Asn1cMessage decoded_and_freed(octets); });
    });
    add_benchmark(job + "/scalar", [&traffic](benchmark::State& state) {
        tcap::Message message;
        time_each(state, traffic.messages(), [&](Bytes octets) {
            tcap::parse(octets, message);
            use(message);
        });
    });
    for (const Simd simd : supported_simd()) {
        const double recognised = share_recognised(traffic, simd);
        add_benchmark(fmt::format("{}/shapes-{}", job, name(simd)), [=, &traffic](benchmark::State& state) {
            tcap::Decoder decoder(simd);
            time_each(state, traffic.messages(), [&](Bytes octets) { use(decoder.decode(octets).message); });
            state.counters["recognised"] = recognised;
        });
    }
}

}  // namespace

void add_decode_benchmarks() {
    add_job("decode-mix", mixed_traffic());
    add_job("decode-unrepeated", unrepeated_traffic());
}

}  // namespace tcaptain::perf
