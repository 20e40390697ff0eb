// Holds requirements against a run's figures.
#pragma once

#include "loadgen/evidence.hpp"
#include "loadgen/requirement.hpp"
#include "loadgen/schedule.hpp"

namespace tcaptain::loadgen {

struct Verdict {
    std::string requirement;
    std::string actual;
    bool met = false;
    /// Of the default requirement: how many failures it has left to the others.
    std::optional<u64> excused;
};

/// The `actual` of a requirement that had nothing to judge, and is missed for that.
constexpr std::string_view nothing_measured = "nothing was measured";

std::vector<Verdict> judge(const std::vector<Requirement>& requirements, const Evidence& evidence);

bool all_met(const std::vector<Verdict>& verdicts) noexcept;

/// The most dialogues that a plan can offer, or nothing when that depends on the peer.
std::optional<double> most_dialogues(const Plan& plan) noexcept;

/// The first that is missed however well the rest of the run goes, or null. `most` is the most dialogues that the
/// whole run can offer, when that is known.
const Requirement* first_hopeless(const std::vector<Requirement>& requirements, const Evidence& so_far,
                                  std::optional<double> most);

}  // namespace tcaptain::loadgen
