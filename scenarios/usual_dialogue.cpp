#include "scenarios/usual_dialogue.hpp"

#include <algorithm>

#include "codec/ber/tree.hpp"

namespace tcaptain::scenarios {
namespace {

using Party = UsualDialogue::Party;

// TS 23.003 8
constexpr Party hlr{"hlr", 6}, vlr{"vlr", 7}, msc{"msc", 8}, other_msc{"other-msc", 8}, gmsc{"gmsc", 8},
    smsc{"smsc", 8}, other_vlr{"other-vlr", 7}, eir{"eir", 9}, gmlc{"gmlc", 145}, scf{"scf", 147}, css{"css", 248},
    sgsn{"sgsn", 149}, ggsn{"ggsn", 150};

struct MapUse {
    std::vector<i32> operations;
    int context;  ///< The arc before the version.
    Party invoker;
    Party performer;
};

// TS 29.002 17.2 and 17.3
const std::vector<MapUse>& map_uses() {
    static const std::vector<MapUse> uses{{{2, 57}, 1, vlr, hlr},
                                          {{38}, 1, hlr, vlr},
                                          {{3}, 2, hlr, vlr},
                                          {{4}, 3, hlr, vlr},
                                          {{87}, 4, msc, hlr},
                                          {{22}, 5, gmsc, hlr},
                                          {{6}, 6, msc, gmsc},
                                          {{73, 75}, 7, hlr, vlr},
                                          {{74}, 7, vlr, hlr},
                                          {{76, 77}, 8, vlr, hlr},
                                          {{88}, 9, hlr, msc},
                                          {{37}, 10, hlr, vlr},
                                          {{28, 29, 30, 33, 34, 35, 52, 68, 69}, 11, msc, other_msc},
                                          {{31, 32}, 12, msc, other_msc},
                                          {{43}, 13, msc, eir},
                                          {{9, 56}, 14, vlr, hlr},
                                          {{55}, 15, vlr, other_vlr},
                                          {{7, 8}, 16, hlr, vlr},
                                          {{50, 51}, 17, hlr, vlr},
                                          {{10, 11, 12, 13, 14, 17, 19, 54}, 18, vlr, hlr},
                                          {{18}, 18, hlr, vlr},
                                          {{59}, 19, hlr, scf},
                                          {{60, 61}, 19, scf, hlr},
                                          {{45, 47}, 20, smsc, hlr},
                                          {{63}, 20, hlr, smsc},
                                          {{46}, 21, msc, smsc},
                                          {{5}, 22, hlr, scf},
                                          {{49, 64}, 23, hlr, smsc},
                                          {{48, 66}, 24, vlr, hlr},
                                          {{44}, 25, smsc, msc},
                                          {{58}, 26, vlr, hlr},
                                          {{67}, 27, vlr, hlr},
                                          {{70}, 28, hlr, vlr},
                                          {{71}, 29, scf, hlr},
                                          {{39, 40, 41, 42}, 31, msc, other_msc},
                                          {{23}, 32, sgsn, hlr},
                                          {{24}, 33, ggsn, hlr},
                                          {{25}, 34, ggsn, hlr},
                                          {{26}, 35, hlr, ggsn},
                                          {{72}, 36, msc, scf},
                                          {{85}, 37, gmlc, hlr},
                                          {{83}, 38, gmlc, msc},
                                          {{86}, 38, msc, gmlc},
                                          {{15}, 39, vlr, hlr},
                                          {{78, 79, 80, 81}, 40, vlr, hlr},
                                          {{21}, 41, smsc, msc},
                                          {{89}, 42, vlr, scf},
                                          {{62, 65}, 43, scf, hlr},
                                          {{20}, 44, gmsc, msc},
                                          {{84}, 45, msc, other_msc},
                                          {{53}, 46, vlr, css},
                                          {{36}, 47, css, vlr}};
    return uses;
}

bool has_context_under(const dictionary::Dictionary& dictionary, std::string_view arcs) {
    return std::ranges::any_of(dictionary.contexts,
                               [&](const auto& one) { return ber::oid_text(one.oid).starts_with(arcs); });
}

void add_context(const dictionary::Dictionary& dictionary, const std::string& dotted, UsualDialogue& usual) {
    if (const auto* context = dictionary.context(ber::oid_content(dotted))) usual.contexts.push_back(context);
}

// Version 1 has no dialogue portion.
UsualDialogue map_dialogue(const dictionary::Dictionary& dictionary, const MapUse& use) {
    UsualDialogue usual{use.invoker, use.performer};
    for (const char* version : {".4", ".3", ".2"})
        add_context(dictionary, "0.4.0.0.1.0." + std::to_string(use.context) + version, usual);
    usual.contexts.push_back(nullptr);
    return usual;
}

// TS 29.078 6.1.2, 7.2 and 8.2, from phase 4 down
void add_cap_contexts(const dictionary::Dictionary& dictionary, i32 code, UsualDialogue& usual) {
    constexpr i32 assist_request = 16;
    constexpr i32 initiate_call = 32;
    std::vector<std::string> endings{"23.3.4", "21.3.4", "0.50.1", "0.50.0"};
    if (code == assist_request) endings = {"23.3.6", "21.3.6", "0.51.1"};
    if (code == initiate_call) endings = {"23.3.8"};
    if (code >= 60 && code <= 67) endings = {"23.3.61", "21.3.61"};
    if (code >= 70 && code <= 83) endings = {"21.3.50"};
    for (const std::string& ending : endings) add_context(dictionary, "0.4.0.0.1." + ending, usual);
}

// The operations with which a switch asks or reports, in CAP and INAP alike.
constexpr i32 from_the_switch[] = {0, 16, 24, 26, 36, 44, 49, 60, 64, 72, 76, 78, 80};

}  // namespace

UsualDialogue usual_dialogue(const dictionary::Dictionary& dictionary, const dictionary::Code& operation) {
    const i32 code = operation.global.empty() ? operation.local : -1;
    if (has_context_under(dictionary, "0.4.0.0.1.0.1.")) {
        for (const MapUse& use : map_uses()) {
            if (std::ranges::count(use.operations, code) > 0) return map_dialogue(dictionary, use);
        }
    }
    const u8 ssn = dictionary.subsystems.empty() ? 8 : dictionary.subsystems[0];
    UsualDialogue usual{{"client", ssn}, {"server", ssn}};
    const bool is_cap = has_context_under(dictionary, "0.4.0.0.1.0.50.") ||
                        has_context_under(dictionary, "0.4.0.0.1.21.") ||
                        has_context_under(dictionary, "0.4.0.0.1.23.");
    if (is_cap || has_context_under(dictionary, "0.4.0.1.1.")) {
        usual = {{"scf", ssn}, {"ssf", ssn}};
        if (std::ranges::count(from_the_switch, code) > 0) std::swap(usual.invoker, usual.performer);
    }
    if (is_cap) add_cap_contexts(dictionary, code, usual);
    for (const dictionary::Context& context : dictionary.contexts) usual.contexts.push_back(&context);
    usual.contexts.push_back(nullptr);
    return usual;
}

}  // namespace tcaptain::scenarios
