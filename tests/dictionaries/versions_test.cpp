// The built-in dictionaries: which version a context chooses, and that files of release 0.1 keep their meaning.
#include <gmock/gmock.h>

#include "codec/dictionary/fit.hpp"
#include "codec/text/plain_yaml.hpp"
#include "scenarios/embedded.hpp"
#include "scenarios/library.hpp"
#include "tests/dictionaries/samples.hpp"
#include "tests/dictionaries/values.hpp"
#include "tests/support/files.hpp"
#include "tests/support/refusal.hpp"

namespace tcaptain::test {
namespace {

using dictionary::Dictionary;

const Dictionary& under(const std::string& name, const std::string& context) {
    const Dictionary& general = *scenarios::built_in_dictionary(name);
    const auto found = std::ranges::find(general.contexts, context, &dictionary::Context::name);
    return general.for_context(context.empty() ? Octets{} : general.contexts.at(found - general.contexts.begin()).oid);
}

void expect_same_tree(const text::Yaml& one, const text::Yaml& other) {
    ASSERT_EQ(std::tuple(one.kind, one.key, one.text, one.items.size()),
              std::tuple(other.kind, other.key, other.text, other.items.size()))
        << *one.place.source << ":" << one.place.line;
    for (size_t i = 0; i < one.items.size(); ++i) expect_same_tree(one.items[i], other.items[i]);
}

TEST(BuiltInVersions, TheQuickReaderAgreesWithYamlCppAndEveryTypeLoads) {
    size_t files = 0;
    for (const scenarios::EmbeddedFile& file : scenarios::embedded_files()) {
        if (!file.path.starts_with("dictionaries/")) continue;
        ++files;
        const text::Yaml document = text::parse_yaml(file.text, std::string(file.path));
        expect_same_tree(document, text::parse_plain_yaml(file.text, std::string(file.path)));
        if (file.path == "dictionaries/parts/camel-phase-2") continue;  // It is whole only over a phase.
        EXPECT_EQ(refusal([&] { const Dictionary as_a_users_copy(document, scenarios::shelf()); }), "accepted");
    }
    EXPECT_GT(files, 20U);
}

TEST(BuiltInVersions, AContextChoosesItsVersion) {
    const std::tuple<const char*, const char*, const char*> cases[] = {
        {"map", "", "map-v1"},
        {"map", "networkLocUpContext-v1", "map-v1"},
        {"map", "networkLocUpContext-v2", "map-v2"},
        {"map", "networkLocUpContext-v3", ""},
        {"map", "networkUnstructuredSsContext-v2", ""},
        {"camel", "", ""},
        {"camel", "CAP-v1-gsmSSF-to-gsmSCF-AC", "camel-v1"},
        {"camel", "CAP-v2-gsmSRF-to-gsmSCF-AC", "camel-v2"},
        {"camel", "cap3-gprssf-scfAC", "camel-v3"},
        {"camel", "cap4-sms-AC", "camel-v4"},
        {"inap", "cs1-ssp-to-scp", "inap-cs1"},
        {"inap", "cs2-ssf-scfGenericAC", "inap-cs2"},
        {"map-v2", "networkLocUpContext-v1", ""}};
    for (const auto& [name, context, version] : cases) EXPECT_EQ(under(name, context).version, version) << context;
}

TEST(BuiltInVersions, AVersionTakesItsOwnSpellingAndThatOfTheNewest) {
    const auto* update = argument_of(under("map", "networkLocUpContext-v2"), "updateLocation");
    for (const std::string msc : {"msc-Number: '44'", "locationInfo: {msc-Number: '44'}"})
        EXPECT_EQ(octets_of(update, "{imsi: '00101', vlr-Number: '44', " + msc + "}"),
                  tidy("300d 04030001f1 81029144 04029144"));
    const auto* cancel = argument_of(under("map", ""), "cancelLocation");
    EXPECT_EQ(octets_of(cancel, "imsi: '00101'"), "04030001f1");
    EXPECT_EQ(octets_of(cancel, "identity: {imsi: '00101'}"), "a30504030001f1");
    const auto* release = argument_of(under("camel", "capssf-scfGenericAC"), "releaseCall");
    for (const char* cause : {"'8090'", "allCallSegments: '8090'"}) EXPECT_EQ(octets_of(release, cause), "04028090");
}

TEST(BuiltInVersions, OctetsOfAnotherVersionAreRefused) {
    const std::tuple<const char*, const char*, const char*, const char*> cases[] = {
        {"map", "infoRetrievalContext-v2", "sendAuthenticationInfo", "{imsi: '00101', numberOfRequestedVectors: 1}"},
        {"camel", "cap3-ssf-scfGenericAC", "applyCharging",
         "aChBillingChargingCharacteristics: {timeDurationCharging: {maxCallPeriodDuration: 1, "
         "releaseIfdurationExceeded: {tone: true}}}"},
        {"camel", "CAP-v2-gsmSSF-to-gsmSCF-AC", "initialDP",
         "{serviceKey: 1, initialDPArgExtension: {forwardingDestinationNumber: '44'}}"},
        {"camel", "capssf-scfGenericAC", "callGap", "gapIndicators: {duration: 10, gapInterval: 100}"}};
    for (const auto& one : cases) {
        const auto* type = argument_of(under(std::get<0>(one), std::get<1>(one)), std::get<2>(one));
        EXPECT_THAT(refusal([&] { octets_of(type, std::get<3>(one)); }), testing::HasSubstr("(the context chooses "));
    }
}

// Compares each value that the released dictionary could write. Returns the parameters that differ.
std::set<std::string> changes_since_release(const std::string& name, const std::string& context) {
    const Dictionary released(
        text::read_yaml_file(source_dir() / "tests/promises/0.1.0/dictionaries" / (name + ".yaml")));
    const Dictionary& today = under(name, context);
    std::set<std::string> changed;
    const auto compare = [&](const std::string& what, const dictionary::Type* before, const dictionary::Type* now) {
        if (before == nullptr) return;
        for (const text::Yaml& value : Sampler().values_of(*before)) {
            const std::string hex = octets_of(before, value);
            const Octets octets = text::parse_hex(hex);
            std::string sent;
            const std::string message = refusal([&] { sent = octets_of(now, value); });
            const std::string was = to_yaml(describe(before, octets)),
                              is = to_yaml(describe(best_type(now, octets, false), octets));
            if (message != "accepted" || sent != hex || was != is) changed.insert(what);
        }
    };
    for (const dictionary::Operation& operation : released.operations) {
        const dictionary::Operation& now = operation_called(today.operations, operation.name);
        EXPECT_EQ(now.code, operation.code);
        compare(operation.name, operation.argument, now.argument);
        compare(operation.name + " result", operation.result, now.result);
    }
    for (const dictionary::Operation& error : released.errors) {
        EXPECT_EQ(operation_called(today.errors, error.name).code, error.code);
        compare(error.name, error.argument, operation_called(today.errors, error.name).argument);
    }
    for (const dictionary::Context& one : released.contexts) EXPECT_EQ(today.context(one.oid)->name, one.name);
    return changed;
}

TEST(BuiltInVersions, ValuesOfTheFirstReleaseKeepTheirOctetsAndKeys) {
    const std::pair<const char*, const char*> unchanged[] = {{"map", ""},
                                                             {"map", "networkLocUpContext-v3"},
                                                             {"camel", ""},
                                                             {"camel", "CAP-v2-gsmSSF-to-gsmSCF-AC"},
                                                             {"camel", "CAP-v1-gsmSSF-to-gsmSCF-AC"},
                                                             {"inap", ""},
                                                             {"inap", "cs1-ssp-to-scp"},
                                                             {"ansi41", ""}};
    for (const auto& [name, context] : unchanged)
        EXPECT_THAT(changes_since_release(name, context), testing::IsEmpty()) << name << " " << context;
}

TEST(BuiltInVersions, OnlyOctetsThatWereWrongForTheirVersionHaveChanged) {
    for (const char* context : {"cap3-ssf-scfGenericAC", "capssf-scfGenericAC"}) {
        EXPECT_THAT(changes_since_release("camel", context),
                    testing::ElementsAre("applyCharging", "connect", "establishTemporaryConnection", "initialDP"));
    }
    EXPECT_THAT(
        changes_since_release("map", "networkLocUpContext-v2"),
        testing::ElementsAre("absentSubscriber", "callBarred", "cancelLocation", "checkIMEI", "checkIMEI result",
                             "cug-Reject", "provideRoamingNumber result", "purgeMS", "reportSM-DeliveryStatus result",
                             "reset", "roamingNotAllowed", "sendAuthenticationInfo", "sendAuthenticationInfo result",
                             "sendRoutingInfo result", "ss-SubscriptionViolation", "systemFailure"));
}

}  // namespace
}  // namespace tcaptain::test
