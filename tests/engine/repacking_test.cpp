// Every built-in scenario accepts its peer's operations however they are packed, and misses none that goes wrong.
#include <set>

#include "tests/engine/charts.hpp"
#include "tests/engine/meddler.hpp"

namespace tcaptain::test {
namespace {

using engine::Side;
using tcap::MessageType;
using Packages = std::vector<Package>;

constexpr u8 added_id = 0xF0;  // No built-in gives an invoke this ID.

/// The context of a Begin, or in ANSI the code of its operation.
std::string application_of(const Package& begin) {
    if (!begin.is_ansi || begin.components.empty()) return begin.context;
    return std::to_string(parsed(begin.encoded()).components()[0].code.local);
}

/// What the standards let the called node add, each with a parameter where it has one.
const std::vector<std::string>& optional_invokes(const std::string& application) {
    // ActivityTest, FurnishChargingInformation and ResetTimer
    const Lines call{"a106 0201f0 020137", "a10f 0201f0 020122 0407a0058003010203", "a10b 0201f0 020121 300381011e"};
    const Lines sms{"a10f 0201f0 02013d 0407a0058003010203", "a10b 0201f0 020143 300381011e"};
    const Lines gprs{"a106 0201f0 020146", "a10f 0201f0 02014d 0407a0058003010203", "a10b 0201f0 020152 300381011e"};
    // InformServiceCentre; ActivateTraceMode and ForwardCheckSS-Indication
    const Lines informs{"a10c 0201f0 02013f 300403020240"};
    const Lines traces{"a10e 0201f0 020132 3006810101820101", "a106 0201f0 020126"};
    // RemoteUserInteractionDirective; ResetTimer and DisconnectResource
    const std::string interaction = "e909 cf01f0 d1020932 f200";
    const Lines win{interaction, "e909 cf01f0 d1020947 f200", "e909 cf01f0 d1020943 f200"};
    static const std::map<std::string, Lines> by_application{{"0.4.0.0.1.0.50.1", call},
                                                             {"0.4.0.0.1.21.3.4", call},
                                                             {"0.4.0.0.1.23.3.4", call},
                                                             {"0.4.0.1.1.1.0.0", call},
                                                             {"0.4.0.0.1.21.3.61", sms},
                                                             {"0.4.0.0.1.23.3.61", sms},
                                                             {"0.4.0.0.1.21.3.50", gprs},
                                                             {"0.4.0.0.1.0.20.2", informs},
                                                             {"0.4.0.0.1.0.20.3", informs},
                                                             {"0.4.0.0.1.0.1.2", traces},
                                                             {"0.4.0.0.1.0.1.3", traces},
                                                             {"2319", {interaction}},
                                                             {"2351", win},
                                                             {"2368", win}};
    static const Lines none;
    const auto found = by_application.find(application);
    return found == by_application.end() ? none : found->second;
}

/// Packs both sides' messages anew, at random.
class Repacker {
public:
    explicit Repacker(u64 seed) : random_(seed) {}

    Packages repack(Side receiver, Packages packages) {
        for (const Package& package : packages) learn(receiver, package);
        const auto is_fixed = [](const Package& one) { return one.dtid.empty() || one.type == MessageType::abort; };
        if (std::ranges::any_of(packages, is_fixed)) return packages;
        std::vector<Octets> components;
        bool answers_ours = false;
        for (Package& package : packages) {
            answers_ours |= std::erase_if(package.components, has_added_id) > 0;
            for (size_t i = package.components.size(); i > 1; --i)
                std::swap(package.components[i - 1], package.components[random_.below(i)]);
            for (const Octets& component : package.components) add_in_parts(component, components);
        }
        if (answers_ours && components.empty() && packages.back().type != MessageType::end) return {};
        const Known& known = known_[{receiver, packages[0].dtid}];
        for (const std::string& invoke : optional_invokes(known.application)) {
            if (!random_.chance(0.3)) continue;
            const auto place = static_cast<std::ptrdiff_t>(random_.below(components.size() + 1));
            components.insert(components.begin() + place, text::parse_hex(invoke));
        }
        Packages pieces = cut(components, packages[0], known);
        pieces.back().type = packages.back().type;
        split += pieces.size() > packages.size() ? 1 : 0;
        return pieces;
    }

    size_t split = 0;

private:
    /// Of one end of a transaction.
    struct Known {
        std::string application;                  ///< Only at the end that opened it.
        Octets other_id{0xEE, 0xEE, 0xEE, 0xEE};  ///< A node that only sends an End never tells it.
    };

    static bool has_added_id(const Octets& component) {
        const Bytes id = Package::elements_in(Package::elements_in(component)[0].content)[0].content;
        return !id.empty() && id[0] == added_id;
    }

    void learn(Side receiver, const Package& package) {
        if (package.type == MessageType::begin) known_[{other(receiver), package.otid}] = {application_of(package)};
        if (package.type != MessageType::continue_) return;
        known_[{receiver, package.dtid}].other_id = package.otid;
        known_[{other(receiver), package.otid}].other_id = package.dtid;
    }

    // An ITU result with several fields may come in two parts.
    void add_in_parts(const Octets& component, std::vector<Octets>& components) {
        const auto members = Package::elements_in(Package::elements_in(component)[0].content);
        if (component[0] != 0xA2 || members.size() < 2 || !random_.chance(0.3)) return components.push_back(component);
        const auto code_and_result = Package::elements_in(members[1].content);
        const ber::Element& result = code_and_result.back();
        const auto fields = Package::elements_in(ber::is_constructed(result.tag) ? result.content : Bytes{});
        // Fields with one tag are told apart by their places in one part.
        if (fields.size() < 2 || std::ranges::count(fields, fields[0].tag, &ber::Element::tag) > 1)
            return components.push_back(component);
        const auto add = [&](ber::Tag tag, Bytes content) {
            const ber::Tree part = ber::constructed(
                0x30, {ber::raw(to_octets(code_and_result[0].whole)), ber::primitive(result.tag, to_octets(content))});
            components.push_back(ber::encode(ber::constructed(tag, {ber::raw(to_octets(members[0].whole)), part})));
        };
        add(0xA7, fields[0].whole);
        add(0xA2, result.content.subspan(fields[0].whole.size()));
    }

    // A cut before the first component accepts the dialogue with an empty Continue, and one after the last ends it
    // with an empty End.
    Packages cut(const std::vector<Octets>& components, Package first, const Known& known) {
        const bool may_end_empty = first.type == MessageType::end;
        const double chance = std::array{0.0, 0.5, 1.0}[random_.below(3)];
        first.type = MessageType::continue_;
        first.otid = known.other_id;
        first.components.clear();
        Package later = first;
        later.portion.clear();
        Packages pieces{first};
        for (const Octets& component : components) {
            const bool has_content = !pieces.back().components.empty() || !pieces.back().portion.empty();
            if (has_content && random_.chance(chance)) pieces.push_back(later);
            pieces.back().components.push_back(component);
        }
        if (may_end_empty && !components.empty() && random_.chance(chance)) pieces.push_back(later);
        return pieces;
    }

    Random random_;
    std::map<std::pair<Side, Octets>, Known> known_;
};

using VersionsByVariable = std::map<std::string, std::set<std::string>>;

void find_versions(const std::vector<engine::Step>& steps, VersionsByVariable& found) {
    for (const engine::Step& step : steps) {
        for (const auto& branch : step.branches) find_versions(branch, found);
        if (!step.first_version.text.starts_with('$')) continue;
        std::set<std::string> own;
        for (const text::Yaml& label : step.labels) own.insert(label.text);
        std::set<std::string>& common = found.try_emplace(step.first_version.text.substr(1), own).first->second;
        std::erase_if(common, [&](const std::string& version) { return !own.contains(version); });
    }
}

/// The scenario, opening with each version that it has.
Lines in_each_version(const std::string& name) {
    VersionsByVariable versions;
    find_versions(engine::load_scenario(name)->flow, versions);
    Lines scenarios;
    for (const auto& [variable, labels] : versions) {
        for (const std::string& label : labels)
            scenarios.push_back(fmt::format("variables: {{{}: {}}}\nflow: [{{play: {}}}]\n", variable, label, name));
    }
    return scenarios.empty() ? Lines{name} : scenarios;
}

/// A built-in scenario against itself, with a meddler before each side.
struct Meddled {
    Meddled(const std::string& client, const std::string& server, u64 seed) : lab(seed) {
        lab.settings.timeout = 50ms;
        lab.settings.max_open = 256;
        lab.start_server({server});
        lab.start_client({client});
        before_client.emplace(*lab.client);
        before_server.emplace(*lab.server);
    }

    Lab lab;
    std::optional<Meddler> before_client;
    std::optional<Meddler> before_server;
};

class EachBuiltIn : public testing::TestWithParam<std::string> {};

TEST_P(EachBuiltIn, CompletesHoweverItsOperationsArePacked) {
    constexpr u64 journeys = 40;
    // These would mean that a side took only some of the operations for the whole answer.
    const Lines short_cuts{"unmonitored", "unanswered", "uncharged", "out_of_credit", "released", "denied"};
    u64 seed = 0;
    size_t split = 0;
    for (const std::string& client : in_each_version(GetParam())) {
        SCOPED_TRACE(client);
        Meddled meddled(client, GetParam(), ++seed);
        Lab& lab = meddled.lab;
        Repacker repacker(seed);
        meddled.before_client->rewrite = std::bind_front(&Repacker::repack, &repacker, Side::opening);
        meddled.before_server->rewrite = std::bind_front(&Repacker::repack, &repacker, Side::answering);
        const engine::Tally& tally = lab.load(journeys);
        EXPECT_EQ(lab.failures(), FailureCounts{});
        EXPECT_EQ(lab.server_failures(), FailureCounts{});
        EXPECT_EQ(tally.outcomes().completed, journeys);
        split += repacker.split;
        EXPECT_THAT(Played::labelled(lab.client->mix().scenarios[0]->outcomes, tally.scenarios[0].named),
                    testing::Each(testing::Key(testing::Not(testing::AnyOfArray(short_cuts)))));
    }
    EXPECT_GT(split, 0U);
}

enum class Harm : u8 { removal, error, reject, abort };

/// Harms one component of a journey, or the message that holds it.
struct Saboteur {
    // A call goes on without these, and camel_test.cpp has the outcomes that say so.
    static bool may_be_missing(const std::string& scenario, const tcap::Component& component) {
        constexpr i32 release_call = 22, apply_charging = 35, apply_charging_gprs = 71, charging_report_gprs = 72;
        const bool is_camel = scenario.starts_with("camel-") || scenario == "prepaid-call";
        const std::set<i32> codes{release_call, apply_charging, apply_charging_gprs, charging_report_gprs};
        return is_camel && component.type == tcap::ComponentType::invoke && codes.contains(component.code.local);
    }

    Packages operator()(Packages packages) {
        for (Package& package : packages) {
            const tcap::Message message = parsed(package.encoded());
            for (size_t i = 0; i < message.component_count && !has_struck; ++i) {
                if (harm == Harm::removal && may_be_missing(scenario, message.components()[i])) continue;
                if (harm == Harm::abort && package.dtid.empty()) continue;
                if (spared-- == 0) strike(package, i);
            }
        }
        return packages;
    }

    void strike(Package& package, size_t index) {
        has_struck = true;
        const auto place = package.components.begin() + static_cast<std::ptrdiff_t>(index);
        // The error is MAP's systemFailure, which no scenario names, and the problem a mistyped parameter.
        const char* error = package.is_ansi ? "eb08 cf0101 d40189 f200" : "a306 020101 020122";
        const char* reject = package.is_ansi ? "ec09 cf0101 d5020203 f200" : "a406 020101 810102";
        if (harm == Harm::removal) {
            package.components.erase(place);
        } else if (harm == Harm::abort) {
            package.type = MessageType::abort;
            package.portion.clear();
            package.components.clear();
        } else {
            package.components.insert(place, text::parse_hex(harm == Harm::error ? error : reject));
        }
    }

    std::string scenario;
    Harm harm;
    size_t spared;  ///< So many components come first.
    bool has_struck = false;
};

/// Plays one journey, and tells whether the side counted it as completed.
bool completes(Lab& lab, Side side) {
    const u64 served = lab.served().outcomes().completed;
    const u64 loaded = lab.load(1).outcomes().completed;
    return side == Side::opening ? loaded > 0 : lab.served().outcomes().completed > served;
}

TEST_P(EachBuiltIn, FailsWhenAnOperationIsMissingOrMeetsAnError) {
    Meddled meddled(GetParam(), GetParam(), 1);
    for (const Side victim : {Side::opening, Side::answering}) {
        Meddler& meddler = victim == Side::opening ? *meddled.before_client : *meddled.before_server;
        for (const Harm harm : {Harm::removal, Harm::error, Harm::reject, Harm::abort}) {
            for (size_t spared = 0;; ++spared) {
                SCOPED_TRACE(
                    fmt::format("harm {} to component {} on its way to side {}", int(harm), spared, int(victim)));
                Saboteur saboteur{GetParam(), harm, spared};
                meddler.rewrite = std::ref(saboteur);
                const bool completed = completes(meddled.lab, victim);
                meddler.rewrite = {};
                if (saboteur.has_struck) {
                    EXPECT_FALSE(completed);
                    continue;
                }
                EXPECT_TRUE(spared > 0 || victim == Side::answering);
                EXPECT_EQ(meddled.lab.failures(), FailureCounts{});
                break;
            }
        }
    }
}

INSTANTIATE_TEST_SUITE_P(, EachBuiltIn, testing::ValuesIn(engine::built_in_scenario_names()), [](const auto& test) {
    std::string name = test.param;
    std::ranges::replace(name, '-', '_');
    return name;
});

}  // namespace
}  // namespace tcaptain::test
