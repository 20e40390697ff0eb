#include "capture/read/notes.hpp"

#include <fmt/core.h>

#include "codec/text/values.hpp"

namespace tcaptain::capture {
namespace {

std::string_view describe(Note note) noexcept {
    switch (note) {
        case Note::unknown_link: return "frames of an unsupported link type";
        case Note::short_frame: return "frames cut short when they were captured (raise the snapshot length)";
        case Note::damaged_ip: return "damaged IP packets";
        case Note::damaged_sctp: return "damaged SCTP packets";
        case Note::damaged_adaptation: return "damaged M3UA, M2UA or M2PA messages";
        case Note::damaged_sccp: return "SCCP messages that are damaged or of another --variant";
        case Note::retransmission: return "retransmitted SCTP chunks left out";
        case Note::interleaved_data: return "SCTP I-DATA chunks, which are not read";
        case Note::sua: return "SUA messages, which are not read";
        case Note::lone_ip_fragment: return "IP packets with a fragment missing";
        case Note::lone_sctp_fragment: return "SCTP fragments of incomplete messages";
        case Note::lone_segment: return "SCCP messages with a segment missing";
    }
    return {};
}

}  // namespace

std::vector<std::string> Notes::lines() const {
    std::vector<std::string> lines;
    for (size_t i = 0; i < tallies_.size(); ++i) {
        if (tallies_[i].count == 0) continue;
        lines.push_back(fmt::format("{}: {}, first in frame {}", describe(static_cast<Note>(i)),
                                    text::format_count(tallies_[i].count), tallies_[i].first_frame));
    }
    return lines;
}

}  // namespace tcaptain::capture
