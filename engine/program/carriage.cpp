#include "engine/program/carriage.hpp"

#include <fmt/core.h>

#include "codec/text/values.hpp"

namespace tcaptain::engine {
namespace {

size_t address_size(const Role& role, const Program& program, const Site& site) {
    NodeAddress node = role;
    node.ssn = subsystem_of(role, *program.scenario, program.side, site);
    return whereabouts(site, node, role.side == Side::opening).address.size;
}

size_t room_in_segments(const Site& site, size_t addresses) noexcept {
    constexpr sccp::MessageType type = sccp::MessageType::xudt;
    const size_t whole = site.sccp.max_message_size;
    const size_t room = whole - std::min(whole, sccp::overhead(type, true) + addresses);
    return sccp::max_segments * std::min(room, sccp::data_limit(type, true, addresses));
}

}  // namespace

void check_carriage(const Program& program, const Site& site) {
    constexpr size_t longest_unsegmented = 255;
    if (site.sccp.message_type == sccp::MessageType::ludt) return;
    for (const Sending& sending : program.sendings) {
        if (sending.longest <= longest_unsegmented) continue;
        const WrittenMessage& message = *sending.message;
        const std::vector<Role>& roles = program.scenario->roles;
        const size_t room = room_in_segments(site, address_size(roles[message.from_role], program, site) +
                                                       address_size(roles[message.to_role], program, site));
        if (sending.longest <= room) continue;
        message.place.fail(
            fmt::format("this message has {} octets, and SCCP's 16 segments carry {} beside these addresses. A site "
                        "with \"sccp: {{message: ludt}}\" carries 3,952",
                        text::format_count(sending.longest), text::format_count(room)));
    }
}

}  // namespace tcaptain::engine
