// The Q.755.2 responder and the TC-user interface under it, driven by octets that are put together here from Q.773 and
// Q.755.2 5.5, so that the tester has no part in it.
#include <fmt/format.h>
#include <gmock/gmock.h>

#include "codec/text/values.hpp"
#include "dataplane/tcap/dialogues.hpp"
#include "tests/conformance/tap.hpp"

namespace tcaptain::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using Hex = std::string;

Hex tlv(int tag, const Hex& content) {
    const size_t size = content.size() / 2;
    return size < 128   ? fmt::format("{:02x}{:02x}{}", tag, size, content)
           : size < 256 ? fmt::format("{:02x}81{:02x}{}", tag, size, content)
                        : fmt::format("{:02x}82{:04x}{}", tag, size, content);
}
Hex integer(int value, int tag = 0x02) { return tlv(tag, fmt::format("{:02x}", value)); }
Hex repeated(const Hex& one, size_t times) { return times == 0 ? "" : one + repeated(one, times - 1); }

const Hex our_id = "aabbccdd";
Hex portion(const Hex& components) { return components.empty() ? "" : tlv(0x6C, components); }
Hex begin_of(const Hex& components, const Hex& dialogue = {}, const Hex& id = our_id) {
    return tlv(0x62, tlv(0x48, id) + dialogue + portion(components));
}
Hex continue_(const Hex& from, const Hex& to, const Hex& components, const Hex& dialogue = {}) {
    return tlv(0x65, tlv(0x48, from) + tlv(0x49, to) + dialogue + portion(components));
}
Hex end_of(const Hex& components, const Hex& dialogue = {}) {
    return tlv(0x64, tlv(0x49, our_id) + dialogue + portion(components));
}
Hex abort_of(const Hex& reason) { return tlv(0x67, tlv(0x49, our_id) + reason); }
const Hex unknown_id = abort_of(integer(1, 0x4A));

Hex invoke(int id, int code, const Hex& parameter = {}) { return tlv(0xA1, integer(id) + integer(code) + parameter); }
Hex result(int id, int tag = 0xA2) { return tlv(tag, integer(id)); }
Hex error(int id, int code, const Hex& parameter = {}) { return tlv(0xA3, integer(id) + integer(code) + parameter); }
Hex reject(int id, int type, int problem) { return tlv(0xA4, integer(id) + integer(problem, type)); }

const Hex testing_context = "00118573050101";
const Hex structured = "00118605010101";
Hex external(const Hex& syntax, const Hex& value, int encoding = 0xA0) {
    return tlv(0x28, tlv(0x06, syntax) + tlv(encoding, value));
}
Hex tmp_external(const Hex& pdu, int encoding = 0xA0) { return external("00118573040101", pdu, encoding); }
Hex information(const Hex& externals) { return externals.empty() ? "" : tlv(0xBE, externals); }
Hex aarq(const Hex& context, const Hex& externals = {}) {
    return tlv(0x6B,
               external(structured, tlv(0x60, "80020780" + tlv(0xA1, tlv(0x06, context)) + information(externals))));
}
Hex aare(const Hex& context, const Hex& externals = {}, int outcome = 0, int diagnostic = 0) {
    return tlv(0x6B,
               external(structured, tlv(0x61, "80020780" + tlv(0xA1, tlv(0x06, context)) + tlv(0xA2, integer(outcome)) +
                                                  tlv(0xA3, tlv(0xA1, integer(diagnostic))) + information(externals))));
}
Hex user_abrt(const Hex& externals = {}) {
    return tlv(0x6B, external(structured, tlv(0x64, "800100" + information(externals))));
}

enum Service : u8 {
    uni_1988 = 10,
    begin_1988 = 12,
    begin_1993,
    go_on,
    basic_end,
    local_end,
    user_abort,
    class_1 = 21,
    class_3 = 23,
    result_not_last = 26,
    result_last,
    user_error,
    cancel,
    user_reject
};
Hex act(int service, const Hex& more = {}) { return tlv(0xA1, integer(service, 0x0A) + more); }
const Hex wait = "a0020500";
Hex test_init(const Hex& commands, const Hex& timeout = {}) { return tlv(0xA0, timeout + tlv(0x30, commands)); }
Hex test_continue(const Hex& commands) { return tlv(0xA1, commands); }
Hex echo(const Hex& data) { return tlv(0xA2, data); }
Hex ask(const Hex& commands, int id = 1) { return invoke(id, 0, test_continue(commands)); }

/// A node, and a peer that speaks to it in hex.
class Wire {
public:
    explicit Wire(const std::string& profile = {}, size_t max_open = 64) {
        lab.cases.profile = profile_of(profile);
        lab.settings.max_open = max_open;
        lab.start_server({"q755"});
        lab.start_client({"q787/1.1.1.1"});
        await_link(*lab.client, lab.controls, 1min);
        peer_.emplace(*lab.client);
        peer_->inspect = [this](const sccp::Unitdata&, Octets& octets) {
            tcap::Message message;
            parse(octets, message);
            if (!message.otid.empty()) node_id = text::to_hex(message.otid.in(octets));
            heard_.push_back(text::to_hex(octets));
            return false;
        };
    }

    /// What the node says within that time.
    std::vector<Hex> listen(Duration duration = 10ms) {
        lab.simulation.wait(duration);
        return std::exchange(heard_, {});
    }

    std::vector<Hex> say(const Hex& message) {
        constexpr u8 subsystem_14[] = {0x42, 14};
        const Site& site = peer_->shard.site;
        peer_->send({site.opc, site.links[0].dpc}, subsystem_14, subsystem_14, text::parse_hex(message));
        return listen();
    }

    std::vector<Hex> go_on_with(const Hex& components) { return say(continue_(our_id, node_id, components)); }
    /// A Continue of the node's.
    [[nodiscard]] Hex reply(const Hex& components, const Hex& dialogue = {}) const {
        return continue_(node_id, our_id, components, dialogue);
    }
    [[nodiscard]] u64 dropped() const { return lab.server->counters().responder_commands_dropped; }

    Lab lab;
    Hex node_id;  ///< The latest that it has given.

private:
    std::optional<Tap> peer_;
    std::vector<Hex> heard_;
};

TEST(Responder, TakesCommandsFromUserInformationInEachEncoding) {
    Wire wire;
    const Hex commands = act(basic_end);
    for (const Hex& carried : {tmp_external(test_init(commands)), tmp_external(test_continue(commands), 0x81),
                               tmp_external("00" + test_continue(commands), 0x82)}) {
        EXPECT_THAT(wire.say(begin_of("", aarq(testing_context, carried))),
                    ElementsAre(end_of("", aare(testing_context))));
    }
}

TEST(Responder, TakesCommandsFromAnEstablishedDialogueAResultAnErrorAndAUnidirectional) {
    Wire wire;
    const Hex finish = test_continue(act(basic_end));
    const Hex opening = begin_of(ask(act(class_1) + act(go_on)), aarq(testing_context));
    wire.say(opening);
    EXPECT_THAT(wire.say(continue_(our_id, wire.node_id, "", tlv(0x6B, tmp_external(finish)))),
                ElementsAre(end_of("")));
    wire.say(opening);
    EXPECT_THAT(wire.go_on_with(tlv(0xA2, integer(0) + tlv(0x30, integer(1) + finish))), ElementsAre(end_of("")));
    wire.say(opening);
    EXPECT_THAT(wire.go_on_with(error(0, 1, finish)), ElementsAre(end_of("")));
    EXPECT_THAT(wire.say(tlv(0x61, portion(ask(act(class_3) + act(uni_1988))))),
                ElementsAre(tlv(0x61, portion(invoke(0, 3)))));
}

TEST(Responder, EchoesDataInComponentsAndInAsManyExternalsAsTheProfileSays) {
    Wire wire("echoes: 2");
    const Hex simple = "0402beef";
    const Hex complex = "a0053003020107";
    const Hex commands = act(class_1, simple) + act(result_not_last, complex) + act(user_error, simple);
    EXPECT_THAT(
        wire.say(begin_of(ask(commands + act(basic_end, complex)), aarq(testing_context))),
        ElementsAre(end_of(invoke(0, 1, echo(simple)) + tlv(0xA7, integer(1) + tlv(0x30, integer(0) + echo(complex))) +
                               error(1, 2, echo(simple)),
                           aare(testing_context, repeated(tmp_external(echo(complex)), 2)))));
    EXPECT_THAT(wire.say(begin_of(ask(act(user_abort, simple)), aarq(testing_context))),
                ElementsAre(abort_of(user_abrt(tmp_external(echo(simple))))));
}

TEST(Responder, AcceptsAnEchoAndSendsBackUserInformationOfAnotherSyntax) {
    Wire wire;
    const Hex foreign = external("2a0304", "0500");
    EXPECT_THAT(wire.say(begin_of(invoke(2, 0, echo("0401aa")) + ask(act(result_last) + act(basic_end)),
                                  aarq(testing_context, foreign))),
                ElementsAre(end_of(result(2), aare(testing_context, foreign))));
}

TEST(Responder, RejectsAParameterAndAbortsUserInformationThatIsNoPdu) {
    Wire wire;
    for (const Hex& wrong : {Hex("0500"), test_continue("a100"), test_init(wait, integer(0)),
                             test_continue(repeated(wait, 31)), echo("")}) {
        EXPECT_THAT(wire.say(begin_of(invoke(2, 0, wrong) + ask(act(basic_end)))),
                    ElementsAre(end_of(reject(2, 0x81, 2))));
        EXPECT_THAT(wire.say(begin_of("", aarq(testing_context, tmp_external(wrong)))),
                    ElementsAre(abort_of(user_abrt())));
    }
    EXPECT_EQ(wire.lab.server->open(), 0U);
}

TEST(Responder, AcceptsContextsUnderItsRootAndRefusesOthersNamingItsOwn) {
    Wire wire;
    const auto answer_to = [&](const Hex& context) { return wire.say(begin_of(ask(act(basic_end)), aarq(context))); };
    EXPECT_THAT(answer_to("00118573050709"), ElementsAre(end_of("", aare("00118573050709"))));
    EXPECT_THAT(answer_to("00118573050102"), ElementsAre(end_of("", aare(testing_context))));
    EXPECT_THAT(answer_to("04000001001403"), ElementsAre(abort_of(aare(testing_context, "", 1, 2))));
}

TEST(Responder, HasTheCodesAndContextOfTheProfile) {
    Wire wire(
        "operations: {localConsumerOperation: 20, class1SupplierOperation: 21}\n"
        "errors: {localSupplierError: 22}\ncontexts: {testing: 1.2.3.4}");
    const Hex commands = test_continue(act(class_1) + act(user_error) + act(basic_end));
    EXPECT_THAT(wire.say(begin_of(invoke(5, 0) + invoke(6, 20, commands), aarq("2a0304"))),
                ElementsAre(end_of(reject(5, 0x81, 1) + invoke(0, 21) + error(6, 22), aare("2a0304"))));
}

TEST(Responder, AnswersAGlobalOperationWithAGlobalError) {
    Wire wire;
    const Hex commands = test_continue(act(user_error) + act(basic_end));
    EXPECT_THAT(wire.say(begin_of(tlv(0xA1, integer(1) + tlv(0x06, "001185730101") + commands))),
                ElementsAre(end_of(tlv(0xA3, integer(1) + tlv(0x06, "001185730202")))));
}

TEST(Responder, AsABlueBookNodeKnowsNoDialoguePortion) {
    Wire wire("blue_book: true");
    EXPECT_THAT(wire.say(begin_of(ask(act(basic_end)), aarq(testing_context))),
                ElementsAre(abort_of(integer(3, 0x4A))));
    EXPECT_THAT(wire.say(begin_of(ask(act(basic_end)))), ElementsAre(end_of("")));
    EXPECT_THAT(wire.say(begin_of(ask(act(local_end) + act(begin_1993, integer(1))))), IsEmpty());
    EXPECT_EQ(wire.dropped(), 1U);
}

TEST(Responder, TTestEndsATestWithoutAMessage) {
    for (const auto& [timeout, lasts] : {std::pair(integer(2), 60s), {"", 20s}}) {
        Wire wire("timers: {test: 20s}");
        wire.say(begin_of(invoke(1, 0, test_init(act(go_on), timeout))));
        EXPECT_THAT(wire.listen(lasts - 1s), IsEmpty());
        EXPECT_THAT(wire.go_on_with(ask(act(go_on), 2)), ElementsAre(wire.reply("")));
        EXPECT_THAT(wire.listen(2s), IsEmpty());
        EXPECT_THAT(wire.go_on_with(""), ElementsAre(unknown_id));
    }
}

TEST(Responder, TTestAlsoEndsAWaitForADialogueThatNeverBegins) {
    for (const Duration delay : {1s, 22s}) {
        Wire wire("timers: {test: 20s}");
        wire.say(begin_of(ask(act(local_end) + tlv(0xA0, integer(1)) + act(basic_end, integer(1)))));
        wire.listen(delay);
        EXPECT_EQ(wire.say(begin_of("")).size(), delay < 20s ? 1U : 0U);
    }
}

TEST(Responder, ATestInitClearsOtherDialoguesSilentlyAndATestContinueDoesNot) {
    Wire wire;
    wire.say(begin_of(ask(act(go_on))));
    const Hex first = wire.node_id;
    wire.say(begin_of(ask(act(go_on)), "", "02"));
    EXPECT_EQ(wire.lab.server->open(), 2U);
    EXPECT_THAT(wire.say(begin_of(invoke(1, 0, test_init(act(go_on))), "", "03")), ElementsAre(HasSubstr("490103")));
    EXPECT_EQ(wire.lab.server->open(), 1U);
    EXPECT_THAT(wire.say(continue_(our_id, first, "")), ElementsAre(unknown_id));
}

TEST(Responder, AWaitEndsOnlyWithAnEventOfItsDialogue) {
    Wire wire;
    const Hex one = integer(1);
    wire.say(begin_of(ask(act(begin_1988, one) + act(go_on) + tlv(0xA0, one) + act(basic_end))));
    const Hex carrier = wire.node_id;
    EXPECT_THAT(wire.go_on_with(""), IsEmpty());
    Wire twin;  // It has the same seed, so the same IDs.
    const Hex begun = twin.say(begin_of(ask(act(begin_1988, one)))).at(0).substr(8, 8);
    ASSERT_NE(begun, carrier);
    EXPECT_THAT(wire.say(tlv(0x64, tlv(0x49, begun))), ElementsAre(end_of("")));
}

TEST(Responder, CountsCommandsThatItCannotCarryOut) {
    Wire wire;
    const Hex commands = act(user_reject) + act(result_last) + act(cancel) + act(99) + act(basic_end);
    EXPECT_THAT(wire.say(begin_of(ask(commands))), ElementsAre(end_of(reject(1, 0x81, 3))));
    EXPECT_EQ(wire.dropped(), 3U);
}

TEST(Responder, HasAtMost16InvocationsAnd32PendingOperationsInADialogue) {
    Wire wire;
    Hex invokes;
    for (int id = 0; id < 16; ++id) invokes += invoke(id, 1);
    EXPECT_THAT(wire.say(begin_of(ask(repeated(act(class_1), 17) + act(basic_end)))), ElementsAre(end_of(invokes)));
    EXPECT_EQ(wire.dropped(), 1U);
    Hex operations = ask(act(basic_end), 0);
    for (int id = 1; id <= 32; ++id) operations += invoke(id, 0);
    EXPECT_THAT(wire.say(begin_of(operations)), ElementsAre(end_of(reject(32, 0x81, 3))));
}

TEST(Responder, RefusesABeginWhenItsTableIsFullAndRecovers) {
    Wire wire("", 4);
    for (int i = 0; i < 4; ++i) wire.say(begin_of(ask(act(go_on))));
    EXPECT_THAT(wire.say(begin_of(ask(act(basic_end)))), ElementsAre(abort_of(integer(4, 0x4A))));
    wire.say(tlv(0x64, tlv(0x49, wire.node_id)));
    EXPECT_THAT(wire.say(begin_of(ask(act(basic_end)))), ElementsAre(end_of("")));
}

TEST(Responder, StillWorksAfterEveryOneOctetChangeToItsCommands) {
    Wire wire;
    const Hex commands = act(class_1, integer(1) + "0401aa") + act(begin_1993, integer(1)) + act(result_not_last) +
                         act(go_on) + tlv(0xA0, integer(1)) + act(cancel, integer(1)) + act(user_abort);
    const Octets sound = text::parse_hex(begin_of(ask(commands), aarq(testing_context, tmp_external(test_init(wait)))));
    for (size_t place = 0; place < sound.size(); ++place) {
        for (const u8 mask : Octets{0x01, 0x02, 0x04, 0x08, 0x20, 0x80}) {
            Octets changed = sound;
            changed[place] ^= mask;
            wire.say(text::to_hex(changed));
        }
    }
    EXPECT_THAT(wire.say(begin_of(invoke(1, 0, test_init(act(result_last) + act(basic_end))))),
                ElementsAre(end_of(result(1))));
    EXPECT_EQ(wire.lab.server->open(), 0U);
}

/// A TC-user in the responder's place, which writes down what the wire cannot show.
class TcUser : public testing::Test, private tcap::Dialogues::User {
protected:
    TcUser() { wire_.say(begin_of("")); }

    void invoke_and_send(u8 id, int operation_class) {
        ASSERT_TRUE(tc_.invoke(dialogue_, id, {}, {7}, {}, tcap::OperationClass(operation_class), 1s, 0));
        ASSERT_TRUE(tc_.continue_(dialogue_, {}, {}));
        const auto heard = wire_.listen();
        EXPECT_THAT(heard, ElementsAre(wire_.reply(invoke(id, 7))));
        told_.clear();
    }
    std::string told_of(const Hex& components) {
        told_.clear();
        EXPECT_THAT(wire_.go_on_with(components), IsEmpty());
        return told_;
    }
    /// What the sublayer has kept for the user's next message.
    std::vector<Hex> next_message() {
        EXPECT_TRUE(tc_.continue_(dialogue_, {}, {}));
        return wire_.listen();
    }

    Wire wire_;
    Shard& shard_ = *wire_.lab.server->node().shards()[0];
    tcap::Dialogues tc_{shard_.transactions, *this, tcap::Variant::itu, false, shard_.clock.now()};
    tcap::Handle dialogue_ = 0;
    std::string told_;

private:
    void on_indication(std::optional<tcap::Handle> dialogue, const tcap::Indication& indication) noexcept override {
        constexpr const char* kinds[] = {"UNI", "BEGIN", "CONTINUE", "END", "U-ABORT", "P-ABORT", "NOTICE"};
        constexpr const char* parts[] = {"INVOKE",   "RESULT-L", "RESULT-NL", "U-ERROR",
                                         "L-REJECT", "R-REJECT", "U-REJECT"};
        dialogue_ = dialogue.value_or(dialogue_);
        told_ += kinds[size_t(indication.kind)];
        if (indication.cause) told_ += fmt::format(" {}", *indication.cause);
        for (const auto& component : indication.components) told_ += fmt::format(" {}", parts[size_t(component.kind)]);
    }
    [[nodiscard]] bool has_subsystem(u8 /*ssn*/) const noexcept override { return true; }
    void on_cancel(tcap::Handle /*dialogue*/, u8 id) noexcept override { told_ += fmt::format("L-CANCEL {}", id); }
    void on_guard_timer(tcap::Handle /*dialogue*/) noexcept override { told_ += "guard"; }
    bool poll() noexcept override { return false; }
};

// Q.774 figures 1 to 4
TEST_F(TcUser, IsToldOnlyOfTheOutcomesThatTheClassReports) {
    for (int operation_class = 1; operation_class <= 4; ++operation_class) {
        SCOPED_TRACE(operation_class);
        const bool success = operation_class % 2 == 1;
        const bool failure = operation_class <= 2;
        invoke_and_send(1, operation_class);
        EXPECT_EQ(told_of(result(1, 0xA7) + result(1)),
                  success ? "CONTINUE RESULT-NL RESULT-L" : "CONTINUE L-REJECT L-REJECT");
        EXPECT_THAT(next_message(), ElementsAre(wire_.reply(success ? "" : reject(1, 0x82, 1) + reject(1, 0x82, 0))));
        invoke_and_send(1, operation_class);
        EXPECT_EQ(told_of(error(1, 9)), failure ? "CONTINUE U-ERROR" : "CONTINUE L-REJECT");
        EXPECT_THAT(next_message(), ElementsAre(wire_.reply(failure ? "" : reject(1, 0x83, 1))));
        invoke_and_send(1, operation_class);
        wire_.listen(980ms);
        EXPECT_EQ(told_, "");
        EXPECT_THAT(wire_.listen(40ms), IsEmpty());
        EXPECT_EQ(told_, "L-CANCEL 1");
    }
}

TEST_F(TcUser, IsToldWhoRejectedItsInvokeWhichThenHasNoTimer) {
    const std::pair<Hex, const char*> rejects[] = {{reject(1, 0x80, 1), "CONTINUE R-REJECT"},
                                                   {reject(1, 0x81, 5), "CONTINUE R-REJECT"},
                                                   {reject(1, 0x81, 1), "CONTINUE U-REJECT"}};
    for (const auto& [component, told] : rejects) {
        invoke_and_send(1, 1);
        told_of(component);
        wire_.listen(2s);
        EXPECT_EQ(told_, told);
    }
}

TEST_F(TcUser, CancelTakesBackAnUnsentInvokeAndAnIdIsNotUsedTwice) {
    for (const u8 id : Octets{1, 2, 3})
        EXPECT_TRUE(tc_.invoke(dialogue_, id, {}, {7}, {}, tcap::OperationClass::both, 1s, 0));
    EXPECT_FALSE(tc_.invoke(dialogue_, 3, {}, {7}, {}, tcap::OperationClass::both, 1s, 0));
    tc_.cancel(dialogue_, 2);
    wire_.listen(5s);  // A timer starts when its invoke is sent.
    const auto heard = next_message();
    EXPECT_THAT(heard, ElementsAre(wire_.reply(invoke(1, 7) + invoke(3, 7))));
    tc_.cancel(dialogue_, 1);
    wire_.listen(2s);
    EXPECT_EQ(told_, "BEGINL-CANCEL 3");
}

TEST_F(TcUser, IsToldHowADialogueEndedAndOfNothingAfter) {
    for (const auto& [tag, rest, told] : {std::tuple(0x64, portion(result(1)), "END RESULT-L"),
                                          {0x67, "", "U-ABORT"},
                                          {0x67, integer(4, 0x4A), "P-ABORT 4"}}) {
        wire_.say(begin_of(""));
        invoke_and_send(1, 1);
        wire_.say(tlv(tag, tlv(0x49, wire_.node_id) + rest));
        wire_.listen(2s);
        EXPECT_THAT(wire_.go_on_with(""), ElementsAre(unknown_id));
        EXPECT_EQ(told_, told);
    }
}

TEST_F(TcUser, IsToldOfAUnidirectionalButNotOfWhatFollowsADamagedComponent) {
    told_.clear();
    EXPECT_THAT(wire_.say(tlv(0x61, portion(invoke(1, 7) + tlv(0xA9, "") + invoke(2, 7)))), IsEmpty());
    EXPECT_EQ(told_, "UNI INVOKE L-REJECT");
}

TEST_F(TcUser, ARequestThatDoesNotFitIsRefusedAndCostsNothing) {
    const Octets large = text::parse_hex(tlv(0x04, Hex(2 * sccp::max_user_data, 'a')));
    EXPECT_FALSE(tc_.invoke(dialogue_, 1, {}, {7}, large, tcap::OperationClass::both, 1s, 0));
    EXPECT_FALSE(tc_.begin(dialogue_, {}, {}));
    invoke_and_send(1, 1);
}

}  // namespace
}  // namespace tcaptain::test
