#include "dataplane/ip/address.hpp"

#include <arpa/inet.h>
#include <fmt/core.h>

#include "codec/error.hpp"
#include "codec/text/values.hpp"

namespace tcaptain::ip {

Address parse_address(std::string_view text) {
    in_addr address{};
    if (inet_pton(AF_INET, std::string(text::trim(text)).c_str(), &address) != 1) {
        throw InputError(fmt::format("\"{}\" is not an IPv4 address such as 192.0.2.1", text));
    }
    return Address{ntohl(address.s_addr)};
}

Prefix parse_prefix(std::string_view text) {
    const size_t slash = text.find('/');
    Prefix prefix{parse_address(text.substr(0, slash))};
    if (slash != std::string_view::npos) prefix.length = int(text::parse_integer(text.substr(slash + 1), 0, 32));
    return prefix;
}

std::string to_string(Address address) {
    const u32 bits = number(address);
    return fmt::format("{}.{}.{}.{}", bits >> 24, bits >> 16 & 0xFF, bits >> 8 & 0xFF, bits & 0xFF);
}

}  // namespace tcaptain::ip
