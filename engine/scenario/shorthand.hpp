// Steps that stand for other steps, which are written out before the flow is read.
#pragma once

#include "engine/scenario/head.hpp"

namespace tcaptain::engine {

/// A copy of the flow for one version, with each `<version>` and `{by_version: ...}` filled in. Throws InputError.
text::Yaml flow_of_version(const text::Yaml& flow, const std::string& version,
                           std::span<const text::Yaml> all_versions);

/// The scenario that a `play` step names, with its parts in place and with the step's names, and `to` and `from`.
/// `beside` is the path of the file that has the step. Throws InputError.
ScenarioFile played_scenario(const text::Yaml& step, const std::string& beside, const Profile& profile);

}  // namespace tcaptain::engine
