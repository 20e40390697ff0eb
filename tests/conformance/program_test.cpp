// `conform` as a user runs it.
#include <gmock/gmock.h>
#include <unistd.h>

#include <csignal>
#include <deque>
#include <nlohmann/json.hpp>
#include <sstream>

#include "codec/text/values.hpp"
#include "tests/support/process.hpp"

namespace tcaptain::test {
namespace {

using nlohmann::json;
using testing::HasSubstr;

// A busy machine can make only two waits fail: that for a message, and an invocation timer that must outlast a reply.
constexpr const char* patient = "format: 1\ntimers: {answer: 60s, quiet: 20ms, invoke: 2s}\n";

class Conform : public testing::Test {
protected:
    /// A retransmission would show a message twice in the capture.
    Command conform(const Command& arguments, const std::string& profile = {}) {
        return tcaptain(Command{"conform"} + arguments +
                        Command{"--profile", scratch_.write("tester.yaml", patient + profile), "--connect-timeout",
                                "2m", "--set", "sctp.rto_min=20s"});
    }
    Command serve(const std::string& node, const std::string& profile = {}) {
        return tcaptain({"serve", node, "--device", device_, "--local", "127.0.0.2", "--quiet", "--profile",
                         scratch_.write("node.yaml", patient + profile)});
    }
    static json result_of(const Command& command, int status) {
        const Finished finished = run(command + Command{"--json", "-"});
        EXPECT_EQ(finished.status, status) << finished.err;
        return json::parse(finished.out);
    }
    /// A case in which the user has to do something, and that then needs nothing of a responder.
    std::string case_with_stimulus() {
        return scratch_.write("own.yaml",
                              "format: 1\nname: own\ncase:\nflow: [{ask: [class4invokeReq, localEndReq]}, {idle: }]\n");
    }
    Finished with_input(const std::string& typed, const Command& command) {
        return run(Command{"sh", "-c", R"(exec "$@" <"$0")", scratch_.write("typed", typed)} + command);
    }

    const ScratchDir scratch_;
    const std::string device_ = "memif:conform-" + std::to_string(getpid());
    const Command link_{"--device", device_, "--local", "127.0.0.1", "--remote", "127.0.0.2"};
};

// Groups 1.2 and 2.2 of Q.787 are about syntax that is invalid. The variants are valid, but tshark knows only one of
// the three encodings of an EXTERNAL.
bool upsets_tshark(const std::string& id) {
    return id.starts_with("1.2.") || id.starts_with("2.2.") || id.ends_with("-octet") || id.ends_with("-arbitrary");
}

TEST_F(Conform, Q787PassesAgainstASeparateResponderAndTsharkFindsOnlyTheFaultsThatAreMeant) {
    Process node(serve("q755"));
    const std::string capture = scratch_.path("q787.pcap");
    const json result = result_of(conform(Command{"q787", "--pcap", capture} + link_, "responder: true"), 0);
    EXPECT_EQ(node.stop(SIGTERM).status, 0);
    EXPECT_EQ(result["verdicts"], json::parse(R"({"pass": 173, "fail": 0, "inconclusive": 0, "skipped": 0})"));
    EXPECT_EQ(result["built_in_peer"], false);

    SKIP_WITHOUT_PROGRAM("tshark");
    std::map<std::string, std::deque<std::string>> cases_of_messages;
    for (const json& one : result["cases"]) {
        for (const json& message : one["messages"])
            cases_of_messages[message["from"] == "tester" ? "127.0.0.1" : "127.0.0.2"].push_back(one["id"]);
    }
    std::istringstream frames(run({"tshark", "-r", capture, "-Ysccp", "-Tfields", "-eip.src", "-esccp.message_type",
                                   "-e_ws.expert.group", "-e_ws.expert.message"})
                                  .out);
    const std::string malformed = std::to_string(0x07000000);
    size_t complaints = 0;
    for (std::string frame; std::getline(frames, frame);) {
        const auto cells = text::split(frame, '\t');
        std::deque<std::string>& ids = cases_of_messages[cells.at(0)];
        const auto carried = std::ranges::count(cells.at(1), ',') + 1;
        ASSERT_GE(std::ssize(ids), carried) << frame;
        if (cells.at(2).find(malformed) != std::string::npos) {
            ++complaints;
            EXPECT_EQ(cells[0], "127.0.0.1") << ids[0] << ": " << frame;
            EXPECT_TRUE(std::any_of(ids.begin(), ids.begin() + carried, upsets_tshark)) << ids[0] << ": " << frame;
        }
        ids.erase(ids.begin(), ids.begin() + carried);
    }
    for (const auto& [sender, ids] : cases_of_messages) EXPECT_THAT(ids, testing::IsEmpty()) << sender;
    EXPECT_GT(complaints, 10U);
}

TEST_F(Conform, Q787Of1993PassesAgainstASeparateResponder) {
    Process node(serve("q755"));
    EXPECT_EQ(result_of(conform(Command{"q787-1993"} + link_, "responder: true"), 0)["verdicts"]["pass"], 136);
    EXPECT_EQ(node.stop(SIGTERM).status, 0);
}

TEST_F(Conform, Ydt1152PassesAgainstASeparateResponder) {
    Process node(serve("q755-ansi"));
    EXPECT_EQ(result_of(conform(Command{"ydt1152"} + link_), 0)["verdicts"]["pass"], 97);
    EXPECT_EQ(node.stop(SIGTERM).status, 0);
}

TEST_F(Conform, ANodeWithNoResponderIsFoundOutAndOnlyCasesThatNeedNoneAreRun) {
    Process node(tcaptain({"serve", "sri-sm", "--device", device_, "--local", "127.0.0.2", "--quiet"}));
    const json result = result_of(conform(Command{"q787", "1.1.1.1", "1.3.1.1"} + link_, "ssn: 6"), 0);
    EXPECT_EQ(result["cases"][0]["verdict"], "skipped");
    EXPECT_THAT(result["cases"][0]["reason"].get<std::string>(), HasSubstr("--stimulus"));
    EXPECT_EQ(result["cases"][1]["verdict"], "pass");
}

TEST_F(Conform, ARunInWhichEveryCaseIsSkippedDoesNotPass) {
    const Finished finished = run(conform({"q787", "2.1.6"}, "responder: false"));
    EXPECT_EQ(finished.status, 1);
    EXPECT_THAT(finished.out, HasSubstr("FAILED: 0 passed, 0 failed, 1 skipped; no case was run."));
}

TEST_F(Conform, ANodeThatDiffersGivesStatus1AndShowsWhatWasExpectedAndWhatCame) {
    Process node(serve("q755", "operations: {class1SupplierOperation: 31}"));
    const Finished finished = run(conform(Command{"q787", "2.1.6", "1.3.1.1"} + link_));
    EXPECT_EQ(finished.status, 1);
    for (const char* part : {"2.1.6 fail: at line ", "unexpected_operation:31", "  expected\n",
                             "class1SupplierOperation", "  received\n    TCAP begin", "FAILED: 1 passed, 1 failed."})
        EXPECT_THAT(finished.out, HasSubstr(part));
    EXPECT_EQ(run(conform(Command{"q787", "2.1.6"} + link_, "operations: {class1SupplierOperation: 31}")).status, 0);
}

TEST_F(Conform, TheStimulusCommandIsToldWhatToDo) {
    const std::string log = scratch_.path("log");
    const json result =
        result_of(conform({case_with_stimulus(), "--stimulus",
                           R"(echo noise; echo "$TCAPTAIN_CASE/$TCAPTAIN_COMMANDS/$TCAPTAIN_INSTRUCTION" >>)" + log}),
                  0);
    EXPECT_EQ(
        read_file(log),
        "own/class4invokeReq localEndReq/invoke an operation of class 4, then end the dialogue without a message\n");
    EXPECT_EQ(result["cases"][0]["messages"].size(), 2U) << "nothing goes in band";
}

TEST_F(Conform, AStimulusThatDoesNothingFailsTheCaseAndOneThatFailsLeavesItInconclusive) {
    const auto outcome = [&](const Command& options) {
        const json one = result_of(conform(Command{"q787", "1.1.1.1"} + options), 1)["cases"][0];
        return one["verdict"].get<std::string>() + ": " + one["reason"].get<std::string>();
    };
    EXPECT_THAT(outcome({"--stimulus", "true", "--timeout", "100ms"}), testing::MatchesRegex("fail: .*nothing came"));
    EXPECT_EQ(outcome({"--stimulus", "exit 7"}), "inconclusive: the stimulus command gave status 7");
    EXPECT_THAT(outcome({"--stimulus", "sleep 600", "--stimulus-timeout", "100ms"}),
                testing::StartsWith("inconclusive: the stimulus command took more than"));
}

TEST_F(Conform, TheOperatorIsPromptedAndMayDecline) {
    const Command command = conform({case_with_stimulus(), "--prompt"});
    const Finished done = with_input("\n", command);
    EXPECT_EQ(done.status, 0) << done.out;
    EXPECT_THAT(done.err, HasSubstr("own: make the node invoke an operation of class 4, then end"));
    for (const auto& [typed, reason] :
         {std::pair("n\n", "could not make the node act"), {"", "there is no operator"}}) {
        const Finished declined = with_input(typed, command);
        EXPECT_EQ(declined.status, 1);
        EXPECT_THAT(declined.out, HasSubstr(reason));
    }
}

TEST_F(Conform, ASignalSkipsTheRestAndTheResultIsWritten) {
    Process tester(conform({"q787", "1.1.1", "--stimulus", "echo started; sleep 600", "--json", "-"}));
    ASSERT_TRUE(tester.wait_for("started"));
    const Finished finished = tester.stop(SIGINT);
    EXPECT_EQ(finished.status, 1);
    EXPECT_EQ(json::parse(finished.out)["verdicts"],
              json::parse(R"({"pass": 0, "fail": 0, "inconclusive": 1, "skipped": 1})"));
}

TEST_F(Conform, WrongInputGivesStatus2AndNoLinkStatus3) {
    const std::pair<Command, const char*> wrong[] = {
        {{"q778"}, "did you mean \"q787\""},
        {{"q787", "9.9"}, "has no case 9.9"},
        {{"q787-1993", "2.1.9"}, "has no case 2.1.9"},
        {{scratch_.write("empty.yaml", "name: empty\n")}, "empty.yaml:1"},
        {{"q755", "--prompt", "--stimulus", "true"}, "not both"},
        {{"q755", "--profile", scratch_.write("wrong.yaml", "format: 1\nssn: 0\n")}, "wrong.yaml:2"}};
    for (const auto& [arguments, message] : wrong) {
        const Finished finished = run(tcaptain(Command{"conform"} + arguments));
        EXPECT_EQ(finished.status, 2) << message;
        EXPECT_THAT(finished.err, HasSubstr(message));
    }
    EXPECT_EQ(run(tcaptain(Command{"conform", "q755", "--connect-timeout", "100ms"} + link_)).status, 3);
}

TEST_F(Conform, TheSummaryOfAMixOfManyCasesIsShort) {
    const Finished finished = run(tcaptain({"load", "q787/1.1.2", "--count", "500", "--timeout", "60s", "--quiet"}));
    EXPECT_EQ(finished.status, 0) << finished.out;
    EXPECT_THAT(finished.out, HasSubstr("left out (25); --json and --html have them"));
    EXPECT_LT(std::ranges::count(finished.out, '\n'), 20);
}

}  // namespace
}  // namespace tcaptain::test
