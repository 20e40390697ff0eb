#include "control/http/access.hpp"

#include <arpa/inet.h>
#include <sodium.h>

#include <algorithm>

#include "codec/error.hpp"
#include "codec/text/values.hpp"

namespace tcaptain::http {
namespace {

// Comparing digests hides the token's length too.
bool is_same_secret(std::string_view first, std::string_view second) noexcept {
    const auto digest = [](std::string_view text) {
        std::array<u8, crypto_hash_sha256_BYTES> octets{};
        crypto_hash_sha256(octets.data(), reinterpret_cast<const u8*>(text.data()), text.size());
        return octets;
    };
    return sodium_memcmp(digest(first).data(), digest(second).data(), crypto_hash_sha256_BYTES) == 0;
}

// A page whose own name has been pointed at 127.0.0.1 (DNS rebinding) still sends that name.
bool names_loopback(std::string_view host) {
    const size_t colon = host.rfind(':');
    if (colon != std::string_view::npos && text::all_digits(host.substr(colon + 1))) host = host.substr(0, colon);
    const std::string name = text::lower(host);
    in_addr address{};
    if (inet_pton(AF_INET, name.c_str(), &address) == 1) return is_loopback(ip::Address{ntohl(address.s_addr)});
    return name == "localhost" || name == "[::1]";
}

}  // namespace

Endpoint parse_endpoint(std::string_view text) {
    Endpoint endpoint;
    const size_t colon = text.rfind(':');
    const std::string_view port = colon == std::string_view::npos ? text : text.substr(colon + 1);
    if (!text::all_digits(port)) throw InputError("give a port, or an IPv4 address and a port: 9100 or 127.0.0.1:9100");
    endpoint.port = static_cast<u16>(text::parse_integer(port, 0, 65535));
    if (colon != std::string_view::npos && text.substr(0, colon) != "localhost")
        endpoint.address = ip::parse_address(text.substr(0, colon));
    return endpoint;
}

std::string parse_token(std::string_view text) {
    constexpr size_t longest = 1024;
    const std::string_view token = text::trim(text);
    // The HTTP library would decode a % in the header.
    const auto is_allowed = [](char character) { return character > ' ' && character <= '~' && character != '%'; };
    if (token.empty() || token.size() > longest || !std::ranges::all_of(token, is_allowed))
        throw InputError("a token is one word of 1 to 1,024 ASCII characters, without %");
    return std::string(token);
}

std::optional<Response> refusal(const Credentials& credentials, const std::string& token) {
    if (!token.empty()) {
        constexpr std::string_view scheme = "bearer ";
        const std::string_view given = credentials.authorization;
        if (text::lower(given.substr(0, scheme.size())) == scheme &&
            is_same_secret(text::trim(given.substr(scheme.size())), token)) {
            return std::nullopt;
        }
        return Response{401, "send the token as Authorization: Bearer TOKEN\n"};
    }
    if (credentials.from_web_page) return Response{403, "requests from web pages are refused unless a token is set\n"};
    if (!credentials.host.empty() && !names_loopback(credentials.host))
        return Response{403, "the Host must be localhost or a loopback address unless a token is set\n"};
    return std::nullopt;
}

}  // namespace tcaptain::http
