#include "engine/scenario/numbers.hpp"

#include <fmt/core.h>

#include <set>

#include "codec/text/values.hpp"

namespace tcaptain::engine {
namespace {

enum class Identity : u8 { none, imsi, msisdn };

constexpr size_t most_identity_digits = 15;  // E.212 6.1 and E.164 6.1
constexpr size_t fewest_imsi_digits = 6;     // A country, a network and one digit more
constexpr u8 nature_mask = 0x70;
constexpr u8 nature_international = 0x10;

struct Oddity {
    std::string cause;  ///< Empty when there is none.
    bool is_wrong = true;
};

Identity identity_in(const dictionary::Value& value) {
    const std::string field = text::lower(value.path);
    const dictionary::Kind kind = value.leaf.kind();
    if (kind == dictionary::Kind::tbcd && (field.ends_with("imsi") || value.leaf.type->name == "IMSI"))
        return Identity::imsi;
    return kind == dictionary::Kind::address && field.ends_with("msisdn") ? Identity::msisdn : Identity::none;
}

// No country has a code that starts with 1, but the test networks' 001 looks so without its zeros.
bool has_lost_zeros(std::string_view imsi) noexcept {
    return (imsi.size() == most_identity_digits - 2 && imsi.starts_with('1')) ||
           (imsi.size() < most_identity_digits && imsi.starts_with("101"));
}

Oddity oddity_of_imsi(const std::string& imsi) {
    if (imsi.size() < fewest_imsi_digits || imsi.size() > most_identity_digits)
        return {fmt::format("has {} digits, and an IMSI has 6 to 15", imsi.size())};
    if (has_lost_zeros(imsi))
        return {
            fmt::format("starts with {:.3}, which is no country's code. It has probably lost the zeros of 00{}: in "
                        "a spreadsheet, format the column as text",
                        imsi, imsi)};
    return {};
}

Oddity oddity_of_msisdn(const std::string& msisdn, const dictionary::NumberFormat& format) {
    if (msisdn.empty() || msisdn.size() > most_identity_digits)
        return {fmt::format("has {} digits, and an MSISDN has 1 to 15", msisdn.size())};
    if (msisdn.starts_with('0') && (format.header[0] & nature_mask) == nature_international)
        return {
            "is sent as an international number, and no country's code starts with 0; leave out the prefix that is "
            "dialled, or give the field another nature",
            false};
    return {};
}

std::string where(const text::Place& place) {
    if (!place.source) return {};
    return place.line == 0 ? *place.source + ": " : fmt::format("{}:{}: ", *place.source, place.line);
}

class NumberReview {
public:
    explicit NumberReview(const Scenario& scenario) : scenario_(scenario) {}

    void visit(const WrittenComponent& component) {
        if (component.parameter) visit(*component.parameter);
    }

    std::vector<std::string> warnings;

private:
    void visit(const dictionary::Value& value) {
        for (const dictionary::Value& child : value.children) visit(child);
        if (identity_in(value) == Identity::none) return;
        if (!value.variable.empty()) return visit(scenario_.variable(value.variable, value.place), value);
        dictionary::NumberFormat format = value.leaf.number;
        digits::Digits read;
        if (!scenario_.test_case && format.read(value.content, read))
            review(digits::to_string(read, format.alphabet()), value, value.path, value.place, false);
    }

    void visit(const Variable& variable, const dictionary::Value& use) {
        if (variable.count == 0 || !reviewed_.emplace(variable.name, identity_in(use)).second) return;
        if (scenario_.test_case && !variable.is_given) return;
        // Of a range, the ends tell all.
        const u64 stride = variable.column ? 1 : std::max<u64>(variable.count - 1, 1);
        bool has_warned = false;
        for (u64 row = 0; row < variable.count; row += stride) {
            const text::Place place = variable.column
                                          ? text::Place{variable.column->place.source, variable.column->lines[row]}
                                          : variable.place;
            const size_t before = warnings.size();
            review(digits_of(variable.text(row), use), use, variable.name, place, variable.is_given);
            if (has_warned) warnings.resize(before);
            has_warned |= warnings.size() > before;
        }
    }

    // What cannot be encoded at all is refused by the compiler, so here it is nothing.
    static std::optional<std::string> digits_of(const std::string& written, const dictionary::Value& use) {
        if (!written.empty() && text::all_digits(written)) return written;
        try {
            return digits::to_string(digits::parse(written, use.leaf.number.alphabet()), use.leaf.number.alphabet());
        } catch (const InputError&) {
            return std::nullopt;
        }
    }

    void review(const std::optional<std::string>& number, const dictionary::Value& use, const std::string& name,
                const text::Place& place, bool refuses) {
        if (!number) return;
        const bool is_imsi = identity_in(use) == Identity::imsi;
        Oddity oddity = is_imsi ? oddity_of_imsi(*number) : oddity_of_msisdn(*number, use.leaf.number);
        if (const size_t stray = number->find_first_not_of("0123456789"); stray != std::string::npos)
            oddity = {fmt::format("has a {}, and an {} has only decimal digits", (*number)[stray],
                                  is_imsi ? "IMSI" : "MSISDN")};
        if (oddity.cause.empty()) return;
        const std::string message =
            fmt::format("{} {:.40} {}", name.empty() ? "the parameter" : name, *number, oddity.cause);
        if (oddity.is_wrong && refuses) place.fail(message);
        warnings.push_back(text::printable(where(place) + message));
    }

    const Scenario& scenario_;
    std::set<std::pair<std::string, Identity>> reviewed_;
};

}  // namespace

std::vector<std::string> review_numbers(const Scenario& scenario) {
    NumberReview review(scenario);
    for (const WrittenMessage& message : scenario.messages) {
        if (message.information) review.visit(*message.information);
        WrittenMessage::each_component(message, [&](const WrittenComponent& component) { review.visit(component); });
    }
    for (const StandingRule& rule : scenario.rules) {
        review.visit(rule.trigger);
        if (rule.answer) review.visit(*rule.answer);
    }
    for (const Scenario::Service& service : scenario.services)
        std::ranges::move(review_numbers(*service.scenario), std::back_inserter(review.warnings));
    return std::move(review.warnings);
}

}  // namespace tcaptain::engine
