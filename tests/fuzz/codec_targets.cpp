// The parsers of the wire.
#include <algorithm>

#include "codec/ber/tree.hpp"
#include "codec/dictionary/validate.hpp"
#include "codec/dictionary/value.hpp"
#include "codec/m3ua/message.hpp"
#include "codec/sccp/address.hpp"
#include "codec/sccp/message.hpp"
#include "codec/tcap/decoder.hpp"
#include "codec/tcap/rewrite.hpp"
#include "scenarios/library.hpp"
#include "tests/codec/same_message.hpp"
#include "tests/fuzz/recordings.hpp"

namespace tcaptain::fuzz {
namespace {

using tcap::Variant;

constexpr NetworkVariant network_variants[] = {NetworkVariant::itu, NetworkVariant::ansi, NetworkVariant::china,
                                               NetworkVariant::japan};

// Each octet is changed in turn, after the decoder has learned the layout: a mask that is too loose would show.
void compare_decoders(Bytes input) {
    static std::vector<tcap::Decoder> decoders = [] {
        std::vector<tcap::Decoder> all;
        for (const Simd simd : supported_simd()) all.emplace_back(simd);
        return all;
    }();
    tcap::Message reference;
    Octets mutant = to_octets(input.first(std::min(input.size(), ber::Shape::max_size + 1)));
    for (size_t at = 0; at < mutant.size(); ++at) {
        mutant[at] ^= u8(input[input.size() - 1 - at] | 1 << at % 8);
        tcap::parse(mutant, reference);
        for (tcap::Decoder& decoder : decoders) {
            (void)decoder.decode(input);
            require(test::same(decoder.decode(mutant).message, reference), "the vector decoder agrees with the parser");
        }
        mutant[at] = input[at];
    }
}

void compare_digits(Bytes input) {
    const size_t count = std::min(digits::Digits::capacity, input.size() * 2 - input.size() % 2);
    for (const Simd simd : supported_simd()) {
        digits::Digits scalar, vector;
        digits::kernels(Simd::scalar).unpack(input.data(), count, scalar);
        digits::kernels(simd).unpack(input.data(), count, vector);
        require(scalar == vector, "the digit kernels agree");
        u8 packed[digits::packed_capacity];
        digits::kernels(simd).pack(vector, digits::tbcd_filler, packed);
        require(equal({packed, count / 2}, input.first(count / 2)), "digits pack as they came");
    }
}

bool run_ber(Bytes input) {
    compare_decoders(input);
    compare_digits(input);
    (void)ber::after_header(input);
    if (const std::string oid = ber::oid_text(input); !oid.empty()) {
        require(ber::oid_text(ber::oid_content(oid)) == oid, "an object identifier reads back");
    }
    const Octets normal = ber::normalise(input);
    require(ber::normalise(normal) == normal, "normalising twice changes nothing");
    if (!ber::is_well_formed(input)) return false;
    require(ber::is_well_formed(normal), "normalising keeps the elements whole");
    return true;
}

void rewrite_ids(Bytes input, const tcap::Message& message) {
    const u8 octets[] = {0xA1, 0xB2, 0xC3, 0xD4, 0xE5};
    const bool is_ansi = message.variant == Variant::ansi;
    const auto otid = tcap::TransactionId::from({octets, is_ansi ? 4 : 1 + input.back() % size_t{4}});
    const auto dtid = tcap::TransactionId::from({octets + 1, is_ansi ? 4 : 1 + input.back() / size_t{64}});
    const tcap::Rewrite rewrite(input, message, otid, dtid);
    Octets rewritten(rewrite.size());
    rewrite.write(rewritten.data());
    tcap::Message again;
    tcap::parse(rewritten, message.variant, again);
    require(again.type == message.type && again.damage == message.damage &&
                again.component_count == message.component_count,
            "new IDs change nothing else");
    require(message.otid.empty() || equal(again.otid.in(rewritten), otid.bytes()), "the new OTID is there");
    require(message.dtid.empty() || equal(again.dtid.in(rewritten), dtid.bytes()), "the new DTID is there");
}

template <Variant variant>
bool run_tcap(Bytes input) {
    tcap::Message message;
    tcap::parse(input, variant, message);
    const tcap::DialoguePortion& dialogue = message.dialogue;
    std::vector<Slice> slices{message.otid,     message.dtid,      message.abort_information, dialogue.version,
                              dialogue.context, dialogue.security, dialogue.user_information, dialogue.portion};
    for (const tcap::Component& one : message.components())
        slices.insert(slices.end(), {one.invoke_id, one.linked_id, one.code.global, one.parameter});
    slices.insert(slices.end(), {message.damaged.invoke_id, message.damaged.parameter});
    for (const Slice slice : slices)
        require(size_t{slice.offset} + slice.size <= input.size(), "every field lies within the message");
    if (!in_transaction_portion(message.damage) && input.size() <= sccp::max_user_data) rewrite_ids(input, message);
    return message.damage == tcap::Damage::none;
}

template <Variant variant>
Inputs tcap_seeds() {
    Inputs all = recorded(&Recording::Message::tcap);
    std::erase_if(all, [](const Octets& octets) { return tcap::variant_of(octets) != variant; });
    return all;
}

const std::vector<const dictionary::Type*>& parameter_types() {
    static const auto types = [] {
        std::vector<const dictionary::Type*> all;
        for (const std::string& name : scenarios::dictionary_names()) {
            for (const dictionary::Operation& operation : scenarios::built_in_dictionary(name)->operations)
                all.insert(all.end(), {operation.argument, operation.result});
        }
        std::erase(all, nullptr);
        return all;
    }();
    return types;
}

// Two octets choose the type, and the rest is the parameter.
bool run_parameter(Bytes input) {
    if (input.size() < 3) return false;
    const dictionary::Type* type = parameter_types()[load_be16(input.data()) % parameter_types().size()];
    const Bytes element = input.subspan(2);
    const bool valid = !validate(*type, element);
    ber::Reader reader(element);
    if (ber::Element whole; !reader.next(whole) || !reader.at_end()) return false;
    (void)describe(type, element);
    if (!ber::is_well_formed(element)) return false;
    const dictionary::Value value = to_value(type, describe_for_sending(type, element));
    const Octets sent = ber::encode(to_node(value, [](const dictionary::Value&) { return size_t{0}; }));
    require(ber::is_well_formed(sent), "what import writes can be sent");
    return valid;
}

Inputs parameter_seeds() {
    Inputs all;
    std::vector<size_t> examples(parameter_types().size());
    tcap::Message message;
    for (const Octets& octets : recorded(&Recording::Message::tcap)) {
        tcap::parse(octets, message);
        for (const tcap::Component& component : message.components()) {
            const Bytes parameter = component.parameter.in(octets);
            for (size_t type = 0; type < examples.size() && parameter.size() > 8; ++type) {
                if (examples[type] == 3 || validate(*parameter_types()[type], parameter)) continue;
                ++examples[type];
                all.push_back({u8(type >> 8), u8(type)});
                all.back().insert(all.back().end(), parameter.begin(), parameter.end());
            }
        }
    }
    return all;
}

void read_address(Bytes octets, NetworkVariant variant) {
    const u8 ssn = sccp::subsystem_of(octets, variant);
    sccp::Address address, again;
    if (parse(octets, variant, address)) return;
    require(address.ssn.value_or(0) == ssn, "the short cut finds the same subsystem");
    u8 written[sccp::max_address_size];
    require(!parse({written, write(address, variant, written)}, variant, again) && again == address,
            "an address reads back");
}

bool same(const sccp::Message& a, const sccp::Message& b) {
    return a.type == b.type && a.protocol_class == b.protocol_class && a.return_on_error == b.return_on_error &&
           equal(a.called, b.called) && equal(a.calling, b.calling) && equal(a.data, b.data) &&
           a.segmentation.has_value() == b.segmentation.has_value();
}

bool run_sccp(Bytes input) {
    sccp::Message message, other;
    const bool parsed = !parse(input, message);
    if (parse_usual(input, other)) require(parsed && same(message, other), "the short cut agrees with the parser");
    if (!parsed) return false;
    for (const NetworkVariant variant : network_variants) {
        read_address(message.called, variant);
        read_address(message.calling, variant);
        sccp::Management management;
        (void)parse(message.data, variant, management);
    }
    const size_t addresses = message.called.size() + message.calling.size();
    if (addresses > 240 || message.data.size() > data_limit(message.type, message.segmentation.has_value(), addresses))
        return true;
    Octets written(encoded_size(message));
    write(message, written.data());
    other = {};
    require(!parse(written, other) && same(message, other), "a message reads back");
    return true;
}

bool same(const m3ua::Data& a, const m3ua::Data& b) {
    return a.routing_context == b.routing_context && a.network_appearance == b.network_appearance &&
           a.label.opc == b.label.opc && a.label.dpc == b.label.dpc && a.label.sls == b.label.sls &&
           equal(a.payload, b.payload);
}

bool run_m3ua(Bytes input) {
    m3ua::Message message;
    m3ua::Data data, other;
    const bool is_data = m3ua::is_data(input) && !parse(input, data);
    if (parse_usual(input, other)) require(is_data && same(data, other), "the short cut agrees with the parser");
    if (!is_data) return !parse(input, message);
    const m3ua::DataHeader header(data.network_appearance, data.routing_context);
    Octets written(header.message_size(data.payload.size()));
    copy(header.write(data.label, data.payload.size(), written.data()), data.payload);
    other = {};
    require(!parse(written, other) && same(data, other), "DATA reads back");
    return true;
}

}  // namespace

std::vector<Target> codec_targets() {
    return {{"ber", run_ber, [] { return recorded(&Recording::Message::tcap); }},
            {"itu", run_tcap<Variant::itu>, tcap_seeds<Variant::itu>},
            {"ansi", run_tcap<Variant::ansi>, tcap_seeds<Variant::ansi>},
            {"parameter", run_parameter, parameter_seeds},
            {"sccp", run_sccp, [] { return recorded(&Recording::Message::sccp); }},
            {"m3ua", run_m3ua, [] { return recorded(&Recording::Message::m3ua); }}};
}

}  // namespace tcaptain::fuzz
