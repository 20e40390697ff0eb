// From frames to whole connectionless SCCP messages, through every layer between.
#pragma once

#include <functional>

#include "capture/read/file.hpp"
#include "capture/read/sctp.hpp"
#include "capture/read/segments.hpp"

namespace tcaptain::capture {

struct Options {
    std::optional<NetworkVariant> variant;  ///< Detected for each message when not given.
    bool keep_retransmissions = false;
};

class Dissector {
public:
    /// The unit's views are valid during the call.
    using Sink = std::function<void(const Unit&)>;

    Dissector(const Options& options, Sink sink);

    void add(const Packet& packet);

    /// Gives up what still waits for a piece, and returns a warning for each kind of thing that `file` held and that
    /// could not be used. Throws InputError when none of its frames was of a known link type.
    std::vector<std::string> finish(const File& file);

private:
    void add_udp(Datagram datagram);
    void add_sctp(const Datagram& datagram);
    void add_adaptation(const UserMessage& message);
    void add_m3ua(Bytes octets, Bytes parameters);
    void add_mtp2(Bytes octets, bool extended);
    void add_mtp3(Bytes octets);
    void add_sccp(Bytes octets, Unit unit);
    void deliver(Unit& unit);
    void note(Note what) noexcept { notes_.add(what, packet_.frame); }

    std::optional<NetworkVariant> variant_;
    Sink sink_;
    Packet packet_;
    Notes notes_;
    IpReader ip_;
    SctpReader sctp_;
    SegmentJoiner segments_;
};

}  // namespace tcaptain::capture
