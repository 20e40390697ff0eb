// The functions of sms.hpp that read octets.
#include "codec/dictionary/sms.hpp"

#include <fmt/core.h>

#include "codec/dictionary/sms_keys.hpp"
#include "codec/text/values.hpp"

namespace tcaptain::dictionary {
namespace {

using text::Yaml;

std::optional<Yaml> describe_sms_time(Bytes octets) {
    auto text = describe_stamp(octets, sms::stamp);
    if (!text) return std::nullopt;
    return Yaml::string(std::move(*text));
}

std::optional<Yaml> describe_validity(const Tpdu& tpdu) {
    const Bytes octets = tpdu[Tpdu::Field::validity];
    const u8 format = tpdu[Tpdu::Field::first][0] & Tpdu::validity_bits;
    if (format == Tpdu::absolute_validity) return describe_sms_time(octets);
    if (format == Tpdu::enhanced_validity) return Yaml::map("enhanced", Yaml::string(text::to_hex(octets)));
    const auto minutes = sms::relative_validity(octets[0]).count();
    constexpr int hour = 60;
    constexpr int day = 24 * hour;
    if (minutes % day == 0) return Yaml::string(fmt::format("{}d", minutes / day));
    return Yaml::string(minutes % hour == 0 ? fmt::format("{}h", minutes / hour) : fmt::format("{}m", minutes));
}

// Says only what the text or data does not imply.
void describe_coding(u8 scheme, Alphabet implied, Yaml& keys) {
    const bool has_class = (scheme & sms::class_flag) != 0;
    const auto alphabet = static_cast<size_t>(scheme >> 2 & 3);
    if (scheme >= 0x20 || alphabet == 3 || (!has_class && (scheme & 3) != 0)) {
        keys.add("coding", Yaml::number(scheme));
        return;
    }
    if (Alphabet(alphabet) != implied) keys.add("alphabet", Yaml::string(std::string(sms::alphabet_names[alphabet])));
    if (has_class) keys.add("class", Yaml::number(scheme & 3));
}

void describe_header(const Tpdu& tpdu, Yaml& keys) {
    using enum Tpdu::Field;
    Octets others = to_octets(tpdu[header]);
    if (const Bytes found = tpdu[part_reference]; !found.empty()) {
        const bool is_wide = found.size() == 2;
        Yaml part = Yaml::map("number", Yaml::number(tpdu[part_number][0]));
        part.add("of", Yaml::number(tpdu[part_count][0]));
        part.add("reference", Yaml::number(is_wide ? load_be16(found.data()) : found[0]));
        if (is_wide && found[0] == 0) part.add("wide", Yaml::literal("true"));
        keys.add("part", std::move(part));
        const auto start = others.begin() + (found.data() - tpdu[header].data());
        others.erase(start - 2, start + std::ssize(found) + 2);
    }
    if (!others.empty()) keys.add("header", Yaml::string(text::to_hex(others)));
}

bool describe_user_data(const Tpdu& tpdu, Yaml& keys) {
    Alphabet implied = Alphabet::gsm7;
    if (!tpdu[Tpdu::Field::user_data].empty()) {
        const auto characters = tpdu.type != Tpdu::Type::command ? tpdu.text() : std::nullopt;
        auto text = characters ? characters->utf8() : std::nullopt;
        if (text) {
            if (!fits_gsm7(*text)) implied = Alphabet::ucs2;
            keys.add("text", Yaml::string(std::move(*text)));
        } else {
            if (tpdu.alphabet() == Alphabet::gsm7) return false;
            implied = Alphabet::latin1;
            keys.add("data", Yaml::string(text::to_hex(tpdu.data())));
        }
        describe_header(tpdu, keys);
    }
    if (const Bytes scheme = tpdu[Tpdu::Field::coding]; !scheme.empty()) describe_coding(scheme[0], implied, keys);
    return true;
}

std::optional<Yaml> describe_sms_field(const Tpdu& tpdu, Tpdu::Field field) {
    switch (field) {
        case Tpdu::Field::address: return describe_digits(sms::address_type(), tpdu[field]);
        case Tpdu::Field::validity: return describe_validity(tpdu);
        case Tpdu::Field::time:
        case Tpdu::Field::discharged: return describe_sms_time(tpdu[field]);
        default: return Yaml::number(tpdu[field][0]);
    }
}

bool same_sms_field(Tpdu::Field field, const Tpdu& wanted, const Tpdu& found, u8 mask) noexcept {
    const Bytes one = wanted[field];
    const Bytes other = found[field];
    if (field == Tpdu::Field::user_data) {
        const auto text = wanted.text();
        return text ? text == found.text() : equal(wanted.data(), found.data());
    }
    if (mask == 0xFF) return equal(one, other);
    // Other groups of coding schemes say the same with other bits.
    if (field == Tpdu::Field::coding && (mask & 0x0C) != 0 && wanted.alphabet() != found.alphabet()) return false;
    if (field == Tpdu::Field::coding) mask &= 0xF3;
    const auto first_of = [](Bytes octets) { return octets.empty() ? 0 : octets[0]; };
    return ((first_of(one) ^ first_of(other)) & mask) == 0;
}

}  // namespace

std::optional<Yaml> describe_sms(Bytes content, bool is_report) {
    const auto tpdu = Tpdu::parse(content, is_report);
    if (!tpdu) return std::nullopt;
    Yaml keys = Yaml::map();
    keys.items.reserve(6);
    keys.add("type", Yaml::string(std::string(sms::type_names[static_cast<size_t>(tpdu->type)])));
    const bool has_indicator = !(*tpdu)[Tpdu::Field::indicator].empty();
    for (const Tpdu::Field field : Tpdu::order(tpdu->type)) {
        const char* key = sms::key_of(field, tpdu->type);
        const Bytes octets = (*tpdu)[field];
        if (key == nullptr || octets.empty() || field == Tpdu::Field::coding) continue;
        if (field == Tpdu::Field::protocol && octets[0] == 0 && !has_indicator) continue;
        auto described = describe_sms_field(*tpdu, field);
        if (!described) return std::nullopt;
        keys.add(key, std::move(*described));
    }
    if (!describe_user_data(*tpdu, keys)) return std::nullopt;
    for (const sms::Flag& flag : sms::flags) {
        if (flag.type == tpdu->type && ((content[0] & flag.bit) != 0) != flag.is_inverted)
            keys.add(flag.key, Yaml::literal("true"));
    }
    return keys;
}

bool same_sms(Bytes expected, Bytes actual, const Leaf& leaf) noexcept {
    const auto wanted = Tpdu::parse(expected, leaf.is_report());
    const auto found = Tpdu::parse(actual, leaf.is_report());
    if (!wanted || !found || wanted->type != found->type) return false;
    // The report of a failure is not that of a success.
    if ((*wanted)[Tpdu::Field::cause].size() != (*found)[Tpdu::Field::cause].size()) return false;
    for (size_t i = 0; i < leaf.compared.size(); ++i) {
        const auto field = static_cast<Tpdu::Field>(i);
        if (leaf.compared[i] == 0) continue;
        const bool same = field == Tpdu::Field::address
                              ? same_number(NumberFormat::usual(Kind::sms_address), leaf.header_given, (*wanted)[field],
                                            (*found)[field])
                              : same_sms_field(field, *wanted, *found, leaf.compared[i]);
        if (!same) return false;
    }
    return true;
}

}  // namespace tcaptain::dictionary
