#pragma once

#include <algorithm>

#include "codec/tcap/message.hpp"

namespace tcaptain::test {

inline bool same(const tcap::Message& a, const tcap::Message& b) {
    return a.type == b.type && a.damage == b.damage && a.abort_cause == b.abort_cause && a.otid == b.otid &&
           a.variant == b.variant && a.permission == b.permission && a.abort_information == b.abort_information &&
           a.damaged == b.damaged && a.dtid == b.dtid && a.dialogue == b.dialogue && a.fault.offset == b.fault.offset &&
           std::ranges::equal(a.components(), b.components());
}

}  // namespace tcaptain::test
