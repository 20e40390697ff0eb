// ANSI TCAP against the octets of YD/T 1152, and ANSI-41's values against the layouts of Wireshark's dissectors.
#include <gmock/gmock.h>

#include <random>

#include "codec/dictionary/validate.hpp"
#include "codec/dictionary/value.hpp"
#include "codec/tcap/build.hpp"
#include "codec/tcap/write.hpp"
#include "scenarios/library.hpp"
#include "tests/capture/frames.hpp"

namespace tcaptain::test {
namespace {

using tcap::ComponentType;
using tcap::Damage;
using tcap::MessageType;
using tcap::ProblemType;
using testing::HasSubstr;
using text::to_hex;

constexpr tcap::Dialect ansi{tcap::Variant::ansi};
constexpr const char* first_id = "01020304";
constexpr const char* both_ids = "01020304 05060708";

std::string plain(const std::string& written) { return to_hex(hex(written)); }
std::string query(const std::string& all) { return package("e2", first_id, ansi_components(all)); }

struct AnsiParsed {
    explicit AnsiParsed(const std::string& written) : octets(hex(written)) {
        tcap::parse(octets, tcap::Variant::ansi, message);
    }
    [[nodiscard]] std::string at(Slice slice) const { return to_hex(slice.in(octets)); }

    Octets octets;
    tcap::Message message;
};

struct Package {
    const char* tag;
    MessageType type;
    bool permission;
    std::string otid;
    std::string dtid;
};

std::vector<Package> packages() {
    return {{"e1", MessageType::unidirectional, true, "", ""},
            {"e2", MessageType::begin, true, "01020304", ""},
            {"e3", MessageType::begin, false, "01020304", ""},
            {"e4", MessageType::end, true, "", "05060708"},
            {"e5", MessageType::continue_, true, "01020304", "05060708"},
            {"e6", MessageType::continue_, false, "01020304", "05060708"}};
}

TEST(AnsiParser, EachPackageHasItsIdsAndPermission) {
    for (const Package& one : packages()) {
        const AnsiParsed parsed(package(one.tag, one.otid + one.dtid, ansi_components(ansi_invoke("01", "090d"))));
        EXPECT_EQ(parsed.message.damage, Damage::none) << one.tag;
        EXPECT_EQ(parsed.message.type, one.type);
        EXPECT_EQ(parsed.message.permission, one.permission);
        EXPECT_EQ(parsed.at(parsed.message.otid), one.otid);
        EXPECT_EQ(parsed.at(parsed.message.dtid), one.dtid);
    }
    // As the sheets print a Unidirectional
    EXPECT_EQ(AnsiParsed(tlv("e1", ansi_components(ansi_invoke("01", "090d")))).message.damage, Damage::none);
}

TEST(AnsiParser, AnAbortHasACauseOrUserInformationUnderEitherTag) {
    EXPECT_EQ(AnsiParsed(package("f6", first_id, "f903da0101 d7010a")).message.abort_cause, 10);
    for (const std::string tag : {"f8", "d8"}) {
        const AnsiParsed parsed(package("f6", first_id, tag + "02 2800"));
        EXPECT_EQ(parsed.at(parsed.message.dtid), first_id);
        EXPECT_EQ(parsed.at(parsed.message.abort_information), "2800");
        EXPECT_FALSE(parsed.message.abort_cause);
    }
}

TEST(AnsiParser, ReadsEveryComponent) {
    const AnsiParsed parsed(
        query("ed0a cf02ff00 d0028301 f000  e908 cf00 d102090d f200  ee05 cf0101 f200  ea08 cf0102 f203960110"
              "eb08 cf0103 d30101 f200  eb08 cf0104 d4018c f200  ec08 cf00 d5020103 f000  ec09 cf0105 d5020506 f200"));
    const auto found = parsed.message.components();
    ASSERT_EQ(found.size(), 8U);
    using Form = tcap::Code::Form;
    EXPECT_EQ(parsed.at(found[0].invoke_id) + parsed.at(found[0].linked_id), "ff00");
    EXPECT_EQ(found[0].code, (tcap::Code{Form::national, 0x8301}));
    EXPECT_FALSE(found[0].last);
    EXPECT_TRUE(found[1].last && found[1].invoke_id.empty());
    EXPECT_EQ(found[1].code, (tcap::Code{Form::local, 0x090D}));
    EXPECT_EQ(found[2].type, ComponentType::result_not_last);
    EXPECT_EQ(found[3].type, ComponentType::result);
    EXPECT_EQ(parsed.at(found[3].parameter), "f203960110");
    EXPECT_EQ(found[4].code, (tcap::Code{Form::national, 1}));
    EXPECT_EQ(found[5].code, (tcap::Code{Form::local, 0x8C}));
    EXPECT_TRUE(found[6].invoke_id.empty() && found[6].problem_type == ProblemType::general && found[6].problem == 3);
    EXPECT_TRUE(found[7].problem_type == ProblemType::transaction && found[7].problem == 6);
}

TEST(AnsiParser, ReadsTheWholeDialoguePortion) {
    const AnsiParsed parsed(package("e2", first_id, tlv("f9", "da0101 dc03883701 fd022800 8103883702 a203800101")));
    const tcap::DialoguePortion& portion = parsed.message.dialogue;
    EXPECT_EQ(parsed.message.damage, Damage::none);
    EXPECT_EQ(parsed.at(portion.version), "01");
    EXPECT_EQ(parsed.at(portion.context), "883701");
    EXPECT_EQ(parsed.at(portion.user_information), "2800");
    EXPECT_EQ(parsed.at(portion.security), "8103883702a203800101");
}

TEST(AnsiParser, DamageIsClassed) {
    const std::pair<std::string, Damage> cases[] = {
        {package("66", first_id), Damage::unrecognized_message_type},
        {package("e7", first_id), Damage::unrecognized_message_type},
        {package("e2", ""), Damage::incorrect_transaction},
        {package("e2", "0102030405"), Damage::incorrect_transaction},
        {package("e5", first_id), Damage::incorrect_transaction},
        {package("e1", first_id, "e800"), Damage::incorrect_transaction},
        {package("e1", ""), Damage::incorrect_transaction},
        {"e402 e800", Damage::incorrect_transaction},
        {package("e5", both_ids, "d70101"), Damage::incorrect_transaction},
        {package("e5", both_ids, "e809 e9"), Damage::badly_formatted_transaction},
        {package("f6", first_id, "d7020101"), Damage::badly_formatted_transaction},
        {package("e2", first_id, "f906 db0101 da0101"), Damage::dialogue_portion},
        {query("ef03 cf0101"), Damage::unrecognized_component},
        {query("e905 cf0101 f200"), Damage::mistyped_component},
        {query("eb05 cf0101 f200"), Damage::mistyped_component},
        {query("ea04 cf00 f200"), Damage::mistyped_component},
        {query("ec08 cf00 d5020601 f200"), Damage::mistyped_component},
        {query("e909 cf0101"), Damage::badly_structured_component},
        {query("e900 cf0101"), Damage::badly_structured_component}};
    for (const auto& [written, damage] : cases) EXPECT_EQ(AnsiParsed(written).message.damage, damage) << written;
}

TEST(AnsiParser, TheIdsThatAnAnswerNeedsSurviveDamage) {
    const AnsiParsed unknown(package("66", both_ids));
    EXPECT_EQ(unknown.at(unknown.message.otid), first_id);
    const AnsiParsed empty_component(query("e900 cf0107 d102090d f200"));
    EXPECT_EQ(empty_component.at(empty_component.message.damaged.invoke_id), "07");
}

std::string built(const tcap::MessageParts& parts, const tcap::Dialect& dialect = ansi) {
    return to_hex(ber::encode(tcap::build(parts, dialect)));
}

template <typename... Arguments>
std::string written(const tcap::Dialect& dialect, const Arguments&... arguments) {
    std::array<u8, 256> room{};
    ber::Writer out(room);
    tcap::write(out, dialect, arguments...);
    return to_hex(out.written());
}

TEST(AnsiEncoders, BothGiveEachPackage) {
    const std::string result = ansi_result("01");
    for (const Package& one : packages()) {
        const std::string expected = package(one.tag, one.otid + one.dtid, ansi_components(result));
        EXPECT_EQ(built({.type = one.type,
                         .otid = ber::raw(hex("01020304")),
                         .dtid = ber::raw(hex("05060708")),
                         .components = {{.type = ComponentType::result, .invoke_id = ber::raw({1})}},
                         .permission = one.permission}),
                  expected);
        EXPECT_EQ(written(ansi, tcap::Envelope{.type = one.type, .permission = one.permission}, hex("01020304"),
                          hex("05060708"), hex(result)),
                  expected);
    }
}

TEST(AnsiEncoders, BothGiveTheDialoguePortion) {
    for (const auto& [context, element] : Row{{"883701", "dc03883701"}, {"db0142", "db0142"}}) {
        const std::string expected = package("e2", first_id, tlv("f9", "da0101" + element + "fd022800"));
        const auto pdu = tcap::DialoguePdu::request;
        const Octets octets = hex(context);
        const Octets information = hex("2800");
        EXPECT_EQ(built({.otid = ber::raw(hex(first_id)),
                         .dialogue = {.pdu = pdu, .context = octets, .user_information = information}}),
                  expected);
        EXPECT_EQ(written(ansi,
                          tcap::Envelope{MessageType::begin,
                                         {.pdu = pdu, .context = octets, .user_information = information}},
                          hex(first_id), Bytes{}),
                  expected);
    }
}

TEST(AnsiEncoders, BothGiveEachComponent) {
    const auto id = [](u8 value) { return ber::raw({value}); };
    EXPECT_EQ(
        built({.otid = ber::raw(hex(first_id)),
               .components =
                   {{.invoke_id = id(2), .linked_id = id(1), .code = ber::primitive(0xD0, {3, 1}), .last = false},
                    {.type = ComponentType::result_not_last, .invoke_id = id(3), .code = ber::primitive(0xD1, {9, 1})},
                    {.type = ComponentType::error, .invoke_id = id(4), .code = ber::primitive(0xD4, {0x81})},
                    {.type = ComponentType::reject, .problem_type = ProblemType::error, .problem = 5}}}),
        query("ed0a cf020201 d0020301 f200  ee05 cf0103 f200  eb08 cf0104 d40181 f200  ec08 cf00 d5020405 f200"));
    using View = tcap::ComponentView;
    EXPECT_EQ(written(ansi, View{.invoke_id = 2, .linked_id = 1, .code = {0x090D}}),
              plain("e90a cf020201 d102090d f200"));
    EXPECT_EQ(written(ansi, View{ComponentType::result, 3, {}, {0x090D}, hex("f203960110")}),
              plain("ea08 cf0103 f203960110"));
    EXPECT_EQ(written(ansi, View{ComponentType::error, 4, {}, {.local = 1, .national = true}}),
              plain("eb08 cf0104 d30101 f200"));
    using namespace tcap::problem;
    const std::tuple<ProblemType, u8, std::string> problems[] = {
        {ProblemType::general, unrecognized_component, "0101"},
        {ProblemType::general, badly_structured_component, "0103"},
        {ProblemType::invoke, unrecognized_operation, "0202"},
        {ProblemType::invoke, mistyped_argument, "0203"},
        {ProblemType::invoke, unrecognized_linked_id, "0204"},
        {ProblemType::result, mistyped_result, "0303"},
        {ProblemType::error, unexpected_error, "0404"},
        {ProblemType::error, mistyped_error_parameter, "0405"}};
    for (const auto& [type, problem, code] : problems)
        EXPECT_EQ(written(ansi, tcap::Reject{7, type, problem}), plain("ec09 cf0107 d502" + code + "f200"));
}

TEST(AnsiEncoders, TheDialectChoosesCausesAndTags) {
    using tcap::AbortCause;
    constexpr tcap::Dialect printed{
        .variant = tcap::Variant::ansi, .printed_causes = true, .user_abort_tag = 0xD8, .empty_parameters_tag = 0xF0};
    const auto abort = [](const tcap::Dialect& dialect, std::optional<AbortCause> cause) {
        return written(dialect, tcap::Envelope{.cause = cause}, Bytes{}, hex(first_id));
    };
    const std::tuple<AbortCause, std::string, std::string> causes[] = {
        {AbortCause::unrecognized_message_type, "01", "00"},
        {AbortCause::incorrect_transaction_portion, "02", "03"},
        {AbortCause::badly_formatted_transaction_portion, "03", "02"},
        {AbortCause::unrecognized_transaction_id, "04", "01"},
        {AbortCause::resource_limitation, "06", "06"},
        {AbortCause::inconsistent_dialogue_portion, "0a", "0a"}};
    for (const auto& [cause, usual, as_printed] : causes) {
        EXPECT_EQ(abort(ansi, cause), package("f6", first_id, "d701" + usual));
        EXPECT_EQ(abort(printed, cause), package("f6", first_id, "d701" + as_printed));
    }
    EXPECT_EQ(abort(ansi, {}), package("f6", first_id, "f807 2805 020100 8100"));
    EXPECT_EQ(
        built({.type = MessageType::abort, .dtid = ber::raw(hex(first_id)), .abort_information = hex("2800")}, printed),
        package("f6", first_id, "d802 2800"));
    EXPECT_EQ(written(printed, tcap::Reject{}), plain("ec08 cf00 d5020101 f000"));
}

const dictionary::Dictionary& ansi41() { return *scenarios::built_in_dictionary("ansi41"); }

const dictionary::Operation& operation(const std::string& name) {
    const auto found = std::ranges::find(ansi41().operations, name, &dictionary::Operation::name);
    if (found == ansi41().operations.end()) throw InputError("no operation " + name);
    return *found;
}

void collect_types(const dictionary::Type* type, std::map<ber::Tag, const dictionary::Type*>& types) {
    if (type == nullptr) return;
    if (type->kind != dictionary::Kind::choice) types[type->tags[0]] = type;
    for (const dictionary::Field& field : type->fields) collect_types(field.type, types);
}

const dictionary::Type& parameter_with(ber::Tag tag) {
    static const auto types = [] {
        std::map<ber::Tag, const dictionary::Type*> found;
        for (const auto* table : {&ansi41().operations, &ansi41().errors}) {
            for (const dictionary::Operation& one : *table) {
                for (const auto* type : {one.argument, one.result}) collect_types(type, found);
            }
        }
        return found;
    }();
    return *types.at(tag);
}

std::string encoded_ansi(const dictionary::Type& type, const std::string& yaml) {
    const dictionary::Value value = to_value(&type, text::parse_yaml(yaml, "call.yaml"));
    return to_hex(ber::encode(to_node(value, [](const dictionary::Value&) { return size_t{0}; })));
}

TEST(Ansi41, ValuesAreWrittenAsPeopleWriteThem) {
    struct Case {
        ber::Tag tag;
        std::string written;
        std::string content;
        bool is_shown_so = true;
    };
    const Case cases[] = {{0x84, "\"1234\"", "010021042143"},
                          {0x84, "\"*7#\"", "010021037d0e"},
                          {0x84, "digits: \"123\"\nfiller: 15", "0100210321f3"},
                          {0x84, "digits: \"12\"\ntype: carrier\nnature: international\nplan: private", "0801710221"},
                          {0x84, "\"(212) 555-0123\"", "0100210a1252551032", false},
                          {0x9F57, "\"12\"", "0600210221"},
                          {0x9F52, "1*", "02302202312a"},
                          {0x88, "\"2125550123\"", "1252551032"},
                          {0x89, "\"8a123456\"", "8a123456"},
                          {0x89, "138-01193046", "8a123456", false},
                          {0x89, "\"13801193046\"", "8a123456", false},
                          {0x95, "\"13824-1\"", "360001"},
                          {0x81, "\"13824-1-258-255\"", "360001000102ff"},
                          {0x81, "{mscid: 13824-1, id: 258, segment: 3}", "36000100010203", false},
                          {0x9F20, "1-2-3/5", "0003020105"},
                          {0x9F20, "hlr/1-2-3/6", "0403020106"},
                          {0x9F77, "roamerPort", "ff"},
                          {0x9F77, "200", "c8"},
                          {0x9F8213, "-300", "fed4"},
                          {0x9F8235, "432000", "069780"}};
    for (const Case& one : cases) {
        const std::string element = tlv(be(one.tag, ber::tag_size(one.tag)), one.content);
        EXPECT_EQ(encoded_ansi(parameter_with(one.tag), one.written), element) << one.written;
        if (!one.is_shown_so) continue;
        EXPECT_EQ(text::to_yaml(describe(&parameter_with(one.tag), hex(element))), one.written + "\n");
    }
}

TEST(Ansi41, AWrongValueSaysWhatWasWanted) {
    const std::tuple<ber::Tag, std::string, std::string> cases[] = {{0x88, "212555012", "ten decimal digits"},
                                                                    {0x89, "8a1234", "8 hex digits or MMM-SSSSSSSS"},
                                                                    {0x89, "138-16777216", "16777215"},
                                                                    {0x95, "360001", "MARKET-SWITCH"},
                                                                    {0x81, "1-1-1", "MARKET-SWITCH-ID-SEGMENT"},
                                                                    {0x9F20, "1-2-3", "POINT-CODE/SSN"},
                                                                    {0x94, "256", "255"},
                                                                    {0x94, "bussy", "did you mean \"busy\""},
                                                                    {0x9F4B, "'01'", "at least 2"}};
    for (const auto& one : cases)
        EXPECT_THAT(refusal([&] { encoded_ansi(parameter_with(std::get<0>(one)), std::get<1>(one)); }),
                    HasSubstr(std::get<2>(one)));
}

TEST(Ansi41, EitherFormOfMsidWillDoAndAMandatoryFieldCanBeOmittedOnPurpose) {
    const dictionary::Type& type = *operation("QualificationRequest").argument;
    const std::string rest =
        "ElectronicSerialNumber: {omit: true}\nQualificationInformationCode: profile\nSystemMyTypeCode: 1\n";
    EXPECT_EQ(encoded_ansi(type, rest + "IMSI: '001'"), tlv("f2", "9f81720200f1 910104 960101"));
    EXPECT_THAT(refusal([&] { encoded_ansi(type, rest); }), HasSubstr("or another form of MSID"));
}

TEST(Ansi41, DigitsMayComeTwiceAndAreToldApartByTheirType) {
    const auto shown = [](const std::string& members) {
        return text::to_yaml(describe(operation("RegistrationNotification").result, hex(tlv("f2", members))));
    };
    EXPECT_EQ(shown("84050800010221 84050600210243"), "Digits_Carrier: \"12\"\nDigits: \"34\"\n");
    EXPECT_EQ(shown("84050600210243"), "Digits: \"34\"\n");
}

TEST(Ansi41, TheFillerIsNeverCompared) {
    const auto leaf = to_value(&parameter_with(0x84), text::parse_yaml("{digits: '1', type: dialed}", "")).leaf;
    EXPECT_TRUE(leaf.same_value(hex("0100210101"), hex("01002101f1")));
    EXPECT_FALSE(leaf.same_value(hex("0100210101"), hex("0100210201")));
    EXPECT_FALSE(leaf.same_value(hex("0100210101"), hex("0600210101")));
}

TEST(Ansi41, EveryTabledParameterHasItsTagAndItsExampleIsValidAndCanBeWrittenBack) {
    SKIP_WITHOUT_SHARED();
    size_t checked = 0;
    for (const Row& row : read_table("dictionaries/ansi41-parameters.tsv")) {
        const std::string& tag = row.at("tag octets (hex)");
        if (tag == "-") continue;
        SCOPED_TRACE(row.at("name"));
        ++checked;
        const dictionary::Type& type = parameter_with(static_cast<ber::Tag>(std::stoul(tag, nullptr, 16)));
        const Octets element = hex(tlv(tag, row.at("example value (hex)")));
        EXPECT_FALSE(validate(type, element));
        const std::string yaml = text::to_yaml(describe(&type, element));
        EXPECT_THAT(yaml, Not(testing::ContainsRegex("raw|hex|extra")));
        EXPECT_EQ(encoded_ansi(type, yaml), to_hex(element));
    }
    EXPECT_EQ(checked, 123U);
}

// As the table writes them, less the members of Profile and the second Digits.
std::string listed(const dictionary::Type* type, bool has_profile) {
    if (type == nullptr) return "(no result)";
    std::string text;
    for (const dictionary::Field& field : type->fields) {
        if (field.name == "IMSI" || field.name == "Digits_Carrier") continue;
        const bool starts_profile = has_profile && field.name == "AuthenticationCapability";
        text += (text.empty() ? "" : ", ") +
                (starts_profile         ? "Profile"
                 : field.choice.empty() ? field.name
                                        : field.choice) +
                (field.optional ? "" : "*");
        if (has_profile && field.name == "TriggerAddressList") text.resize(text.find("Profile") + 7);
    }
    return text.empty() ? "(empty)" : text;
}

TEST(Ansi41, EveryTabledOperationAndErrorHasItsCodeAndParameters) {
    SKIP_WITHOUT_SHARED();
    const auto rows = read_table("dictionaries/ansi41-operations.tsv");
    EXPECT_EQ(rows.size(), 29U);
    for (const Row& row : rows) {
        const dictionary::Operation& found = operation(row.at("name"));
        EXPECT_EQ(found.code.local, 0x900 + std::stoi(row.at("specifier (family 9, decimal)")));
        for (const bool is_invoke : {true, false}) {
            std::string tabled = row.at(std::string(is_invoke ? "invoke" : "result") + " parameters (* mandatory)");
            std::erase(tabled, '+');
            // The table leaves out the optional parameters that YD/T 1307 does not use.
            const std::string all =
                listed(is_invoke ? found.argument : found.result, tabled.find("Profile") != std::string::npos);
            EXPECT_EQ(all.substr(0, tabled.size()), tabled) << found.name;
            EXPECT_EQ(all.find('*', tabled.size()), std::string::npos) << found.name;
        }
    }
    for (const Row& row : read_table("dictionaries/ansi41-errors.tsv")) {
        const auto* error = find(ansi41().errors, {std::stoi(row.at("code (hex)"), nullptr, 16)});
        EXPECT_EQ(error != nullptr ? error->name : "", row.at("name"));
    }
}

using dictionary::Finding;
using Fault = Finding::Fault;

constexpr const char* mandatory_in_analyzed =
    "8107 36000100000100  8406 010021042143  9503 360001  9f7b02 0f31  9f821701 1f  bf821800";

TEST(Validate, FindsEachKindOfFaultAndItsParameter) {
    const std::pair<std::string, Finding> cases[] = {{"", {}},
                                                     {"9f8f0001ff bf8f0101ff", {}},
                                                     {"9f5707 0631d30a000008", {}},
                                                     {"9f5706 060022023132", {}},
                                                     {"8804 12525510", {Fault::malformed, 0x88}},
                                                     {"8805 125255103a", {Fault::out_of_range, 0x88}},
                                                     {"a800", {Fault::malformed, 0x88}},
                                                     {"9f821800", {Fault::malformed, 0xBF8218}},
                                                     {"9f5706 060021052143", {Fault::malformed, 0x9F57}},
                                                     {"9f5706 060029042143", {Fault::out_of_range, 0x9F57}},
                                                     {"9f5703 060021", {Fault::malformed, 0x9F57}},
                                                     {"9f5709 06", {Fault::malformed, 0x9F57}},
                                                     {"9f8f0009", {Fault::malformed, 0xF2}},
                                                     {"9f821701 32", {Fault::out_of_range, 0x9F8217}},
                                                     {"9f821702 001f", {Fault::malformed, 0x9F8217}},
                                                     {"9f823503 0d2f00", {Fault::out_of_range, 0x9F8235}},
                                                     {"8107 36000100000180", {Fault::out_of_range, 0x81}},
                                                     {"bf821805 9f8215010f", {Fault::malformed, 0x9F8215}}};
    const dictionary::Type& type = *operation("AnalyzedInformation").argument;
    for (const auto& [more, finding] : cases)
        EXPECT_EQ(validate(type, hex(tlv("f2", mandatory_in_analyzed + more))), finding) << more;
    EXPECT_EQ(validate(type, hex(tlv("30", mandatory_in_analyzed))), (Finding{Fault::malformed, 0xF2}));
}

TEST(Validate, FindsWhatIsMissingAtAnyDepth) {
    const auto missing = [](ber::Tag tag) { return Finding{Fault::missing, tag}; };
    const dictionary::Type& request = *operation("QualificationRequest").argument;
    for (const char* nothing : {"", "f200", "f000"}) {
        EXPECT_EQ(validate(request, hex(nothing)), missing(0x89));
        EXPECT_FALSE(validate(*operation("InstructionRequest").argument, hex(nothing)));
    }
    EXPECT_EQ(validate(request, hex(tlv("f2", "960101 910104 89048a123456"))), missing(0x88));
    EXPECT_FALSE(validate(request, hex(tlv("f2", "960101 910104 89048a123456 9f81720200f1"))));
    const dictionary::Type& result = *operation("OriginationRequest").result;
    EXPECT_EQ(validate(result, hex(tlv("f2", "bf810200"))), missing(0x9F4C));
    EXPECT_EQ(validate(result, hex(tlv("f2", "bf7803 bf5f00"))), missing(0x9F57));
}

TEST(Validate, NoMutantWithBadBerPasses) {
    std::mt19937 random(5);
    const Octets original = hex(tlv("f2", mandatory_in_analyzed));
    size_t damaged = 0;
    for (int round = 0; round < 20'000; ++round) {
        Octets mutant = original;
        for (int count = 0; count < 2; ++count) mutant[2 + random() % (mutant.size() - 2)] = static_cast<u8>(random());
        const Finding finding = validate(*operation("AnalyzedInformation").argument, mutant);
        ber::Reader reader(Bytes(mutant).subspan(2));
        for (ber::Element member; reader.next(member);) {
        }
        if (reader.at_end()) continue;
        ++damaged;
        ASSERT_TRUE(finding) << to_hex(mutant);
    }
    EXPECT_GT(damaged, 1000U);
}

}  // namespace
}  // namespace tcaptain::test
