#include "gateway/gateway.hpp"

#include <fmt/core.h>

#include "dataplane/disconnect.hpp"
#include "dataplane/random.hpp"

namespace tcaptain::gateway {
namespace {

using Health = Status::Health;

constexpr Duration abandon_patience = 10s;

// The stack's own table is not used, and every subsystem is answered for.
Node::Options with_gateway_stack(Node::Options options) {
    options.stack.max_open = 1;
    options.stack.originates = true;
    options.stack.subsystems.local.set();
    return options;
}

// So that a gateway that is restarted does not hand out the IDs that its peers still hold.
Site with_fresh_ids(Site site, const Runner& runner) {
    if (!site.ids.range_given) site.ids.start = scramble(runner.now().time_since_epoch().count());
    return site;
}

}  // namespace

std::string_view name(Health health) noexcept {
    constexpr std::string_view names[] = {"up", "down", "silent", "prohibited", "draining"};
    return names[static_cast<size_t>(health)];
}

Gateway::Gateway(Config config, Ports* ports, Node::Options options, Runner& runner)
    : layout_(std::move(config.layout)),
      rules_(std::move(config.rules)),
      runner_(runner),
      node_(with_fresh_ids(layout_.site, runner), ports, with_gateway_stack(options)),
      shared_(layout_.sides.size(), node_.shards().size()) {
    for (const Side& side : layout_.sides) status_.sides.push_back({side.name});
    adopt(*rules_);
    for (const auto& shard : node_.shards())
        relays_.push_back(std::make_unique<Relay>(*shard, layout_, shared_, *rules_));
}

// Counts go on under the names that stay.
void Gateway::adopt(Rules& rules) {
    for (Client& client : rules.clients) client.account = &accounts_[client.name];
    std::vector<Relay::Edition> editions(relays_.size(), Relay::Edition(rules, layout_.sides.size()));
    for (size_t i = 0; i < relays_.size(); ++i) {
        runner_.call(relays_[i]->shard(), [&] { relays_[i]->swap_edition(editions[i]); });
        add(editions[i].statistics);
    }
    std::map<std::string, Traffic> known;
    for (const Status::RouteStatus& route : status_.routes) known[route.name] = route.traffic;
    status_.routes.clear();
    for (const Route& route : rules.routes) status_.routes.push_back({route.name, known[route.name]});
    for (SideState& side : shared_.sides) side.account.forget_pace();
    for (auto& [client, account] : accounts_) account.forget_pace();
    std::erase_if(accounts_, [&](const auto& entry) {
        return entry.second.open() == 0 && std::ranges::count(rules.clients, entry.first, &Client::name) == 0;
    });
}

void Gateway::reload(const std::string& path) {
    text::Yaml document;
    try {
        document = text::read_yaml_file(path);
    } catch (const InputError&) {
        ++status_.reloads_refused;
        throw;
    }
    reload(document, path);
}

void Gateway::reload(const text::Yaml& document, const std::string& path) {
    ++status_.reloads_refused;  // Unless it gets past the reading.
    auto rules = read_new_rules(document, path, layout_);
    --status_.reloads_refused;
    ++status_.reloads;
    adopt(*rules);
    rules_ = std::move(rules);
}

void Gateway::add(Statistics& statistics) {
    status_.relayed += statistics.relayed;
    for (size_t i = 0; i < drop_names.size(); ++i) status_.drops[i] += statistics.drops[i];
    for (size_t i = 0; i < status_.sides.size(); ++i) status_.sides[i].traffic += statistics.sides[i];
    for (size_t i = 0; i < status_.routes.size(); ++i) status_.routes[i].traffic += statistics.routes[i];
}

void Gateway::survey() {
    std::vector<LinkStatus> links(layout_.site.links.size());
    for (const auto& relay : relays_) runner_.call(relay->shard(), [&] { relay->shard().survey(links); });
    for (size_t index = 0; index < status_.sides.size(); ++index) {
        Status::SideStatus& side = status_.sides[index];
        const SideState& state = shared_.sides[index];
        const auto* prohibited = std::ranges::find_if(state.prohibited, [](const auto& one) { return one.load(); });
        side.open = static_cast<u64>(std::max<i64>(state.account.open(), 0));
        side.detail.clear();
        if (state.reachable == 0) {
            const auto first_link = std::ranges::find(layout_.side_of_link, index) - layout_.side_of_link.begin();
            side.health = Health::down;
            side.detail = explain(links[first_link], node_.site());
        } else if (state.retry_at != 0) {
            side.health = Health::silent;
            side.detail = "it has stopped answering new dialogues";
        } else if (prohibited != state.prohibited.end()) {
            side.health = Health::prohibited;
            side.detail = fmt::format("subsystem {}", prohibited - state.prohibited.begin());
        } else {
            side.health = rules_->backends[index].drains ? Health::draining : Health::up;
        }
    }
}

const Status& Gateway::status() {
    status_.open = 0;
    status_.counters = {};
    for (const auto& relay : relays_) {
        Statistics statistics{.sides = std::vector<Traffic>(status_.sides.size()),
                              .routes = std::vector<Traffic>(status_.routes.size())};
        runner_.call(relay->shard(), [&] {
            relay->swap_statistics(statistics);
            status_.open += relay->open();
            status_.counters += relay->shard().counters;
        });
        add(statistics);
    }
    status_.clients.clear();
    for (const Client& client : rules_->clients)
        status_.clients.emplace_back(client.name, std::max<i64>(client.account->open(), 0));
    survey();
    return status_;
}

void Gateway::close() {
    for (const auto& relay : relays_) runner_.call(relay->shard(), [&] { relay->close(); });
}

void Gateway::shut_down() {
    for (const auto& relay : relays_) runner_.call(relay->shard(), [&] { relay->abandon(); });
    for (const Time end = runner_.now() + abandon_patience; status().open > 0 && runner_.now() < end;)
        runner_.wait(1ms);
    runner_.wait(1ms);  // For what is crossing between shards.
    disconnect(node_, runner_);
}

}  // namespace tcaptain::gateway
