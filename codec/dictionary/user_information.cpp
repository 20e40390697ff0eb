#include "codec/dictionary/user_information.hpp"

#include <algorithm>

#include "codec/text/values.hpp"

namespace tcaptain::dictionary {
namespace {

using text::Yaml;

// Each abstract syntax stands as an operation whose code is its identifier and whose argument is a choice of its PDUs.
// The sources are TS 29.002 17.4, TS 29.078 5.7 and 8.1.1, and X.690 8.18. The tags 2 and 3 of a MAP-OPEN are in no
// standard, but some HLRs send them with USSD.
constexpr std::string_view syntax_definitions = R"(
name: user information
operations:
  map: {code: 0.4.0.0.1.1.1.1, argument: MAP-DialoguePDU}
  cap-abort: {code: 0.4.0.0.1.1.2.2, argument: {choice: {cap-u-abort-reason: CAP-U-ABORT-REASON}}}
  cap-gprs: {code: 0.4.0.0.1.1.5.2, argument: {choice: {cap-gprs-reference: CAP-GPRS-ReferenceNumber}}}
errors:
  external: {code: 0, parameter: External}
types:
  External:
    tag: UNIVERSAL 8
    sequence:
      syntax: oid optional
      reference: integer optional
      descriptor: "[UNIVERSAL 7] text optional"
      value: "[0] any optional"
      octets: "[1] octets optional"
      bits: "[2] bits optional"
  MAP-DialoguePDU:
    choice:
      map-open: "[0] Open"
      map-accept: "[1] Plain"
      map-close: "[2] Plain"
      map-refuse: "[3] Refuse"
      map-userAbort: "[4] UserAbort"
      map-providerAbort: "[5] ProviderAbort"
  Open:
    sequence:
      destinationReference: "[0] address optional"
      originationReference: "[1] address optional"
      msisdn: "[2] address optional"
      vlr-Number: "[3] address optional"
      extensionContainer: Extensions optional
  Plain: {sequence: {extensionContainer: Extensions optional}}
  Refuse:
    sequence:
      reason: Reason
      extensionContainer: Extensions optional
      alternativeApplicationContext: oid optional
  Reason:
    enumerated: {noReasonGiven: 0, invalidDestinationReference: 1, invalidOriginatingReference: 2}
  UserAbort: {sequence: {map-UserAbortChoice: UserAbortChoice, extensionContainer: Extensions optional}}
  UserAbortChoice:
    choice:
      userSpecificReason: "[0] null"
      userResourceLimitation: "[1] null"
      resourceUnavailable: "[2] Unavailable"
      applicationProcedureCancellation: "[3] Cancellation"
  Unavailable: {enumerated: {shortTermResourceLimitation: 0, longTermResourceLimitation: 1}}
  Cancellation:
    enumerated: {handoverCancellation: 0, radioChannelRelease: 1, networkPathRelease: 2, callRelease: 3,
      associatedProcedureFailure: 4, tandemDialogueRelease: 5, remoteOperationsFailure: 6}
  ProviderAbort: {sequence: {map-ProviderAbortReason: ProviderReason, extensionContainer: Extensions optional}}
  ProviderReason: {enumerated: {abnormalDialogue: 0, invalidPDU: 1}}
  Extensions:
    sequence:
      privateExtensionList: "[0] PrivateExtensions optional"
      pcs-Extensions: "[1] opaque optional"
  PrivateExtensions: {sequence_of: PrivateExtension}
  PrivateExtension: {sequence: {extId: oid, extType: any optional}}
  CAP-U-ABORT-REASON:
    enumerated: {no-reason-given: 1, application-timer-expired: 2, not-allowed-procedures: 3, abnormal-processing: 4,
      congestion: 5, invalid-reference: 6, missing-reference: 7, overlapping-dialogue: 8}
  CAP-GPRS-ReferenceNumber:
    sequence:
      destinationReference: "[0] explicit integer optional"
      originationReference: "[1] explicit integer optional"
)";

constexpr ber::Tag single_asn1_type = 0xA0;

const Dictionary& syntaxes() {
    static const Dictionary dictionary(text::parse_yaml(syntax_definitions, "user information"));
    return dictionary;
}

const Type* external_type() { return syntaxes().errors[0].argument; }

Value hex_externals(const Yaml& written) {
    const Octets octets = written.parsed(text::parse_hex);
    if (!ber::is_well_formed(octets)) written.fail("give whole EXTERNALs, each with its tag and length");
    return {.tag = ber::tag::external, .verbatim = octets, .example = true, .place = written.place};
}

Value external_value(const Yaml& written) {
    if (written.is_scalar()) return hex_externals(written);
    std::vector<std::string> known;
    for (const Field& field : external_type()->fields) known.push_back(field.name);
    if (written.entries().empty() || std::ranges::count(known, written.items[0].key) > 0)
        return to_value(external_type(), written, "user_information");
    for (const Operation& syntax : syntaxes().operations) {
        for (const Field& pdu : syntax.argument->fields) {
            known.push_back(pdu.name);
            if (pdu.name != written.items[0].key) continue;
            Value identifier{.tag = ber::tag::oid, .content = syntax.code.global, .path = pdu.name};
            Value wrapper{.tag = single_asn1_type, .children = {to_value(syntax.argument, written)}, .path = pdu.name};
            return {.tag = ber::tag::external,
                    .children = {std::move(identifier), std::move(wrapper)},
                    .path = pdu.name,
                    .place = written.place};
        }
    }
    written.items[0].fail(text::unknown("user information", written.items[0].key, known));
}

using DescribeElement = Yaml (*)(const Type*, Bytes);

Yaml describe_external(const ber::Element& external, DescribeElement describe_element) {
    ber::Reader reader(external.content);
    ber::Element identifier;
    ber::Element wrapper;
    if (reader.next_if(ber::tag::oid, identifier) && reader.next_if(single_asn1_type, wrapper) && reader.at_end()) {
        for (const Operation& syntax : syntaxes().operations) {
            if (!equal(syntax.code.global, identifier.content)) continue;
            Yaml pdu = describe_element(syntax.argument, wrapper.content);
            if (pdu.find("raw") == nullptr) return pdu;
        }
    }
    return describe_element(external_type(), external.whole);
}

std::optional<Yaml> describe_externals(Bytes externals, DescribeElement describe_element) {
    Yaml list = Yaml::list();
    bool has_fields = false;
    ber::Reader reader(externals);
    for (ber::Element element; reader.next(element);) {
        Yaml one = element.tag == ber::tag::external ? describe_external(element, describe_element) : Yaml{};
        const bool is_described = one.is_map() && !one.items.empty() && one.find("raw") == nullptr;
        list.items.push_back(is_described ? std::move(one) : Yaml::string(text::to_hex(element.whole)));
        has_fields |= is_described;
    }
    if (!reader.at_end() || !has_fields) return std::nullopt;
    return list.items.size() == 1 ? std::move(list.items[0]) : std::move(list);
}

}  // namespace

Value user_information_value(const Yaml& written) {
    if (const Yaml* example = written.find("example")) {
        written.allow_keys({"example"});
        Value value = user_information_value(*example);
        value.example = true;
        return value;
    }
    if (written.is_null()) (void)written.scalar();  // Fails: it needs a value.
    Value value{
        .tag = ber::Tree::bare, .example = written.is_scalar(), .path = "user_information", .place = written.place};
    for (const Yaml& item : written.elements()) {
        Value external = external_value(item);
        if (!item.is_scalar() || !external.verbatim.empty()) value.children.push_back(std::move(external));
    }
    return value;
}

std::optional<Yaml> describe_user_information(Bytes externals) {
    return describe_externals(externals, describe_readably);
}

std::optional<Yaml> describe_user_information_for_sending(Bytes externals) {
    auto written = describe_externals(externals, describe_for_sending);
    try {
        if (written && equal(constant_octets(user_information_value(*written)), externals)) return written;
    } catch (const InputError&) {  // NOLINT(bugprone-empty-catch): the caller then writes hex
    }
    return std::nullopt;
}

}  // namespace tcaptain::dictionary
