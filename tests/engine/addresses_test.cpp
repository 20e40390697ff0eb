// The addresses and routing labels of each leg, as its receiver sees them.
#include "tests/engine/charts.hpp"
#include "tests/support/process.hpp"

namespace tcaptain::test {
namespace {

using testing::Each;
using testing::ElementsAre;
using testing::HasSubstr;

/// "gt ssn 6 pc 2 tt 0 np 1 4477", with only what the address has.
std::string spelled(Bytes octets, NetworkVariant variant) {
    sccp::Address address;
    EXPECT_FALSE(parse(octets, variant, address));
    std::string text = fmt::format("{}ssn {}", address.route_on_ssn ? "" : "gt ", address.ssn.value_or(0));
    if (address.point_code) text += fmt::format(" pc {}", number(*address.point_code));
    const auto fields = sccp::title_fields(address.title.indicator, variant);
    if (!fields) return text;
    if (fields->translation_type) text += fmt::format(" tt {}", address.title.translation_type);
    if (fields->numbering_plan) text += fmt::format(" np {}", address.title.numbering_plan);
    return text + " " + to_string(address.title.digits, digits::bcd_alphabet);
}

struct Seen {
    Lines called;
    Lines calling;
    std::vector<u32> dpc;
    std::vector<int> sls;
    std::vector<int> priority;

    void watch(Tap& tap) {
        tap.inspect = [this, variant = tap.shard.site.variant](const sccp::Unitdata& origin, Octets&) {
            called.push_back(spelled(origin.called, variant));
            calling.push_back(spelled(origin.calling, variant));
            dpc.push_back(number(origin.label.dpc));
            sls.push_back(origin.label.sls);
            priority.push_back(origin.label.priority);
            return true;
        };
    }
};

/// What each side receives in some journeys, all of which must complete.
struct Addressed {
    Addressed(const std::string& scenario, const std::string& client, const std::string& server = {}, u64 count = 1) {
        Lab lab;
        lab.start_server({scenario}, server_site + server);
        lab.start_client({scenario}, client_site + client);
        Tap at_server(*lab.server);
        Tap at_client(*lab.client);
        sent.watch(at_server);
        answered.watch(at_client);
        EXPECT_EQ(lab.load(loadgen::Plan::constant(10, loadgen::forever, count)).outcomes().completed, count);
    }

    Seen sent;
    Seen answered;
};

std::string one_leg(const std::string& keys = "name: x", const std::string& imsis = "'001010123456789'") {
    return chart({"a -> b: {begin: , " + keys + "}", "b -> a: {end: }"}, "m: '447700900123', i: " + imsis);
}

/// b, which is called by the IMSI, gives the number at which c is called.
std::string two_routed_legs() {
    return chart(
        {"a -> b: {begin: , to: {routed_imsi: $i}}", "b -> a: {end: , components: [" + with_number("$n") + "]}",
         "a -> c: {begin: , to: {routed_gt: $n}, components: [" + with_number("$n") + "]}", "c -> a: {end: }"},
        "i: '001010123456789', n: '447700900002'");
}

std::string mistake_at(const std::string& site, const std::string& scenario) {
    return refusal([&] { compile(*mix_of({scenario}).scenarios[0], engine::Side::opening, 1, site_of(site, true)); });
}

TEST(Address, RoutedTitlesAreUsedOnlyWhenTheSiteRoutesOnTitles) {
    EXPECT_THAT(Addressed(two_routed_legs(), "").sent.called, ElementsAre("ssn 6", "ssn 7"));
    EXPECT_THAT(Addressed(two_routed_legs(), "route_on: gt").sent.called,
                ElementsAre("gt ssn 6 tt 0 np 7 447700012345678", "gt ssn 7 tt 0 np 1 447700900002"));
}

TEST(Address, EveryBuiltInScenarioHasATitleForEachDialogueThatItOpens) {
    for (const std::string& name : engine::built_in_scenario_names())
        EXPECT_EQ(mistake_at("route_on: gt", name), "accepted") << name;
}

TEST(Address, TheSitesCalledTitleFixesTheFirstDialogueAndGivesItsFormToAll) {
    const Addressed fixed(two_routed_legs(), "route_on: gt\ncalled_gt: {digits: 447700900009, translation_type: 5}");
    EXPECT_THAT(fixed.sent.called, ElementsAre("gt ssn 6 tt 5 np 1 447700900009", "gt ssn 7 tt 5 np 1 447700900002"));
}

TEST(Address, AnE214TitleTakesTheLongestRuleAndHasAtMostFifteenDigits) {
    const std::string imsis = "['001010123456789', '001011234567890', '99999123456', '001020123456789']";
    const Addressed all(one_leg("to: {routed_imsi: $i}", imsis),
                        "route_on: gt\ne214: {00101: 44770, 001011: 4477009, 99999: 1555, 001: 44}", "", 4);
    EXPECT_THAT(all.sent.called, ElementsAre("gt ssn 6 tt 0 np 7 447700123456789", "gt ssn 6 tt 0 np 7 447700923456789",
                                             "gt ssn 6 tt 0 np 7 1555123456", "gt ssn 6 tt 0 np 7 44020123456789"));
}

TEST(Address, AnImsiOfOursThatNoRuleCoversIsNamed) {
    const std::string site = "route_on: gt\ne214: [00101=447700, 00103=447700]";
    EXPECT_THAT(mistake_at(site, one_leg("to: {routed_imsi: $i}", "{from: 001010000000005, to: 001030000000009}")),
                HasSubstr("no E.214 rule covers the IMSI 001020000000000"));
    EXPECT_THAT(mistake_at(site, one_leg("to: {routed_imsi: $i}", "[001010000000005, 999990000000009]")),
                HasSubstr("the IMSI 999990000000009"));
}

TEST(Address, AnImsiOfTheNodesThatNoRuleCoversGoesAsE212) {
    const std::string scenario =
        chart({"a -> b: {begin: }", "b -> a: {end: , components: [" + with_number("$i") + "]}",
               "a -> c: {begin: , to: {routed_imsi: $i}, components: [" + with_number("$i") + "]}", "c -> a: {end: }"},
              "i: ['999990123456789', '001010123456789']");
    const Lines called = Addressed(scenario, "route_on: gt\ncalled_gt: 447700900009", "", 2).sent.called;
    EXPECT_EQ(called.at(1), "gt ssn 7 tt 0 np 6 999990123456789");
    EXPECT_EQ(called.at(3), "gt ssn 7 tt 0 np 7 447700012345678");
}

TEST(Address, AnsiRoutesOnTheIdentityItself) {
    const std::string ansi41 =
        "tcap: ansi\nroles: {a: {ssn: 7}, b: {ssn: 6}}\nvariables: {min: '5550000001'}\nflow:\n"
        "- a -> b: {query: , to: {routed_imsi: $min}}\n- b -> a: {response: }";
    const std::string site = "variant: ansi\nroute_on: gt";
    EXPECT_THAT(Addressed(ansi41, site, site).sent.called, ElementsAre("gt ssn 6 tt 3 5550000001"));
    EXPECT_THAT(Addressed(ansi41, "route_on: gt").sent.called, ElementsAre("gt ssn 6 tt 0 np 6 5550000001"));
    EXPECT_THAT(Addressed(two_routed_legs(), site, site).sent.called,
                ElementsAre("gt ssn 6 tt 9 0010101234567890", "gt ssn 7 tt 10 447700900002"));
    EXPECT_THAT(Addressed(one_leg("to: {routed_gt: $m}"), site, site).sent.called,
                ElementsAre("gt ssn 6 tt 14 447700900123"));
}

TEST(Address, CallingTitlesComeFromARangeOrAVariable) {
    EXPECT_THAT(Addressed(one_leg(), "calling_gt: 0447700900199..0447700900200", "", 3).sent.calling,
                ElementsAre("gt ssn 8 tt 0 np 1 0447700900199", "gt ssn 8 tt 0 np 1 0447700900200",
                            "gt ssn 8 tt 0 np 1 0447700900199"));
    EXPECT_THAT(Addressed(one_leg(), "calling_gt: $m").sent.calling, ElementsAre("gt ssn 8 tt 0 np 1 447700900123"));
}

TEST(Address, ATitleMayBeRoutedOnItsSubsystem) {
    const Addressed both(one_leg(), "route_on: ssn\ncalled_gt: 4477\ncalling_gt: 1555");
    EXPECT_THAT(both.sent.called, ElementsAre("ssn 6 tt 0 np 1 4477"));
    EXPECT_THAT(both.sent.calling, ElementsAre("ssn 8 pc 1 tt 0 np 1 1555"));
    const Addressed one(one_leg("to: {gt: 4477, route_on: ssn, translation_type: 3, numbering_plan: 6}"),
                        "calling_gt: 1555");
    EXPECT_THAT(one.sent.called, ElementsAre("ssn 6 tt 3 np 6 4477"));
    EXPECT_THAT(one.sent.calling, ElementsAre("gt ssn 8 tt 0 np 1 1555"));
}

TEST(Address, EitherAddressMayHaveAPointCode) {
    const Addressed labels(one_leg(), "dpc: 9\ncalled_pc: true\ncalling_gt: 1555\ncalling_pc: true");
    EXPECT_THAT(labels.sent.called, ElementsAre("ssn 6 pc 9"));
    EXPECT_THAT(labels.sent.calling, ElementsAre("gt ssn 8 pc 1 tt 0 np 1 1555"));
    const Addressed others(one_leg("to: {pc: 5, address_pc: 7}"), "calling_pc: false");
    EXPECT_THAT(others.sent.called, ElementsAre("ssn 6 pc 7"));
    EXPECT_THAT(others.sent.dpc, ElementsAre(5));
    EXPECT_THAT(others.sent.calling, ElementsAre("ssn 8"));
}

TEST(Address, ANodeThatAnswersForAnyPointCodeNamesTheOneThatWasCalled) {
    const std::string nested = chart({"a -> b: {begin: }", "b -> c: {begin: }", "c -> b: {end: }", "b -> a: {end: }"});
    EXPECT_THAT(Addressed(nested, "dpc: 9", "calling_pc: true").answered.calling, Each("ssn 6 pc 9"));
    EXPECT_THAT(Addressed(nested, "dpc: 9").answered.calling, ElementsAre("ssn 6 pc 9", "ssn 6"));
}

TEST(Address, RepliesGoToThePointCodeInThePeersAddress) {
    const std::string chat =
        chart({"a -> b: {begin: }", "b -> a: {continue: }", "a -> b: {continue: }", "b -> a: {end: }"});
    const Addressed behind_stps(chat, "calling_pc: 11", "calling_pc: 22");
    EXPECT_THAT(behind_stps.sent.dpc, ElementsAre(2, 22));
    EXPECT_THAT(behind_stps.answered.dpc, ElementsAre(11, 11));
    EXPECT_THAT(Addressed(chat, "calling_pc: 0").answered.dpc, ElementsAre(1, 1));
    EXPECT_THAT(Addressed(chat, "variant: ansi\ncalling_pc: 1-2-3", "variant: ansi").answered.dpc, Each(0x010203));
}

TEST(Address, ARoleHasTheSameKeysAndAPlayStepChangesOnlyThoseThatItNames) {
    const ScratchDir scratch;
    const std::string inner = scratch.write(
        "inner.yaml",
        "roles: {a: {ssn: 8}, b: {ssn: 6, routed_gt: $m, translation_type: 4}}\nvariables: {m: '447700900123'}\nflow:\n"
        "- a -> b: {begin: , to: {numbering_plan: 3}}\n- b -> a: {end: }");
    const std::string outer =
        "variables: {n: '447700900456'}\nflow:\n- {play: " + inner + ", variables: {m: n}, to: {address_pc: true}}";
    EXPECT_THAT(Addressed(outer, "route_on: gt").sent.called, ElementsAre("gt ssn 6 pc 2 tt 4 np 3 447700900456"));
}

TEST(Address, AMistakeIsNamed) {
    EXPECT_THAT(mistake_at("route_on: gt", one_leg()), HasSubstr(":5: this dialogue has no title to route on"));
    EXPECT_THAT(mistake_in(one_leg("from: {route_on: gt}")), HasSubstr("no calling title"));
    EXPECT_THAT(mistake_in(one_leg("to: {routed_gt: $nobody}")), HasSubstr("unknown variable \"nobody\""));
    EXPECT_THAT(mistake_in(one_leg("to: {routed_gt: $m, routed_imsi: $i}")), HasSubstr("not both"));
    EXPECT_THAT(mistake_in(one_leg("to: {translation_type: 3}")), HasSubstr("this address has none"));
    EXPECT_THAT(mistake_in(one_leg("to: {gt: 200..100}")), HasSubstr("the lower first"));
}

TEST(Label, DialoguesTakeTheAllowedSlsValuesInTurnAndAnswersKeepThem) {
    const Addressed set(one_leg(), "sls: [2-3, 9]", "", 4);
    EXPECT_THAT(set.sent.sls, ElementsAre(2, 3, 9, 2));
    EXPECT_EQ(set.answered.sls, set.sent.sls);
    EXPECT_THAT(Addressed(one_leg(), "sls: [2-3, 9]", "sls: [3, 4]", 3).answered.sls, ElementsAre(3, 3, 4));
}

TEST(Label, TheSlsHasItsWidth) {
    const auto highest = [](const std::string& site) {
        return std::ranges::max(Addressed(one_leg(), site, site, 40).sent.sls);
    };
    EXPECT_EQ(highest(""), 15);
    EXPECT_EQ(highest("variant: ansi"), 39);
    EXPECT_EQ(highest("variant: ansi\nsls_bits: 5"), 31);
}

TEST(Label, AnAnswerHasThePriorityOfItsRequestUnlessOneIsGiven) {
    const Addressed followed(two_routed_legs(), "priority: 1");
    EXPECT_THAT(followed.sent.priority, ElementsAre(1, 1));
    EXPECT_THAT(followed.answered.priority, ElementsAre(1, 1));
    EXPECT_THAT(Addressed(one_leg(), "priority: 1", "priority: 2").answered.priority, ElementsAre(2));
}

}  // namespace
}  // namespace tcaptain::test
