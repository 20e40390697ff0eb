#include "loadgen/side.hpp"

#include "conformance/q755/responder.hpp"
#include "conformance/win/host.hpp"
#include "dataplane/disconnect.hpp"
#include "loadgen/tester.hpp"

namespace tcaptain::loadgen {
namespace {

std::vector<engine::Program> compile_all(const Mix& mix, engine::Role role, u64 seed) {
    mix.check();
    std::vector<engine::Program> programs;
    if (mix.has_cases() && role == engine::Role::answering) return programs;
    programs.reserve(mix.scenarios.size());
    for (const auto& scenario : mix.scenarios) programs.push_back(engine::compile(*scenario, role, seed));
    return programs;
}

Node::Options node_options(const Site& site, const Mix& mix, engine::Role role, const SideSettings& settings) {
    Node::Options options = settings.node;
    options.stack.max_open = std::max<size_t>(settings.max_open / site.shard_count(), 1);
    size_t legs = 0;
    for (const auto& scenario : mix.scenarios)
        legs = std::max(legs, scenario->test_case ? scenario->transactions.size() : 0);
    options.stack.max_open *= 1 + (role == engine::Role::opening ? legs : 0);
    options.stack.originates = role == engine::Role::opening;
    options.stack.dialect = mix.scenarios[0]->dialect;
    for (const auto& scenario : mix.scenarios) {
        options.stack.subsystems.local[site.sccp.calling.ssn.value_or(scenario->party(role).ssn)] = true;
        options.stack.subsystems.remote[site.sccp.called.ssn.value_or(scenario->party(other(role)).ssn)] = true;
        for (size_t i = 0; scenario->names_nodes() && i < scenario->test_case->nodes.size(); ++i) {
            const bool is_own = (i < scenario->test_case->tester_nodes) == (role == engine::Role::opening);
            if (is_own) options.stack.subsystems.local[scenario->test_case->nodes[i].ssn] = true;
        }
    }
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

void Mix::check() const {
    const engine::Scenario& first = *scenarios[0];
    for (const auto& other : scenarios) {
        const char* difference = other->dialect.variant != first.dialect.variant ? "one is ITU TCAP and the other ANSI"
                                 : other->test_case.has_value() != has_cases()
                                     ? "only one is a test case or a built-in node"
                                 : other->names_nodes() != first.names_nodes() ? "only one is for the test responder"
                                                                               : nullptr;
        if (difference != nullptr)
            throw InputError(first.name + " and " + other->name + " cannot be in one run: " + difference);
    }
}

Side::Side(const Site& site, Ports* ports, const Mix& mix, engine::Role role, const SideSettings& settings,
           Runner& runner)
    : mix_(mix),
      runner_(runner),
      programs_(compile_all(mix, role, settings.seed)),
      node_(with_ids(site, settings), ports, node_options(site, mix, role, settings)) {}

void Side::add(std::unique_ptr<engine::Actor> player) {
    if (!spare_) spare_ = player->make_tally();
    players_.push_back(std::move(player));
}

void Side::collect(engine::Tally& tally) {
    for (const auto& player : players_) {
        runner_.call(player->shard(), [&] { player->swap_tally(spare_); });
        tally.add(*spare_);
        spare_->clear();
    }
}

size_t Side::open() const {
    size_t total = 0;
    on_each<engine::Actor>([&](const engine::Actor& player) { total += player.open(); });
    return total;
}

Counters Side::counters() const {
    Counters total;
    on_each<engine::Actor>([&](const engine::Actor& player) { total += player.shard().counters; });
    return total;
}

std::vector<LinkStatus> Side::links() const {
    std::vector<LinkStatus> statuses(node_.site().links.size());
    on_each<engine::Actor>([&](const engine::Actor& player) { player.shard().survey(statuses); });
    return statuses;
}

void Side::abandon() {
    on_each<engine::Actor>([](engine::Actor& player) { player.abandon(); });
}

void Side::disconnect() { tcaptain::disconnect(node_, runner_); }

OpeningSide::OpeningSide(const Site& site, Ports* ports, const Mix& mix, const SideSettings& settings, Runner& runner)
    : Side(site, ports, mix, engine::Role::opening, settings, runner), timeout_(settings.timeout) {
    Opener::Settings own{settings.timeout, settings.seed, {}, mix.weights};
    for (const auto& scenario : mix.scenarios) own.addresses.emplace_back(node_.site(), *scenario, settings.seed);
    for (const auto& shard : node_.shards()) {
        own.share = {shard->index * settings.part.of + settings.part.index, node_.shards().size() * settings.part.of};
        add(mix.has_cases() ? std::make_unique<Tester>(*shard, programs_, own)
                            : std::make_unique<Opener>(*shard, programs_, own));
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
        total.first_held = std::min(total.first_held, one.first_held);
        total.last_opened = std::max(total.last_opened, one.last_opened);
    });
    return total;
}

AnsweringSide::AnsweringSide(const Site& site, Ports* ports, const Mix& mix, const SideSettings& settings,
                             Runner& runner)
    : Side(site, ports, mix, engine::Role::answering, settings, runner) {
    for (const auto& shard : node_.shards()) {
        if (mix.scenarios[0]->names_nodes()) {
            add(std::make_unique<win::Host>(*shard, mix.scenarios));
        } else if (mix.has_cases()) {
            add(std::make_unique<q755::Responder>(*shard, mix.scenarios[0]->test_case->profile));
        } else {
            add(std::make_unique<engine::Answerer>(*shard, programs_, settings.emulation, settings.timeout,
                                                   settings.seed));
        }
    }
}

void AnsweringSide::close() const {
    on_each<engine::Actor>([](engine::Actor& answerer) { answerer.close(); });
}

}  // namespace tcaptain::loadgen
