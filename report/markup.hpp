// Text that is safe to put into HTML and XML.
#pragma once

#include <string>
#include <string_view>

namespace tcaptain::report {

/// For content and for quoted attributes. Line feeds stay, other control characters become ?, and the rest is UTF-8.
std::string escape_markup(std::string_view text);

}  // namespace tcaptain::report
