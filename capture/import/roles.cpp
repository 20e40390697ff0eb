#include "capture/import/roles.hpp"

namespace tcaptain::importing {
namespace {

struct Hint {
    std::string_view operation;
    std::string_view opener;  ///< Empty where only the subsystem tells.
    std::string_view answerer;
};

// An SMS centre shares the MSC's subsystem, both ends of CAMEL share one, and test tools use any.
constexpr Hint hints[] = {
    {"updateLocation", "vlr", "hlr"},
    {"updateGprsLocation", "sgsn", "hlr"},
    {"sendRoutingInfo", "gmsc", "hlr"},
    {"sendRoutingInfoForSM", "smsc", "hlr"},
    {"reportSM-DeliveryStatus", "smsc", "hlr"},
    {"mt-forwardSM", "smsc", ""},
    {"anyTimeInterrogation", "scf", "hlr"},
    {"alertServiceCentre", "hlr", "smsc"},
    {"initialDP", "ssf", "scf"},
    {"initialDPSMS", "ssf", "scf"},
    {"initialDPGPRS", "ssf", "scf"},
    {"assistRequestInstructions", "srf", "scf"},
    {"AnalyzedInformation", "msc", "scp"},
    {"FacilitySelectedAndAvailable", "msc", "scp"},
    {"TBusy", "msc", "scp"},
    {"TNoAnswer", "msc", "scp"},
    {"SeizeResource", "scp", "ip"},
};

// Q.713 3.4.2.2 and TS 23.003 8
std::string_view name_of_subsystem(u8 ssn) noexcept {
    switch (ssn) {
        case 6: return "hlr";
        case 7: return "vlr";
        case 8: return "msc";
        case 9: return "eir";
        case 10: return "auc";
        case 145: return "gmlc";
        case 147: return "scf";
        case 149: return "sgsn";
        case 150: return "ggsn";
        default: return {};
    }
}

}  // namespace

std::array<std::string, 2> name_roles(std::string_view dictionary, std::string_view operation, std::array<u8, 2> ssns) {
    std::array names{name_of_subsystem(ssns[0]), name_of_subsystem(ssns[1])};
    // A switch opens with one of the operations above; the service logic opens the rest.
    if (dictionary == "camel" || dictionary == "inap") names = {"scf", "ssf"};
    for (const Hint& hint : hints) {
        if (hint.operation != operation) continue;
        if (!hint.opener.empty()) names[0] = hint.opener;
        if (!hint.answerer.empty()) names[1] = hint.answerer;
    }
    std::array<std::string, 2> roles{std::string(names[0].empty() ? "client" : names[0]),
                                     std::string(names[1].empty() ? "server" : names[1])};
    if (roles[0] == roles[1]) roles = {roles[0] + "-a", roles[1] + "-b"};
    return roles;
}

}  // namespace tcaptain::importing
