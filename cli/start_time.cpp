#include "cli/start_time.hpp"

#include <fmt/core.h>

#include <ctime>

#include "codec/error.hpp"
#include "codec/text/values.hpp"
#include "dataplane/time.hpp"

namespace tcaptain::cli {
namespace {

using std::chrono::hours;
using std::chrono::minutes;
using std::chrono::seconds;

// In two parts, because the year 9999 is beyond 64 bits of nanoseconds.
struct Moment {
    seconds unix_time{};
    Duration fraction{};
};

class Reader {
public:
    explicit Reader(std::string_view text) noexcept : whole_(text), rest_(text) {}

    [[noreturn]] void refuse() const {
        throw InputError(fmt::format("\"{}\" is not a time such as 14:30:00, 2030-01-31T14:30:00Z or Unix seconds",
                                     text::printable(whole_)));
    }

    [[nodiscard]] bool at_end() const noexcept { return rest_.empty(); }

    bool accept(std::string_view any_of) noexcept {
        if (at_end() || any_of.find(rest_[0]) == std::string_view::npos) return false;
        rest_.remove_prefix(1);
        return true;
    }

    void expect(std::string_view any_of) {
        if (!accept(any_of)) refuse();
    }

    i64 number(size_t fewest_digits, size_t most_digits, i64 highest) {
        i64 value = 0;
        size_t digits = 0;
        for (; digits < most_digits && at_digit(); ++digits) value = 10 * value + take_digit();
        if (digits < fewest_digits || value > highest) refuse();
        return value;
    }

    Duration fraction() {
        if (!accept(".,")) return {};
        if (!at_digit()) refuse();
        Duration value{};
        for (Duration unit = 100ms; at_digit(); unit /= 10) value += take_digit() * unit;
        return value;
    }

    Moment time_of_day() {
        Moment time{hours(number(1, 2, 23))};
        expect(":");
        time.unix_time += minutes(number(2, 2, 59));
        if (!accept(":")) return time;
        time.unix_time += seconds(number(2, 2, 59));
        time.fraction = fraction();
        return time;
    }

private:
    [[nodiscard]] bool at_digit() const noexcept { return !at_end() && rest_[0] >= '0' && rest_[0] <= '9'; }
    int take_digit() noexcept { return std::exchange(rest_, rest_.substr(1))[0] - '0'; }

    std::string_view whole_;
    std::string_view rest_;
};

minutes read_offset(Reader& reader) {
    if (reader.at_end()) throw InputError("a date needs Z or an offset such as +01:00, as machines differ in zone");
    if (reader.accept("Zz")) return {};
    const bool west = reader.accept("-");
    if (!west) reader.expect("+");
    minutes offset = hours(reader.number(2, 2, 23));
    if (reader.accept(":") || !reader.at_end()) offset += minutes(reader.number(2, 2, 59));
    return west ? -offset : offset;
}

Moment read_iso(Reader& reader) {
    const std::chrono::year year(static_cast<int>(reader.number(4, 4, 9999)));
    reader.expect("-");
    const auto month = static_cast<int>(reader.number(2, 2, 12));
    reader.expect("-");
    const std::chrono::year_month_day date = year / month / static_cast<int>(reader.number(2, 2, 31));
    if (!date.ok()) reader.refuse();
    reader.expect("Tt ");
    Moment time = reader.time_of_day();
    time.unix_time += std::chrono::sys_days(date).time_since_epoch() - read_offset(reader);
    return time;
}

Moment read_local(Reader& reader, WallTime now) {
    const Moment time = reader.time_of_day();
    const std::chrono::hh_mm_ss clock(time.unix_time);
    const std::time_t today = std::chrono::system_clock::to_time_t(now);
    std::tm local{};
    tzset();
    localtime_r(&today, &local);
    local.tm_hour = static_cast<int>(clock.hours().count());
    local.tm_min = static_cast<int>(clock.minutes().count());
    local.tm_sec = static_cast<int>(clock.seconds().count());
    local.tm_isdst = -1;  // The clocks may change between now and then.
    return {seconds(std::mktime(&local)), time.fraction};
}

Moment read_unix(Reader& reader) {
    const seconds whole(reader.number(1, 18, std::numeric_limits<i64>::max()));
    return {whole, reader.fraction()};
}

}  // namespace

WallTime parse_start_time(std::string_view text, WallTime now) {
    Reader reader(text::trim(text));
    const auto holds = [&](char mark) { return text.find(mark) != std::string_view::npos; };
    const Moment time = holds('-') ? read_iso(reader) : holds(':') ? read_local(reader, now) : read_unix(reader);
    if (!reader.at_end()) reader.refuse();
    const seconds ahead = time.unix_time - std::chrono::floor<seconds>(now.time_since_epoch());
    constexpr seconds year = 366 * 24h;
    if (ahead > year) throw InputError("that is more than a year from now");
    if (ahead < -year) throw InputError("that time is long past");
    const WallTime start(time.unix_time + time.fraction);
    if (start < now) throw InputError(fmt::format("that time is past, by {}", text::format_duration(now - start)));
    return start;
}

}  // namespace tcaptain::cli
