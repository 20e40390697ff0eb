// The `decode_capture` of decode.hpp. Reading and reassembly need the order of the file; formatting does not.
#include <fmt/core.h>
#include <tbb/parallel_pipeline.h>
#include <tbb/task_arena.h>

#include <atomic>
#include <memory_resource>

#include "capture/decode/decode.hpp"
#include "capture/decode/dictionaries.hpp"
#include "capture/decode/invokes.hpp"
#include "capture/decode/json.hpp"
#include "capture/decode/render.hpp"
#include "codec/text/values.hpp"

namespace tcaptain::decode {
namespace {

constexpr size_t batch_size = 512;
constexpr int max_threads = 16;  // The reader cannot feed more.

// Records with their own copy of what they view.
class Batch {
public:
    void clear() {
        records_.clear();
        memory_.release();
        text_.clear();
    }

    void add(Record record) {
        sccp::Message& message = record.unit.sccp;
        message.called = keep(message.called);
        message.calling = keep(message.calling);
        message.data = keep(message.data);
        record.unit.segment_frames = keep(record.unit.segment_frames);
        record.answered = keep(record.answered);
        records_.push_back(record);
    }

    void format(const Settings& settings) {
        for (const Record& record : records_) {
            settings.json ? append_json(record, settings.json_values, text_) : append_text(record, text_);
        }
    }

    [[nodiscard]] size_t size() const noexcept { return records_.size(); }
    [[nodiscard]] const std::string& text() const noexcept { return text_; }

private:
    template <typename T>
    std::span<const T> keep(std::span<const T> items) {
        if (items.empty()) return {};
        void* kept = memory_.allocate(items.size_bytes(), alignof(T));
        return {static_cast<const T*>(std::memcpy(kept, items.data(), items.size_bytes())), items.size()};
    }

    std::vector<Record> records_;
    Octets first_block_ = Octets(batch_size * 256);
    std::pmr::monotonic_buffer_resource memory_{first_block_.data(), first_block_.size()};
    std::string text_;
};

class BatchReader {
public:
    BatchReader(const std::string& path, const Settings& settings)
        : file_(path),
          dissector_(settings.capture, [this](const capture::Unit& unit) { take(unit); }),
          guesser_(settings.dictionary) {}

    /// False when there is nothing more. A live pipe's batch ends as soon as the pipe runs dry.
    bool fill(Batch& batch) {
        batch.clear();
        batch_ = &batch;
        try {
            for (capture::Packet packet; !ended_ && batch.size() < batch_size;) {
                ended_ = !file_.next(packet);
                if (!ended_) dissector_.add(packet);
                if (batch.size() > 0 && file_.is_idle()) break;
            }
        } catch (const InputError&) {  // Thrown now, it would cancel the batches that are not yet written.
            failure_ = std::current_exception();
            ended_ = true;
        }
        return batch.size() > 0;
    }

    std::vector<std::string> finish() {
        if (failure_) std::rethrow_exception(failure_);
        std::vector<std::string> warnings = dissector_.finish(file_);
        if (!has_tcap_) {
            warnings.push_back(
                fmt::format("{}: no TCAP message (frames read: {})", file_.name(), text::format_count(file_.frames())));
        }
        return warnings;
    }

private:
    void take(const capture::Unit& unit) {
        const Payload payload = classify(unit);
        if (!is_tcap(payload)) return;
        has_tcap_ = true;
        const u8 called = sccp::subsystem_of(unit.sccp.called, unit.variant);
        const u8 calling = sccp::subsystem_of(unit.sccp.calling, unit.variant);
        Record record{.unit = unit, .has_time = true, .has_sccp = true, .payload = payload};
        record.dictionary = guesser_.guess(unit.sccp.data, called, calling);
        if (payload == Payload::ansi_tcap && !is_returned(unit.sccp.type))
            record.answered = invokes_.follow(unit.sccp.data, called, calling);
        batch_->add(record);
    }

    capture::File file_;
    capture::Dissector dissector_;
    DictionaryGuesser guesser_;
    InvokeMemory invokes_;
    Batch* batch_ = nullptr;
    bool ended_ = false;
    bool has_tcap_ = false;
    std::exception_ptr failure_;
};

}  // namespace

std::vector<std::string> decode_capture(const std::string& path, const Settings& settings, text::OutputFile& output) {
    BatchReader reader(path, settings);
    const int threads = std::min(tbb::this_task_arena::max_concurrency(), max_threads);
    // Batches leave in order, and no more than this many are under way, so the next in turn is always free.
    std::vector<Batch> batches(2 * threads);
    size_t turn = 0;
    std::atomic<bool> wanted = true;

    const auto read = [&](tbb::flow_control& control) {
        Batch& batch = batches[turn++ % batches.size()];
        if (!wanted || !reader.fill(batch)) control.stop();
        return &batch;
    };
    const auto format = [&](Batch* batch) {
        batch->format(settings);
        return batch;
    };
    const auto write = [&](Batch* batch) { wanted = wanted && output.write(batch->text()); };
    tbb::task_arena(threads).execute([&] {
        tbb::parallel_pipeline(batches.size(),
                               tbb::make_filter<void, Batch*>(tbb::filter_mode::serial_in_order, read) &
                                   tbb::make_filter<Batch*, Batch*>(tbb::filter_mode::parallel, format) &
                                   tbb::make_filter<Batch*, void>(tbb::filter_mode::serial_in_order, write));
    });
    return wanted ? reader.finish() : std::vector<std::string>{};
}

}  // namespace tcaptain::decode
