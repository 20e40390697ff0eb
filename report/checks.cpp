#include "report/checks.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "codec/text/values.hpp"
#include "report/evidence.hpp"
#include "report/phrases.hpp"

namespace tcaptain::report::checks {
namespace {

using loadgen::Requirement;

constexpr std::string_view tcaptain_was_the_limit = "tcaptain was the limit, not the peer: ";

struct Wording {
    std::string demand;
    std::string finding;
    std::string shortfall;  ///< Follows the finding of a miss.
};

// "5.00 ms" would claim a precision that a limit does not have.
std::string round_time(double nanoseconds) {
    std::string exact = text::format_duration(Duration(std::llround(nanoseconds)));
    const size_t space = exact.find(' ');
    std::string number = exact.substr(0, space);
    if (space == std::string::npos || number.find('.') == std::string::npos) return exact;
    number.erase(number.find_last_not_of('0') + 1);
    if (number.ends_with('.')) number.pop_back();
    return number + exact.substr(space);
}

std::string of_scope(const Requirement& rule) {
    const std::string scope = text::printable(rule.scope);
    if (scope.empty()) return {};
    if (scope == loadgen::every_step) return " of any step";
    const std::string all_steps = fmt::format("/{}", loadgen::every_step);
    if (scope.ends_with(all_steps)) return " of any step of " + scope.substr(0, scope.size() - all_steps.size());
    return " of " + scope;
}

Wording of_figure(const Requirement& rule, const std::string& actual) {
    constexpr const char* comparisons[] = {"below", "at most", "exactly", "at least", "above"};
    const bool is_rate = rule.measure == Requirement::Measure::rate;
    const std::string figure = is_rate                                      ? "rate"
                               : rule.measure == Requirement::Measure::mean ? "mean latency"
                               : rule.percent == 100                        ? "highest latency"
                                                     : fmt::format("p{:g} latency", rule.percent);
    const std::string rate =
        rule.limit == std::floor(rule.limit) ? text::format_count(u64(rule.limit)) : fmt::format("{:g}", rule.limit);
    const std::string limit = fmt::format("{} {}", comparisons[static_cast<size_t>(rule.comparison)],
                                          is_rate ? rate + " a second" : round_time(rule.limit));
    const std::string subject = fmt::format("the {}{}", figure, of_scope(rule));
    return {fmt::format("{} is {}", subject, limit), fmt::format("{} was {}", subject, actual),
            ", and must be " + limit};
}

struct Verb {
    std::string singular;
    std::string plural;
    std::string past;
};

Verb verb_of(const Requirement& rule) {
    const std::string label = text::printable(rule.label);
    switch (rule.measure) {
        case Requirement::Measure::timed_out: return {"times out", "time out", "timed out"};
        case Requirement::Measure::unsent: return {"goes unsent", "go unsent", "went unsent"};
        case Requirement::Measure::completed: return {"completes", "complete", "completed"};
        case Requirement::Measure::error:
            return {"meets the error " + label, "meet the error " + label, "met the error " + label};
        case Requirement::Measure::outcome: return {"ends as " + label, "end as " + label, "ended as " + label};
        default: return {"fails", "fail", "failed"};
    }
}

Wording of_count(const Requirement& rule, const std::string& actual, bool has_excused) {
    constexpr const char* comparisons[] = {"fewer than", "at most", "exactly", "at least", "more than"};
    const Verb verb = verb_of(rule);
    const std::string kind = has_excused ? "other " : rule.scope.empty() ? "" : text::printable(rule.scope) + " ";
    const auto dialogues = [&](const std::string& amount) {
        if (amount == "0" || amount == "0%") return fmt::format("no {}dialogue", kind);
        if (amount.ends_with('%')) return fmt::format("{} of the {}dialogues", amount, kind);
        return fmt::format("{} {}dialogue{}", amount, kind, amount == "1" ? "" : "s");
    };
    const std::string found = fmt::format("{} {}", dialogues(actual), verb.past);
    const std::string limit =
        rule.relative ? fmt::format("{:g}%", 100 * rule.limit) : text::format_count(u64(rule.limit));
    if (rule.limit == 0 && rule.comparison <= Requirement::Comparison::equal)
        return {fmt::format("{} {}", dialogues(limit), verb.singular), found, ", and none may"};
    const char* comparison = comparisons[static_cast<size_t>(rule.comparison)];
    return {fmt::format("{} {} {}", comparison, rule.limit == 0 ? "0 " + kind + "dialogues" : dialogues(limit),
                        limit == "1" ? verb.singular : verb.plural),
            found,
            fmt::format(", and {} {} {}", comparison, limit,
                        rule.comparison < Requirement::Comparison::equal ? "may" : "must")};
}

// A search adds checks of its own, and a newer release may have rules that this one does not know.
std::optional<Requirement> rule_of(const Json& verdict) {
    try {
        return loadgen::parse_requirement(verdict.at("requirement").get_ref<const std::string&>());
    } catch (const InputError&) {
        return std::nullopt;
    }
}

Wording wording_of(const Json& verdict) {
    const std::string name = phrases::words(verdict.at("requirement"));
    const std::string actual = phrases::words(verdict.at("actual"));
    const bool met = verdict.at("met") == true;
    if (name == "keeps up")
        return {"the peer keeps up with the rate",
                fmt::format("the {} ({})", met ? "peer kept up" : "rate was not kept up", actual)};
    const std::optional<Requirement> rule = rule_of(verdict);
    if (!rule) return {name, fmt::format("{}: {}", name, actual)};
    if (rule->measure == Requirement::Measure::valid)
        return {"tcaptain, its host and its device do not shape the figures",
                met ? "the limit was not tcaptain's" : std::string(tcaptain_was_the_limit) + actual};
    const Json& excused = phrases::member(verdict, "excused");
    Wording wording =
        rule->is_about_count() ? of_count(*rule, actual, !excused.is_null() && excused != 0) : of_figure(*rule, actual);
    if (actual != loadgen::nothing_measured) return wording;
    return {wording.demand, fmt::format("{} to show that {}", actual, wording.demand)};
}

}  // namespace

std::string demand(const Json& verdict) { return wording_of(verdict).demand; }

std::string finding(const Json& verdict) { return wording_of(verdict).finding; }

std::string misses(const Json& requirements) {
    std::string text;
    for (const Json& verdict : requirements) {
        if (verdict.at("met") == true) continue;
        const Wording wording = wording_of(verdict);
        text += (text.empty() ? "" : "; ") + wording.finding + wording.shortfall;
    }
    return text;
}

std::string findings(const Json& requirements) {
    constexpr size_t most_in_a_line = 3;
    if (requirements.size() > most_in_a_line) return fmt::format("all {} requirements are met", requirements.size());
    std::string text;
    for (const Json& verdict : requirements) text += (text.empty() ? "" : "; ") + finding(verdict);
    return text;
}

std::string own_limit(const Json& result) {
    const std::vector<std::string> doubts = doubts_of(result);
    const auto says_so = [](const Json& verdict) {
        const std::optional<Requirement> rule = rule_of(verdict);
        return rule && rule->measure == Requirement::Measure::valid;
    };
    const Json& requirements = phrases::member(result, "requirements");
    if (doubts.empty() || std::any_of(requirements.begin(), requirements.end(), says_so)) return {};
    return text::printable(fmt::format("{}{}", tcaptain_was_the_limit, fmt::join(doubts, ", and ")));
}

}  // namespace tcaptain::report::checks
