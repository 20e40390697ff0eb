// A node with a player on each shard, as the controlling thread sees it.
#pragma once

#include "dataplane/node.hpp"
#include "dataplane/runner.hpp"
#include "engine/play/answerer.hpp"
#include "loadgen/opener.hpp"

namespace tcaptain::loadgen {

/// The scenarios of a run, and their shares of it.
struct Mix {
    std::vector<std::unique_ptr<engine::Scenario>> scenarios;
    std::vector<double> weights;

    [[nodiscard]] bool has_cases() const noexcept;
    [[nodiscard]] bool speaks(tcap::Variant variant) const noexcept;
    /// Whether any is answered by this.
    [[nodiscard]] bool needs(engine::Counterpart counterpart) const noexcept;
};

/// Makes, for one shard, the nodes that answer the scenarios which no player does.
using NodeMaker = std::function<std::vector<std::unique_ptr<engine::Actor>>(Shard&, const Mix&)>;

struct SideSettings {
    Duration timeout = 5s;
    size_t max_open = 1 << 20;  ///< Journeys, over all shards.
    u64 seed = 0;
    bool one_shard = false;
    Share part;  ///< Of a run on several machines.
    engine::Emulation emulation;
    Node::Options node;  ///< The side fills in the stack's size, role and subsystems.
    /// Is told the table's slots, and the octets that the stack and the player keep for each, before they are taken.
    std::function<void(size_t slots, size_t octets_each)> check_memory;
};

class PlayedSide {
public:
    PlayedSide(const PlayedSide&) = delete;
    PlayedSide& operator=(const PlayedSide&) = delete;

    [[nodiscard]] const Node& node() const noexcept { return node_; }
    [[nodiscard]] const Mix& mix() const noexcept { return mix_; }
    [[nodiscard]] Runner& runner() const noexcept { return runner_; }
    [[nodiscard]] const std::vector<engine::Program>& programs() const noexcept { return programs_; }
    [[nodiscard]] std::unique_ptr<engine::Tally> make_tally() const { return actors_[0]->make_tally(); }

    /// Adds what has happened since the last call to `tally`.
    void collect(engine::Tally& tally);
    [[nodiscard]] size_t open() const;
    [[nodiscard]] Counters counters() const;
    [[nodiscard]] std::vector<LinkStatus> links() const;

    void abandon();
    /// Takes the links down in good order, or gives up after a while.
    void disconnect();

protected:
    /// The mix and the runner outlive the side. Throws InputError or LinkError.
    PlayedSide(const Site& site, Ports* ports, const Mix& mix, engine::Side side, const SideSettings& settings,
               Runner& runner);
    ~PlayedSide() = default;

    void add(std::unique_ptr<engine::Actor> actor);

    /// Runs `task` on each shard's own thread in turn.
    template <typename Kind, typename Task>
    void on_each(const Task& task) const {
        for (const auto& actor : actors_) runner_.call(actor->shard(), [&] { task(static_cast<Kind&>(*actor)); });
    }

    const Mix& mix_;
    Runner& runner_;
    std::vector<engine::Program> programs_;  ///< Compiled before any device is opened.
    Node node_;

private:
    std::vector<std::unique_ptr<engine::Actor>> actors_;
    std::unique_ptr<engine::Tally> spare_;
};

class OpeningSide final : public PlayedSide {
public:
    OpeningSide(const Site& site, Ports* ports, const Mix& mix, const SideSettings& settings, Runner& runner);

    template <typename Task>
    void each(const Task& task) const {
        on_each<Opener>(task);
    }

    /// Summed over the shards.
    [[nodiscard]] Opener::Status status() const;
    [[nodiscard]] Duration timeout() const noexcept { return timeout_; }

private:
    Duration timeout_;
};

class AnsweringSide final : public PlayedSide {
public:
    AnsweringSide(const Site& site, Ports* ports, const Mix& mix, const SideSettings& settings, Runner& runner,
                  const NodeMaker& make_nodes = {});

    /// Refuses new dialogues from now on.
    void close() const;
};

}  // namespace tcaptain::loadgen
