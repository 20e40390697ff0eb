// What USSD and short messages need from the scenario around them.
#pragma once

#include "engine/scenario/scenario.hpp"

namespace tcaptain::engine {

/// A list of steps in which a message whose text is too long for one short message, and its answer, are repeated for
/// each part. Nothing when there is none such. Throws InputError.
std::optional<text::Yaml> with_long_texts_in_parts(const text::Yaml& steps);

/// Gives each USSD string whose coding scheme is a variable the alphabet of that variable's values. It is called
/// again when they change. Throws InputError.
void follow_coding_schemes(Scenario& scenario);

}  // namespace tcaptain::engine
