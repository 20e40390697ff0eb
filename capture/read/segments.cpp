#include "capture/read/segments.hpp"

namespace tcaptain::capture {
namespace {

constexpr std::chrono::seconds segment_patience{20};  // The upper bound of T(reassembly) in Q.714
// Twice what Q.713 allows: a decoder should show an oversized message, not hide it.
constexpr size_t max_size = 2 * sccp::max_user_data;

}  // namespace

bool SegmentJoiner::add(Unit& unit) {
    const sccp::Segmentation segment = *unit.sccp.segmentation;
    if (segment.first && segment.remaining == 0) return true;
    const RoutingLabel label = unit.label.value_or(RoutingLabel{});
    const Key key{unit.sccp.type, segment.reference, label.opc, label.dpc,
                  std::string(unit.sccp.calling.begin(), unit.sccp.calling.end())};
    Assembly* assembly = pending_.find(key);
    // A segment that is there already means that the reference has been used again.
    if (assembly == nullptr || unit.time - assembly->started > segment_patience ||
        assembly->data.contains(segment.remaining) || (segment.first && assembly->count != 0)) {
        assembly = &pending_.start(key, unit.frame);
        assembly->started = unit.time;
    }
    assembly->size += unit.sccp.data.size();
    if (assembly->size > max_size) {
        pending_.give_up(key);
        return false;
    }
    if (segment.first) assembly->count = segment.remaining + size_t{1};
    assembly->data[segment.remaining] = to_octets(unit.sccp.data);
    assembly->frames.push_back(unit.frame);
    if (assembly->data.size() != assembly->count || assembly->data.begin()->first >= assembly->count) return false;

    whole_.clear();
    for (const auto& [remaining, data] : assembly->data) append(whole_, data);
    frames_ = std::move(assembly->frames);
    pending_.remove(key);
    unit.sccp.data = whole_;
    unit.sccp.segmentation.reset();
    unit.segment_frames = frames_;
    return true;
}

}  // namespace tcaptain::capture
