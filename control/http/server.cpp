// cpp-httplib parses and answers, but the sockets are ours. Its own listener shares a port that is in use
// (SO_REUSEPORT), queues connections without limit, and reads headers of any size for any length of time.
#include "control/http/server.hpp"

#include <fmt/core.h>
#include <httplib.h>
#include <poll.h>
#include <sys/eventfd.h>
#include <sys/prctl.h>

#include "codec/error.hpp"
#include "dataplane/descriptor.hpp"
#include "dataplane/time.hpp"

namespace tcaptain::http {
namespace {

constexpr Duration time_for_a_request = 5s;
constexpr int backlog = 64;

// One request and its answer.
class Connection final : public httplib::Stream {
public:
    Connection(Descriptor socket, int stop_event) noexcept : socket_(std::move(socket)), stop_event_(stop_event) {}

    [[nodiscard]] bool is_readable() const override { return consumed_ < received_ || await(POLLIN); }
    [[nodiscard]] bool is_writable() const override { return await(POLLOUT); }
    [[nodiscard]] socket_t socket() const override { return socket_.number(); }
    void get_remote_ip_and_port(std::string& /*ip*/, int& /*port*/) const override {}
    void get_local_ip_and_port(std::string& /*ip*/, int& /*port*/) const override {}

    ssize_t read(char* into, size_t size) override {
        if (consumed_ == received_) {
            if (received_ == request_.size() || !await(POLLIN)) return -1;
            const ssize_t more = recv(socket(), &request_[received_], request_.size() - received_, 0);
            if (more <= 0) return more;
            received_ += more;
        }
        size = std::min(size, received_ - consumed_);
        std::memcpy(into, &request_[consumed_], size);
        consumed_ += size;
        return static_cast<ssize_t>(size);
    }

    ssize_t write(const char* from, size_t size) override {
        for (size_t sent = 0; sent < size;) {
            const ssize_t more = await(POLLOUT) ? send(socket(), from + sent, size - sent, MSG_NOSIGNAL) : -1;
            if (more < 0) return -1;
            sent += more;
        }
        return static_cast<ssize_t>(size);
    }

    // Closing with part of a request unread would reset the connection, and the client could lose the answer.
    void finish() noexcept {
        shutdown(socket(), SHUT_WR);
        deadline_ = std::min(deadline_, Clock().now() + 250ms);
        while (await(POLLIN) && recv(socket(), request_.data(), request_.size(), 0) > 0) {
        }
    }

private:
    // A ready socket comes before the server's stop, so that the request to stop still gets its answer.
    [[nodiscard]] bool await(short event) const noexcept {
        for (;;) {
            const auto left = std::chrono::ceil<std::chrono::milliseconds>(deadline_ - Clock().now()).count();
            if (left <= 0) return false;
            pollfd waits[] = {{.fd = socket_.number(), .events = event}, {.fd = stop_event_, .events = POLLIN}};
            if (poll(waits, 2, static_cast<int>(left)) >= 0 || errno != EINTR) return waits[0].revents != 0;
        }
    }

    Descriptor socket_;
    int stop_event_;
    Time deadline_ = Clock().now() + time_for_a_request;
    std::array<char, Server::max_request_size> request_{};
    size_t received_ = 0;
    size_t consumed_ = 0;
};

Descriptor listen_on(Endpoint& endpoint) {
    Descriptor listener(socket(AF_INET, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0));
    sockaddr_in address{
        .sin_family = AF_INET, .sin_port = htons(endpoint.port), .sin_addr = {htonl(ip::number(endpoint.address))}};
    auto* generic = reinterpret_cast<sockaddr*>(&address);
    socklen_t size = sizeof address;
    const int yes = 1;
    if (!listener.is_open() || setsockopt(listener.number(), SOL_SOCKET, SO_REUSEADDR, &yes, sizeof yes) != 0 ||
        bind(listener.number(), generic, size) != 0 || listen(listener.number(), backlog) != 0 ||
        getsockname(listener.number(), generic, &size) != 0) {
        const std::string reason = std::strerror(errno);
        throw InputError(fmt::format("cannot listen on {}:{}: {}", to_string(endpoint.address), endpoint.port, reason));
    }
    endpoint.port = ntohs(address.sin_port);
    return listener;
}

// Turns off what would let a small request cause much work: ranges, compression and forms.
void simplify(httplib::Request& request) {
    request.ranges.clear();
    for (const char* header : {"Accept-Encoding", "Content-Type"}) request.headers.erase(header);
    // Else the library would wait for the body of a bare `curl -X POST`.
    if (!request.has_header("Content-Length")) request.set_header("Content-Length", "0");
}

void fill(httplib::Response& out, const Response& response) {
    out.status = response.status;
    out.set_content(response.body, response.type);
    if (response.status == 401) out.set_header("WWW-Authenticate", "Bearer");
}

}  // namespace

class Server::Implementation final : private httplib::Server {
public:
    Implementation(Endpoint endpoint, std::string token, std::vector<Route> routes)
        : endpoint_(endpoint), token_(std::move(token)), routes_(std::move(routes)), listener_(listen_on(endpoint_)) {
        if (!stop_event_.is_open()) throw InputError(fmt::format("cannot serve HTTP: {}", std::strerror(errno)));
        set_default_headers({{"Cache-Control", "no-store"}, {"X-Content-Type-Options", "nosniff"}});
        set_pre_routing_handler([this](const httplib::Request& request, httplib::Response& response) {
            const std::optional<Response> refused = screen(request, response);
            if (refused) fill(response, *refused);
            return refused ? HandlerResponse::Handled : HandlerResponse::Unhandled;
        });
        for (const Route& route : routes_) {
            const Handler handler = [&route](const httplib::Request& request, httplib::Response& response) {
                try {
                    fill(response, route.answer(request.body));
                } catch (const InputError& error) {
                    fill(response, {400, std::string(error.what()) + "\n"});
                }
            };
            if (route.method == "GET") {
                Get(route.path, handler);
            } else {
                Post(route.path, handler);
            }
        }
    }

    ~Implementation() override {
        for (std::jthread& worker : workers_) worker.request_stop();
        eventfd_write(stop_event_.number(), 1);
        workers_.clear();
    }

    void start() {
        while (workers_.size() < threads) workers_.emplace_back([this](const std::stop_token& stop) { work(stop); });
    }

    [[nodiscard]] const Endpoint& endpoint() const noexcept { return endpoint_; }

private:
    void work(const std::stop_token& stop) {
        prctl(PR_SET_NAME, "http");
        while (!stop.stop_requested()) {
            pollfd waits[] = {{.fd = listener_.number(), .events = POLLIN},
                              {.fd = stop_event_.number(), .events = POLLIN}};
            poll(waits, 2, -1);
            Descriptor socket(accept4(listener_.number(), nullptr, nullptr, SOCK_NONBLOCK | SOCK_CLOEXEC));
            if (!socket.is_open()) {
                if (errno != EAGAIN) poll(&waits[1], 1, 100);  // Out of descriptors: do not spin.
                continue;
            }
            Connection connection(std::move(socket), stop_event_.number());
            try {
                bool closed = false;
                process_request(connection, true, closed, simplify);
            } catch (const std::exception&) {
                continue;  // No client may end the run.
            }
            connection.finish();
        }
    }

    // Before the body is read.
    std::optional<Response> screen(const httplib::Request& request, httplib::Response& response) const {
        // A browser sends no Origin when a page loads an image, but does say whose page that is.
        const bool from_web_page =
            request.has_header("Origin") ||
            (request.has_header("Sec-Fetch-Site") && request.get_header_value("Sec-Fetch-Site") != "none");
        if (auto refused = refusal(
                {request.get_header_value("Authorization"), request.get_header_value("Host"), from_web_page}, token_)) {
            return refused;
        }
        const std::string method = request.method == "HEAD" ? "GET" : request.method;
        std::string known;
        std::string allowed;
        bool found = false;
        for (const Route& route : routes_) {
            known += fmt::format("{} {}\n", route.method, route.path);
            if (route.path != request.path) continue;
            allowed += (allowed.empty() ? "" : ", ") + route.method;
            found |= route.method == method;
        }
        if (allowed.empty()) return Response{404, "there are these:\n" + known};
        if (!found) {
            response.set_header("Allow", allowed);
            return Response{405, "use " + allowed + "\n"};
        }
        if (request.has_header("Transfer-Encoding")) return Response{411, "send a Content-Length\n"};
        if (request.has_header("Content-Encoding")) return Response{415, "send the body uncompressed\n"};
        if (request.get_header_value<uint64_t>("Content-Length") > max_body_size)
            return Response{413, fmt::format("a body is at most {} octets\n", max_body_size)};
        return std::nullopt;
    }

    Endpoint endpoint_;
    std::string token_;
    std::vector<Route> routes_;
    Descriptor listener_;
    Descriptor stop_event_{eventfd(0, EFD_CLOEXEC)};
    std::vector<std::jthread> workers_;
};

Server::Server(Endpoint endpoint, std::string token, std::vector<Route> routes) {
    if (token.empty() && !is_loopback(endpoint.address)) {
        throw InputError(
            fmt::format("{} is not loopback, so it needs a token: give --http-token-file FILE or set "
                        "TCAPTAIN_HTTP_TOKEN",
                        to_string(endpoint.address)));
    }
    implementation_ = std::make_unique<Implementation>(endpoint, std::move(token), std::move(routes));
}

Server::~Server() = default;

void Server::start() { implementation_->start(); }

std::string Server::url() const {
    const Endpoint& endpoint = implementation_->endpoint();
    return fmt::format("http://{}:{}", to_string(endpoint.address), endpoint.port);
}

}  // namespace tcaptain::http
