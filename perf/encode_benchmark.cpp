// Encoding a SendRoutingInfoForSM Begin with a new transaction ID and MSISDN each time.
// Every method starts from a message that it has prepared, and changes only those two values.
#include <algorithm>
#include <random>

#include "codec/ber/template.hpp"
#include "codec/digits.hpp"
#include "codec/tcap/build.hpp"
#include "perf/asn1c_message.hpp"
#include "perf/codec_benchmark.hpp"

namespace tcaptain::perf {
namespace {

constexpr size_t otid_hole = 0, msisdn_hole = 1;
constexpr u8 international_e164 = 0x91;

struct Values {
    std::array<u8, 4> otid{};
    std::array<u8, 7> msisdn{international_e164};
};

std::vector<Values> make_values() {
    std::mt19937 random;
    std::vector<Values> all(1024);
    for (Values& values : all) {
        store_be32(values.otid.data(), random());
        digits::Digits number;
        digits::best().from_number(447'700'900'000 + random() % 1000, 12, number);
        u8 packed[digits::packed_capacity];
        digits::best().pack(number, digits::tbcd_filler, packed);
        std::copy_n(packed, number.packed_size(), &values.msisdn[1]);
    }
    return all;
}

ber::Tree begin_with_holes() {
    const Octets service_centre{international_e164, 0x44, 0x77, 0x00, 0x09, 0x00, 0x10};
    const ber::Tree argument = ber::constructed(
        ber::tag::sequence,
        {ber::hole(0x80, msisdn_hole), ber::primitive(0x81, {0xFF}), ber::primitive(0x82, service_centre)});
    tcap::MessageParts parts{.otid = ber::hole(ber::Tree::bare, otid_hole)};
    parts.dialogue.pdu = tcap::DialoguePdu::request;
    parts.dialogue.context = ber::oid_content("0.4.0.0.1.0.20.3");
    parts.components.push_back(
        {.invoke_id = ber::raw({1}), .code = ber::primitive(ber::tag::integer, {45}), .parameter = argument});
    return tcap::build(parts);
}

class ByTemplate {
public:
    Bytes encode(const Values& values) {
        const Bytes holes[] = {values.otid, values.msisdn};
        const size_t size = template_.prepare(holes);
        template_.write(holes, out_.data());
        return {out_.data(), size};
    }

private:
    ber::Template template_{begin_with_holes()};
    std::array<u8, 256> out_{};
};

class ByTree {
public:
    ByTree() { find_holes(tree_); }

    Bytes encode(const Values& values) {
        holes_[otid_hole]->assign(values.otid.begin(), values.otid.end());
        holes_[msisdn_hole]->assign(values.msisdn.begin(), values.msisdn.end());
        out_ = ber::encode(tree_);
        return out_;
    }

private:
    void find_holes(ber::Tree& node) {
        if (node.hole) holes_.at(*node.hole) = &node.content;
        node.hole.reset();
        for (ber::Tree& child : node.children) find_holes(child);
    }

    ber::Tree tree_ = begin_with_holes();
    std::array<Octets*, 2> holes_{};
    Octets out_;
};

/// Its parameter is open, so asn1c only copies that part.
class ByAsn1c {
public:
    Bytes encode(const Values& values) {
        constexpr size_t msisdn_offset = 4;  // After the headers of the sequence and of its first field.
        copy(message_.otid().data(), values.otid);
        copy(message_.parameter().data() + msisdn_offset, values.msisdn);
        return {out_.data(), message_.encode(out_)};
    }

private:
    Asn1cMessage message_{ByTree().encode({})};
    std::array<u8, 256> out_{};
};

template <typename Method>
void add_method(const std::string& name) {
    const std::vector<Values> all = make_values();
    Method checked;
    ByTree reference;
    for (const Values& values : all) {
        if (!equal(checked.encode(values), reference.encode(values))) throw std::runtime_error(name + " differs");
    }
    add_benchmark(name, [all](benchmark::State& state) {
        Method method;
        time_each(state, all, [&](const Values& values) {
            benchmark::DoNotOptimize(method.encode(values).data());
            benchmark::ClobberMemory();
        });
    });
}

}  // namespace

void add_encode_benchmarks() {
    add_method<ByAsn1c>("encode/asn1c");
    add_method<ByTree>("encode/tree");
    add_method<ByTemplate>("encode/template");
}

}  // namespace tcaptain::perf
