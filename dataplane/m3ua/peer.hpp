// What the M3UA procedures of one association share: its settings, and a way to send management messages.
#pragma once

#include <array>

#include "dataplane/counters.hpp"
#include "dataplane/transport.hpp"

namespace tcaptain::m3ua {

/// The parameters of a management message.
class Parameters : public TlvWriter {
public:
    Parameters() noexcept : TlvWriter(octets_) {}
    Parameters(const Parameters&) = delete;
    Parameters& operator=(const Parameters&) = delete;

private:
    u8 octets_[256];
};

/// Routing contexts, as the value of their parameter.
class Contexts {
public:
    void add(u32 context) noexcept {
        if (holds(context) || size_ == octets_.size()) return;
        store_be32(&octets_[size_], context);
        size_ += 4;
    }
    void remove(u32 context) noexcept {
        const Contexts old = *this;
        size_ = 0;
        for (size_t at = 0; at < old.size_; at += 4) {
            if (load_be32(&old.octets_[at]) != context) add(load_be32(&old.octets_[at]));
        }
    }
    [[nodiscard]] bool holds(u32 context) const noexcept {
        for (size_t at = 0; at < size_; at += 4) {
            if (load_be32(&octets_[at]) == context) return true;
        }
        return false;
    }
    [[nodiscard]] bool empty() const noexcept { return size_ == 0; }
    [[nodiscard]] std::optional<u32> first() const noexcept {
        return empty() ? std::nullopt : std::optional(load_be32(octets_.data()));
    }
    /// No routing context is not context 0, so nothing is added when there is none.
    TlvWriter& add_to(TlvWriter& parameters) const noexcept {
        return empty() ? parameters : parameters.add(tag::routing_context, {octets_.data(), size_});
    }

private:
    std::array<u8, 4 * M3uaSettings::max_routing_contexts> octets_{};
    size_t size_ = 0;
};

struct Peer {
    Channel& channel;
    const Site& site;
    Counters& counters;
    const Time& now;
    Contexts contexts;  ///< Those configured, registered or activated.

    [[nodiscard]] const M3uaSettings& settings() const noexcept { return channel.settings.m3ua; }

    /// On stream 0 (RFC 4666 1.4.7).
    void send(Kind kind, Bytes parameters = {}) const noexcept {
        u8* message = channel.queue.begin_message(0, header_size + pad4(parameters.size()));
        if (message == nullptr) {
            ++counters.sctp_send_queue_full;
            return;
        }
        store(message + header_size + pad4(parameters.size()) - 4, u32{0});
        write_header(kind, header_size + pad4(parameters.size()), message);
        copy(message + header_size, parameters);
        channel.queue.end_message();
    }

    /// RFC 4666 3.8.1
    void send_error(ErrorCode code, Bytes offending, std::optional<u32> context = {}) const noexcept {
        ++counters.m3ua_errors_sent;
        Parameters parameters;
        parameters.add_number(tag::error_code, static_cast<u32>(code)).add_number(tag::routing_context, context);
        if (!offending.empty())
            parameters.add(tag::diagnostic, offending.first(std::min<size_t>(offending.size(), 40)));
        send(Kind::err, parameters.written());
    }
};

/// The Status parameter of NTFY (RFC 4666 3.8.2).
namespace status {
constexpr u32 as_inactive = 0x10002, as_active = 0x10003, as_pending = 0x10004, alternate_asp_active = 0x20002;
}

}  // namespace tcaptain::m3ua
