// tshark judges a value with all fields for every operation, result and error of every built-in version.
#include <fnmatch.h>
#include <gmock/gmock.h>

#include "scenarios/library.hpp"
#include "tests/capture/frames.hpp"
#include "tests/dictionaries/samples.hpp"
#include "tests/support/process.hpp"

namespace tcaptain::test {
namespace {

struct Version {
    std::string dictionary;
    std::string context;  ///< Empty for ANSI TCAP.
    u8 ssn;
    std::string protocol;  ///< As tshark calls it.
};

const Version versions[] = {{"map-v1", "0.4.0.0.1.0.1.1", 6, "gsm_map"},
                            {"map-v2", "0.4.0.0.1.0.1.2", 6, "gsm_map"},
                            {"map-v3", "0.4.0.0.1.0.1.3", 6, "gsm_map"},
                            {"camel-v1", "0.4.0.0.1.0.50.0", 146, "camel"},
                            {"camel-v2", "0.4.0.0.1.0.50.1", 146, "camel"},
                            {"camel-v3", "0.4.0.0.1.21.3.4", 146, "camel"},
                            {"camel-v4", "0.4.0.0.1.23.3.4", 146, "camel"},
                            {"inap-cs1", "0.4.0.1.1.1.0.0", 241, "inap"},
                            {"inap-cs2", "0.4.0.1.1.20.3.4", 241, "inap"},
                            {"inap-cs4", "0.0.17.1248.3.4.0", 241, "inap"},
                            {"ansi41", "", 11, "ansi_map"}};

const text::Yaml& exceptions() {
    static const text::Yaml file = text::read_yaml_file(source_dir() / "tests/dictionaries/tshark-exceptions.yaml");
    return file;
}

bool matches(const std::string& pattern, const std::string& subject) {
    return fnmatch(pattern.c_str(), subject.c_str(), FNM_EXTMATCH) == 0;
}

// A capture of MTP3, and for each frame the parameter that it is there for.
class Traffic {
public:
    void add(const Version& version) {
        const dictionary::Dictionary& dictionary = *scenarios::built_in_dictionary(version.dictionary);
        for (const dictionary::Operation& operation : dictionary.operations) {
            if (operation.code.local >> 8 == own_family) continue;
            add(version, operation, "argument", operation.argument);
            if (operation.result != nullptr) add(version, operation, "result", operation.result);
        }
        for (const dictionary::Operation& error : dictionary.errors) add(version, error, "error", error.argument);
    }

    std::vector<std::string> frames;
    std::vector<std::pair<std::string, const Version*>> subjects;  ///< Empty for a frame that only asks.

private:
    static constexpr int own_family = 0x75;

    void add(const Version& version, const dictionary::Operation& operation, const std::string& part,
             const dictionary::Type* type) {
        const std::string subject = version.dictionary + " " + operation.name + " " + part;
        SCOPED_TRACE(subject);
        std::vector<std::string> parameters;
        if (type == nullptr) parameters.emplace_back(version.context.empty() ? "f200" : "");
        Sampler sampler;
        for (const text::Yaml& where : exceptions().at("contents").entries()) {
            if (!matches(where.key, subject)) continue;
            for (const text::Yaml& content : where.entries()) sampler.fixed[content.key] = content;
        }
        for (const text::Yaml& where : exceptions().at("fields").entries()) {
            if (!matches(where.key, subject)) continue;
            for (const text::Yaml& field : where.elements()) sampler.left_out.insert(field.text);
        }
        for (const text::Yaml& value : type != nullptr ? sampler.values_of(*type) : std::vector<text::Yaml>{})
            parameters.push_back(text::to_hex(constant_octets(to_value(type, value))));
        for (const std::string& parameter : parameters) {
            if (version.context.empty()) {
                add_ansi(version, operation.code.local, part, parameter);
            } else {
                add_itu(version, operation.code.local, part, parameter);
            }
            subjects.back().first = subject;
        }
    }

    void add_itu(const Version& version, int code, const std::string& part, const std::string& parameter) {
        const std::string id = be(frames.size(), 4);
        const std::string context = text::to_hex(ber::oid_content(version.context));
        const std::string body = tlv("02", text::to_hex(ber::integer_content(code))) + parameter;
        if (part == "argument")
            return send(version, begin(id, request(context) + components(tlv("a1", "020101" + body))));
        const std::string answer =
            part == "result" ? tlv("a2", "020101" + tlv("30", body)) : tlv("a3", "020101" + body);
        send(version, finish(id, response(context) + components(answer)));
    }

    // An answer is read by the query that it follows.
    void add_ansi(const Version& version, int code, const std::string& part, const std::string& parameter) {
        const std::string id = be(frames.size(), 4);
        const std::string asked =
            tlv("d1", be(part == "error" ? 0x090f : code, 2)) + (part == "argument" ? parameter : "f200");
        send(version, package("e2", id, ansi_components(tlv("e9", "cf0101" + asked))));
        if (part == "argument") return;
        const std::string answer = part == "result" ? tlv("ea", "cf0101" + parameter)
                                                    : tlv("eb", "cf0101" + tlv("d4", be(code, 1)) + parameter);
        send(version, package("e4", id, ansi_components(answer)));
    }

    // A long unitdata, whose pointers count from their second octets.
    void send(const Version& version, const std::string& tcap) {
        const std::string address = "0242" + be(version.ssn, 1);
        frames.push_back(itu_mtp3("13000f 0700 0800 0900 0000" + address + address + le(size_of(tcap), 2) + tcap));
        subjects.emplace_back("", &version);
    }
};

TEST(BuiltInVersions, TsharkReadsEveryParameterWithAllItsFields) {
    SKIP_WITHOUT_PROGRAM("tshark");
    Traffic traffic;
    for (const Version& version : versions) traffic.add(version);
    const ScratchDir scratch;
    constexpr int mtp3_link = 141;
    const std::string capture = scratch.write("all.pcap", pcap(mtp3_link, traffic.frames));
    const Finished tshark = run({"tshark", "-r", capture, "-o", "ansi_map.transaction.matchtype:Transaction ID only",
                                 "-Tfields", "-Eaggregator=|", "-eframe.protocols", "-e_ws.expert.message"});
    const std::vector<std::string> lines = text::split(tshark.out, '\n');
    ASSERT_EQ(lines.size(), traffic.frames.size() + 1) << tshark.err;

    std::map<std::string, std::set<std::string>> complaints;
    std::set<std::string> judged;
    for (size_t frame = 0; frame < traffic.frames.size(); ++frame) {
        const auto& [subject, version] = traffic.subjects[frame];
        if (subject.empty()) continue;
        judged.insert(subject);
        const std::vector<std::string> cells = text::split(lines[frame] + "\t", '\t');
        if (cells[0].find(version->protocol) == std::string::npos)
            complaints[subject].insert("not " + version->protocol);
        for (const std::string& message : text::split(cells[1], '|')) {
            // Nobody can know the made-up private extension.
            if (!message.empty() && message.find("Dissector for OID") == std::string::npos)
                complaints[subject].insert(std::to_string(frame + 1) + ": " + message);
        }
    }
    EXPECT_GT(judged.size(), 1000U);
    RecordProperty("parameters", static_cast<int>(judged.size()));
    for (const std::string& subject : judged) {
        const auto is_excused = [&](const text::Yaml& pattern) { return matches(pattern.text, subject); };
        if (std::ranges::none_of(exceptions().at("parameters").elements(), is_excused)) continue;
        EXPECT_EQ(complaints.erase(subject), 1U) << "tshark reads " << subject << " after all";
    }
    for (const auto& [subject, messages] : complaints)
        ADD_FAILURE() << subject << ": " << testing::PrintToString(messages);
}

}  // namespace
}  // namespace tcaptain::test
