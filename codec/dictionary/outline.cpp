#include "codec/dictionary/outline.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "codec/dictionary/built_in_types.hpp"
#include "codec/dictionary/value.hpp"

namespace tcaptain::dictionary {
namespace {

constexpr i64 unbounded = Range{}.highest;
constexpr size_t most_names_shown = 12;
constexpr size_t comment_column = 56;
constexpr i64 most_items_shown = 64;

bool is_wrapper(const Type& type) noexcept { return type.kind >= Kind::implicit_tag; }
const Type& unwrapped(const Type& type) noexcept { return is_wrapper(type) ? unwrapped(type.inner()) : type; }
bool takes_hex(const Type& type) noexcept { return type.or_hex || (is_wrapper(type) && takes_hex(type.inner())); }
bool is_structured(const Type& type) noexcept { return type.kind >= Kind::sequence; }

Range size_of(const Type& type) noexcept {
    return {std::max(type.size.lowest, type.stated_size.lowest), std::min(type.size.highest, type.stated_size.highest)};
}

std::string range_text(const Range& range) {
    if (range.lowest == range.highest) return std::to_string(range.lowest);
    return fmt::format("{}..{}", range.lowest, range.highest == unbounded ? "" : std::to_string(range.highest));
}

std::string_view built_in_name(const Type& type) {
    static const std::vector<std::string> names = built_in_type_names();
    if (type.form != nullptr) return type.form->name;
    const auto is_it = [&](const std::string& name) {
        const auto candidate = built_in_type(name);
        return candidate && candidate->kind == type.kind && candidate->form == nullptr && !candidate->is_unknown;
    };
    const auto found = std::ranges::find_if(names, is_it);
    if (found != names.end()) return *found;
    return type.kind == Kind::enumerated ? "enumerated"
           : type.kind == Kind::choice   ? "one of"
           : type.kind == Kind::list     ? "list"
                                         : "";
}

// "IMSI, tbcd, 3..8 octets"
std::string type_text(const Type& written) {
    const Type& type = unwrapped(written);
    std::vector<std::string> words{type.name, std::string(built_in_name(type))};
    if (const Range size = size_of(type); !is_fixed(type.kind) && (size.lowest > 0 || size.highest != unbounded)) {
        const char* unit = type.kind == Kind::list ? "item" : type.kind == Kind::bits ? "bit" : "octet";
        words.push_back(fmt::format("{} {}{}", range_text(size), unit, size.highest == 1 ? "" : "s"));
    }
    std::vector<std::string> values;
    values.reserve(type.names.size());
    for (const auto& [name, value] : type.names) values.push_back(name);
    if (values.empty()) std::ranges::transform(type.values, std::back_inserter(values), range_text);
    if (values.size() > most_names_shown) {
        values.resize(most_names_shown);
        values.emplace_back("...");
    }
    words.push_back(fmt::format("{}", fmt::join(values, " | ")));
    std::erase(words, "");
    return words.empty() ? "sequence" : fmt::format("{}", fmt::join(words, ", "));
}

std::string quoted(std::string_view text) { return fmt::format("\"{}\"", text); }

std::string repeated(std::string_view unit, i64 count) {
    std::string text;
    for (i64 i = 0; i < std::min<i64>(count, 1000); ++i) text += unit;
    return text;
}

std::string digits_sample(const Type& type) {
    const NumberFormat format = NumberFormat::usual(type);
    const Range size = size_of(type);
    if (type.kind == Kind::min || type.kind == Kind::ansi_digits) return "2125550123";
    const i64 head = static_cast<i64>(format.header_size()) + (type.kind == Kind::sms_address ? 1 : 0);
    std::string digits = type.kind == Kind::tbcd ? "001010123456789" : "447700900123";
    const i64 octets = std::clamp<i64>(
        std::clamp<i64>(head + std::ssize(digits) / 2, size.lowest, std::max(size.lowest, size.highest)) - head, 0,
        digits::packed_capacity);
    if (octets * 2 < std::ssize(digits) - 1 || octets * 2 > std::ssize(digits) + 1 || head + octets == size.highest)
        digits.resize(static_cast<size_t>(octets * 2), '0');
    return digits;
}

std::string number_sample(const Type& type) {
    if (!type.names.empty()) return type.names[0].first;
    return std::to_string(type.defines(1) ? 1 : type.values[0].lowest);
}

// What is tried first. The size of a type may refuse it.
std::string likely_sample(const Type& type, bool from_phone) {
    const i64 count = std::clamp<i64>(1, size_of(type).lowest, std::max(size_of(type).lowest, size_of(type).highest));
    if (type.form != nullptr && type.form->family != Form::Family::layout && from_phone)
        return type.form->family == Form::Family::short_message ? R"({to: "447700900123", text: Hello})"
                                                                : "{type: submit_report}";
    if (type.form != nullptr) return std::string(type.form->sample);
    if (is_number(type.kind)) return quoted(digits_sample(type));
    if (type.name == "GeneralizedTime") return quoted("20260131123000Z");
    if (type.name == "UTCTime") return quoted("260131123000Z");
    if (type.name == "BMPString") return quoted(repeated("0031", (count + 1) / 2));
    if (type.name == "UniversalString") return quoted(repeated("00000031", (count + 3) / 4));
    switch (type.kind) {
        case Kind::null:
        case Kind::boolean: return "true";
        case Kind::integer:
        case Kind::enumerated:
        case Kind::unsigned_number:
        case Kind::signed_number: return number_sample(type);
        case Kind::bits: return quoted(repeated("1", count));
        case Kind::oid: return "2.999.1";
        case Kind::text:
        case Kind::utf8: return quoted(repeated("1", count));
        case Kind::gsm7: return quoted("*100#");
        case Kind::esn: return quoted("8a123456");
        case Kind::mscid: return quoted("1-2");
        case Kind::billing_id: return quoted("1-2-3-0");
        case Kind::pc_ssn: return quoted("1-2-3/6");
        case Kind::opaque: return quoted("");
        case Kind::any: return quoted("0500");
        default: return quoted(repeated("01", count));
    }
}

std::string leaf_sample(const Type& written, bool from_phone) {
    const Type& type = unwrapped(written);
    std::string sample = likely_sample(type, from_phone);
    if (is_number(type.kind) && takes_hex(written)) sample = fmt::format("{{digits: {}}}", sample);
    try {
        (void)to_value(&written, text::parse_yaml(sample, "sample"));
        return sample;
    } catch (const InputError&) {
        return fmt::format("{{hex: {}}}", quoted(repeated("01", std::max<i64>(size_of(type).lowest, 1))));
    }
}

// Of the fields that stand for one untagged choice, the first is enough.
bool is_further_alternative(const Type& type, const Field& field) {
    const auto is_same_choice = [&](const Field& other) { return !other.foreign && other.choice == field.choice; };
    return !field.choice.empty() && &*std::ranges::find_if(type.fields, is_same_choice) != &field;
}

class Outliner {
public:
    explicit Outliner(const OutlineOptions& options) noexcept : options_(options) {}

    /// `head` is a key with its colon, or a list's dash.
    void write(const Type& written, const std::string& head, const std::string& indent, std::string remark) {
        const Type& type = unwrapped(written);
        remark.insert(0, type_text(written));
        if (!is_structured(type)) return line(indent + head + ' ' + leaf_sample(written, options_.from_phone), remark);
        const bool is_repeat = !seen_.insert(identity(type)).second;
        if (is_repeat || type.fields.empty() || depth_ == ber::max_depth / 2)
            return line(indent + head + ' ' + smallest(written).value_or("{raw: \"0500\"}"),
                        remark + (is_repeat ? "; as above" : ""));
        line(indent + head, remark);
        ++depth_;
        write_members(type, indent + "  ");
        --depth_;
    }

    std::string text;

private:
    // A type is copied where it gets a size or a tag, so its name tells more than its address.
    static std::string identity(const Type& type) {
        return type.name.empty() ? fmt::format("{}", fmt::ptr(&type)) : type.name;
    }

    void line(const std::string& code, const std::string& remark) {
        text += fmt::format("{:<{}}  # {}\n", code, comment_column, remark);
    }

    void write_members(const Type& type, const std::string& indent) {
        if (type.kind == Kind::list) {
            const bool has_value = smallest(type.inner()).has_value();
            const i64 count = std::clamp<i64>(size_of(type).lowest, 1, most_items_shown);
            for (i64 i = 0; i < count; ++i) write(type.inner(), "-", has_value ? indent : indent + "# ", "");
            return;
        }
        const Field* chosen = type.kind == Kind::choice ? first_alternative(type) : nullptr;
        for (const Field& field : type.fields) {
            if (field.foreign && &field != chosen) continue;
            const bool is_other = type.kind == Kind::choice ? &field != chosen : is_further_alternative(type, field);
            std::string remark = type.kind == Kind::choice ? "" : field.optional ? "; optional" : "; mandatory";
            if (!field.default_value.empty()) remark += ", by default " + field.default_value;
            if (!field.choice.empty()) remark += ", one form of " + field.choice;
            if (is_other && type.kind == Kind::choice) remark = "; or this";
            const bool is_off = is_other || (field.optional && !options_.with_optional);
            write(*field.type, field.name + ':', is_off ? indent + "# " : indent, remark);
        }
    }

    const Field* first_alternative(const Type& type) {
        for (const bool foreign : {false, true}) {
            for (const Field& field : type.fields) {
                if (field.foreign == foreign && smallest(*field.type)) return &field;
            }
        }
        return nullptr;
    }

    // On one line. Nothing when every value would hold the type that is being made.
    std::optional<std::string> smallest(const Type& written) {
        const Type& type = unwrapped(written);
        if (!is_structured(type)) return leaf_sample(written, options_.from_phone);
        if (const auto known = smallest_.find(&type); known != smallest_.end()) return known->second;
        if (making_.size() == ber::max_depth || ++attempts_ > most_attempts || !making_.insert(&type).second)
            return std::nullopt;
        auto value = smallest_members(type);
        making_.erase(&type);
        if (value) smallest_[&type] = *value;
        return value;
    }

    std::optional<std::string> smallest_members(const Type& type) {
        std::vector<std::string> members;
        if (type.kind == Kind::list) {
            if (size_of(type).lowest == 0) return "[]";
            const auto item = smallest(type.inner());
            if (!item) return std::nullopt;
            members.assign(static_cast<size_t>(std::min(size_of(type).lowest, most_items_shown)), *item);
            return bounded(fmt::format("[{}]", fmt::join(members, ", ")));
        }
        const Field* chosen = type.kind == Kind::choice ? first_alternative(type) : nullptr;
        if (type.kind == Kind::choice && chosen == nullptr) return std::nullopt;
        for (const Field& field : type.fields) {
            if (chosen != nullptr ? &field != chosen
                                  : field.optional || field.foreign || is_further_alternative(type, field))
                continue;
            const auto value = smallest(*field.type);
            if (!value) return std::nullopt;
            members.push_back(field.name + ": " + *value);
        }
        return bounded(fmt::format("{{{}}}", fmt::join(members, ", ")));
    }

    // Types that each hold the next one twice would double without end.
    static std::optional<std::string> bounded(std::string value) {
        constexpr size_t longer_than_any_message = 100'000;
        if (value.size() > longer_than_any_message) return std::nullopt;
        return value;
    }

    static constexpr size_t most_attempts = 100'000;

    OutlineOptions options_;
    std::set<std::string> seen_;
    int depth_ = 0;
    std::set<const Type*> making_;
    std::map<const Type*, std::string> smallest_;
    size_t attempts_ = 0;
};

}  // namespace

std::string outline(const Type& type, const std::string& key, const std::string& indent,
                    const OutlineOptions& options) {
    Outliner outliner(options);
    outliner.write(type, key + ':', indent, "");
    return std::move(outliner.text);
}

}  // namespace tcaptain::dictionary
