#include "codec/dictionary/time_stamp.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <chrono>

#include "codec/error.hpp"

namespace tcaptain::dictionary {
namespace {

namespace chrono = std::chrono;

constexpr u8 west_of_greenwich = 0x08;
constexpr int minutes_in_zone_step = 15;
constexpr chrono::sys_days ntp_epoch = chrono::year(1900) / 1 / 1;

struct CivilTime {
    int year = 0;
    int month = 0;
    int day = 0;
    int hour = 0;
    int minute = 0;
    int second = 0;
    std::optional<int> zone;  ///< Minutes east of Greenwich.

    [[nodiscard]] chrono::year_month_day date() const { return chrono::year(year) / month / day; }
    [[nodiscard]] bool exists() const { return date().ok() && hour < 24 && minute < 60 && second < 60; }
};

// In the pattern 0 is any digit, T may be a space, and + may be a minus.
bool starts_like(std::string_view text, std::string_view pattern) noexcept {
    const auto suits = [](char found, char wanted) {
        if (wanted == '0') return found >= '0' && found <= '9';
        return found == wanted || (wanted == 'T' && found == ' ') || (wanted == '+' && found == '-');
    };
    return std::ranges::equal(text.substr(0, pattern.size()), pattern, suits);
}

CivilTime parse_time(std::string_view text) {
    const auto invalid = [&] {
        return InputError(fmt::format("\"{}\" is not a time such as 2026-01-31T12:30:00+01:00", text));
    };
    const auto pair_at = [&](size_t at) { return (text[at] - '0') * 10 + text[at + 1] - '0'; };
    constexpr std::string_view pattern = "0000-00-00T00:00:00";
    if (!starts_like(text, pattern)) throw invalid();
    CivilTime time{pair_at(0) * 100 + pair_at(2), pair_at(5), pair_at(8), pair_at(11), pair_at(14), pair_at(17)};
    const std::string_view zone = text.substr(pattern.size());
    if (zone == "Z") {
        time.zone = 0;
    } else if (zone.size() == 6 && starts_like(zone, "+00:00") && pair_at(23) < 60) {
        time.zone = (pair_at(20) * 60 + pair_at(23)) * (zone[0] == '-' ? -1 : 1);
    }
    if (!time.exists() || (!zone.empty() && !time.zone)) throw invalid();
    return time;
}

std::string time_text(const CivilTime& time) {
    std::string text = "0000-00-00T00:00:00";
    const auto put = [&](size_t at, int pair) {
        text[at] = static_cast<char>('0' + pair / 10);
        text[at + 1] = static_cast<char>('0' + pair % 10);
    };
    put(0, time.year / 100);
    size_t at = 2;
    for (const int pair : {time.year % 100, time.month, time.day, time.hour, time.minute, time.second}) {
        put(at, pair);
        at += 3;
    }
    if (!time.zone) return text;
    if (*time.zone == 0) return text + 'Z';
    text += *time.zone < 0 ? "-00:00" : "+00:00";
    put(20, std::abs(*time.zone) / 60);
    put(23, std::abs(*time.zone) % 60);
    return text;
}

u8 swapped_pair(int value) noexcept { return static_cast<u8>(value % 10 << 4 | value / 10); }
int pair_value(int octet) noexcept { return (octet & 0x0F) * 10 + (octet >> 4); }

}  // namespace

bool looks_like_time(std::string_view text) noexcept { return starts_like(text, "0000-00-00T00:00"); }

Octets encode_stamp(std::string_view text, StampFormat format) {
    const CivilTime time = parse_time(text);
    if (time.zone && !format.has_zone)
        throw InputError(fmt::format("this field has no time zone; leave it out of \"{}\"", text));
    if (!format.has_century && time.year / 100 != 20) throw InputError("this field holds the years 2000 to 2099");
    Octets octets;
    if (format.has_century) octets.push_back(swapped_pair(time.year / 100));
    for (const int pair : {time.year % 100, time.month, time.day, time.hour, time.minute, time.second})
        octets.push_back(swapped_pair(pair));
    if (!format.has_zone) return octets;
    const int zone = time.zone.value_or(0);
    const int steps = std::abs(zone) / minutes_in_zone_step;
    if (zone % minutes_in_zone_step != 0 || steps > 79)
        throw InputError("a time zone is whole quarters of an hour, at most 19:45");
    octets.push_back(swapped_pair(steps) | (zone < 0 ? west_of_greenwich : 0));
    return octets;
}

std::optional<std::string> describe_stamp(Bytes octets, StampFormat format) {
    const size_t pairs = format.has_century ? 7 : 6;
    if (octets.size() != pairs + (format.has_zone ? 1 : 0)) return std::nullopt;
    const auto is_decimal = [](u8 octet) { return (octet & 0x0F) <= 9 && octet >> 4 <= 9; };
    if (!std::ranges::all_of(octets.first(pairs), is_decimal)) return std::nullopt;
    const int century = format.has_century ? pair_value(octets[0]) : 20;
    const u8* at = &octets[pairs - 6];
    CivilTime time{century * 100 + pair_value(at[0]),
                   pair_value(at[1]),
                   pair_value(at[2]),
                   pair_value(at[3]),
                   pair_value(at[4]),
                   pair_value(at[5])};
    if (format.has_zone) {
        if (at[6] >> 4 > 9) return std::nullopt;
        const int minutes = pair_value(at[6] & ~west_of_greenwich) * minutes_in_zone_step;
        time.zone = (at[6] & west_of_greenwich) != 0 ? -minutes : minutes;
    }
    if (!time.exists()) return std::nullopt;
    return time_text(time);
}

u32 parse_ntp_time(std::string_view text) {
    const CivilTime time = parse_time(text);
    const chrono::seconds since = chrono::sys_days(time.date()) - ntp_epoch + chrono::hours(time.hour) +
                                  chrono::minutes(time.minute - time.zone.value_or(0)) + chrono::seconds(time.second);
    if (since.count() < 0x8000'0000 || since.count() >= 0x1'8000'0000)
        throw InputError("this field holds the years 1969 to 2103");
    return static_cast<u32>(since.count());
}

std::string describe_ntp_time(u32 seconds) {
    const auto moment = ntp_epoch + chrono::seconds(seconds < 0x8000'0000 ? seconds + 0x1'0000'0000 : seconds);
    const auto day = chrono::floor<chrono::days>(moment);
    const chrono::year_month_day date(day);
    const auto of_day = static_cast<int>((moment - day).count());
    return time_text({static_cast<int>(date.year()), static_cast<int>(unsigned(date.month())),
                      static_cast<int>(unsigned(date.day())), of_day / 3600, of_day / 60 % 60, of_day % 60, 0});
}

}  // namespace tcaptain::dictionary
