// One-to-one SCTP sockets, set up from a link's settings.
#pragma once

#include "dataplane/descriptor.hpp"
#include "dataplane/site/site.hpp"

namespace tcaptain::sctp {

/// Bound and non-blocking. On failure it is closed, errno says why, and `step` at what.
Descriptor open_socket(const LinkSettings& link, const char*& step) noexcept;

/// False, with errno, when that has failed already.
[[nodiscard]] bool start_connecting(const Descriptor& socket, const LinkSettings& link) noexcept;

void abort_on_close(const Descriptor& socket) noexcept;

}  // namespace tcaptain::sctp
