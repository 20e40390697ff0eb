#include "gateway/rules_file.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

#include "codec/tcap/build.hpp"
#include "codec/text/values.hpp"
#include "control/link_file.hpp"
#include "dataplane/random.hpp"
#include "scenarios/library.hpp"

namespace tcaptain::gateway {
namespace {

using dictionary::Dictionary;
using text::Yaml;

constexpr Duration usual_burst = 50ms;
constexpr i64 max_weight = 1'000'000;

Limit read_limit(const Yaml& owner) {
    const Layers keys = Layers{{&owner}}.below("limit", {"rate", "burst", "open"});
    Limit limit{.burst = usual_burst};
    keys.read("burst", limit.burst, 0s, 1h);
    if (const Yaml* yaml = keys.find("rate")) {
        const double rate = yaml->parsed(text::parse_quantity);
        if (rate < 0.001 || rate > 1e8) yaml->fail("a rate is from 0.001 to 100M dialogues a second");
        limit.interval = from_seconds(1 / rate);
    }
    if (const Yaml* yaml = keys.find("open"))
        limit.open = static_cast<i64>(yaml->parsed(text::parse_count, 0, 1'000'000'000));
    return limit;
}

// An empty list would match everything, where its writer meant nothing.
template <typename Read>
void for_each_value(const Yaml& map, std::string_view key, const Read& read) {
    const Yaml* yaml = map.find(key);
    if (yaml == nullptr) return;
    const std::vector<Yaml> items = items_of(yaml);
    if (items.empty()) yaml->fail("give a value or a list, or leave this key out");
    for (const Yaml& item : items) read(item);
}

bool starts_with_digit(const Yaml& yaml) { return !yaml.scalar().empty() && text::all_digits(yaml.text.substr(0, 1)); }

class RulesReader {
public:
    RulesReader(const Yaml& document, std::string path, const Layout& layout)
        : document_(document), path_(std::move(path)), layout_(layout) {}

    std::unique_ptr<Rules> read() && {
        const Layers top{{&document_}};
        const Layers timers = top.below("timers", {"answer", "idle", "drain"});
        timers.read("answer", rules_->answer_timeout, 1ms, 24h);
        timers.read("idle", rules_->idle, 1ms, 30 * 24h);
        timers.read("drain", rules_->drain, 0s, 30 * 24h);
        const Layers health = top.below("health", {"timeouts", "retry"});
        health.read("timeouts", rules_->timeouts_until_dead, 0, 1'000'000);
        health.read("retry", rules_->retry, 1ms, 24h);
        constexpr std::string_view causes[] = {"t1.114", "ydt1152"};
        rules_->ansi.printed_causes = top.below("ansi", {"causes"}).choice("causes", causes) == 1;
        if (const Yaml* name = document_.find("dictionary")) (void)dictionary(*name);
        rules_->association_limit = read_limit(document_.at("front"));
        read_backends();
        if (const Yaml* clients = document_.find("clients")) {
            for (const Yaml& client : clients->entries()) read_client(client);
        }
        const Yaml& routes = document_.at("routes");
        if (!routes.is_list() || routes.items.empty() || routes.items.size() > Rules::max_routes)
            routes.fail("a gateway has a list of 1 to 1,000 routes, each starting with \"- \"");
        for (const Yaml& route : routes.items) read_route(route);
        return std::move(rules_);
    }

private:
    void read_backends() {
        rules_->backends.resize(1);
        weights_.resize(1);
        for (const Side& side : std::span(layout_.sides).subspan(1)) {
            const Yaml& written = document_.at("backends").at(side.name);
            Backend& backend = rules_->backends.emplace_back(Backend{.limit = read_limit(written)});
            for (const char letter : side.name) backend.salt = scramble(backend.salt + static_cast<u8>(letter));
            const Layers keys{{&written}};
            keys.read("drain", backend.drains);
            keys.read("weight", weights_.emplace_back(1), 0, max_weight);
        }
    }

    void read_point_codes(const Yaml& map, std::string_view key, std::vector<PointCode>& codes) const {
        for_each_value(map, key, [&](const Yaml& one) {
            codes.push_back(one.parsed(text::parse_point_code, layout_.site.variant));
        });
    }

    void read_client(const Yaml& written) {
        if (rules_->clients.size() == Rules::max_clients) written.fail("a gateway names at most 256 clients");
        written.allow_keys({"address", "opc", "limit"});
        Client& client = rules_->clients.emplace_back(Client{.name = written.key, .limit = read_limit(written)});
        for_each_value(written, "address",
                       [&](const Yaml& one) { client.addresses.push_back(one.parsed(ip::parse_prefix)); });
        read_point_codes(written, "opc", client.origins);
    }

    const Dictionary& dictionary(const Yaml& name) {
        auto& known = opened_[name.scalar()];
        if (!known) known = scenarios::open_dictionary(name, path_);
        return *known;
    }

    const Dictionary& dictionary_for(const Yaml& route, const Yaml& user) {
        const Yaml* name = Layers{{&document_, &route}}.find("dictionary");
        if (name == nullptr)
            user.fail(fmt::format(
                "\"{}\" is a name, so the route or the file needs a dictionary, such as \"dictionary: map\"",
                user.text));
        return dictionary(*name);
    }

    template <typename Named>
    static const Named& named(const std::vector<Named>& known, const Yaml& name, std::string_view what) {
        std::vector<std::string> names;
        for (const Named& one : known) {
            if (one.name == name.scalar()) return one;
            names.push_back(one.name);
        }
        name.fail(text::unknown(what, name.text, names));
    }

    // A name, a dotted identifier, or ANSI's integer.
    Octets read_context(const Yaml& route, const Yaml& context) {
        if (!starts_with_digit(context)) return named(dictionary_for(route, context).contexts, context, "context").oid;
        if (context.text.find('.') != std::string::npos) return context.parsed(ber::oid_content);
        return tcap::integer_context(context.integer(0, 0x7FFFFFFF));
    }

    void read_conditions(const Yaml& written, Route& route) {
        const auto index = static_cast<u16>(rules_->routes.size() - 1);
        const auto prefix = [&](const Yaml& one) {
            if (++prefixes_ > Rules::max_prefixes) one.fail("a gateway has at most 100,000 prefixes");
            return read_title_digits(one);
        };
        for_each_value(written, "called_gt",
                       [&](const Yaml& one) { rules_->by_called_title.add(prefix(one)).push_back(index); });
        for_each_value(written, "calling_gt", [&](const Yaml& one) { route.calling_titles.add(prefix(one)) = 1; });
        if (written.find("called_gt") == nullptr) rules_->by_called_title.add({}).push_back(index);
        if (written.find("calling_gt") == nullptr) route.calling_titles.add({}) = 1;
        rules_->reads_calling_titles |= route.calling_titles.has_digits();
        for_each_value(written, "called_ssn",
                       [&](const Yaml& one) { route.called_subsystems.push_back(u8(one.integer(0, 255))); });
        for_each_value(written, "calling_ssn",
                       [&](const Yaml& one) { route.calling_subsystems.push_back(u8(one.integer(0, 255))); });
        read_point_codes(written, "opc", route.origins);
        read_point_codes(written, "dpc", route.destinations);
        for_each_value(written, "context",
                       [&](const Yaml& one) { route.contexts.push_back(read_context(written, one)); });
        for_each_value(written, "operation", [&](const Yaml& one) {
            const bool is_code = starts_with_digit(one) || one.text.starts_with(dictionary::national_prefix);
            route.operations.push_back(is_code ? one.parsed(dictionary::parse_code)
                                               : named(dictionary_for(written, one).operations, one, "operation").code);
        });
    }

    void read_pool(const Yaml& to, Route& route) {
        const auto add = [&](const Yaml& name, const Yaml* weight) {
            const auto backends = std::span(layout_.sides).subspan(1);
            const auto side =
                static_cast<u8>(1 + (std::ranges::find(backends, name.scalar(), &Side::name) - backends.begin()));
            if (side == layout_.sides.size()) {
                std::vector<std::string> known;
                for (const Side& one : backends) known.push_back(one.name);
                name.fail(text::unknown("back end", name.text, known));
            }
            if (std::ranges::count(route.pool, side, &Route::Member::side) != 0)
                name.fail("this back end is in the pool already");
            route.pool.push_back(
                {side, weight != nullptr ? static_cast<u32>(weight->integer(0, max_weight)) : weights_[side]});
        };
        if (to.is_map()) {
            for (const Yaml& entry : to.items)
                add({.kind = Yaml::Kind::scalar, .text = entry.key, .place = entry.place}, &entry);
        } else {
            for (const Yaml& name : items_of(&to)) add(name, nullptr);
        }
        if (route.pool.empty()) to.fail("name at least one back end");
        route.first_member = rules_->members;
        rules_->members += route.pool.size();
    }

    void read_policy(const Yaml& written, Route& route) {
        constexpr std::string_view policies[] = {"round_robin", "fewest_open"};
        const Yaml* by = written.find("by");
        if (by == nullptr || !by->is_map()) return Layers{{&written}}.read_choice("by", route.policy, policies);
        by->allow_keys({"hash"});
        const Yaml& key = by->at("hash");
        route.policy = Route::Policy::hash;
        if (key.scalar() == "called_gt") {
            route.key = Route::Key::called_title;
        } else if (key.scalar() == "calling_gt") {
            route.key = Route::Key::calling_title;
        } else {
            const Dictionary& names = dictionary_for(written, key);
            route.key = Route::Key::parameter;
            route.parameter = key.place.blame([&] { return ParameterFinder(names, key.text); });
        }
    }

    void read_translation(const Yaml& written, Translation& translation) const {
        constexpr std::string_view indicators[] = {"gt", "ssn"};
        const Layers keys = Layers{{&written}}.below("translate", {"gt", "strip", "prefix", "ssn", "route_on"});
        if (const Yaml* yaml = keys.find("gt")) {
            translation.title = {.indicator = sccp::usual_title_indicator(layout_.site.variant),
                                 .digits = read_title_digits(*yaml)};
        }
        keys.read("strip", translation.strip, 0, max_title_digits);
        if (const Yaml* yaml = keys.find("prefix")) translation.prefix = read_title_digits(*yaml);
        if (const Yaml* yaml = keys.find("ssn")) translation.ssn = static_cast<u8>(yaml->integer(2, 255));
        if (const auto choice = keys.choice("route_on", indicators)) translation.route_on_ssn = *choice == 1;
    }

    void read_route(const Yaml& written) {
        constexpr std::string_view refusals[] = {"false", "abort", "return", "context", "silence"};
        written.allow_keys({"name", "called_gt", "calling_gt", "called_ssn", "calling_ssn", "opc", "dpc", "context",
                            "operation", "dictionary", "to", "by", "translate", "refuse", "idle"});
        const Layers keys{{&written}};
        const std::string name =
            keys.find("name") != nullptr ? written.at("name").scalar() : std::to_string(rules_->routes.size() + 1);
        if (std::ranges::count(rules_->routes, name, &Route::name) != 0)
            written.fail(fmt::format("an earlier route is named \"{}\" too", name));
        Route& route = rules_->routes.emplace_back(Route{.name = name, .idle = rules_->idle});
        read_conditions(written, route);
        if (const Yaml* refuse = keys.find("refuse"); refuse != nullptr && text::lower(refuse->scalar()) == "true") {
            route.refusal = Route::Refusal::abort;
        } else {
            keys.read_choice("refuse", route.refusal, refusals);
        }
        if ((keys.find("to") != nullptr) == (route.refusal != Route::Refusal::none))
            written.fail("a route has either \"to\" or \"refuse\"");
        if (route.refusal == Route::Refusal::none) read_pool(written.at("to"), route);
        read_policy(written, route);
        read_translation(written, route.called);
        keys.read("idle", route.idle, 1ms, 30 * 24h);
    }

    const Yaml& document_;
    std::string path_;
    const Layout& layout_;
    std::unique_ptr<Rules> rules_ = std::make_unique<Rules>();
    std::vector<u32> weights_;  ///< By side.
    std::map<std::string, std::shared_ptr<const Dictionary>> opened_;
    size_t prefixes_ = 0;
};

}  // namespace

std::unique_ptr<Rules> read_rules(const Yaml& document, const std::string& path, const Layout& layout) {
    return RulesReader(document, path, layout).read();
}

}  // namespace tcaptain::gateway
