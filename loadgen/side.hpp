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

    /// Throws InputError unless the scenarios can share a node.
    void check() const;
    /// Whether they are test cases, which a built-in node answers. Either all are or none.
    [[nodiscard]] bool has_cases() const noexcept { return scenarios[0]->test_case.has_value(); }
};

struct SideSettings {
    Duration timeout = 5s;
    size_t max_open = 1 << 20;  ///< Over all shards.
    u64 seed = 0;
    bool one_shard = false;
    Share part;  ///< Of a run on several machines.
    engine::Emulation emulation;
    Node::Options node;  ///< The side fills in the stack's size, role and subsystems.
};

class Side {
public:
    Side(const Side&) = delete;
    Side& operator=(const Side&) = delete;

    [[nodiscard]] const Node& node() const noexcept { return node_; }
    [[nodiscard]] const Mix& mix() const noexcept { return mix_; }
    [[nodiscard]] Runner& runner() const noexcept { return runner_; }
    [[nodiscard]] const std::vector<engine::Program>& programs() const noexcept { return programs_; }
    [[nodiscard]] std::unique_ptr<engine::Tally> make_tally() const { return players_[0]->make_tally(); }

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
    Side(const Site& site, Ports* ports, const Mix& mix, engine::Role role, const SideSettings& settings,
         Runner& runner);
    ~Side() = default;

    void add(std::unique_ptr<engine::Actor> player);

    /// Runs `task` on each shard's own thread in turn.
    template <typename Kind, typename Task>
    void on_each(const Task& task) const {
        for (const auto& player : players_) runner_.call(player->shard(), [&] { task(static_cast<Kind&>(*player)); });
    }

    const Mix& mix_;
    Runner& runner_;
    std::vector<engine::Program> programs_;  ///< Compiled before any device is opened.
    Node node_;

private:
    std::vector<std::unique_ptr<engine::Actor>> players_;
    std::unique_ptr<engine::Tally> spare_;
};

class OpeningSide final : public Side {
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

class AnsweringSide final : public Side {
public:
    AnsweringSide(const Site& site, Ports* ports, const Mix& mix, const SideSettings& settings, Runner& runner);

    /// Refuses new dialogues from now on.
    void close() const;
};

}  // namespace tcaptain::loadgen
