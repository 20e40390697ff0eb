// The Opener for test cases, which have several transactions, wait out silences and break the rules on purpose.
#pragma once

#include "loadgen/opener.hpp"

namespace tcaptain::loadgen {

/// A case's dialogue holds a slot that is never on the wire, and each of its transactions another. Those stay able
/// to send and receive until the case is over, whatever ends them.
class Tester final : public Opener {
public:
    /// What a case that is played alone has come to.
    struct Progress {
        const std::string* stimulus = nullptr;  ///< The oldest that the user is still to carry out.
        engine::Program::Index node = 0;        ///< Where it ended.
    };

    Tester(Shard& shard, std::vector<engine::Program> programs, Settings settings);

    /// From now on only this scenario is opened, and whatever the node sends is held against it.
    void play_alone(size_t scenario) noexcept;
    [[nodiscard]] Progress progress() const noexcept;
    /// The user has carried out the oldest stimulus. Until then no wait runs out.
    void stimulus_done() noexcept;

private:
    static constexpr tcap::Handle none = 0xFFFFFFFF;

    struct Leg {
        tcap::Handle handle;
        tcap::TransactionId alias;
        bool is_live;  ///< The node holds it, as far as the messages tell.
    };

    /// A case that expects the node to open a transaction stands in the line of its SLS.
    struct Place {
        tcap::Handle next;
        tcap::Handle previous;
        bool in_line;
    };
    struct Line {
        tcap::Handle first = none;
        tcap::Handle last = none;
    };

    bool perform(tcap::Handle handle, const engine::Program::Node& node) noexcept override;
    [[nodiscard]] engine::Cause obstacle(m3ua::Opening& opening) noexcept override;
    void on_begin(tcap::Handle handle, const tcap::Incoming& begin) noexcept override;
    void on_unidirectional(const tcap::Incoming& incoming) noexcept override;
    void on_message(tcap::Handle handle, const tcap::Incoming& incoming) noexcept override;
    void on_damaged(tcap::Handle handle, const tcap::Incoming& incoming) noexcept override;
    void on_returned(tcap::Handle handle, u8 cause) noexcept override;
    void on_timer(tcap::Handle handle) noexcept override;
    void retire(tcap::Handle handle, Ending ending) noexcept override;

    [[nodiscard]] tcap::Handle owner_of(tcap::Handle handle) const noexcept {
        return dialogues_[handle].is_leg ? static_cast<tcap::Handle>(dialogues_[handle].number) : handle;
    }
    [[nodiscard]] std::span<Leg> legs_of(tcap::Handle handle) const noexcept {
        return {&legs_[handle * legs_each_], legs_each_};
    }
    void adopt(tcap::Handle owner, size_t leg, tcap::Handle handle) noexcept;
    [[nodiscard]] engine::Cause open_leg(tcap::Handle owner, const engine::WrittenMessage& message) noexcept;
    [[nodiscard]] engine::Cause say(tcap::Handle owner, engine::Sending& sending) noexcept;
    void listen(tcap::Handle owner, const engine::Program::Node& node) noexcept;

    /// `leg` is that on which the message came, or nothing when it opens one.
    const engine::Program::Edge* find_edge(tcap::Handle owner, std::optional<size_t> leg,
                                           const tcap::Incoming& incoming, engine::Failure& failure) noexcept;
    void take(tcap::Handle owner, const engine::Program::Edge& edge) noexcept;
    /// Gives a Begin or Unidirectional to the case that has waited longest for its like. False when none takes it.
    bool hand_over(tcap::Handle handle, const tcap::Incoming& incoming) noexcept;
    void leave_line(tcap::Handle owner) noexcept;

    size_t legs_each_ = 0;
    PageArray<Leg> legs_;
    PageArray<Place> places_;
    std::array<Line, 256> lines_;
    std::vector<sccp::PackedAddress> second_addresses_;
    std::vector<std::vector<engine::Whereabouts>> nodes_;  ///< Of each case.
    tcap::Handle alone_ = none;                            ///< The open case, when cases are played alone.
    engine::Program::Index last_node_ = 0;
    std::vector<const std::string*> stimuli_;
};

}  // namespace tcaptain::loadgen
