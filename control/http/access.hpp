// Where the HTTP endpoint listens, and who may use it.
#pragma once

#include <optional>
#include <string>

#include "dataplane/ip/address.hpp"

namespace tcaptain::http {

struct Endpoint {
    ip::Address address{0x7F000001};
    u16 port = 0;  ///< 0 takes any free one.
};

constexpr bool is_loopback(ip::Address address) noexcept { return ip::number(address) >> 24 == 127; }

/// "9100" or "192.0.2.1:9100". Throws InputError.
Endpoint parse_endpoint(std::string_view text);
/// Drops the white space around it. Throws InputError, which never quotes the token.
std::string parse_token(std::string_view text);

struct Response {
    int status = 200;
    std::string body;
    std::string type = "text/plain; charset=utf-8";
};

/// The headers that decide whether a request is served.
struct Credentials {
    std::string authorization;
    std::string host;
    bool from_web_page = false;
};

/// The answer to a request that may not be served. An empty `token` means that none is set.
std::optional<Response> refusal(const Credentials& credentials, const std::string& token);

}  // namespace tcaptain::http
