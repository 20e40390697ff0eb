#include "cli/http_options.hpp"

#include "codec/text/file.hpp"

namespace tcaptain::cli {
namespace {

// Never an option's value, since results record the command line.
std::string token_from(const Arguments& arguments) {
    constexpr size_t largest_file = 4096;
    if (const text::Yaml* file = arguments.find("--http-token-file"))
        return file->place.blame([&] { return http::parse_token(text::read_text_file(file->text, largest_file)); });
    const char* token = std::getenv("TCAPTAIN_HTTP_TOKEN");
    if (token == nullptr || *token == '\0') return {};
    try {
        return http::parse_token(token);
    } catch (const InputError& error) {
        throw InputError(std::string("TCAPTAIN_HTTP_TOKEN: ") + error.what());
    }
}

}  // namespace

Options http_options(const std::string& served) {
    return {{"--http", "[IP:]PORT", "Serve " + served + " (on 127.0.0.1; port 0 picks one)"},
            {"--http-token-file", "FILE", "The token that requests must bear; or set TCAPTAIN_HTTP_TOKEN"}};
}

void open_http(const Arguments& arguments, std::vector<http::Route> routes, std::optional<http::Server>& server) {
    if (const text::Yaml* endpoint = arguments.find("--http")) {
        const std::string token = token_from(arguments);
        endpoint->place.blame([&] { server.emplace(http::parse_endpoint(endpoint->text), token, std::move(routes)); });
    } else if (const text::Yaml* file = arguments.find("--http-token-file")) {
        file->fail("this is for --http");
    }
}

}  // namespace tcaptain::cli
