// The options of the HTTP endpoint.
#pragma once

#include "cli/command.hpp"
#include "control/http/server.hpp"

namespace tcaptain::cli {

Options http_options(const std::string& served);

/// Takes the port when --http is given. Throws InputError.
void open_http(const Arguments& arguments, std::vector<http::Route> routes, std::optional<http::Server>& server);

}  // namespace tcaptain::cli
