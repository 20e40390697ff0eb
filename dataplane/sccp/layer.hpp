// Connectionless SCCP at an end point (Q.714 4, 5.3): segmentation, returned messages and subsystem management.
#pragma once

#include <bitset>

#include "dataplane/m3ua/layer.hpp"
#include "dataplane/sccp/reassembly.hpp"

namespace tcaptain::sccp {

/// An address as it is on the wire, small enough to keep with every transaction.
struct PackedAddress {
    static constexpr size_t capacity = 21;

    u8 size = 0;
    u8 octets[capacity] = {};

    /// Throws InputError when the address is too long.
    static PackedAddress of(const Address& address, NetworkVariant variant);

    /// `address` is within the capacity.
    void assign(Bytes address) noexcept {
        size = static_cast<u8>(address.size());
        copy(octets, address);
    }
    [[nodiscard]] Bytes bytes() const noexcept { return {octets, size}; }
};

/// 0 when the address has none. ANSI puts the subsystem first (T1.112.3 3.4).
inline size_t point_code_offset(Bytes address, NetworkVariant variant) noexcept {
    const bool is_ansi = variant == NetworkVariant::ansi;
    if (address.empty() || (address[0] & (is_ansi ? 2 : 1)) == 0) return 0;
    const size_t offset = is_ansi ? 1 + (address[0] & 1) : 1;
    return offset + point_code_size(variant) <= address.size() ? offset : 0;
}

inline std::optional<PointCode> point_code_of(Bytes address, NetworkVariant variant) noexcept {
    const size_t offset = point_code_offset(address, variant);
    return offset == 0 ? std::nullopt : std::optional(read_point_code(&address[offset], variant));
}

/// Leaves an address that has none as it is.
inline void replace_point_code(PackedAddress& address, PointCode code, NetworkVariant variant) noexcept {
    if (const size_t offset = point_code_offset(address.bytes(), variant); offset != 0)
        write_point_code(code, variant, address.octets + offset);
}

/// Where a reply goes: the label's origin may be just an STP that translated a title. Some nodes write 0 for no point
/// code, and in an ANSI network an address without the national bit has one of another network.
inline PointCode reply_code(Bytes calling, const RoutingLabel& label, NetworkVariant variant) noexcept {
    const PointCode named = point_code_of(calling, variant).value_or(PointCode{});
    if (named == PointCode{} || (variant == NetworkVariant::ansi && (calling[0] & 0x80) == 0)) return label.opc;
    return named;
}

struct Unitdata {
    u8 channel = m3ua::no_channel;
    std::optional<u8> return_cause;  ///< When this is a message of ours that could not be delivered.
    RoutingLabel label;
    Bytes called;
    Bytes calling;
    Bytes data;
    bool return_on_error = false;

    [[nodiscard]] PointCode reply_code(NetworkVariant variant) const noexcept {
        return sccp::reply_code(calling, label, variant);
    }
};

/// The subsystems of a node that opens dialogues to `remote`, or answers as `local`.
struct Subsystems {
    std::bitset<256> local;
    std::bitset<256> remote;
};

class Layer final : private m3ua::Layer::User {
public:
    class User {
    public:
        /// Its addresses fit a PackedAddress.
        virtual void on_unitdata(const Unitdata& unitdata) noexcept = 0;
        /// A subsystem is allowed, prohibited or congested.
        virtual void on_subsystem(u8 /*channel*/, const Management& /*news*/) noexcept {}
        /// Called once a round; false when there was nothing to do.
        virtual bool poll() noexcept = 0;
        /// When it next has something to do of its own accord.
        [[nodiscard]] virtual Time next_due() const noexcept = 0;

    protected:
        ~User() = default;
    };

    Layer(m3ua::Layer& m3ua, const Site& site, size_t shard, const Subsystems& subsystems, Counters& counters,
          const Time& now);

    void attach(User& user) noexcept { user_ = &user; }
    [[nodiscard]] User& user() const noexcept { return *user_; }
    void poll() noexcept {
        reassembly_.poll();
        if (status_test_at_ <= now_) test_subsystems();
    }

    /// Whether new dialogues can be opened, or why not.
    [[nodiscard]] Stage stage() const noexcept {
        if (m3ua_.stage() != Stage::up) return m3ua_.stage();
        return status_test_at_ != never  ? Stage::subsystem_prohibited
               : now_ < congested_until_ ? Stage::congested
                                         : Stage::up;
    }

    /// Sends `size` octets that `write(u8*)` provides, as the message type that they and the addresses need.
    template <typename Write>
    [[nodiscard]] bool send(u8& channel, const RoutingLabel& label, Bytes called, Bytes calling, size_t size,
                            const Write& write) noexcept {
        const size_t total = overhead(MessageType::udt, false) + called.size() + calling.size() + size;
        if (total > udt_limit_ || size > 255) [[unlikely]] {
            if (size <= max_user_data) write(long_data_.data());
            return send_extended(channel, label, called, calling, size);
        }
        u8* message = m3ua_.begin_transfer(channel, label, total);
        if (message == nullptr) [[unlikely]]
            return false;
        write(write_udt_header(class_octet_, called, calling, size, message));
        m3ua_.end_transfer();
        return true;
    }

    /// Sends the message back as undeliverable, if it asked for that (Q.714 4.2).
    void send_back(const Unitdata& unitdata, u8 cause) noexcept;
    /// Asks the label's destination whether the subsystem is allowed again.
    void test_subsystem(u8 channel, const RoutingLabel& label, u8 ssn) noexcept {
        send_management(channel, label, {}, {ManagementType::status_test, ssn, label.dpc});
    }

private:
    void on_transfer(u8 channel, const RoutingLabel& label, Bytes payload) noexcept override;
    void on_unusual(u8 channel, const RoutingLabel& label, Bytes payload) noexcept;
    void on_management(u8 channel, const RoutingLabel& label, const Message& message) noexcept;
    void send_management(u8 channel, const RoutingLabel& label, Bytes called, const Management& management) noexcept;
    void test_subsystems() noexcept;
    bool send_extended(u8& channel, const RoutingLabel& label, Bytes called, Bytes calling, size_t size) noexcept;
    bool transfer(u8& channel, const RoutingLabel& label, const Message& message) noexcept;

    m3ua::Layer& m3ua_;
    const Site& site_;
    Subsystems subsystems_;
    Counters& counters_;
    const Time& now_;
    User* user_ = nullptr;
    size_t udt_limit_;  ///< 0 when UDT is not to be used.
    u8 class_octet_;
    u32 reference_;
    Reassembly reassembly_;
    std::bitset<256> prohibited_;
    PointCode prohibited_at_{};
    Time status_test_at_ = never;
    Time congested_until_{};
    std::array<u8, max_user_data> long_data_{};
};

}  // namespace tcaptain::sccp
