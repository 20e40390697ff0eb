#include "conformance/nodes.hpp"

#include "conformance/q755/responder.hpp"
#include "conformance/win/host.hpp"

namespace tcaptain::conformance {
namespace {

/// For each TCAP, the first scenario that needs a responder of it, under which its dialogues are counted.
std::vector<size_t> responders_needed(const loadgen::Mix& mix) {
    std::vector<size_t> firsts;
    for (const tcap::Variant variant : {tcap::Variant::itu, tcap::Variant::ansi}) {
        const auto first = std::ranges::find_if(mix.scenarios, [&](const auto& scenario) {
            return scenario->counterpart == engine::Counterpart::responder &&
                   scenario->protocol.dialect.variant == variant;
        });
        if (first != mix.scenarios.end()) firsts.push_back(static_cast<size_t>(first - mix.scenarios.begin()));
    }
    return firsts;
}

}  // namespace

std::vector<std::unique_ptr<engine::Actor>> make_nodes(Shard& shard, const loadgen::Mix& mix) {
    std::vector<std::unique_ptr<engine::Actor>> nodes;
    if (mix.needs(engine::Counterpart::win_nodes)) nodes.push_back(std::make_unique<win::Host>(shard, mix.scenarios));
    for (const size_t scenario : responders_needed(mix))
        nodes.push_back(std::make_unique<q755::Responder>(shard, mix.scenarios, scenario));
    return nodes;
}

size_t octets_of_nodes(const loadgen::Mix& mix) {
    return responders_needed(mix).size() * q755::Responder::octets_per_slot() +
           (mix.needs(engine::Counterpart::win_nodes) ? win::Host::octets_per_slot() : 0);
}

}  // namespace tcaptain::conformance
