#include <gmock/gmock.h>

#include <sys/stat.h>
#include <fstream>
#include <nlohmann/json.hpp>

#include "tests/capture/frames.hpp"
#include "tests/support/process.hpp"

namespace tcaptain::test {
namespace {

using nlohmann::json;
using testing::AllOf;
using testing::HasSubstr;

Finished decode(const Command& arguments) { return run(tcaptain(Command{"decode"} + arguments)); }

std::vector<json> parse_lines(const std::string& output) {
    std::vector<json> lines;
    for (const std::string& line : text::split(output, '\n')) {
        if (!line.empty()) lines.push_back(json::parse(line));
    }
    return lines;
}

json decode_hex(const std::string& octets, const std::string& layer) {
    const Finished finished = decode({"--hex", octets, "--layer", layer, "--json", "-"});
    EXPECT_EQ(finished.status, 0) << finished.err;
    return json::parse(finished.out);
}

// As the tables write a value.
std::string cell(const json& object, const std::string& key) {
    const json value = object.value(key, json());
    return value.is_null() ? "-" : value.is_string() ? value.get<std::string>() : value.dump();
}

std::string pairs(const json& object, const std::vector<std::string>& keys) {
    std::string text;
    for (const std::string& key : keys) {
        if (object.contains(key))
            text.append(text.empty() ? "" : " ").append(key).append("=").append(cell(object, key));
    }
    return text;
}

std::string joined(const std::vector<std::string>& parts) {
    std::string text;
    for (const std::string& part : parts) text.append(text.empty() ? "" : ",").append(part);
    return text.empty() ? "-" : text;
}

TEST(DecodeVectors, Tcap) {
    SKIP_WITHOUT_SHARED();
    size_t itu = 0;
    size_t ansi = 0;
    for (const Row& row : read_vectors("tcap.tsv")) {
        SCOPED_TRACE(row.at("name"));
        const json line = decode_hex(row.at("hex"), "tcap");
        EXPECT_EQ(line["variant"], row.at("variant"));
        const bool is_ansi = row.at("variant") == "ansi";
        ++(is_ansi ? ansi : itu);
        const char* permission = !line.contains("permission") ? ""
                                 : line["permission"] == true ? "WithPerm"
                                                              : "WithoutPerm";
        EXPECT_EQ(cell(line, "type") + permission, row.at("type"));
        for (const char* key : {"otid", "dtid"}) EXPECT_EQ(cell(line, key), row.at(key));
        EXPECT_EQ(std::to_string(line["components"].size()), row.at("components"));
        std::vector<std::string> opcodes;
        for (const json& component : line["components"]) {
            const json& opcode = component.at("opcode");
            const char* form = component.contains("national") ? "national:"
                               : is_ansi                      ? "private:"
                               : opcode.is_string()           ? "global:"
                                                              : "";
            if (!opcode.is_null()) opcodes.push_back(form + cell(component, "opcode"));
        }
        EXPECT_EQ(joined(opcodes), row.at("opcodes"));
    }
    EXPECT_GE(itu, 120U);
    EXPECT_GE(ansi, 17U);
}

TEST(DecodeVectors, Sccp) {
    SKIP_WITHOUT_SHARED();
    const auto rows = read_vectors("sccp.tsv");
    EXPECT_GE(rows.size(), 131U);
    for (const Row& row : rows) {
        SCOPED_TRACE(row.at("name"));
        const json sccp = decode_hex(row.at("hex"), "sccp").at("sccp");
        for (const char* key : {"variant", "type", "class", "return_cause", "data_length"})
            EXPECT_EQ(cell(sccp, key), row.at(key)) << key;
        for (const char* party : {"called", "calling"}) {
            EXPECT_EQ(pairs(sccp[party], {"ri", "gti", "pc", "ssn", "tt", "digits"}), row.at(party));
        }
        std::string segmentation = "-";
        if (sccp.contains("segmentation")) {
            const json& segment = sccp["segmentation"];
            segmentation = std::string("first=") + (segment["first"] == true ? "1 " : "0 ") +
                           pairs(segment, {"remaining"}) + " ref=" + cell(segment, "reference");
        }
        EXPECT_EQ(segmentation, row.at("segmentation"));
        EXPECT_EQ(cell(sccp, "payload") + (sccp.contains("scmg_type") ? ":" + cell(sccp, "scmg_type") : ""),
                  row.at("payload"));
    }
}

TEST(DecodeVectors, M3ua) {
    SKIP_WITHOUT_SHARED();
    const auto rows = read_vectors("m3ua.tsv");
    EXPECT_GE(rows.size(), 99U);
    for (const Row& row : rows) {
        SCOPED_TRACE(row.at("name"));
        const json line = decode_hex(row.at("hex"), "m3ua");
        const json& m3ua = line.at("m3ua");
        for (const char* key : {"message", "class", "type"}) EXPECT_EQ(cell(m3ua, key), row.at(key));
        std::vector<std::string> tags;
        for (const json& one : m3ua["parameters"]) tags.push_back("0x" + be(one["tag"].get<u64>(), 2));
        EXPECT_EQ(joined(tags), row.at("parameter_tags"));
        std::vector<std::string> contexts;
        for (const json& context : m3ua["routing_contexts"]) contexts.push_back(context.dump());
        EXPECT_EQ(joined(contexts), row.at("routing_context"));
        EXPECT_EQ(line.contains("mtp") ? pairs(line["mtp"], {"opc", "dpc", "si", "ni", "mp", "sls"}) : "-",
                  row.at("protocol_data"));
        // The table's variant is the layout of addresses, which China shares with ITU while they hold no point code.
        const std::string variant = line.contains("sccp") ? cell(line["sccp"], "variant") : "-";
        EXPECT_EQ(variant == "china" ? "itu" : variant, row.at("variant"));
    }
}

TEST(DecodeCaptures, AgreeWithTshark) {
    SKIP_WITHOUT_SHARED();
    SKIP_WITHOUT_PROGRAM("tshark");
    const std::pair<std::string, Command> captures[] = {{"CAP.pcap", {"-o", "camel.tcap.ssn:146,252"}},
                                                        {"11.pcap", {"-o", "mtp3.standard:ANSI"}},
                                                        {"camel.pcap", {"-o", "camel.tcap.ssn:146,152,200"}},
                                                        {"gsm_map_with_ussd_string.pcap", {}},
                                                        {"japan_tcap_over_m2pa.pcap", {"-o", "mtp3.standard:Japan"}},
                                                        {"packlog-example.cap", {"-d", "udp.port==7890,syslog"}}};
    for (const auto& [name, options] : captures) {
        SCOPED_TRACE(name);
        const std::string path = shared_path("captures/" + name);
        Command tshark = Command{"tshark", "-r", path, "-Y", "tcap", "-T", "fields"} + options;
        for (const char* field :
             {"frame.number", "frame.time_epoch", "tcap.otid", "tcap.dtid", "mtp3.opc", "mtp3.dpc", "sccp.called.ssn",
              "sccp.calling.ssn", "sccp.called.digits", "sccp.calling.digits", "gsm_old.localValue", "camel.local"}) {
            tshark = tshark + Command{"-e", field};
        }
        auto expected = text::split(run(tshark).out, '\n');
        std::erase(expected, "");
        const auto lines = parse_lines(decode({path, "--json"}).out);
        ASSERT_FALSE(lines.empty());
        ASSERT_EQ(lines.size(), expected.size());
        for (size_t i = 0; i < lines.size(); ++i) {
            auto theirs = text::split(expected[i], '\t');
            theirs.resize(12);
            EXPECT_NEAR(lines[i]["time"].get<double>(), std::stod(theirs[1]), 1e-6);
            theirs[10] += theirs[11];
            theirs.pop_back();
            theirs.erase(theirs.begin() + 1);
            std::ranges::replace(theirs, std::string(), std::string("-"));
            std::vector<std::string> codes;
            for (const json& component : lines[i]["components"]) {
                const std::string code = cell(component, component["type"] == "error" ? "error_code" : "opcode");
                if (code != "-") codes.push_back(code);
            }
            if (name.starts_with("japan")) theirs.back() = joined(codes);  // Not MAP, so tshark shows no code.
            const json& sccp = lines[i]["sccp"];
            EXPECT_THAT(theirs, testing::ElementsAre(cell(lines[i], "frame"), cell(lines[i], "otid"),
                                                     cell(lines[i], "dtid"), cell(lines[i]["mtp"], "opc"),
                                                     cell(lines[i]["mtp"], "dpc"), cell(sccp["called"], "ssn"),
                                                     cell(sccp["calling"], "ssn"), cell(sccp["called"], "digits"),
                                                     cell(sccp["calling"], "digits"), joined(codes)));
        }
    }
}

// tshark's summary ends in the operation's name, with spaces, and the kind of component.
TEST(DecodeCaptures, AnsiOnesAgreeWithTshark) {
    SKIP_WITHOUT_SHARED();
    SKIP_WITHOUT_PROGRAM("tshark");
    size_t mins = 0;
    for (const std::string name : {"ansi_map_ota.pcap", "ansi_tcap_over_itu_sccp_over_mtp3_over_mtp2.pcap"}) {
        const std::string path = shared_path("captures/" + name);
        Command tshark{"tshark", "-r", path, "-Y", "ansi_tcap", "-T", "fields", "-E", "occurrence=f"};
        for (const char* field :
             {"frame.number", "ansi_tcap.identifier", "mtp3.opc", "mtp3.dpc", "sccp.called.ssn", "sccp.calling.ssn",
              "ansi_tcap.componentIDs", "ansi_tcap.componentID", "ansi_tcap.private", "ansi_map.electronicSerialNumber",
              "ansi_map.bcd_digits", "_ws.col.Info"})
            tshark = tshark + Command{"-e", field};
        auto expected = text::split(run(tshark).out, '\n');
        std::erase(expected, "");
        const Finished finished = decode({path, "--json", "--values"});
        EXPECT_EQ(finished.err, "");
        const auto lines = parse_lines(finished.out);
        ASSERT_FALSE(lines.empty());
        ASSERT_EQ(lines.size(), expected.size());
        for (size_t i = 0; i < lines.size(); ++i) {
            SCOPED_TRACE(expected[i]);
            const auto theirs = text::split(expected[i], '\t');
            const json& line = lines[i];
            ASSERT_EQ(line["components"].size(), 1U);
            const json& component = line["components"][0];
            const bool is_query = line["type"] == "query";
            EXPECT_THAT(
                std::span(theirs).first(6),
                testing::ElementsAre(cell(line, "frame"), cell(line, is_query ? "otid" : "dtid"),
                                     cell(line["mtp"], "opc"), cell(line["mtp"], "dpc"),
                                     cell(line["sccp"]["called"], "ssn"), cell(line["sccp"]["calling"], "ssn")));
            EXPECT_EQ(be(component["invoke_id"].get<u64>(), 1), theirs.at(6) + theirs.at(7));
            EXPECT_EQ(cell(component, "opcode"), is_query ? theirs.at(8) : "-");
            std::string summary = text::lower(theirs.at(11));
            std::erase(summary, ' ');
            EXPECT_THAT(summary, testing::EndsWith(text::lower(cell(component, "name")) +
                                                   (is_query ? "invoke" : "returnresult")));
            const json& value = component.at("value");
            if (!value.contains("MobileIdentificationNumber") || value.contains("Digits")) continue;
            ++mins;
            EXPECT_EQ(value["MobileIdentificationNumber"], theirs.at(10));
            EXPECT_EQ(value.value("ElectronicSerialNumber", ""), theirs.at(9));
        }
    }
    EXPECT_GE(mins, 10U);
}

TEST(DecodeCaptures, OtherTrafficIsNotMistakenForTcap) {
    SKIP_WITHOUT_SHARED();
    for (const std::string name :
         {"idp.pcap", "centile_m3ua.cap", "m3ua_isup.cap", "isup.cap", "isup_load_generator.pcap", "sctp-addip.cap"}) {
        const Finished finished = decode({shared_path("captures/" + name), "--json"});
        EXPECT_EQ(finished.status, 0) << name;
        EXPECT_EQ(finished.out, "") << name;
        EXPECT_THAT(finished.err, AllOf(HasSubstr("no TCAP message"), Not(HasSubstr("damaged"))));
    }
}

std::string sri_sm() {
    return begin("0a0b", request("04000001001403") +
                             components(invoke(0x80, 45, tlv("30", "800791447700090010 8101ff 820791447700090020"))));
}

TEST(Decode, ShowsAddressesContextOperationAndFields) {
    const Finished finished = decode({"--hex", m3ua_data(udt(sri_sm(), titled(6, 12))), "--layer", "m3ua"});
    for (const char* text :
         {"M3UA DATA", "GT 447700900012", "SSN 6", "TCAP begin, otid 0a0b", "shortMsgGatewayContext-v3",
          "invoke sendRoutingInfoForSM (45), id -128", "msisdn: \"447700900001\""}) {
        EXPECT_THAT(finished.out, HasSubstr(text));
    }
}

TEST(Decode, ShowsAllThatAnsiAddsToItu) {
    const std::string message =
        package("e6", "01020304 05060708",
                tlv("f9", "da0101 db0142 fd022800 800105") +
                    ansi_components("ed0a cf02ff01 d0020301 f200" + ansi_invoke("02", "090f", "8406010021042143") +
                                    "eb0b cf0103 d40183 f2039a0188  ec08 cf00 d5020204 f200"));
    EXPECT_EQ(decode({"--hex", message}).out, R"(ANSI TCAP conversation without permission, otid 01020304, dtid 05060708
  dialogue portion, version 1, context 66
    user information: 2800
    security: 800105
  invoke national:0x0301, id 255, linked to 1, not last
  invoke LocationRequest (0x090f), id 2
    Digits: "1234"
  error MIN/HLRMismatch (0x83), id 3
    FaultyParameter: "88"
  reject invoke problem unrecognized_correlation_id (4), no id
)");
    const json line = decode_hex(message, "tcap");
    EXPECT_EQ(pairs(line, {"variant", "type", "permission"}), "variant=ansi type=conversation permission=false");
    EXPECT_EQ(line["dialogue"],
              json::parse(R"({"version": 1, "context": 66, "user_information": "2800", "security": "800105"})"));
    EXPECT_EQ(pairs(line["components"][0], {"invoke_id", "linked_id", "opcode", "national", "last"}),
              "invoke_id=255 linked_id=1 opcode=769 national=true last=false");
    EXPECT_EQ(pairs(line["components"][2], {"opcode", "error_code", "national"}), "opcode=- error_code=131");
    EXPECT_EQ(pairs(line["components"][3], {"invoke_id", "problem_type", "problem"}),
              "invoke_id=- problem_type=invoke problem=4");

    EXPECT_THAT(decode({"--hex", package("f6", "01020304", "d70104")}).out,
                HasSubstr("cause unassigned_transaction_id (4)"));
    EXPECT_EQ(decode_hex(package("f6", "01020304", "d70104"), "tcap")["abort_cause"], 4);
    EXPECT_EQ(decode_hex(package("f6", "01020304", "d8022800"), "tcap")["abort_information"], "2800");
    EXPECT_THAT(decode({"--hex", udt(message)}).err, HasSubstr("TCAP at offset 12: use --layer sccp"));
    EXPECT_THAT(decode_hex(udt("e220 c70401020304"), "sccp")["error"].get<std::string>(), HasSubstr("TCAP offset"));
}

TEST(Decode, AnAnsiResultTakesTheNameOfItsInvoke) {
    const std::string answer = package(
        "e4", "00000001", ansi_components(ansi_result("01", "8406060021042143") + ansi_result("02", "9503000102")));
    const ScratchDir scratch;
    const std::string capture = scratch.write(
        "in.pcap",
        pcap(142,
             {udt(package("e2", "00000001", ansi_components(ansi_invoke("01", "090f")))),
              udt(package("e2", "00000001", ansi_components(ansi_invoke("01", "090d") + ansi_invoke("02", "090d"))),
                  "4206", "4207"),
              udt(answer, "4208", "4206"), udt(sri_sm())}));
    const auto lines = parse_lines(decode({capture, "--json", "--values", "--dictionary", "map"}).out);
    ASSERT_EQ(lines.size(), 4U);
    EXPECT_EQ(pairs(lines[2]["components"][0], {"opcode", "name", "value"}),
              R"(opcode=- name=LocationRequest value={"Digits":"1234"})");
    EXPECT_EQ(pairs(lines[2]["components"][1], {"name", "value"}), R"(value={"MSCID":"1-2"})");
    EXPECT_EQ(lines[3]["components"][0]["name"], "sendRoutingInfoForSM");
}

TEST(Decode, TakesAUsersDictionaryAndPrintsNoControlCharacter) {
    const ScratchDir scratch;
    const std::string file = scratch.write("own.yaml", "name: own\noperations:\n  greet: {code: 9, argument: text}\n");
    const std::string message =
        begin("01", components(invoke(1, 9, tlv("16", "1b5b324a07")) + invoke(2, 9, tlv("16", "22410a"))));
    const Finished finished = decode({"--hex", message, "--dictionary", file});
    EXPECT_THAT(finished.out, AllOf(HasSubstr("invoke greet (9)"), HasSubstr("1b5b324a07"), Not(HasSubstr("\x1b"))));
    EXPECT_EQ(json::parse(decode({"--hex", message, "--dictionary", file, "--json"}).out)["components"][1]["value"],
              "\"A\n");
    EXPECT_THAT(decode({"--hex", message, "--dictionary", "camle"}).err, HasSubstr("did you mean \"camel\""));
}

TEST(Decode, AWholeFrameInPlaceOfTcapDrawsTheRightLayer) {
    const std::string sccp = udt(sri_sm());
    const std::string ip = ipv4(sctp(data_chunk(m3ua_data(sccp))));
    const std::tuple<std::string, std::string, int> cases[] = {{"sccp", sccp, 12},
                                                               {"mtp3", itu_mtp3(sccp), 17},
                                                               {"m3ua", m3ua_data(sccp), 36},
                                                               {"ip", ip, 84},
                                                               {"ethernet", ethernet(ip), 98}};
    for (const auto& [layer, octets, offset] : cases) {
        const Finished finished = decode({"--hex", octets});
        EXPECT_EQ(finished.status, 2);
        EXPECT_EQ(finished.out, "");
        EXPECT_THAT(finished.err,
                    AllOf(HasSubstr("TCAP offset 0"),
                          HasSubstr("TCAP at offset " + std::to_string(offset) + ": use --layer " + layer)));
        EXPECT_EQ(decode_hex(octets, layer)["otid"], "0a0b");
    }
    EXPECT_THAT(decode({"--hex", sri_sm(), "--layer", "m3ua"}).err, HasSubstr("use --layer tcap"));
}

TEST(Decode, BadUsageAndInputGiveStatusTwo) {
    const std::pair<Command, std::string> cases[] = {
        {{}, "either a capture or --hex"},
        {{"a.pcap", "--hex", "00"}, "either a capture or --hex"},
        {{"absent.pcap"}, "absent.pcap: No such file"},
        {{"--hex", "6x"}, "--hex: character 2"},
        {{"--hex", begin("01", components("a500"))}, "TCAP offset 7: not a component type"},
        {{"--hex", "0900", "--layer", "sccp"}, "SCCP offset 2"},
        {{"--hex", "00", "--layer", "mu3a"}, "unknown layer"},
        {{"a.pcap", "--variant", "etsi"}, "unknown variant"}};
    for (const auto& [arguments, cause] : cases) {
        const Finished finished = decode(arguments);
        EXPECT_EQ(finished.status, 2) << cause;
        EXPECT_THAT(finished.err, HasSubstr(cause));
    }
}

std::string numbered_begins(u32 count) {
    std::vector<std::string> frames;
    for (u32 i = 1; i <= count; ++i) frames.push_back(udt(begin(be(i, 4))));
    return pcap(142, frames);
}

TEST(Decode, JsonGoesWhereverScriptsAskForIt) {
    const ScratchDir scratch;
    const std::string path = scratch.write("in.pcap", numbered_begins(2));
    const std::string expected = decode({path, "--json", "-"}).out;
    EXPECT_EQ(parse_lines(expected).size(), 2U);
    EXPECT_EQ(decode({path, "--json"}).out, expected);
    EXPECT_EQ(decode({"--json", path}).out, expected);
    EXPECT_EQ(decode({"--json", "-", path}).out, expected);
    EXPECT_EQ(decode({"--json", "--variant", "itu", path}).out, expected);
    EXPECT_EQ(decode({path, "--json", scratch.path("out.json")}).out, "");
    EXPECT_EQ(read_file(scratch.path("out.json")), expected);
    EXPECT_EQ(run({"sh", "-c", "gzip -c \"$1\" | \"$0\" decode - --json", tcaptain({})[0], path}).out, expected);

    EXPECT_THAT(decode({"--json", path, path}).err, HasSubstr("would be overwritten"));
    EXPECT_EQ(read_file(path), numbered_begins(2));
}

TEST(Decode, KeepsOrderAcrossBatchesAndShowsAllBeforeDamage) {
    const ScratchDir scratch;
    const Finished finished =
        decode({scratch.write("in.pcap", numbered_begins(10'000) + std::string(16, '\xFF')), "--json"});
    EXPECT_EQ(finished.status, 2);
    EXPECT_THAT(finished.err, HasSubstr("frame 10001 claims"));
    const auto lines = parse_lines(finished.out);
    ASSERT_EQ(lines.size(), 10'000U);
    for (size_t i = 0; i < lines.size(); ++i) ASSERT_EQ(lines[i]["otid"], be(i + 1, 4));
}

TEST(Decode, ShowsALivePipesMessagesBeforeItCloses) {
    const ScratchDir scratch;
    ASSERT_EQ(mkfifo(scratch.path("pipe").c_str(), 0600), 0);
    std::fstream pipe(scratch.path("pipe"), std::ios::in | std::ios::out | std::ios::binary);
    Process process(tcaptain({"decode", scratch.path("pipe")}));
    pipe << numbered_begins(2) << std::flush;
    EXPECT_TRUE(process.wait_for("otid 00000002"));
}

}  // namespace
}  // namespace tcaptain::test
