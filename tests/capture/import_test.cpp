#include <gmock/gmock.h>

#include "codec/text/document.hpp"
#include "tests/capture/frames.hpp"
#include "tests/support/process.hpp"

namespace tcaptain::test {
namespace {

using testing::HasSubstr;
using text::Yaml;

constexpr const char* location_update = "04000001000103";

// A flow on one line, without its parameters.
std::string outline(const Yaml& yaml) {
    if (!yaml.is_map() && !yaml.is_list()) return yaml.text;
    std::string text;
    for (const Yaml& item : yaml.items) {
        if (item.key == "example") continue;
        const std::string inner = outline(item);
        text.append(text.empty() ? "" : yaml.is_list() ? "; " : " ").append(item.key == "components" ? "" : item.key);
        text.append(item.key.empty() || item.key == "components" || inner.empty() ? "" : " ").append(inner);
    }
    return yaml.is_list() && !yaml.key.empty() && yaml.key != "flow" ? "[" + text + "]" : text;
}

struct Import : Finished {
    Import(const std::string& path, const Command& options)
        : Finished(run(tcaptain(Command{"import", path} + options))) {
        if (status == 0) scenario = text::parse_yaml(out, "imported");
    }
    Import(const std::vector<std::string>& mtp3_frames, const Command& options)
        : Import(ScratchDir().write("in.pcap", pcap(141, mtp3_frames)), options) {}

    [[nodiscard]] std::string flow() const { return status == 0 ? outline(scenario.at("flow")) : err; }

    Yaml scenario;
};

Import import_frames(const std::vector<std::string>& frames, int frame = 0) {
    return {frames, frame == 0 ? Command{} : Command{"--frame", std::to_string(frame)}};
}

Import import_shared(const std::string& name, int frame) {
    return {shared_path("captures/" + name).string(), Command{"--frame", std::to_string(frame)}};
}

// Nodes are told apart by their global title alone.
std::string to_hlr(const std::string& tcap, int vlr = 1, int hlr = 50) {
    return itu_mtp3(udt(tcap, titled(6, hlr), titled(7, vlr)), 1, 2);
}
std::string to_vlr(const std::string& tcap, int vlr = 1, int hlr = 50) {
    return itu_mtp3(udt(tcap, titled(7, vlr), titled(6, hlr)), 2, 1);
}
std::string ask(u8 code, u8 id = 1) { return components(invoke(id, code)); }

// The expected messages and values are those that tshark shows for these frames.
TEST(ImportCaptures, UpdateLocationWithSubscriberData) {
    SKIP_WITHOUT_SHARED();
    const Import imported = import_shared("CAP.pcap", 10);
    EXPECT_EQ(imported.flow(),
              "vlr -> hlr begin context networkLocUpContext-v3 version false [invoke updateLocation id 1]; any_number ["
              "hlr -> vlr continue [invoke insertSubscriberData id 4]; vlr -> hlr continue [result "
              "insertSubscriberData id 4]; "
              "hlr -> vlr continue [invoke insertSubscriberData id 5]; hlr -> vlr continue [invoke "
              "insertSubscriberData id 6]; "
              "vlr -> hlr continue [result insertSubscriberData id 5]; vlr -> hlr continue [result "
              "insertSubscriberData id 6]]; "
              "hlr -> vlr end [result updateLocation id 1]");
    EXPECT_EQ(outline(imported.scenario.at("roles")), "vlr ssn 10 hlr ssn 6");
    EXPECT_EQ(imported.scenario.at("dictionary").text, "map");
    EXPECT_THAT(imported.out, HasSubstr("imsi: $imsi"));
    EXPECT_THAT(imported.out, Not(HasSubstr("raw:")));
    EXPECT_EQ(imported.scenario.at("variables").at("imsi").text.size(), 15U);
    EXPECT_EQ(imported.err, "");
    EXPECT_EQ(import_shared("CAP.pcap", 15).out, imported.out);
}

TEST(ImportCaptures, RoutingInfoForAShortMessage) {
    SKIP_WITHOUT_SHARED();
    const Import imported = import_shared("CAP.pcap", 20);
    EXPECT_EQ(imported.flow(),
              "smsc -> hlr begin context shortMsgGatewayContext-v2 version false [invoke sendRoutingInfoForSM id 1]; "
              "hlr -> smsc end [result sendRoutingInfoForSM id 1]");
    EXPECT_THAT(imported.out, HasSubstr("msisdn: $msisdn"));
}

TEST(ImportCaptures, DialoguesThatShareAnIdStayApart) {
    SKIP_WITHOUT_SHARED();
    const Import call = import_shared("CAP.pcap", 52);
    EXPECT_THAT(call.scenario.at("description").text, HasSubstr("initialDP from ssf to scf, 3 messages"));
    EXPECT_THAT(call.flow(), testing::EndsWith("end prearranged true"));
    EXPECT_THAT(call.err, HasSubstr("does not end in the capture"));
    EXPECT_THAT(call.out, HasSubstr("callingPartyNumber: $calling"));
    EXPECT_THAT(import_shared("CAP.pcap", 56).scenario.at("description").text, HasSubstr("2 messages from frame 55"));
    EXPECT_THAT(import_shared("CAP.pcap", 58).scenario.at("description").text, HasSubstr("4 messages from frame 28"));
}

TEST(ImportCaptures, WhatCannotBeImportedSaysWhy) {
    SKIP_WITHOUT_SHARED();
    const std::tuple<std::string, int, std::string> cases[] = {
        {"CAP.pcap", 1, "frame 1 holds no TCAP message"},
        {"CAP.pcap", 59, "there is no frame 59; the capture has 58"},
        {"camel.pcap", 4, "no Begin before it"},
        {"idp.pcap", 1, "segment missing"}};
    for (const auto& [name, frame, cause] : cases) {
        const Import imported = import_shared(name, frame);
        EXPECT_EQ(imported.status, 2);
        EXPECT_THAT(imported.err, HasSubstr(cause));
    }
}

TEST(ImportCaptures, AnsiDialoguesThatOverlapStayApart) {
    SKIP_WITHOUT_SHARED();
    const Import imported = import_shared("ansi_map_ota.pcap", 15);
    EXPECT_EQ(imported.flow(),
              "vlr -> hlr query [invoke RegistrationNotification id 1]; "
              "hlr -> vlr response [result RegistrationNotification id 1]");
    EXPECT_EQ(imported.scenario.at("dictionary").text, "ansi41");
    EXPECT_THAT(imported.out, testing::AllOf(HasSubstr("MobileIdentificationNumber: $min"),
                                             HasSubstr("OriginationIndicator: international"), Not(HasSubstr("raw:"))));
    EXPECT_EQ(imported.err, "");
    EXPECT_THAT(import_shared("ansi_map_ota.pcap", 16).scenario.at("description").text,
                HasSubstr("2 messages from frame 13"));
    EXPECT_THAT(import_shared("ansi_map_ota.pcap", 22).flow(), testing::EndsWith("response prearranged true"));
}

Import import_ansi(const std::vector<std::string>& frames) {
    Import imported = import_frames(frames);
    const Finished checked = run(tcaptain({"check", ScratchDir().write("imported.yaml", imported.out)}));
    EXPECT_EQ(checked.status, 0) << checked.err;
    return imported;
}

TEST(Import, WritesAnsisPermissionAndComponents) {
    const Import imported = import_ansi(
        {to_hlr(package(
             "e3", "00000001",
             ansi_components("ed09 cf01ff d0020301 f200" + ansi_invoke("02", "0901") + ansi_invoke("03", "0945")))),
         to_vlr(package("e6", "00000002 00000001",
                        ansi_components("ee05 cf01ff f200  eb08 cf01ff d40183 f200" + ansi_invoke("0502", "0947")))),
         to_hlr(package("e5", "00000001 00000002", ansi_components("e908 cf00 d1020947 f200"))),
         to_vlr(package("e4", "00000001",
                        ansi_components(ansi_result("03") + "ec09 cf0102 d5020202 f200  ec08 cf00 d5020506 f200")))});
    EXPECT_EQ(imported.flow(),
              "vlr -> hlr query permission false [invoke national:0x0301 last false id 255; invoke "
              "HandoffMeasurementRequest id 2; invoke InstructionRequest id 3]; "
              "hlr -> vlr conversation permission false [result national:0x0301 id 255 last false; error "
              "MIN/HLRMismatch id 255; invoke ResetTimer id 5 linked 2]; "
              "vlr -> hlr conversation [invoke ResetTimer]; "
              "hlr -> vlr response [result InstructionRequest id 3; reject invoke problem 2 id 2; reject transaction "
              "problem 6 id none]");
    EXPECT_THAT(imported.err, HasSubstr("frame 3: an invoke has no ID"));
}

TEST(Import, WritesAnsisDialoguePortionsAndAborts) {
    const auto reply = [](const char* tag, const std::string& rest) { return to_vlr(package(tag, "00000001", rest)); };
    const auto query = [](const std::string& portion) { return to_hlr(package("e2", "00000001", tlv("f9", portion))); };
    const std::tuple<std::string, std::string, std::string> cases[] = {
        {"da0101", reply("e4", "e800"), "version true; hlr -> vlr response dialogue false"},
        {"db0142", reply("e4", "f906 da0101 db0143"), "context 66 version false; hlr -> vlr response context 67"},
        {"da0101 dc03883701 fd022800", reply("f6", "d70106"),
         "context 2.999.1 user_information 2800; hlr -> vlr abort cause resource_unavailable"},
        {"da0101", reply("f6", "f8022800"), "version true; hlr -> vlr abort user_information 2800"}};
    for (const auto& [portion, answer, flow] : cases) {
        const Import imported = import_ansi({query(portion), answer});
        EXPECT_EQ(imported.flow(), "vlr -> hlr query " + flow);
        EXPECT_EQ(imported.err, "");
    }
    EXPECT_THAT(import_ansi({query("da0101 800105"), reply("e4", "e800")}).err,
                HasSubstr("frame 1: a scenario cannot express all"));
    EXPECT_THAT(import_frames({to_hlr(begin("00000001")), reply("e4", "e800")}, 2).err,
                HasSubstr("no Query before it"));
    EXPECT_THAT(Import(std::vector{query("da0101")}, {"--dictionary", "map"}).err,
                HasSubstr("is ANSI TCAP, and the dictionary map is not"));
}

TEST(Import, TwoNodesMayUseOneIdAtOnce) {
    const std::vector frames{to_hlr(begin("01", ask(100)), 1), to_hlr(begin("01", ask(101)), 2),
                             to_vlr(finish("01", ask(110)), 1, 51), to_vlr(finish("01", ask(111)), 2, 52)};
    EXPECT_EQ(import_frames(frames, 3).flow(), "vlr -> hlr begin [invoke 100 id 1]; hlr -> vlr end [invoke 110 id 1]");
    EXPECT_EQ(import_frames(frames, 2).flow(), "vlr -> hlr begin [invoke 101 id 1]; hlr -> vlr end [invoke 111 id 1]");
}

TEST(Import, BothEndsMayUseTheSameId) {
    EXPECT_EQ(import_frames(
                  {to_hlr(begin("01")), to_vlr(resume("01", "01")), to_vlr(resume("01", "01")), to_hlr(finish("01"))})
                  .flow(),
              "vlr -> hlr begin; hlr -> vlr continue; hlr -> vlr continue; vlr -> hlr end");
}

TEST(Import, AReusedIdStartsAfreshAndTheFirstCompleteDialogueIsTheDefault) {
    const std::vector frames{to_hlr(begin("01", ask(100))), to_vlr(resume("77", "01")), to_hlr(begin("01", ask(101))),
                             to_hlr(begin("02", ask(102))), to_vlr(finish("02")),       to_vlr(resume("77", "01")),
                             to_hlr(finish("77"))};
    EXPECT_EQ(import_frames(frames).flow(), "vlr -> hlr begin [invoke 101 id 1]; hlr -> vlr continue; vlr -> hlr end");
    EXPECT_EQ(import_frames(frames, 1).flow(),
              "vlr -> hlr begin [invoke 100 id 1]; hlr -> vlr continue; hlr -> vlr end prearranged true");
}

TEST(Import, AMessageSeenOnBothSidesOfAnStpCountsOnce) {
    const std::string out = udt(begin("01"), titled(6, 50), titled(7, 1));
    const std::string back = udt(finish("01"), titled(7, 1), titled(6, 50));
    const std::vector frames{itu_mtp3(out, 1, 9), itu_mtp3(out, 9, 2), itu_mtp3(back, 2, 9), itu_mtp3(back, 9, 1)};
    for (int frame = 1; frame <= 4; ++frame)
        EXPECT_EQ(import_frames(frames, frame).flow(), "vlr -> hlr begin; hlr -> vlr end");
}

TEST(Import, AnySegmentNamesItsDialogue) {
    const std::string whole = begin("01", ask(100));
    const std::vector frames{itu_mtp3(xudt_segment(whole.substr(0, 8), true, 1)),
                             itu_mtp3(xudt_segment(whole.substr(8), false, 0))};
    EXPECT_THAT(import_frames(frames, 1).flow(), HasSubstr("msc -> hlr begin [invoke 100 id 1]"));
}

TEST(Import, WritesHowTheBeginWasAnswered) {
    const Row cases{{finish("01"), "end dialogue false"},
                    {finish("01", response(location_update)), "end"},
                    {finish("01", response("04000001000102")), "end context networkLocUpContext-v2"},
                    {tlv("67", "490101 4a0104"), "abort cause resource_limitation"},
                    {tlv("67", "490101" + dialogue("6403800100")), "abort"},
                    {tlv("67", "490101" + response(location_update, "a203020101 a305a103020102")), "abort refuse 2"}};
    for (const auto& [answer, step] : cases) {
        const Import imported = import_frames({to_hlr(begin("01", request(location_update))), to_vlr(answer)});
        EXPECT_EQ(imported.flow(), "vlr -> hlr begin context networkLocUpContext-v3; hlr -> vlr " + step);
        EXPECT_EQ(imported.err, "");
    }
}

TEST(Import, WritesEveryComponentAndLeavesOutAnswersToNothing) {
    const Import imported = import_frames(
        {to_hlr(begin("01", components(invoke(0x80, 2, "3000") + "a108 020102 0603883702" + invoke(3, 100)))),
         to_vlr(finish(
             "01", components("a703020180  a306020180020101  a109020105800102020165  a406020103810101  a4050500800100" +
                              result(9))))});
    EXPECT_EQ(imported.flow(),
              "vlr -> hlr begin [invoke updateLocation id -128; invoke 2.999.2 id 2; invoke 100 id 3]; "
              "hlr -> vlr end [result updateLocation id -128 last false; error unknownSubscriber id -128; invoke 101 "
              "id 5 linked 2; "
              "reject invoke problem 1 id 3; reject general problem 0 id none]");
    EXPECT_THAT(imported.out, HasSubstr("example: {raw: \"3000\"}"));
    EXPECT_THAT(imported.err, HasSubstr("frame 2: invoke 9 is not in the capture"));
}

TEST(Import, ARepeatIsABlockOnlyWhenItsRequesterSpeaksNext) {
    std::vector frames{to_hlr(begin("01")),
                       to_vlr(resume("02", "01", ask(100, 1))),
                       to_hlr(resume("01", "02", components(result(1)))),
                       to_vlr(resume("02", "01", ask(100, 2))),
                       to_hlr(resume("01", "02", components(result(2)))),
                       to_vlr(finish("01"))};
    EXPECT_THAT(import_frames(frames).flow(), HasSubstr("any_number"));
    frames.back() = to_hlr(finish("02"));
    EXPECT_THAT(import_frames(frames).flow(),
                testing::AllOf(HasSubstr("vlr -> hlr end"), Not(HasSubstr("any_number"))));
}

TEST(Import, RefusesAUnidirectionalWithNothingToSend) {
    const Import imported = import_frames({to_hlr(tlv("61", components(result(9))))});
    EXPECT_EQ(imported.status, 2);
    EXPECT_THAT(imported.err, HasSubstr("frame 1 holds a Unidirectional with no component that can be sent"));
}

TEST(Import, WritesADialoguePastAScenariosLimitsAndSaysWhatToEdit) {
    constexpr int per_message = 16, in_all = 128;
    std::vector<std::string> frames{to_hlr(begin("01")), to_vlr(resume("02", "01"))};
    for (int first = 0; first < in_all; first += per_message) {
        std::string invokes;
        for (int id = first; id < first + per_message; ++id) invokes += invoke(static_cast<u8>(id), 100);
        frames.push_back(to_hlr(resume("01", "02", components(invokes))));
    }
    for (int first = 0; first < in_all; first += per_message) {
        std::string results;
        for (int id = first; id < first + per_message; ++id) results += result(static_cast<u8>(id));
        frames.push_back(to_vlr(resume("02", "01", components(results))));
    }
    frames.push_back(to_vlr(finish("01")));
    const Import imported = import_frames(frames);
    EXPECT_THAT(imported.flow(), HasSubstr("result 100 id 127"));
    EXPECT_THAT(imported.err, testing::ContainsRegex("before you play it: output:[0-9]+: more than 127 invokes"));
}

TEST(Import, AFailureLeavesTheOutputFileAlone) {
    const ScratchDir scratch;
    const std::string capture = scratch.write("in.pcap", pcap(141, {to_hlr(begin("01")), to_vlr(finish("01"))}));
    const std::string output = scratch.write("out.yaml", "old");
    EXPECT_EQ(run(tcaptain({"import", capture, "--frame", "3", "-o", output})).status, 2);
    EXPECT_EQ(read_file(output), "old");
    EXPECT_EQ(run(tcaptain({"import", capture, "-o", capture})).status, 2);
    EXPECT_EQ(run(tcaptain({"import", capture, "-o", output})).status, 0);
    EXPECT_EQ(read_file(output), run(tcaptain({"import", capture})).out);
}

}  // namespace
}  // namespace tcaptain::test
