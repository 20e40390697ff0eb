// A small HTTP server for metrics and control, with fixed bounds on its threads, its memory and a client's time.
#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "control/http/access.hpp"

namespace tcaptain::http {

struct Route {
    std::string method;  ///< "GET" or "POST".
    std::string path;
    /// Runs on the server's threads, several at once. An InputError becomes status 400.
    std::function<Response(const std::string& body)> answer;
};

class Server {
public:
    static constexpr size_t threads = 4;
    static constexpr size_t max_request_size = 8192;
    static constexpr size_t max_body_size = 1024;

    /// Takes the port. Throws InputError, also for an address other than loopback when `token` is empty.
    Server(Endpoint endpoint, std::string token, std::vector<Route> routes);
    ~Server();

    /// Clients wait until then. The threads inherit the caller's CPUs.
    void start();
    /// "http://127.0.0.1:9100", with the port that was really taken.
    [[nodiscard]] std::string url() const;

private:
    class Implementation;
    std::unique_ptr<Implementation> implementation_;
};

}  // namespace tcaptain::http
