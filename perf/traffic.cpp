#include "perf/traffic.hpp"

#include <algorithm>
#include <random>

#include "codec/dictionary/value.hpp"
#include "codec/tcap/build.hpp"
#include "scenarios/library.hpp"

namespace tcaptain::perf {
namespace {

using tcap::ComponentType;
using tcap::DialoguePdu;
using tcap::MessageType;

// $number and $imsi take fresh digits wherever they stand.
constexpr std::string_view kinds_of_message = R"(
map:
  - type: begin
    context: shortMsgGatewayContext-v3
    components:
      - invoke: sendRoutingInfoForSM
        with: {msisdn: $number, sm-RP-PRI: true, serviceCentreAddress: "447700900001"}
  - type: end
    context: shortMsgGatewayContext-v3
    components:
      - result: sendRoutingInfoForSM
        with: {imsi: $imsi, locationInfoWithLMSI: {networkNode-Number: $number}}
  - type: end
    context: shortMsgGatewayContext-v3
    components: [{error: absentSubscriberSM}]
  - type: begin
    context: shortMsgMT-RelayContext-v3
    components:
      - invoke: mt-ForwardSM
        with:
          sm-RP-DA: {imsi: $imsi}
          sm-RP-OA: {serviceCentreAddressOA: $number}
          sm-RP-UI: "040c9144770009103200004210102143650011d9775d0e1abfc965507a0e8ac96634"
  - type: end
    context: shortMsgMT-RelayContext-v3
    components: [{result: mt-ForwardSM}]
  - type: begin
    context: networkLocUpContext-v3
    components:
      - invoke: updateLocation
        with: {imsi: $imsi, msc-Number: "447700900003", vlr-Number: $number}
  - type: continue
    context: networkLocUpContext-v3
    components:
      - invoke: insertSubscriberData
        with: {msisdn: $number, category: "0a", subscriberStatus: serviceGranted, teleserviceList: ["11", "21", "22"]}
  - type: continue
    components: [{result: insertSubscriberData}]
  - type: end
    components: [{result: updateLocation, with: {hlr-Number: $number}}]
camel:
  - type: begin
    context: CAP-v2-gsmSSF-to-gsmSCF-AC
    components:
      - invoke: initialDP
        with:
          serviceKey: 100
          calledPartyNumber: $number
          callingPartyNumber: $number
          callingPartysCategory: "0a"
          eventTypeBCSM: collectedInfo
          iMSI: $imsi
          locationInformation: {ageOfLocationInformation: 0, vlr-number: "447700900004"}
  - type: continue
    context: CAP-v2-gsmSSF-to-gsmSCF-AC
    components:
      - invoke: requestReportBCSMEvent
        with:
          bcsmEvents:
            - {eventTypeBCSM: oAnswer, monitorMode: notifyAndContinue, legID: {sendingSideID: "02"}}
            - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: {sendingSideID: "01"}}
            - {eventTypeBCSM: oDisconnect, monitorMode: interrupted, legID: {sendingSideID: "02"}}
      - invoke: connect
        with: {destinationRoutingAddress: [$number]}
  - type: continue
    components:
      - invoke: eventReportBCSM
        with: {eventTypeBCSM: oAnswer, legID: {receivingSideID: "02"}, miscCallInfo: {messageType: notification}}
  - type: end
    components: [{invoke: releaseCall, with: "8090"}]
)";

struct KindOfComponent {
    ComponentType type = ComponentType::invoke;
    i32 code = 0;
    std::optional<dictionary::Value> parameter;
};

struct KindOfMessage {
    MessageType type = MessageType::begin;
    tcap::DialogueParts dialogue;
    std::vector<KindOfComponent> components;
};

template <typename Entry>
const Entry& named(const std::vector<Entry>& entries, const text::Yaml& name) {
    const auto found = std::ranges::find(entries, name.scalar(), &Entry::name);
    if (found == entries.end()) name.fail("the dictionary has no " + name.scalar());
    return *found;
}

KindOfComponent read_component(const dictionary::Dictionary& names, const text::Yaml& written) {
    const text::Yaml& head = written.entries().front();
    const bool is_error = head.key == "error";
    const bool is_result = head.key == "result";
    const dictionary::Operation& operation = named(is_error ? names.errors : names.operations, head);
    KindOfComponent kind{.code = operation.code.local};
    if (is_error) kind.type = ComponentType::error;
    if (is_result) kind.type = ComponentType::result;
    if (const text::Yaml* with = written.find("with")) {
        kind.parameter = dictionary::to_value(is_result ? operation.result : operation.argument, *with);
    }
    return kind;
}

KindOfMessage read_message(const dictionary::Dictionary& names, const text::Yaml& written) {
    const std::string& type = written.at("type").scalar();
    KindOfMessage kind;
    if (type != "begin") kind.type = type == "end" ? MessageType::end : MessageType::continue_;
    if (const text::Yaml* context = written.find("context")) {
        kind.dialogue.pdu = type == "begin" ? DialoguePdu::request : DialoguePdu::response;
        kind.dialogue.context = named(names.contexts, *context).oid;
    }
    for (const text::Yaml& component : written.at("components").elements()) {
        kind.components.push_back(read_component(names, component));
    }
    return kind;
}

class Generator {
public:
    Generator() {
        const text::Yaml document = text::parse_yaml(kinds_of_message, "traffic");
        for (const text::Yaml& application : document.entries()) {
            const dictionary::Dictionary& names = *scenarios::built_in_dictionary(application.key);
            for (const text::Yaml& message : application.elements()) kinds_.push_back(read_message(names, message));
        }
    }

    tcap::MessageParts next() {
        const KindOfMessage& kind = kinds_[random_() % kinds_.size()];
        tcap::MessageParts parts{kind.type, random_octets(4), random_octets(4), std::nullopt, kind.dialogue};
        for (const KindOfComponent& component : kind.components) {
            parts.components.push_back(
                {.type = component.type,
                 .invoke_id = random_octets(1),
                 .code = ber::primitive(ber::tag::integer, ber::integer_content(component.code))});
            if (component.parameter) parts.components.back().parameter = with_fresh_digits(*component.parameter);
        }
        return parts;
    }

    Octets encode(const tcap::MessageParts& parts) {
        ber::Tree message = tcap::build(parts);
        if (random_() % 8 == 0) {
            // Not the dialogue portion: asn1c refuses a definite length inside an indefinite explicit tag.
            message.form = ber::LengthForm::indefinite;
            ber::set_length_form(message.children.back(), ber::LengthForm::indefinite);
        }
        return ber::encode(message);
    }

    ber::Tree random_octets(size_t size) {
        Octets octets(size);
        for (u8& octet : octets) octet = static_cast<u8>(random_());
        return ber::raw(octets);
    }

private:
    ber::Tree with_fresh_digits(const dictionary::Value& parameter) {
        std::vector<Octets> contents;
        ber::Tree node = dictionary::to_node(parameter, [&](const dictionary::Value& variable) {
            const bool is_imsi = variable.variable == "imsi";
            std::string digits = is_imsi ? "00101" : "999";
            const size_t size = is_imsi ? 15 : 12 + random_() % 2;
            while (digits.size() < size) digits += static_cast<char>('0' + random_() % 10);
            contents.push_back(variable.leaf.encode(digits));
            return contents.size() - 1;
        });
        fill_holes(node, contents);
        return node;
    }

    static void fill_holes(ber::Tree& node, const std::vector<Octets>& contents) {
        if (node.hole) append(node.content, contents[*node.hole]);
        node.hole.reset();
        for (ber::Tree& child : node.children) fill_holes(child, contents);
    }

    std::vector<KindOfMessage> kinds_;
    std::mt19937 random_;
};

std::vector<Octets> make_mix() {
    // Too long a sequence for the branch predictor to learn by heart.
    std::vector<Octets> messages(16'384);
    Generator generator;
    for (Octets& message : messages) message = generator.encode(generator.next());
    return messages;
}

std::vector<Octets> make_unrepeated() {
    // So many that the decoder has forgotten a layout when the benchmark comes round to it again.
    constexpr size_t count = 65'536;
    std::vector<Octets> messages;
    Generator generator;
    while (messages.size() < count) {
        tcap::MessageParts parts = generator.next();
        std::optional<ber::Tree>& parameter = parts.components.back().parameter;
        if (!parameter || !ber::is_constructed(parameter->tag)) continue;
        const auto number = static_cast<u32>(messages.size());
        ber::Tree& extension = parameter->children.emplace_back(generator.random_octets(number % 16));
        extension.tag = ber::make_tag(ber::TagClass::private_use, false, number);
        messages.push_back(generator.encode(parts));
    }
    return messages;
}

}  // namespace

Traffic::Traffic(const std::vector<Octets>& messages) {
    for (const Octets& message : messages) append(octets_, message);
    const u8* at = octets_.data();
    for (const Octets& message : messages) {
        messages_.emplace_back(at, message.size());
        at += message.size();
    }
}

const Traffic& mixed_traffic() {
    static const Traffic traffic(make_mix());
    return traffic;
}

const Traffic& unrepeated_traffic() {
    static const Traffic traffic(make_unrepeated());
    return traffic;
}

}  // namespace tcaptain::perf
