// In the public captures, every parameter that a standard gives a structure is shown by that structure.
#include <gmock/gmock.h>

#include <nlohmann/json.hpp>
#include <sstream>

#include "codec/text/values.hpp"
#include "tests/support/traffic.hpp"

namespace tcaptain::test::public_captures {
namespace {

// Collects the names of the fields whose text is no more than the hex of their octets.
void find_hex(const Json& value, const std::string& path, const Json& component, std::set<std::string>& found) {
    const Json readable = component.value("readable", Json::object());
    const auto better = readable.find(path.empty() ? "parameter" : path);
    const Json& shown = better != readable.end() ? *better : value;
    if (shown.is_string()) {
        const std::string text = shown;
        const std::string name = path.substr(path.rfind('.') + 1);
        const std::string length = text::to_hex(Octets{static_cast<u8>(text.size() / 2)});
        if (name == "raw" || name == "extra" || name == "hex") {
            found.insert(path);
        } else if (component["parameter"].get<std::string>().find(length + text) != std::string::npos &&
                   text.size() % 2 == 0) {
            found.insert(path.empty() ? component.value("name", "") : name);
        }
    }
    if (!shown.is_structured()) return;
    size_t number = 0;
    for (const auto& [key, inner] : shown.items()) {
        if (key == "hex" && shown.size() > 1) continue;  // It only stands beside the keys.
        find_hex(inner, (path.empty() ? "" : path + ".") + (shown.is_array() ? std::to_string(++number) : key),
                 component, found);
    }
}

TEST(PublicCaptures, NoStandardParameterIsLeftInHex) {
    SKIP_WITHOUT_SHARED();
    std::set<std::string> found;
    size_t parameters = 0;
    for (const auto& entry : std::filesystem::directory_iterator(shared_path("captures"))) {
        // The Japanese capture is of a national application, on the subsystem of an HLR.
        if (entry.path().extension() == ".md" || entry.path().filename() == "japan_tcap_over_m2pa.pcap") continue;
        std::istringstream lines(run(tcaptain({"decode", entry.path(), "--json", "--values"})).out);
        for (std::string line; std::getline(lines, line);) {
            const Json message = Json::parse(line);
            if (const Json dialogue = message.value("dialogue", Json::object());
                dialogue.contains("user_information")) {
                const Json as_component{{"parameter", dialogue["user_information"]}};
                find_hex(dialogue.at("readable"), "", as_component, found);
            }
            for (const Json& component : message["components"]) {
                if (!component.contains("value")) continue;
                find_hex(component["value"], "", component, found);
                ++parameters;
            }
        }
    }
    EXPECT_GT(parameters, 80);
    const std::set<std::string> expected{// These have no structure in their standards.
                                         "callReferenceNumber", "SMS_BearerData",
                                         // Hex is how an ESN is written, and this number's digits are all 2.
                                         "ElectronicSerialNumber", "TemporaryReferenceNumber",
                                         // Its sender leaves it empty.
                                         "SMS_TeleserviceIdentifier.hex"};
    EXPECT_EQ(found, expected);
}

TEST(PublicCaptures, IrregularAddressesAreShownWithTheirDigits) {
    SKIP_WITHOUT_SHARED();
    const std::string call = shared_path("captures/camel.pcap");
    EXPECT_THAT(run(tcaptain({"decode", call})).out,
                testing::HasSubstr(R"(calledPartyBCDNumber: {digits: "41788005047", hex: "111487085040f7"})"));
    EXPECT_THAT(run(tcaptain({"decode", call, "--json", "--values"})).out,
                testing::HasSubstr(R"("calledPartyBCDNumber":{"hex":"111487085040f7"})"));
    EXPECT_THAT(run(tcaptain({"decode", shared_path("captures/CAP.pcap")})).out,
                testing::AllOf(testing::HasSubstr(R"(destinationReference: {tbcd: "422030100893882", hex: )"),
                               testing::HasSubstr(R"(msisdn: "96895103657")")));
}

}  // namespace
}  // namespace tcaptain::test::public_captures
