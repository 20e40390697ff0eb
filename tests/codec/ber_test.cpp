#include <gtest/gtest.h>

#include <random>

#include "codec/ber/template.hpp"
#include "tests/codec/vectors.hpp"

namespace tcaptain::test {
namespace {

using text::to_hex;

std::string content_of(const std::string& element) {
    const Octets octets = hex(element);
    ber::Reader reader(octets);
    ber::Element only;
    if (!reader.next(only)) return reader.damage();
    EXPECT_TRUE(reader.at_end()) << element;
    return to_hex(only.content);
}

TEST(Ber, EveryLengthFormGivesTheSameContent) {
    for (const char* element :
         {"3003 020105", "308103 020105", "30820003 020105", "3086000000000003 020105", "3080 020105 0000"}) {
        EXPECT_EQ(content_of(element), "020105") << element;
    }
}

TEST(Ber, IndefiniteAndDefiniteLengthsNestEitherWay) {
    for (const char* element :
         {"3080 a104 04020000 0000", "3008 a180 04020000 0000", "3080 a180 0481020000 0000 0000"}) {
        EXPECT_EQ(to_hex(ber::normalise(hex(element))), "3006a10404020000") << element;
    }
}

// X.690 8.1.3.4 and 8.1.3.5
TEST(Ber, LengthsChangeFormAtTheirBoundariesAtEveryLevel) {
    for (const auto& [size, header] :
         std::map<size_t, std::string>{{127, "047f"}, {128, "048180"}, {255, "0481ff"}, {256, "04820100"}}) {
        EXPECT_EQ(to_hex(ber::encode(ber::primitive(0x04, Octets(size)))), header + std::string(2 * size, '0'));
    }
    for (size_t size = 110; size < 270; ++size) {
        const Octets content(size, 0xAB);
        const std::string inner = tlv("a1", tlv("04", to_hex(content)));
        const auto tree = ber::constructed(0x30, {ber::constructed(0xA1, {ber::primitive(0x04, content)})});
        ASSERT_EQ(to_hex(ber::encode(tree)), tlv("30", inner));
        ASSERT_EQ(content_of(tlv("30", inner)), inner);
    }
}

TEST(BerWriter, MovesTheContentUpWhenALengthGrows) {
    for (size_t size = 110; size < 270; ++size) {
        const Octets content(size, 0xAB);
        ber::Buffer<300> out;
        out.nest(0xBF8100, [&] { out.nest(0xA1, [&] { out.element(0x9F32, content); }); });
        ASSERT_EQ(to_hex(out.written()), tlv("bf8100", tlv("a1", tlv("9f32", to_hex(content)))));
    }
}

TEST(BerWriter, OverflowsOneOctetPastItsBuffer) {
    const auto overflows = [](size_t size) {
        ber::Buffer<134> out;
        out.nest(0x30, [&] { out.element(0x04, Octets(size)); });
        return out.overflowed();
    };
    EXPECT_FALSE(overflows(128));  // Two headers of three octets
    EXPECT_TRUE(overflows(129));   // Only the outer length does not fit.
    EXPECT_TRUE(overflows(200));
}

TEST(Ber, WritesTheLengthFormThatIsAskedFor) {
    auto tree = ber::constructed(0x30, {ber::primitive(0x02, {5})});
    ber::set_length_form(tree, ber::LengthForm::indefinite);
    EXPECT_EQ(to_hex(ber::encode(tree)), "30800201050000");
    ber::set_length_form(tree, ber::LengthForm::long_form);
    EXPECT_EQ(to_hex(ber::encode(tree)), "30810402810105");
}

// X.690 8.1.2.4
TEST(Ber, TagsOfSeveralOctets) {
    for (const auto& [number, tag] :
         std::map<u32, std::string>{{30, "9e"}, {31, "9f1f"}, {127, "9f7f"}, {128, "9f8100"}, {16384, "9f818000"}}) {
        const Octets element = hex(tag + "01aa");
        const ber::Tag made = ber::make_tag(ber::TagClass::context, false, number);
        EXPECT_EQ(ber::encode(ber::primitive(made, {0xAA})), element);
        ber::Element read;
        ASSERT_TRUE(ber::Reader(element).next(read));
        EXPECT_EQ(read.tag, made);
    }
    EXPECT_EQ(content_of("bf3480 8001aa 0000"), "8001aa");
}

TEST(Ber, DamageIsNamed) {
    EXPECT_EQ(content_of("30"), "a length is missing");
    EXPECT_EQ(content_of("9f81"), "a tag is cut short");
    EXPECT_EQ(content_of("9f8181810100"), "a tag is longer than four octets");
    EXPECT_EQ(content_of("308201"), "a length is cut short");
    EXPECT_EQ(content_of("30ff"), "a length uses the reserved octet ff");
    EXPECT_EQ(content_of("3002aa"), "a length runs past the end");
    EXPECT_EQ(content_of("3089 010000000000000001 aa"), "a length runs past the end");
    EXPECT_EQ(content_of("0480 0000"), "a primitive element has an indefinite length");
    EXPECT_EQ(content_of("3080 020105"), "an indefinite length has no end-of-contents");
    std::string deep;
    for (int i = 0; i < 1000; ++i) deep.insert(0, "3080").append("0000");
    EXPECT_EQ(content_of(deep), "elements are nested more than 32 deep");
}

// X.690 8.3
TEST(Ber, IntegersAreTheShortestTwosComplement) {
    const std::map<i64, std::string> cases{{0, "00"},
                                           {127, "7f"},
                                           {128, "0080"},
                                           {256, "0100"},
                                           {-1, "ff"},
                                           {-128, "80"},
                                           {-129, "ff7f"},
                                           {INT64_MAX, "7fffffffffffffff"},
                                           {INT64_MIN, "8000000000000000"}};
    for (const auto& [value, content] : cases) {
        EXPECT_EQ(to_hex(ber::integer_content(value)), content);
        EXPECT_EQ(ber::to_integer(hex(content)), value);
    }
    EXPECT_FALSE(ber::to_integer({}));
    EXPECT_FALSE(ber::to_integer(Octets(9)));
}

TEST(Ber, ObjectIdentifiers) {
    for (const auto& [dotted, content] :
         Row{{"2.999.3", "883703"}, {"0.0.17.773.1.1.1", "00118605010101"}, {"1.2.840.113549", "2a864886f70d"}}) {
        EXPECT_EQ(to_hex(ber::oid_content(dotted)), content);
        EXPECT_EQ(ber::oid_text(hex(content)), dotted);
    }
    for (const char* wrong : {"", "1", "3.1", "1.40", "1..2", "1.2.", "1.x"})
        EXPECT_THROW(ber::oid_content(wrong), InputError) << wrong;
    EXPECT_EQ(ber::oid_text(hex("2a86")), "");
}

TEST(Template, StaysRightWhileHoleSizesChange) {
    ber::Template layout(ber::constructed(
        0x62, {ber::hole(0x48, 0),
               ber::constructed(0x6C, {ber::hole(0x9F32, 1), ber::primitive(0x02, {7}), ber::hole(0x04, 0)})}));
    std::mt19937 random(1);
    for (int round = 0; round < 5000; ++round) {
        Octets id(1 + random() % 4);
        Octets value(random() % (round % 2 == 0 ? 4 : 256));
        for (u8& octet : id) octet = static_cast<u8>(random());
        for (u8& octet : value) octet = static_cast<u8>(random());
        const Bytes holes[] = {id, value};
        Octets written(layout.prepare(holes));
        layout.write(holes, written.data());
        ASSERT_EQ(to_hex(written), tlv("62", tlv("48", to_hex(id)) + tlv("6c", tlv("9f32", to_hex(value)) + "020107" +
                                                                                   tlv("04", to_hex(id)))));
    }
}

}  // namespace
}  // namespace tcaptain::test
