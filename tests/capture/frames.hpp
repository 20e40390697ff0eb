// Builds frames and capture files in hex, from the layouts in the standards and with none of the product's encoders.
#pragma once

#include "tests/codec/vectors.hpp"

namespace tcaptain::test {

inline std::string be(u64 value, size_t size) {
    Octets octets(size);
    for (size_t i = 0; i < size; ++i) octets[size - 1 - i] = static_cast<u8>(value >> 8 * i);
    return text::to_hex(octets);
}
inline std::string le(u64 value, size_t size) { return be(__builtin_bswap64(value) >> 8 * (8 - size), size); }
inline size_t size_of(const std::string& octets) { return hex(octets).size(); }
inline std::string padded(const std::string& octets) {
    return octets + std::string(2 * (pad4(size_of(octets)) - size_of(octets)), '0');
}
inline std::string counted(const std::string& octets) { return be(size_of(octets), 1) + octets; }
inline std::string binary(const std::string& octets) {
    const Octets parsed = hex(octets);
    return {parsed.begin(), parsed.end()};
}

/// An ITU address, routed on the international global title 4477009000NN.
inline std::string titled(u8 ssn, int node) {
    return "12" + be(ssn, 1) + "001204 4477000900" + be(node % 10 << 4 | node / 10, 1);
}

inline std::string udt(const std::string& data, const std::string& called = "4206",
                       const std::string& calling = "4208") {
    return "0900 03" + be(3 + size_of(called), 1) + be(3 + size_of(called + calling), 1) + counted(called) +
           counted(calling) + counted(data);
}

inline std::string xudt_segment(const std::string& data, bool first, int remaining, int reference = 1) {
    return "1101 0f 040608" + be(8 + size_of(data), 1) + "024206 024208" + counted(data) + "1004" +
           be((first ? 0x80 : 0) | remaining, 1) + le(reference, 3) + "00";
}

inline std::string itu_mtp3(const std::string& sccp, u32 opc = 1, u32 dpc = 2) {
    return "83" + le(opc << 14 | dpc, 4) + sccp;
}

inline std::string sigtran(const std::string& kind, const std::string& body) {
    return "0100" + kind + be(8 + size_of(body), 4) + body;
}
inline std::string parameter(const std::string& tag, const std::string& value) {
    return padded(tag + be(4 + size_of(value), 2) + value);
}
inline std::string m3ua_data(const std::string& sccp, u32 opc = 1, u32 dpc = 2) {
    return sigtran("0101", parameter("0210", be(opc, 4) + be(dpc, 4) + "03020000" + sccp));
}

/// Flags: 2 begins a message and 1 ends it.
inline std::string data_chunk(const std::string& payload, u32 tsn = 1, u8 flags = 3, u32 protocol = 3) {
    return padded("00" + be(flags, 1) + be(16 + size_of(payload), 2) + be(tsn, 4) + "0001 0000" + be(protocol, 4) +
                  payload);
}
inline std::string sctp(const std::string& chunks, u32 tag = 0x1234) {
    return "0b590b59" + be(tag, 4) + "00000000" + chunks;
}

inline std::string ipv4(const std::string& payload, u16 fragment = 0, u16 id = 7) {
    return "4500" + be(20 + size_of(payload), 2) + be(id, 2) + be(fragment, 2) + "4084 0000 c0000201 c0000202" +
           payload;
}
inline std::string ipv6(const std::string& payload, const std::string& next_header = "84") {
    const std::string prefix = "20010db8 00000000 00000000 000000";
    return "60000000" + be(size_of(payload), 2) + next_header + "40" + prefix + "01" + prefix + "02" + payload;
}
inline std::string ethernet(const std::string& ip, const std::string& type = "0800") {
    return "020000000002 020000000001" + type + ip;
}

/// Frame N is stamped N seconds and 5 ticks.
inline std::string pcap(int link, const std::vector<std::string>& frames, decltype(le)* number = le,
                        u32 magic = 0xA1B2C3D4) {
    std::string file = number(magic, 4) + number(2, 2) + number(4, 2) + be(0, 8) + number(65535, 4) + number(link, 4);
    u32 second = 0;
    for (const std::string& frame : frames) {
        file += number(++second, 4) + number(5, 4) + number(size_of(frame), 4) + number(size_of(frame), 4) + frame;
    }
    return binary(file);
}

inline std::string begin(const std::string& otid, const std::string& rest = "") {
    return tlv("62", tlv("48", otid) + rest);
}
inline std::string resume(const std::string& otid, const std::string& dtid, const std::string& rest = "") {
    return tlv("65", tlv("48", otid) + tlv("49", dtid) + rest);
}
inline std::string finish(const std::string& dtid, const std::string& rest = "") {
    return tlv("64", tlv("49", dtid) + rest);
}
inline std::string dialogue(const std::string& pdu) {
    return tlv("6b", tlv("28", "0607 00118605010101" + tlv("a0", pdu)));
}
inline std::string request(const std::string& context) {
    return dialogue(tlv("60", "80020780" + tlv("a1", tlv("06", context))));
}
inline std::string response(const std::string& context, const std::string& verdict = "a203020100 a305a103020100") {
    return dialogue(tlv("61", "80020780" + tlv("a1", tlv("06", context)) + verdict));
}
inline std::string invoke(u8 id, u8 code, const std::string& argument = "") {
    return tlv("a1", "0201" + be(id, 1) + "0201" + be(code, 1) + argument);
}
inline std::string result(u8 id) { return "a203 0201" + be(id, 1); }
inline std::string components(const std::string& all) { return tlv("6c", all); }

/// An ANSI package. `ids` is its one or two transaction IDs.
inline std::string package(const std::string& tag, const std::string& ids, const std::string& rest = "") {
    return tlv(tag, tlv("c7", ids) + rest);
}
inline std::string ansi_invoke(const std::string& ids, const std::string& code, const std::string& parameters = "") {
    return tlv("e9", tlv("cf", ids) + tlv("d1", code) + tlv("f2", parameters));
}
inline std::string ansi_result(const std::string& id, const std::string& parameters = "") {
    return tlv("ea", tlv("cf", id) + tlv("f2", parameters));
}
inline std::string ansi_components(const std::string& all) { return tlv("e8", all); }

}  // namespace tcaptain::test
