// The keys of a gateway's file that a reload may change.
#pragma once

#include "gateway/config.hpp"

namespace tcaptain::gateway {

/// The document has the layout's sides. Throws InputError.
std::unique_ptr<Rules> read_rules(const text::Yaml& document, const std::string& path, const Layout& layout);

}  // namespace tcaptain::gateway
