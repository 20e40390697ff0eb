// One-to-one SCTP sockets, set up from a link's settings.
#pragma once

#include "dataplane/descriptor.hpp"
#include "dataplane/site.hpp"

namespace tcaptain::sctp {

/// Bound and non-blocking. On failure it is closed, errno says why, and `step` at what.
Descriptor open_socket(const LinkSettings& link, const char*& step) noexcept;

/// False, with errno, when that has failed already.
[[nodiscard]] bool start_connecting(const Descriptor& socket, const LinkSettings& link) noexcept;

/// For an association that is up, whose window is therefore settled. Does what net.core.rmem_max or privilege allows.
void enlarge_receive_buffer(const Descriptor& socket, const SctpSettings& settings) noexcept;

void abort_on_close(const Descriptor& socket) noexcept;

}  // namespace tcaptain::sctp
