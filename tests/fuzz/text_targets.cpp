// Fuzz targets for what lies inside octet strings, and for the reader of ASN.1.
#include "codec/asn1/translate.hpp"
#include "codec/dictionary/outline.hpp"
#include "codec/dictionary/user_information.hpp"
#include "codec/text/file.hpp"
#include "codec/text/utf8.hpp"
#include "codec/text/values.hpp"
#include "tests/fuzz/target.hpp"
#include "tests/support/files.hpp"

namespace tcaptain::fuzz {
namespace {

using dictionary::Form;

Octets with_tag(ber::Tag tag, Bytes content) { return ber::encode(ber::primitive(tag, to_octets(content))); }

// What import writes goes through a file, and must then send the same octets and match them.
void check_round_trip(const dictionary::Type& type, const Octets& element) {
    const std::string shown = text::to_yaml(describe_readably(&type, element));
    require(text::mend_utf8(shown) == shown, "what is shown is UTF-8");
    const std::string file = text::to_yaml(text::Yaml::map("with", describe_for_sending(&type, element)));
    const dictionary::Value value =
        to_value(&type, text::parse_yaml(text::decode_text(file, "imported"), "imported").at("with"));
    require(constant_octets(value) == element, "what import writes sends the same octets");
    require(!value.children.empty() || value.leaf.same_value(value.content, ber::after_header(element)),
            "a value matches itself");
}

bool run_form(const Form& form, Bytes content) {
    const dictionary::Type type{.tags = {ber::tag::octet_string}, .form = &form};
    const Octets element = with_tag(ber::tag::octet_string, content);
    check_round_trip(type, element);
    const dictionary::Value sample = to_value(&type, text::parse_yaml(form.sample, "sample"));
    (void)sample.leaf.same_value(sample.content, content);
    text::Yaml readable = text::Yaml::map();
    (void)describe(&type, element, &readable);
    return !readable.items.empty();
}

Octets content_of(const Form& form, std::string_view written) {
    const dictionary::Type type{.tags = {ber::tag::octet_string}, .form = &form};
    return to_value(&type, text::parse_yaml(written, "seed")).content;
}

// The first octet chooses the form.
bool run_any_form(Bytes input) {
    return !input.empty() && run_form(dictionary::forms()[input[0] % dictionary::forms().size()], input.subspan(1));
}

Inputs form_seeds() {
    Inputs all;
    for (const Form& form : dictionary::forms()) {
        Octets seed{static_cast<u8>(all.size())};
        append(seed, content_of(form, form.sample));
        all.push_back(seed);
    }
    return all;
}

bool run_sms(Bytes input) {
    const bool is_report = run_form(*dictionary::find_form("sms_report"), input);
    return run_form(*dictionary::find_form("sms"), input) || is_report;
}

Inputs sms_seeds() {
    Inputs all;
    for (const char* written :
         {"{from: Bank, text: 'Hello {€}', part: {number: 1, of: 2, reference: 300}}",
          "{from: '447700900123', text: Ж😀, class: 0}",
          "{to: '12345', validity: 1h, data: '0001', header: '05040b8423f0'}",
          "{to: '1', validity: '2026-01-01T00:00:00Z'}", "{type: status_report, to: '447700900123', text: Done}",
          "{type: command, to: '1', data: aa}"})
        all.push_back(content_of(*dictionary::find_form("sms"), written));
    for (const char* written : {"{type: deliver_report, cause: 211}", "{type: submit_report, protocol: 1, text: Hi}"})
        all.push_back(content_of(*dictionary::find_form("sms_report"), written));
    return all;
}

// The first octet is the coding scheme.
bool run_ussd(Bytes input) {
    static const dictionary::Dictionary ussd(text::parse_yaml(
        "{name: ussd, operations: {ask: {code: 1, argument: {sequence: {scheme: ussd_scheme, string: gsm7}}}}}",
        "ussd"));
    if (input.empty()) return false;
    Octets fields = with_tag(ber::tag::octet_string, input.first(1));
    append(fields, with_tag(ber::tag::octet_string, input.subspan(1)));
    const Octets element = with_tag(ber::tag::sequence, fields);
    check_round_trip(*ussd.operations[0].argument, element);
    return describe_readably(ussd.operations[0].argument, element).at("string").is_scalar();
}

Inputs ussd_seeds() {
    return {text::parse_hex("0f 31d98c56b3dd1a"), text::parse_hex("44 48e9"), text::parse_hex("48 0416d83dde00"),
            text::parse_hex("11 65370416")};
}

bool run_user_information(Bytes input) {
    (void)dictionary::describe_user_information_for_sending(input);
    return dictionary::describe_user_information(input).has_value();
}

Inputs user_information_seeds() {
    return {text::parse_hex("2821 060704000001010101 a016 a014 80099600010121436587f9 810791447700090040"),
            text::parse_hex("280e 060704000001010202 a0030a0105 2808 0603883701 8101aa")};
}

// A module is refused with its place, or gives a dictionary that loads.
bool run_asn1(Bytes input) {
    try {
        const asn1::Translation translation =
            asn1::translate({{"fuzz.asn", {input.begin(), input.end()}}}, {.name = "fuzz"});
        const dictionary::Dictionary loaded(text::parse_yaml(text::to_yaml(translation.dictionary), "fuzz.yaml"));
        for (const dictionary::Operation& operation : loaded.operations) {
            if (operation.argument != nullptr) (void)outline(*operation.argument, "with", "", {});
        }
        return true;
    } catch (const InputError& error) {
        require(std::string_view(error.what()).starts_with("fuzz."), "a refusal names its file");
        return false;
    }
}

Inputs asn1_seeds() {
    constexpr std::string_view operations = R"(
Operations DEFINITIONS IMPLICIT TAGS ::= BEGIN
IMPORTS Wrapped FROM Explicit-Types Tree, Instances FROM Implicit-Types Renumbered FROM Automatic-Types;
ask OPERATION ::= { ARGUMENT Wrapped RESULT Tree ERRORS { failed } CODE local:1 }
failed ERROR ::= { PARAMETER Instances CODE global:{ 2 999 7 } }
Tell ::= OPERATION ARGUMENT what Renumbered RESULT ERRORS { Refused }
Refused ::= ERROR PARAMETER cause ENUMERATED { busy (1) }
tell Tell ::= localValue 2
refused Refused ::= localValue 3
base OBJECT IDENTIFIER ::= { joint-iso-itu-t example (999) }
lookUpContext-v1 OBJECT IDENTIFIER ::= { base 1 }
END
)";
    Inputs all{{operations.begin(), operations.end()}};
    Octets together = all[0];
    for (const char* file : {"explicit.asn", "implicit.asn", "automatic.asn"}) {
        const std::string module = test::read_file(test::source_dir() / "tests/codec/modules" / file);
        together.insert(together.end(), module.begin(), module.end());
        all.push_back(together);
    }
    return all;
}

}  // namespace

std::vector<Target> text_targets() {
    return {{"form", run_any_form, form_seeds},
            {"sms", run_sms, sms_seeds},
            {"ussd", run_ussd, ussd_seeds},
            {"user_information", run_user_information, user_information_seeds},
            {"asn1", run_asn1, asn1_seeds}};
}

}  // namespace tcaptain::fuzz
