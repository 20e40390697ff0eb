// What a scenario takes from elsewhere: parts that are written once, and values of the profile (docs/test-cases.md).
#pragma once

#include "engine/scenario/profile.hpp"

namespace tcaptain::engine {

/// The document with every `use` and every `$path.in.profile` replaced, and without its `include` and `parts`.
/// `path` is the file's. Throws InputError.
text::Yaml resolve_parts(const text::Yaml& document, const std::string& path, const Profile& profile);

}  // namespace tcaptain::engine
