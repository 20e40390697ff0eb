#include "capture/decode/invokes.hpp"

#include <algorithm>

namespace tcaptain::decode {

std::span<const tcap::Code> InvokeMemory::follow(Bytes octets, u8 called_ssn, u8 calling_ssn) {
    using tcap::ComponentType;
    sets_.resize(size_t{1} << set_bits);
    tcap::parse(octets, message_);
    for (size_t i = 0; i < message_.component_count; ++i) {
        const tcap::Component& component = message_.components()[i];
        const bool is_invoke = component.type == ComponentType::invoke;
        const bool is_result =
            component.type == ComponentType::result || component.type == ComponentType::result_not_last;
        const Slice invokers_id = is_invoke ? message_.otid : message_.dtid;
        answered_[i] = {};
        if ((!is_invoke && !is_result) || invokers_id.empty() || component.invoke_id.empty()) continue;
        const u64 key = u64{load_be32(&octets[invokers_id.offset])} << 16 |
                        u64{is_invoke ? calling_ssn : called_ssn} << 8 | octets[component.invoke_id.offset];
        Set& set = set_of(key);
        if (is_invoke) {
            std::shift_right(set.begin(), set.end(), 1);
            set[0] = {key, component.code};
        } else if (const auto* found = std::ranges::find(set, key, &Invoke::key); found != set.end()) {
            answered_[i] = found->code;
        }
    }
    return {answered_.data(), message_.component_count};
}

}  // namespace tcaptain::decode
