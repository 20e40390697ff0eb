// Answers each Begin with the scenario that it matches best, as a perfect node or as an emulated one.
#pragma once

#include "engine/play/emulation.hpp"
#include "engine/play/player.hpp"

namespace tcaptain::engine {

class Answerer final : public Player {
public:
    /// The emulated limits are shared among the node's shards.
    Answerer(Shard& shard, std::vector<Program> programs, const Emulation& emulation, Duration timeout, u64 seed);

private:
    bool poll() noexcept override { return false; }
    [[nodiscard]] Time next_due() const noexcept override { return now_ <= last_hold_ ? now_ : never; }
    void on_begin(tcap::Handle handle, const tcap::Incoming& begin) noexcept override;
    void on_unidirectional(const tcap::Incoming& incoming) noexcept override;
    void on_message(tcap::Handle handle, const tcap::Incoming& incoming) noexcept override;
    void on_timer(tcap::Handle handle) noexcept override;
    void proceed(tcap::Handle handle, Index next) noexcept override;
    void retire(tcap::Handle handle, Ending ending) noexcept override;

    /// False when the emulated node turns the dialogue away.
    bool admit(tcap::Handle handle) noexcept;
    void refuse(tcap::Handle handle, const tcap::Incoming& begin, const Entrances::Match& match) noexcept;
    [[nodiscard]] Time answer_time(bool first) noexcept;
    void answer(tcap::Handle handle) noexcept;

    size_t shards_;
    Emulation emulation_;
    bool emulates_;
    double queue_free_at_ = 0;  ///< Seconds after the first Begin.
    Time first_begin_ = never;
    Time last_hold_{};
    std::optional<tcap::Handle> last_answered_;
};

}  // namespace tcaptain::engine
