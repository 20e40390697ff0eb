// Routes, the gateway's file, and the rewriting of IDs.
#include <gmock/gmock.h>

#include "codec/tcap/rewrite.hpp"
#include "codec/text/values.hpp"
#include "gateway/config.hpp"
#include "scenarios/library.hpp"

namespace tcaptain::gateway {
namespace {

using testing::HasSubstr;
using text::parse_hex;

const std::string sides =
    "front: {device: 'memif:lab', local: 192.0.2.2}\n"
    "backends: {a: {device: 'memif:a', local: 198.51.100.1, remote: 198.51.100.2}}\n";

Config config_of(const std::string& text) { return read_config(text::parse_yaml(text, "g.yaml"), "g.yaml"); }

std::string rewritten(const std::string& message, const std::string& otid, const std::string& dtid) {
    const Octets octets = parse_hex(message);
    tcap::Message parsed;
    parse(octets, parsed);
    const tcap::Rewrite rewrite(octets, parsed, tcap::TransactionId::from(parse_hex(otid)),
                                tcap::TransactionId::from(parse_hex(dtid)));
    Octets out(rewrite.size());
    rewrite.write(out.data());
    return text::to_hex(out);
}

TEST(Rewrite, ChangesOnlyTheIdsAndTheLengthsAroundThem) {
    EXPECT_EQ(rewritten("650c 480101 490102 6c04a1020201", "aa", "bb"), "650c4801aa4901bb6c04a1020201");
    EXPECT_EQ(rewritten("650c 480101 490102 6c04a1020201", "aabbccdd", "eeff"), "65104804aabbccdd4902eeff6c04a1020201");
    EXPECT_EQ(rewritten("6406 490401020304", "aabbccdd", "ee"), "64034901ee");
    EXPECT_EQ(rewritten("62820004 48810101", "aabb", ""), "62820005488102aabb") << "long forms stay";
    EXPECT_EQ(rewritten("6280 480101 0000", "aabb", ""), "62804802aabb0000");
    EXPECT_EQ(rewritten("e50c c7080102030405060708 e800", "aaaaaaaa", "bbbbbbbb"), "e50cc708aaaaaaaabbbbbbbbe800");
}

TEST(Rewrite, ALengthThatOutgrowsItsFormGetsTheNext) {
    const auto portion = [](const std::string& header, size_t size) { return header + std::string(2 * size, '0'); };
    EXPECT_EQ(rewritten("627f 480101" + portion("6c7a", 122), "aabb", ""), "6281804802aabb" + portion("6c7a", 122));
    EXPECT_EQ(rewritten("6281ff 480101" + portion("6c81f9", 249), "aabb", ""),
              "628201004802aabb" + portion("6c81f9", 249));
}

class Routing : public testing::Test {
protected:
    std::string route_for(const std::string& called, const std::string& calling = "1", u8 ssn = 6,
                          const std::string& begin = "6203480101") const {
        const auto address = [](const std::string& title, u8 subsystem) {
            return sccp::PackedAddress::of(
                {false, false, {}, subsystem, {.indicator = 4, .digits = digits::parse(title, digits::bcd_alphabet)}},
                NetworkVariant::itu);
        };
        const auto to = address(called, ssn);
        const auto from = address(calling, 8);
        const Octets octets = parse_hex(begin);
        tcap::Message message;
        parse(octets, message);
        const sccp::Unitdata unitdata{0,          {},           {.opc = PointCode{1}, .dpc = PointCode{2}},
                                      to.bytes(), from.bytes(), octets};
        const Route* route = config_.rules->route_for({unitdata, message}, NetworkVariant::itu);
        return route == nullptr ? "none" : route->name;
    }

    Config config_;
};

TEST_F(Routing, TheLongestPrefixWins) {
    config_ = config_of(sides + R"(routes:
  - {name: country, called_gt: 44, to: a}
  - {name: range, called_gt: [447700, 0012], to: a}
  - {name: partner, called_gt: 447700, calling_gt: 1555, to: a}
  - {name: closer, called_gt: 447700, calling_gt: 155501, to: a}
  - {name: vlr, called_gt: 4477009, called_ssn: 7, to: a}
  - {name: elsewhere, called_gt: 44770090, opc: 5, to: a}
)");
    EXPECT_EQ(route_for("441"), "country");
    EXPECT_EQ(route_for("447700900123"), "range");
    EXPECT_EQ(route_for("00123"), "range");
    EXPECT_EQ(route_for("447700900123", "15550200"), "partner");
    EXPECT_EQ(route_for("447700900123", "15550100"), "closer");
    EXPECT_EQ(route_for("447700900123", "15550100", 7), "vlr");
    EXPECT_EQ(route_for("4"), "none");
    EXPECT_EQ(route_for("123"), "none");
}

TEST_F(Routing, ByContextAndOperation) {
    config_ = config_of(sides + R"(dictionary: map
routes:
  - {name: context, context: shortMsgGatewayContext-v3, to: a}
  - {name: operation, operation: [updateLocation, 0x090d], to: a}
  - {name: rest, to: a}
)");
    EXPECT_EQ(route_for("1", "1", 6, "6223 480101 6b1e281c060700118605010101a011600f80020780a109060704000001001403"),
              "context");
    EXPECT_EQ(route_for("1", "1", 6, "620d 480101 6c08a106020101020102"), "operation");
    EXPECT_EQ(route_for("1", "1", 6, "620d 480101 6c08a106020101020103"), "rest");
    EXPECT_EQ(route_for("1", "1", 6, "e213 c70400000001 e80be909cf0101d102090df200"), "operation");
}

TEST(ParameterFinder, TellsFieldsWithOneTagApart) {
    // UpdateLocation: imsi, msc-Number [1], vlr-Number
    const Octets octets = parse_hex("6219 480101 6c14 a112 020101 020102 300a 04021111 810122 040133");
    tcap::Message message;
    parse(octets, message);
    const auto found = [&](const char* field) {
        return text::to_hex(ParameterFinder(*scenarios::built_in_dictionary("map"), field).find(message, octets));
    };
    EXPECT_EQ(found("imsi"), "1111");
    EXPECT_EQ(found("msc-Number"), "22");
    EXPECT_EQ(found("vlr-Number"), "33");
    EXPECT_EQ(found("msisdn"), "");
}

TEST(GatewayFile, EachMistakeIsNamedWithItsLine) {
    const std::pair<std::string, const char*> mistakes[] = {
        {"routes: [{to: b}]", "\"b\""},
        {"routes: [{to: [a, a]}]", "already"},
        {"routes: [{too: a}]", "did you mean \"to\""},
        {"routes: [{called_gt: 44}]", "either"},
        {"routes: [{to: a, refuse: true}]", "either"},
        {"routes: [{to: a, called_gt: []}]", "give a value"},
        {"routes: [{to: a, called_gt: 44x}]", "digit"},
        {"routes: [{to: a, operation: updateLocation}]", "dictionary"},
        {"routes: [{to: a, dictionary: map, by: {hash: imzi}}]", "imzi"},
        {"routes: [{to: a, by: random}]", "round_robin"},
        {"routes: [{to: {a: -1}}]", "-1"},
        {"routes: [{to: a, name: x}, {to: a, name: x}]", "named"},
        {"routes: []", "1 to 1,000"},
        {"timers: {idle: 0s}\nroutes: [{to: a}]", "idle"},
        {"clients: {x: {limit: {rate: 0}}}\nroutes: [{to: a}]", "a rate is"},
    };
    for (const auto& [text, cause] : mistakes) {
        EXPECT_THAT([&] { config_of(sides + text); },
                    testing::ThrowsMessage<InputError>(testing::AllOf(HasSubstr("g.yaml:3"), HasSubstr(cause))))
            << text;
    }
}

TEST(GatewayFile, SettingsOfTheWholeProcessMustAgree) {
    const auto with = [](const std::string& front_variant) {
        return config_of(
            "front: {device: 'memif:lab', local: 192.0.2.2, variant: " + front_variant +
            "}\nbackends: {a: {device: 'memif:a', local: 192.0.2.3, variant: ansi, dpc: 1-2-3}}\nroutes: [{to: a}]");
    };
    EXPECT_EQ(number(with("ansi").layout.sides[1].dpc), 0x010203);
    EXPECT_THAT([&] { with("itu"); }, testing::ThrowsMessage<InputError>(HasSubstr("whole gateway")));
}

}  // namespace
}  // namespace tcaptain::gateway
