// Watching and steering a run over HTTP (docs/results.md).
#pragma once

#include "control/http/server.hpp"
#include "report/board.hpp"

namespace tcaptain::report {

/// The board and the controls outlive the routes.
std::vector<http::Route> api_routes(const Board& board, loadgen::Controls& controls, Steering steering,
                                    const std::string& command);

}  // namespace tcaptain::report
