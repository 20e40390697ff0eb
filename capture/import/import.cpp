#include "capture/import/import.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "capture/decode/record.hpp"
#include "capture/import/writer.hpp"
#include "codec/text/values.hpp"

namespace tcaptain::importing {
namespace {

using State = CapturedDialogue::State;

// Reads no further than it must to be sure of the dialogue.
class Search {
public:
    Search(const std::string& path, const Settings& settings)
        : frame_(settings.frame),
          file_(path),
          dissector_(settings.capture, [this](const capture::Unit& unit) { take(unit); }) {}

    const CapturedDialogue& run() {
        for (capture::Packet packet; !is_settled();) {
            if (!file_.next(packet)) {
                warnings = dissector_.finish(file_);
                break;
            }
            dissector_.add(packet);
        }
        if (chosen_ == 0 && !frame_) chosen_ = first_;
        if (chosen_ == 0) refuse();
        return *tracker_.find(chosen_);
    }

    [[nodiscard]] const std::string& name() const noexcept { return file_.name(); }

    std::vector<std::string> warnings;

private:
    void take(const capture::Unit& unit) {
        const decode::Payload payload = decode::classify(unit);
        const bool wanted = !frame_ || unit.frame == *frame_ || std::ranges::count(unit.segment_frames, *frame_) > 0;
        if (!is_tcap(payload)) return;
        const CapturedDialogue* dialogue = tracker_.add(unit);
        if (!wanted) return;
        if (dialogue == nullptr) {
            obstacle_ = why_alone(unit);
            return;
        }
        if (first_ == 0) {
            first_ = dialogue->serial;
            tracker_.hold(first_);
        }
        if (!is_better(*dialogue)) return;
        chosen_ = dialogue->serial;
        tracker_.hold(chosen_);
    }

    // In a frame that was named, the first dialogue counts. Otherwise it is the earliest of those that end.
    [[nodiscard]] bool is_better(const CapturedDialogue& dialogue) const noexcept {
        if (frame_) return chosen_ == 0;
        return dialogue.state == State::ended && (chosen_ == 0 || dialogue.serial < chosen_);
    }

    static std::string why_alone(const capture::Unit& unit) {
        if (is_returned(unit.sccp.type)) return "a message that SCCP returned undelivered";
        tcap::Message message;
        tcap::parse(unit.sccp.data, message);
        if (in_transaction_portion(message.damage)) {
            return fmt::format("TCAP that is damaged at offset {}: {}", message.fault.offset, message.fault.cause);
        }
        return fmt::format("a TCAP {} for transaction {}, but no {} before it opens that dialogue",
                           tcap::name(message.type, message.variant), text::to_hex(message.dtid.in(unit.sccp.data)),
                           message.variant == tcap::Variant::ansi ? "Query" : "Begin");
    }

    bool is_settled() {
        if (chosen_ == 0) return !obstacle_.empty() && frame_;
        if (frame_) return !is_open(chosen_);
        // One that began earlier may yet end.
        while (earliest_open_ < chosen_ && !is_open(earliest_open_)) ++earliest_open_;
        return earliest_open_ >= chosen_;
    }

    [[nodiscard]] bool is_open(u64 serial) const {
        const CapturedDialogue* dialogue = tracker_.find(serial);
        return dialogue != nullptr && dialogue->state == State::open;
    }

    [[noreturn]] void refuse() const {
        std::string cause;
        if (!frame_) {
            cause = "no TCAP Begin or Query to import" + (obstacle_.empty() ? "" : "; the capture holds " + obstacle_);
        } else if (*frame_ > file_.frames()) {
            cause = fmt::format("there is no frame {}; the capture has {}", *frame_, file_.frames());
        } else {
            cause =
                fmt::format("frame {} holds {}", *frame_,
                            obstacle_.empty() ? "no TCAP message; `tcaptain decode` lists those that do" : obstacle_);
        }
        for (const std::string& warning : warnings) cause += "\n  " + warning;
        throw InputError(fmt::format("{}: {}", file_.name(), cause));
    }

    std::optional<u64> frame_;
    capture::File file_;
    capture::Dissector dissector_;
    Tracker tracker_;
    u64 first_ = 0;  ///< Serials, 0 for none.
    u64 chosen_ = 0;
    u64 earliest_open_ = 1;
    std::string obstacle_;
};

}  // namespace

Imported import_dialogue(const std::string& path, const Settings& settings) {
    Search search(path, settings);
    const CapturedDialogue& dialogue = search.run();
    const size_t steps = dialogue.messages.size() + (dialogue.state == State::ended ? 0 : 1);
    if (dialogue.too_long || steps > max_messages) {
        throw InputError(fmt::format("{}: the dialogue that begins in frame {} has more than a scenario's {} messages",
                                     search.name(), dialogue.messages[0].frame, text::format_count(max_messages)));
    }
    Imported imported = write_scenario(dialogue, search.name(), settings);
    imported.warnings.insert(imported.warnings.begin(), search.warnings.begin(), search.warnings.end());
    return imported;
}

}  // namespace tcaptain::importing
