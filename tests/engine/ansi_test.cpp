// ANSI-41 on the wire, and ANSI scenarios under load, capacity and soak.
#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "codec/text/values.hpp"
#include "loadgen/capacity.hpp"
#include "loadgen/soak.hpp"
#include "scenarios/library.hpp"
#include "tests/simulation/lab.hpp"
#include "tests/support/traffic.hpp"

namespace tcaptain::test {
namespace {

using namespace engine;
using namespace loadgen;
using dictionary::Kind;
using dictionary::Type;
using testing::HasSubstr;
using Names = std::set<std::string>;

constexpr const char* between_a_and_b = "dictionary: ansi41\nroles: {a: {ssn: 8}, b: {ssn: 6}}\nflow:\n";

// tshark's spelling differs from the standard's in case and punctuation.
std::string letters_of(std::string_view name) {
    std::string letters = text::lower(name);
    std::erase_if(letters, [](char character) { return std::isalnum(static_cast<u8>(character)) == 0; });
    return letters;
}

// What tshark 4.0.17 gets wrong (docs/ansi.md).
bool is_gap(const std::string& place, const std::string& field) {
    static const Names gaps{"ExecuteScript",
                            "FailureCause",
                            "FacilitySelectedAndAvailable Digits",
                            "SeizeResource result CarrierDigits",
                            "SeizeResource result RoutingDigits",
                            "TBusy result DMH_AccountCodeDigits",
                            "TransferToNumberRequest result GroupInformation"};
    return gaps.contains(field) || gaps.contains(place + " " + field);
}

std::string item_of(const std::string& list) {
    if (list == "AnnouncementList") return "AnnouncementCode";
    return list == "TriggerAddressList" ? "TriggerList" : list.substr(0, list.rfind("List"));
}

/// A value with every member that its type allows.
class Sample {
public:
    Sample(const Type& type, std::string place, bool last_alternatives)
        : place_(std::move(place)), last_alternatives_(last_alternatives) {
        yaml = value(type);
    }

    std::string yaml;
    Names names;

private:
    std::string member(const dictionary::Field& field) {
        if (is_gap(place_, field.name)) return field.name + ": {omit: true}";
        names.insert(field.name);
        // tshark cannot read the items of these two.
        if (field.name == "DataAccessElementList" || field.name == "DataUpdateResultList") return field.name + ": []";
        if (field.type->kind == Kind::list && field.type->inner().kind != Kind::choice)
            names.insert(item_of(field.name));
        // tshark reads this one too, so it is an IS-637 message.
        if (field.name == "SMS_BearerData") return "SMS_BearerData: '0003100010'";
        if (field.name == "SMS_TeleserviceIdentifier") return "SMS_TeleserviceIdentifier: 4098";
        return field.name + ": " + value(*field.type);
    }

    [[nodiscard]] bool is_chosen(const Type& type, const dictionary::Field& field) const {
        const auto is_alternative = [&](const dictionary::Field& other) { return other.choice == field.choice; };
        return field.choice.empty() ||
               last_alternatives_ != (&field == &*std::ranges::find_if(type.fields, is_alternative));
    }

    std::string value(const Type& type) {
        std::string items;
        switch (type.kind) {
            case Kind::set:
                for (const dictionary::Field& field : type.fields)
                    items += is_chosen(type, field) ? member(field) + ", " : "";
                return "{" + items + "}";
            case Kind::list:
                if (type.inner().kind != Kind::choice) return "[" + value(type.inner()) + "]";
                for (const dictionary::Field& field : type.inner().fields)
                    items += is_gap(place_, field.name) ? "" : "{" + member(field) + "}, ";
                return "[" + items + "]";
            case Kind::octets:
                for (i64 i = 0; i < std::clamp<i64>(5, type.size.lowest, type.size.highest); ++i) items += "01";
                return "'" + items + "'";
            case Kind::unsigned_number:
            case Kind::signed_number: return type.names.empty() ? "1" : type.names[0].first;
            case Kind::esn: return "8a123456";
            case Kind::mscid: return "1-2";
            case Kind::billing_id: return "1-2-3-4";
            case Kind::pc_ssn: return "1-2-3/6";
            case Kind::tbcd: return "'001010123456789'";
            default: return "'2125550123'";
        }
    }

    std::string place_;
    bool last_alternatives_;
};

struct Shown {
    std::string operation;  ///< Its code and name.
    Names fields;
    Values complaints;
};

/// What tshark shows of each component, by its operation code and whether it is a result.
std::map<std::pair<int, bool>, Shown> read_components(const std::string& capture) {
    std::map<std::pair<int, bool>, Shown> components;
    Shown* current = nullptr;
    bool is_result = false;
    for (const std::string& line : text::split(run({"tshark", "-r", capture, "-Y", "ansi_map", "-Tpdml"}).out, '\n')) {
        const Values parts = text::split(line, '"');  // <field name="NAME" showname="TEXT" ...
        if (parts.size() < 4) continue;
        const std::string& name = parts[1];
        if (name == "ansi_tcap.ComponentPDU") is_result = parts[3].find("returnResult") != std::string::npos;
        if (name == "ansi_tcap.private") {
            const std::string operation = parts[3].substr(parts[3].find(' ') + 1);
            current = &(components[{std::stoi(operation), is_result}] = {operation});
        }
        if (current == nullptr) continue;
        if (name.starts_with("ansi_map."))
            current->fields.insert(letters_of(name.substr(9, name.find("_element") - 9)));
        if (name == "_ws.expert.message") current->complaints.push_back(parts[3]);
    }
    return components;
}

void expect_named(const Names& sent, const Names& shown) {
    const std::map<std::string, Values> other_names{{"Digits", {"digitsdestination", "digitscarrier"}},
                                                    {"RoutingDigits", {"outingdigits"}},
                                                    {"AnnouncementCode", {"announcementcode1"}}};
    for (const std::string& name : sent) {
        Values accepted = other_names.contains(name) ? other_names.at(name) : Values{};
        accepted.push_back(letters_of(name));
        EXPECT_TRUE(std::ranges::any_of(accepted, [&](const std::string& one) { return shown.contains(one); }))
            << name << " in " << testing::PrintToString(shown);
    }
}

/// Returns the names of the parameters that were sent.
Names expect_tshark_to_name_all(bool last_alternatives) {
    const ScratchDir scratch;
    const std::string capture = scratch.path("run.pcap");
    // The first release had just what YD/T 1307 uses. It gives the names, and today's dictionary the octets.
    const dictionary::Dictionary ansi41(
        text::read_yaml_file(source_dir() / "tests/promises/0.1.0/dictionaries/ansi41.yaml"));
    std::map<std::pair<int, bool>, Names> sent;
    Command files;
    for (const dictionary::Operation& operation : ansi41.operations) {
        if (operation.code.local >> 8 != 9 || operation.argument == nullptr) continue;
        const Sample argument(*operation.argument, operation.name, last_alternatives);
        sent[{operation.code.local, false}] = argument.names;
        std::string answer;
        if (operation.result != nullptr && operation.name != "InstructionRequest") {
            const Sample result(*operation.result, operation.name + " result", last_alternatives);
            sent[{operation.code.local, true}] = result.names;
            answer = fmt::format("{{result: {}, with: {}}}", operation.name, result.yaml);
        }
        files.push_back(scratch.write(operation.name + ".yaml",
                                      between_a_and_b + fmt::format(R"(
  - a -> b: {{query: {{}}, components: [{{invoke: {}, with: {}}}]}}
  - b -> a: {{response: {{}}, components: [{}]}}
)",
                                                                    operation.name, argument.yaml, answer)));
    }
    EXPECT_EQ(files.size(), 29U);
    result_of(load(files + Command{"--count", "145", "--rate", "200", "--pcap", capture}));
    auto shown = read_components(capture);
    Names all;
    for (const auto& [key, names] : sent) {
        const std::string& name = find(ansi41.operations, {key.first})->name;
        SCOPED_TRACE(name + (key.second ? " result" : ""));
        EXPECT_THAT(letters_of(shown[key].operation),
                    testing::StartsWith(letters_of(std::to_string(key.first) + name)));
        expect_named(names, shown[key].fields);
        // It wants a MIN beside the IMSI.
        const bool lacks_field =
            last_alternatives && !key.second && (name == "OriginationRequest" || name == "TransferToNumberRequest");
        if (lacks_field)
            std::erase_if(shown[key].complaints,
                          [](const std::string& one) { return one.find("Missing field") != std::string::npos; });
        EXPECT_THAT(shown[key].complaints, testing::IsEmpty());
        all.insert(names.begin(), names.end());
    }
    return all;
}

TEST(Ansi41OnTheWire, TsharkNamesEveryOperationAndParameterOfWin) {
    SKIP_WITHOUT_PROGRAM("tshark");
    Names named = expect_tshark_to_name_all(false);
    named.merge(expect_tshark_to_name_all(true));
    // tshark cannot show 10 of the 123 parameters, and Digits has two names.
    EXPECT_EQ(named.size(), 114U) << testing::PrintToString(named);
}

TEST(Ansi41OnTheWire, TsharkNamesEveryError) {
    SKIP_WITHOUT_PROGRAM("tshark");
    const ScratchDir scratch;
    const std::string capture = scratch.path("run.pcap");
    const auto& errors = scenarios::built_in_dictionary("ansi41")->errors;
    std::string flow = "  - a -> b: {query: {}, components: [{invoke: ResetTimer}]}\n";
    for (const dictionary::Operation& error : errors) {
        flow += fmt::format(
            "  - b -> a: {{conversation: {{}}, components: [{{error: {}}}]}}\n"
            "  - a -> b: {{conversation: {{}}, components: [{{invoke: ResetTimer}}]}}\n",
            error.name);
    }
    result_of(load({scratch.write("errors.yaml", between_a_and_b + flow + "  - b -> a: {response: {}}"), "--count", "1",
                    "--pcap", capture}));
    const std::string shown = letters_of(run({"tshark", "-r", capture, "-V"}).out);
    EXPECT_EQ(errors.size(), 12U);
    for (const dictionary::Operation& error : errors)
        EXPECT_NE(shown.find(letters_of(error.code.local == 0x83 ? "MIN or HLR Mismatch" : error.name) +
                             std::to_string(error.code.local)),
                  std::string::npos)
            << error.name;
}

TEST(Ansi41OnTheWire, RangesAreComputedAndDigitsGoBackInTheFormOfTheirParameter) {
    SKIP_WITHOUT_PROGRAM("tshark");
    const ScratchDir scratch;
    const std::string scenario = scratch.write("echo.yaml", between_a_and_b + std::string(R"(
  - a -> b:
      query:
      components:
        - invoke: LocationRequest
          with: {BillingID: {mscid: 1-2, id: $call, segment: 3}, Digits: $number, MSCID: 1-2, SystemMyTypeCode: $vendor}
  - b -> a:
      response:
      components:
        - result: LocationRequest
          with: {ElectronicSerialNumber: $esn, MobileIdentificationNumber: $number, MSCID: 1-2, Digits: $number,
                 CallingPartyNumberString1: $number}
variables:
  number: {from: "5550000009", to: "5559999999"}
  call: {from: 255, to: 16777215}
  esn: {from: "13800000255", to: "13816777215"}
  vendor: {from: 127, to: 128}
)"));
    const std::string capture = scratch.path("run.pcap");
    result_of(load({scenario, "--count", "2", "--pcap", capture}));
    const Fields expected{{"ansi_map.billingID", {"0001020000ff03", "00010200010003"}},
                          {"ansi_map.systemMyTypeCode", {"127", "128"}},
                          {"ansi_map.electronicSerialNumber", {"8a0000ff", "8a000100"}},
                          {"ansi_map.ia5_digits", {"5550000009", "5550000010"}},
                          {"ansi_map.type_of_digits", {"1", "1", "2", "2", "6", "6"}}};
    Values names{"ansi_map.bcd_digits"};
    for (const auto& [name, values] : expected) names.push_back(name);
    Fields found = dissect(capture, names);
    for (const auto& [name, values] : expected)
        EXPECT_THAT(found[name], testing::UnorderedElementsAreArray(values)) << name;
    EXPECT_EQ(std::ranges::count(found["ansi_map.bcd_digits"], "5550000010"), 3);
}

TEST(AnsiVariables, ARangeThatDoesNotSuitItsFieldIsRefused) {
    const ScratchDir scratch;
    const std::tuple<std::string, std::string, std::string> cases[] = {
        {"5550999999", "15550999999", "ten decimal digits"}, {"25500999999", "25516777216", "16777215"}};
    for (const auto& [end, wrong_end, cause] : cases) {
        std::string text = run(tcaptain({"show", "registration"})).out;
        EXPECT_THAT(refusal_of(tcaptain(
                        {"check", scratch.write("wrong.yaml", text.replace(text.find(end), end.size(), wrong_end))})),
                    HasSubstr(cause));
    }
}

TEST(Permission, AReleaseWithoutItIsCountedAndFailsOnlyUnderTheProfile) {
    const ScratchDir scratch;
    const Command enforced{"--profile", scratch.write("profile.yaml", "ansi: {enforce_permission: true}")};
    const auto outcome = [&](const std::string& permission, const Command& options) {
        const std::string scenario =
            scratch.write("release.yaml", between_a_and_b + ("  - a -> b: {query: {permission: " + permission) +
                                              "}, components: [{invoke: InstructionRequest}]}\n  - b -> a: {response: "
                                              "{}, components: [{result: InstructionRequest}]}");
        const Finished finished = run(load(Command{scenario, "--count", "20", "--json", "-"} + options));
        const Json result = Json::parse(finished.out);
        return fmt::format("status {}, counted {}, failures {}", finished.status,
                           result["counters"].value("tcap_released_without_permission", 0), result["failures"].dump());
    };
    EXPECT_EQ(outcome("false", {}), "status 0, counted 20, failures {}");
    EXPECT_EQ(outcome("false", enforced), R"(status 1, counted 20, failures {"released_without_permission":20})");
    EXPECT_EQ(outcome("true", enforced), "status 0, counted 0, failures {}");
    const Json announced = result_of(load(Command{"announcement", "--count", "20"} + enforced));
    EXPECT_EQ(announced["counters"].value("tcap_released_without_permission", 0), 0);
}

/// In virtual time, against an emulated peer whose truth is known.
class AnsiMeasurement : public testing::Test {
protected:
    void start(const std::vector<std::string>& scenarios, const std::string& emulation) {
        lab.simulation.faults("lab").delay = 10us;
        lab.start_server(scenarios, server_site, emulation);
        lab.start_client(scenarios);
        await_link(*lab.client, lab.controls, 10s);
    }

    Soak soak(const std::string& emulation, SoakSettings settings) {
        settings.max_open = lab.settings.max_open;
        start({"announcement"}, emulation);
        Soak found;
        run_soak(*lab.client, *lab.recorder, settings, found);
        return found;
    }

    Lab lab;
};

TEST_F(AnsiMeasurement, CapacityFindsThePeersLimitAndHowItFails) {
    start({"location-request", "routing-request"}, "max-dialogues=30,delay=100ms");
    Capacity found;
    run_capacity(*lab.client, *lab.recorder, {.trial = 2s, .confirmation = 6s, .requirements = with_default({})},
                 found);
    EXPECT_NEAR(found.per_second(), 300, 15);
    const Tally& past = *found.trials.at(found.first_failing.value()).tally;
    EXPECT_TRUE(failures_of(past, lab.client->mix()).contains("p_abort:resource_unavailable"));
}

TEST_F(AnsiMeasurement, SoakFindsTheExactCeilingAndNoLeak) {
    const Soak found = soak("max-dialogues=2000", {});
    ASSERT_EQ(found.cycles.size(), 3U);
    for (const Cycle& cycle : found.cycles) {
        EXPECT_EQ(cycle.ceiling, 2000U);
        EXPECT_EQ(cycle.shown_by, "p_abort:resource_unavailable");
    }
    EXPECT_EQ(found.leaked + found.ids.duplicates, 0U);
    EXPECT_TRUE(found.recovered);
}

TEST_F(AnsiMeasurement, SoakFindsALeakWhenItReleasesByAbort) {
    const Soak found = soak("max-dialogues=2000,leak=5%", {.release = Release::abort});
    EXPECT_NEAR(double(found.cycles.at(0).leaked.value()), 100, 40);
    EXPECT_EQ(found.leaked, 2000 - found.cycles.at(2).ceiling);
}

TEST_F(AnsiMeasurement, HeldDialoguesOutliveThePeersTimerWhenKeptAlive) {
    const Soak found = soak("max-dialogues=100,cleanup=10s", {.cycles = 1, .hold = 60s, .keep_alive = 4s});
    EXPECT_EQ(found.cycles.at(0).ceiling, 100U);
    EXPECT_EQ(found.cycles[0].dropped_by_peer, 0U);
}

}  // namespace
}  // namespace tcaptain::test
