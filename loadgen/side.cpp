#include "loadgen/side.hpp"

#include "dataplane/disconnect.hpp"

namespace tcaptain::loadgen {
namespace {

size_t journeys_per_shard(const Site& site, const SideSettings& settings) noexcept {
    return std::max<size_t>(settings.max_open / site.shard_count(), 1);
}

// A subsystem of the peer that is prohibited holds back every journey, so of a case's nodes only the first counts.
void add_subsystems(const engine::Scenario& scenario, engine::Side side, const Site& site,
                    sccp::Subsystems& subsystems) {
    for (const engine::Role& role : scenario.roles) {
        const u8 ssn = subsystem_of(role, scenario, side, site);
        if (role.side == side) subsystems.local[ssn] = true;
        if (role.side == other(side) && (!scenario.test_case || &role == &scenario.main_role(other(side))))
            subsystems.remote[ssn] = true;
    }
}

Node::Options node_options(const Site& site, const Mix& mix, std::span<const engine::Program> programs,
                           engine::Side side, const SideSettings& settings) {
    Node::Options options = settings.node;
    StackOptions& stack = options.stack;
    stack.max_open =
        journeys_per_shard(site, settings) * std::ranges::max_element(programs, {}, &engine::Program::slots)->slots;
    stack.originates = side == engine::Side::opening;
    const tcap::Dialect& ansi = mix.scenarios[0]->profile.ansi;
    stack.dialect = mix.speaks(tcap::Variant::itu) ? tcap::Dialect{} : ansi;
    if (mix.speaks(tcap::Variant::itu) && mix.speaks(tcap::Variant::ansi)) stack.second_dialect = ansi;
    for (const engine::Program& program : programs) {
        sccp::Subsystems own;
        add_subsystems(*program.scenario, program.side, site, own);
        stack.subsystems.local |= own.local;
        if (program.service == nullptr) stack.subsystems.remote |= own.remote;
    }
    if (settings.check_memory)
        settings.check_memory(stack.max_open * site.shard_count(),
                              tcap::Transactions::octets_per_slot + engine::Player::octets_per_slot(programs));
    return options;
}

// Each part of a run has its own share of the IDs. A range that the user gave is used from its start.
Site with_ids(Site site, const SideSettings& settings) {
    IdSettings& ids = site.ids;
    const u64 share = (u64{ids.highest} - ids.lowest + 1) / settings.part.of;
    if (share == 0) throw InputError("the range of transaction IDs has fewer IDs than the run has parts");
    ids.lowest = static_cast<u32>(ids.lowest + share * settings.part.index);
    ids.highest = static_cast<u32>(ids.lowest + share - 1);
    if (!ids.range_given) ids.start = scramble(settings.seed + number(site.opc));
    return site;
}

}  // namespace

bool Mix::has_cases() const noexcept {
    return std::ranges::any_of(scenarios, [](const auto& scenario) { return scenario->test_case.has_value(); });
}

bool Mix::speaks(tcap::Variant variant) const noexcept {
    return std::ranges::any_of(scenarios, [&](const auto& scenario) { return scenario->speaks(variant); });
}

bool Mix::needs(engine::Counterpart counterpart) const noexcept {
    return std::ranges::any_of(scenarios, [&](const auto& scenario) { return scenario->counterpart == counterpart; });
}

PlayedSide::PlayedSide(const Site& site, Ports* ports, const Mix& mix, engine::Side side, const SideSettings& settings,
                       Runner& runner)
    : mix_(mix),
      runner_(runner),
      programs_(compile_all(mix.scenarios, side, settings.seed, site)),
      node_(with_ids(site, settings), ports, node_options(site, mix, programs_, side, settings)) {}

void PlayedSide::add(std::unique_ptr<engine::Actor> actor) {
    if (!spare_) spare_ = actor->make_tally();
    actors_.push_back(std::move(actor));
}

void PlayedSide::collect(engine::Tally& tally) {
    for (const auto& actor : actors_) {
        runner_.call(actor->shard(), [&] { actor->swap_tally(spare_); });
        tally.add(*spare_);
        spare_->clear();
    }
}

size_t PlayedSide::open() const {
    size_t total = 0;
    on_each<engine::Actor>([&](const engine::Actor& actor) { total += actor.open(); });
    return total;
}

Counters PlayedSide::counters() const {
    Counters total;
    for (const auto& shard : node_.shards()) runner_.call(*shard, [&] { total += shard->counters; });
    return total;
}

std::vector<LinkStatus> PlayedSide::links() const {
    std::vector<LinkStatus> statuses(node_.site().links.size());
    for (const auto& shard : node_.shards()) runner_.call(*shard, [&] { shard->survey(statuses); });
    return statuses;
}

void PlayedSide::abandon() {
    on_each<engine::Actor>([](engine::Actor& actor) { actor.abandon(); });
}

void PlayedSide::disconnect() { tcaptain::disconnect(node_, runner_); }

OpeningSide::OpeningSide(const Site& site, Ports* ports, const Mix& mix, const SideSettings& settings, Runner& runner)
    : PlayedSide(site, ports, mix, engine::Side::opening, settings, runner), timeout_(settings.timeout) {
    Opener::Settings own{settings.timeout, settings.seed, {}, mix.weights, journeys_per_shard(site, settings)};
    for (const auto& shard : node_.shards()) {
        own.share = {shard->index * settings.part.of + settings.part.index, node_.shards().size() * settings.part.of};
        add(std::make_unique<Opener>(*shard, programs_, own));
    }
}

Opener::Status OpeningSide::status() const {
    Opener::Status total{.refused_in_a_row = unlimited};
    each([&](const Opener& opener) {
        const Opener::Status one = opener.status();
        total.offering |= one.offering;
        total.held += one.held;
        total.lost_while_held += one.lost_while_held;
        total.refused_in_a_row = std::min(total.refused_in_a_row, one.refused_in_a_row);
        total.events_dropped += one.events_dropped;
        total.ids_issued += one.ids_issued;
        total.answered_twice += one.answered_twice;
        total.ids_resting += one.ids_resting;
        total.unanswered += one.unanswered;
        total.heard += one.heard;
        total.late += one.late;
        total.first_held = std::min(total.first_held, one.first_held);
        total.last_opened = std::max(total.last_opened, one.last_opened);
    });
    return total;
}

AnsweringSide::AnsweringSide(const Site& site, Ports* ports, const Mix& mix, const SideSettings& settings,
                             Runner& runner, const NodeMaker& make_nodes)
    : PlayedSide(site, ports, mix, engine::Side::answering, settings, runner) {
    for (const auto& shard : node_.shards()) {
        if (mix.needs(engine::Counterpart::player))
            add(std::make_unique<engine::Answerer>(*shard, programs_, settings.emulation, settings.timeout,
                                                   settings.seed));
        if (!make_nodes) continue;
        for (auto& actor : make_nodes(*shard, mix)) add(std::move(actor));
    }
}

void AnsweringSide::close() const {
    on_each<engine::Actor>([](engine::Actor& answerer) { answerer.close(); });
}

}  // namespace tcaptain::loadgen
