// The words of a short message's written form, for those who read it and those who write it.
#pragma once

#include <algorithm>
#include <chrono>

#include "codec/dictionary/dictionary.hpp"
#include "codec/dictionary/time_stamp.hpp"
#include "codec/dictionary/tpdu.hpp"

namespace tcaptain::dictionary::sms {

constexpr std::string_view type_names[] = {"deliver", "submit",         "status_report",
                                           "command", "deliver_report", "submit_report"};
constexpr std::string_view alphabet_names[] = {"gsm7", "8bit", "ucs2"};

constexpr StampFormat stamp{.has_zone = true};
constexpr u8 class_flag = 0x10;  // TS 23.038 4

/// A bit of the first octet.
struct Flag {
    Tpdu::Type type;
    const char* key;
    u8 bit;
    bool is_inverted = false;
};

constexpr Flag flags[] = {
    {Tpdu::Type::deliver, "more", 0x04, true},
    {Tpdu::Type::deliver, "loop_prevention", 0x08},
    {Tpdu::Type::deliver, "status_report", 0x20},
    {Tpdu::Type::deliver, "reply_path", 0x80},
    {Tpdu::Type::submit, "reject_duplicates", 0x04},
    {Tpdu::Type::submit, "status_report", 0x20},
    {Tpdu::Type::submit, "reply_path", 0x80},
    {Tpdu::Type::status_report, "more", 0x04, true},
    {Tpdu::Type::status_report, "loop_prevention", 0x08},
    {Tpdu::Type::status_report, "of_command", 0x20},
    {Tpdu::Type::command, "status_report", 0x20},
};

/// The key of a field that is written as one value, or null.
constexpr const char* key_of(Tpdu::Field field, Tpdu::Type type) noexcept {
    switch (field) {
        case Tpdu::Field::cause: return "cause";
        case Tpdu::Field::reference: return "reference";
        case Tpdu::Field::address: return type == Tpdu::Type::deliver ? "from" : "to";
        case Tpdu::Field::protocol: return "protocol";
        case Tpdu::Field::coding: return "coding";
        case Tpdu::Field::validity: return "validity";
        case Tpdu::Field::time: return "time";
        case Tpdu::Field::discharged: return "discharged";
        case Tpdu::Field::status: return "status";
        case Tpdu::Field::command: return "command";
        case Tpdu::Field::number: return "number";
        default: return nullptr;
    }
}

/// TS 23.040 9.2.3.12.1
constexpr std::chrono::minutes relative_validity(int code) noexcept {
    if (code <= 143) return std::chrono::minutes(5 * (code + 1));
    if (code <= 167) return std::chrono::hours(12) + std::chrono::minutes(30 * (code - 143));
    return code <= 196 ? std::chrono::days(code - 166) : std::chrono::weeks(code - 192);
}

inline const Type& address_type() {
    static const Type type{.kind = Kind::sms_address, .tags = {ber::tag::octet_string}, .size = {2, 12}};
    return type;
}

}  // namespace tcaptain::dictionary::sms
