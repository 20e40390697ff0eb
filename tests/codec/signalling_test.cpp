// Digits, SCCP and M3UA.
#include <gtest/gtest.h>

#include <random>

#include "codec/m3ua/message.hpp"
#include "codec/sccp/address.hpp"
#include "codec/sccp/message.hpp"
#include "tests/capture/frames.hpp"

namespace tcaptain::test {
namespace {

using text::to_hex;

TEST(Digits, TbcdIsPaddedWithFAndTitlesWithZero) {
    for (const Simd simd : supported_simd()) {
        u8 packed[digits::packed_capacity];
        digits::kernels(simd).pack(digits::parse("+44 (770) 0-*#", digits::tbcd_alphabet), digits::tbcd_filler, packed);
        EXPECT_EQ(to_hex({packed, 5}), "447700ba00");
        const digits::Digits odd = digits::parse("12345", digits::tbcd_alphabet);
        digits::kernels(simd).pack(odd, digits::tbcd_filler, packed);
        EXPECT_EQ(to_hex({packed, 3}), "2143f5");
        digits::kernels(simd).pack(odd, digits::bcd_filler, packed);
        EXPECT_EQ(to_hex({packed, 3}), "214305");
    }
    EXPECT_THROW(digits::parse("12x", digits::tbcd_alphabet), InputError);
    EXPECT_THROW(digits::parse(std::string(33, '1'), digits::tbcd_alphabet), InputError);
}

TEST(Digits, EveryKernelAgreesWithTheScalarOne) {
    const digits::Kernels& scalar = digits::kernels(Simd::scalar);
    for (const Simd simd : supported_simd()) {
        const digits::Kernels& kernels = digits::kernels(simd);
        std::mt19937_64 random(5);
        for (size_t round = 0; round < 50'000; ++round) {
            const size_t count = round % (digits::Digits::capacity + 1);
            Octets packed((count + 1) / 2);
            for (u8& octet : packed) octet = static_cast<u8>(random());
            digits::Digits expected;
            digits::Digits actual;
            scalar.unpack(packed.data(), count, expected);
            kernels.unpack(packed.data(), count, actual);
            ASSERT_EQ(actual, expected);

            std::array<u8, digits::packed_capacity> repacked[2];
            const u8 filler = round % 2 == 0 ? digits::tbcd_filler : digits::bcd_filler;
            scalar.pack(expected, filler, repacked[0].data());
            kernels.pack(expected, filler, repacked[1].data());
            ASSERT_EQ(repacked[1], repacked[0]);

            // The first rounds put every value into every group of four digits.
            const u64 number = round < 10'000 ? round * 1'0001'0001'0001 : random() % 10'000'000'000'000'000;
            const size_t width = round < 10'000 ? 16 : round % 17;
            kernels.from_number(number, width, actual);
            const std::string decimal = std::string(16, '0') + std::to_string(number);
            ASSERT_EQ(actual, digits::parse(decimal.substr(decimal.size() - width), digits::bcd_alphabet));
        }
    }
}

std::string rewritten(const sccp::Address& address, NetworkVariant variant) {
    u8 octets[sccp::max_address_size];
    return to_hex({octets, sccp::write(address, variant, octets)});
}

// Q.713 3.4 and T1.112.3 3.4
TEST(Sccp, AddressesOfEveryVariant) {
    struct Case {
        NetworkVariant variant;
        std::string octets;
        u32 point_code;
        std::string digits;
    };
    const Case cases[] = {
        {NetworkVariant::itu, "43341206", 0x1234, ""},         {NetworkVariant::japan, "43cdab06", 0xABCD, ""},
        {NetworkVariant::china, "4303020106", 0x010203, ""},   {NetworkVariant::ansi, "c306030201", 0x010203, ""},
        {NetworkVariant::itu, "060684214305", 0, "12345"},     {NetworkVariant::itu, "0a06092143", 0, "1234"},
        {NetworkVariant::itu, "0e060011214305", 0, "12345"},   {NetworkVariant::itu, "1206001204214305", 0, "123450"},
        {NetworkVariant::itu, "1206001104214305", 0, "12345"}, {NetworkVariant::ansi, "85060011214305", 0, "12345"}};
    for (const Case& one : cases) {
        sccp::Address address;
        ASSERT_FALSE(sccp::parse(hex(one.octets), one.variant, address)) << one.octets;
        EXPECT_EQ(address.ssn, 6) << one.octets;
        EXPECT_EQ(number(address.point_code.value_or(PointCode{})), one.point_code);
        EXPECT_EQ(digits::to_string(address.title.digits, digits::bcd_alphabet), one.digits);
        EXPECT_EQ(rewritten(address, one.variant), one.octets);
    }
    for (const char* wrong : {"", "4334", "120600", "3e06", "420600"}) {
        sccp::Address address;
        EXPECT_TRUE(sccp::parse(hex(wrong), NetworkVariant::itu, address)) << wrong;
    }
}

TEST(Sccp, PartsComeInAnyOrderAndOctetsMayTrail) {
    const Octets octets = hex("0981 080401 01aa 024208 024206 ffff");
    sccp::Message message;
    ASSERT_FALSE(sccp::parse(octets, message));
    EXPECT_EQ(to_hex(message.called), "4206");
    EXPECT_EQ(to_hex(message.calling), "4208");
    EXPECT_EQ(to_hex(message.data), "aa");
    EXPECT_EQ(message.protocol_class, 1);
    EXPECT_TRUE(message.return_on_error);
}

TEST(Sccp, NothingOutsideTheMessageIsAccepted) {
    sccp::Message message;
    const Octets whole = hex(udt("aabb"));
    for (size_t size = 0; size < whole.size(); ++size)
        EXPECT_TRUE(sccp::parse(Bytes(whole).first(size), message)) << size;
    for (const char* wrong :
         {"0900 000507 024206 024208 01aa", "0900 010507 024206 024208 01aa", "0900 0305ff 024206 024208 01aa",
          "1100 0f 040608ff 024206 024208 01aa", "1100 0f 04060809 024206 024208 01aa 100380000000"}) {
        EXPECT_TRUE(sccp::parse(hex(wrong), message)) << wrong;
    }
}

TEST(Sccp, WritesEveryTypeAsQ713LaysItOut) {
    const Octets called = hex("4206");
    const Octets calling = hex("4208");
    const Octets data = hex("aa");
    const auto written = [&](sccp::MessageType type, std::optional<sccp::Segmentation> segment = {}) {
        const sccp::Message message{.type = type,
                                    .protocol_class = 1,
                                    .return_cause = 4,
                                    .called = called,
                                    .calling = calling,
                                    .data = data,
                                    .segmentation = segment};
        Octets octets(sccp::encoded_size(message));
        sccp::write(message, octets.data());
        return octets;
    };
    EXPECT_EQ(written(sccp::MessageType::udt), hex("0901 030507 024206 024208 01aa"));
    EXPECT_EQ(written(sccp::MessageType::udts), hex("0a04 030507 024206 024208 01aa"));
    EXPECT_EQ(written(sccp::MessageType::xudt), hex("11010f 04060800 024206 024208 01aa"));
    EXPECT_EQ(written(sccp::MessageType::xudt, {{.first = true, .remaining = 2, .reference = 9}}),
              hex(xudt_segment("aa", true, 2, 9)));
    EXPECT_EQ(written(sccp::MessageType::ludt), hex("13010f 0700 0800 0900 0000 024206 024208 0100aa"));

    Octets quick(64);
    const u8* end = sccp::write_udt_header(0, called, calling, 1, quick.data());
    EXPECT_EQ(to_hex({quick.data(), end}), "090003050702420602420801");
}

TEST(Sccp, ManagementMessages) {
    u8 octets[sccp::Management::max_size];
    const sccp::Management test{sccp::ManagementType::status_test, 6, PointCode{0x1234}};
    EXPECT_EQ(to_hex({octets, sccp::write(test, NetworkVariant::itu, octets)}), "0306341200");
    sccp::Management read;
    ASSERT_FALSE(sccp::parse(hex("010803020100"), NetworkVariant::ansi, read));
    EXPECT_EQ(number(read.point_code), 0x010203U);
    EXPECT_TRUE(sccp::parse(hex("010803"), NetworkVariant::itu, read));
}

TEST(M3ua, NoRoutingContextIsNotContextZero) {
    const std::string protocol_data = parameter("0210", "00000001 00000002 03020004 aabbcc");
    const RoutingLabel label{.opc = PointCode{1}, .dpc = PointCode{2}, .network_indicator = 2, .sls = 4};
    for (const std::optional<u32> context : {std::optional<u32>(), std::optional<u32>(0)}) {
        const Octets expected = hex(sigtran("0101", (context ? "0006000800000000" : "") + protocol_data));
        const m3ua::DataHeader header({}, context);
        Octets written(header.message_size(3), 0xEE);
        copy(header.write(label, 3, written.data()), hex("aabbcc"));
        EXPECT_EQ(written, expected);
        m3ua::Data data;
        ASSERT_FALSE(m3ua::parse(expected, data));
        EXPECT_EQ(data.routing_context, context);
        EXPECT_EQ(to_hex(data.payload), "aabbcc");
    }
}

TEST(M3ua, TheLastPaddingMayBeMissingButNothingElse) {
    m3ua::Message message;
    EXPECT_FALSE(m3ua::parse(hex("01000303 0000000d 00090005aa"), message));
    EXPECT_FALSE(m3ua::parse(hex("01000303 00000010 00090005aa"), message));
    for (const char* wrong : {"01000303", "02000303 00000008", "01000303 00000004", "01000303 00000020",
                              "01000303 0000000c 00090000", "01000303 0000000c 00090008"}) {
        EXPECT_TRUE(m3ua::parse(hex(wrong), message)) << wrong;
    }
    m3ua::Data data;
    EXPECT_TRUE(m3ua::parse(hex(sigtran("0101", parameter("0210", "0102"))), data));
}

}  // namespace
}  // namespace tcaptain::test
