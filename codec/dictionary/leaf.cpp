#include "codec/dictionary/leaf.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <limits>

#include "codec/ber/tree.hpp"
#include "codec/dictionary/fixed.hpp"
#include "codec/dictionary/form_key.hpp"
#include "codec/dictionary/layout.hpp"
#include "codec/dictionary/sms.hpp"
#include "codec/dictionary/sms_keys.hpp"
#include "codec/text/utf8.hpp"
#include "codec/text/values.hpp"

namespace tcaptain::dictionary {
namespace {

Octets encode_integer(const Type& type, std::string_view text) {
    using Limits = std::numeric_limits<i64>;
    return ber::integer_content(parse_named(type, text, {Limits::min(), Limits::max()}));
}

Octets encode_bits(std::string_view text) {
    Octets content{0};
    size_t count = 0;
    for (const char bit : text) {
        if (bit == ' ') continue;
        if (bit != '0' && bit != '1') throw InputError(fmt::format("\"{}\" is not a string of 0 and 1", text));
        if (count % 8 == 0) content.push_back(0);
        content.back() |= static_cast<u8>((bit - '0') << (7 - count++ % 8));
    }
    content[0] = static_cast<u8>((8 - count % 8) % 8);
    return content;
}

// "phase1|phase3", with as many further zeros as the least size wants.
std::string bits_from_names(const Type& type, std::string_view names) {
    constexpr i64 most_bits = 2040;
    std::string bits(static_cast<size_t>(std::clamp<i64>(type.stated_size.lowest, 0, most_bits)), '0');
    for (const std::string& name : text::split(names, '|')) {
        if (name.empty()) continue;
        const auto position = static_cast<size_t>(parse_named(type, name, {0, most_bits - 1}));
        bits.resize(std::max(bits.size(), position + 1), '0');
        bits[position] = '1';
    }
    return bits;
}

bool is_bit_names(const Type& type, std::string_view text) noexcept {
    return !type.names.empty() && !text.empty() && (std::isalpha(static_cast<u8>(text[0])) != 0 || text[0] == '|');
}

// X.680 22.7: where bits have names, zeros at the end mean nothing.
bool same_named_bits(Bytes one, Bytes other) noexcept {
    if (one.empty() || other.empty() || one[0] > 7 || other[0] > 7) return false;
    const auto significant = [](Bytes content) {
        while (content.size() > 1 && content.back() == 0) content = content.first(content.size() - 1);
        return content.subspan(1);
    };
    const auto has_clear_padding = [](Bytes content) {
        return content.size() == 1 ? content[0] == 0 : (content.back() & ((1 << content[0]) - 1)) == 0;
    };
    return has_clear_padding(one) && has_clear_padding(other) && equal(significant(one), significant(other));
}

std::string describe_bits(Bytes content) {
    std::string text;
    for (size_t bit = 8; bit + content[0] < content.size() * 8; ++bit) {
        text += (content[bit / 8] >> (7 - bit % 8) & 1) != 0 ? '1' : '0';
    }
    return text;
}

// A leading $ names a variable in a scenario.
std::optional<text::Yaml> printable(std::string text) {
    const bool control = std::ranges::any_of(text, [](char c) { return (u8(c) < 0x20 && c != '\n') || c == 0x7F; });
    if (control || text.starts_with('$')) return std::nullopt;
    return text::Yaml::string(std::move(text));
}

bool is_ascii(Bytes octets) {
    return std::ranges::all_of(octets, [](u8 octet) { return octet < 0x80; });
}

std::optional<text::Yaml> written_form(const Type& type, Bytes content) {
    using text::Yaml;
    if (is_fixed(type.kind)) return describe_fixed(type, content);
    switch (type.kind) {
        case Kind::null: return Yaml::literal("true");
        case Kind::boolean: return Yaml::literal(!content.empty() && content[0] != 0 ? "true" : "false");
        case Kind::integer:
        case Kind::enumerated: {
            const auto value = ber::to_integer(content);
            if (!value) return std::nullopt;
            return describe_named(type, *value);
        }
        case Kind::bits: return Yaml::string(content.empty() ? "" : describe_bits(content));
        case Kind::oid: {
            const std::string dotted = ber::oid_text(content);
            return dotted.empty() ? std::nullopt : printable(dotted);
        }
        case Kind::text: return is_ascii(content) ? printable({content.begin(), content.end()}) : std::nullopt;
        case Kind::utf8: {
            std::string text(content.begin(), content.end());
            return text::mend_utf8(text) == text && text::printable(text) == text ? printable(std::move(text))
                                                                                  : std::nullopt;
        }
        case Kind::gsm7: {
            const auto characters = Characters::read_ussd(content, Alphabet::gsm7);
            auto text = characters ? characters->utf8() : std::nullopt;
            return text ? printable(std::move(*text)) : std::nullopt;
        }
        default: return Yaml::string(text::to_hex(content));
    }
}

constexpr u8 alphanumeric_address = 0xD0;  // With no numbering plan
constexpr size_t longest_sender_name = 11;

// TS 23.040 9.1.2.5: its length is in half octets.
Octets encode_sender_name(const NumberFormat& format, std::string_view text) {
    const Units septets = to_units(text, Alphabet::gsm7);
    if (septets.size() > longest_sender_name)
        throw InputError(fmt::format("\"{}\" is no number, and a name has at most 11 characters", text));
    Octets name;
    append_units(name, septets, Alphabet::gsm7);
    Octets content{static_cast<u8>((septets.size() * 7 + 3) / 4),
                   format.is_alphanumeric() ? format.header[0] : alphanumeric_address};
    append(content, name);
    return content;
}

bool is_sender_name(const NumberFormat& format, std::string_view text) noexcept {
    const bool is_dialled = text.find_first_not_of("0123456789*#+ -()") == std::string_view::npos;
    return format.is_alphanumeric() || (format.kind == Kind::sms_address && !is_dialled);
}

std::optional<text::Yaml> describe_sender_name(const NumberFormat& format, Bytes content) {
    if (content.size() != 2 + (content[0] + size_t{1}) / 2) return std::nullopt;
    const auto characters = Characters::read(content.subspan(2), 0, content[0] * 4 / 7, Alphabet::gsm7);
    auto name = characters ? characters->utf8() : std::nullopt;
    if (!name) return std::nullopt;
    const NumberFormat usual = NumberFormat::usual(format.kind);
    if (format.header[0] == alphanumeric_address && is_sender_name(usual, *name))
        return text::Yaml::string(std::move(*name));
    text::Yaml keys = text::Yaml::map("digits", text::Yaml::string(std::move(*name)));
    format.describe(usual, keys);
    return keys;
}

bool is_min(const digits::Digits& digits) noexcept {
    return digits.size == NumberFormat::min_digits &&
           std::ranges::all_of(digits.values, [](u8 digit) { return digit <= 9; });
}

bool is_stamp(const Part& part) noexcept {
    return part.field == Tpdu::Field::time || part.field == Tpdu::Field::discharged;
}

Octets encode_digits(const NumberFormat& format, std::string_view text) {
    if (is_sender_name(format, text)) return encode_sender_name(format, text);
    const digits::Digits digits = digits::parse(text, format.alphabet());
    if (format.kind == Kind::min && !is_min(digits))
        throw InputError(fmt::format("\"{}\" is not a MIN, which has ten decimal digits", text));
    u8 content[NumberFormat::max_size];
    return {content, content + format.write(digits, content)};
}

Octets encode_content(const Leaf& leaf, std::string_view text) {
    if (is_number(leaf.kind())) return encode_digits(leaf.number, text);
    if (is_fixed(leaf.kind())) {
        u8 content[sizeof(u64)];
        const u64 value =
            leaf.around_id ? with_id(*leaf.around_id, parse_billing_number(text)) : parse_fixed(*leaf.type, text);
        return {content, content + write_fixed(*leaf.type, value, content)};
    }
    if (leaf.part.key != nullptr) return encode_key(*leaf.part.key, text, leaf.part.around);
    if (is_stamp(leaf.part)) return encode_stamp(text, sms::stamp);
    if (leaf.part.field == Tpdu::Field::user_data)
        return make_user_data(leaf.part.around, to_units(text, leaf.alphabet), leaf.alphabet);
    if (leaf.form() != nullptr) return encode_layout(*leaf.form(), text);
    switch (leaf.kind()) {
        case Kind::null:
            if (!text.empty() && text != "true") throw InputError("a null field is written \"true\", or left out");
            return {};
        case Kind::boolean: return {static_cast<u8>(text::parse_boolean(text) ? 0xFF : 0)};
        case Kind::integer:
        case Kind::enumerated: return encode_integer(*leaf.type, text);
        case Kind::bits:
            return is_bit_names(*leaf.type, text) ? encode_bits(bits_from_names(*leaf.type, text)) : encode_bits(text);
        case Kind::oid: return ber::oid_content(text);
        case Kind::gsm7: return encode_ussd(text, leaf.alphabet);
        case Kind::utf8: return {text.begin(), text.end()};
        case Kind::text: {
            Octets content(text.begin(), text.end());
            if (!is_ascii(content)) throw InputError(fmt::format("\"{}\" is not ASCII", text));
            return content;
        }
        default: return text::parse_hex(text);
    }
}

struct FoundUssd {
    Alphabet alphabet = Alphabet::gsm7;
    Bytes string;
};

// The first element with this tag that follows one of a single octet, which is its coding scheme.
FoundUssd find_ussd(ber::Tag tag, Bytes sequence) noexcept {
    ber::Reader reader(sequence);
    ber::Element before;
    for (ber::Element element; reader.next(element); before = element) {
        if (element.tag == tag && before.content.size() == 1)
            return {ussd_alphabet(before.content[0]), element.content};
    }
    return {};
}

bool same_text(const Leaf& leaf, Bytes expected, Bytes holder) noexcept {
    if (leaf.part.of == Part::Of::sequence) {
        const FoundUssd found = find_ussd(leaf.part.tag, holder);
        const auto wanted = Characters::read_ussd(expected, leaf.alphabet);
        return wanted && wanted == Characters::read_ussd(found.string, found.alphabet);
    }
    const auto tpdu = Tpdu::parse(holder, leaf.is_report());
    const auto wanted = user_data_text(expected, !leaf.part.around.empty(), leaf.alphabet);
    return tpdu && wanted && wanted == tpdu->text();
}

bool same_key(const FormKey& key, Bytes expected, Bytes actual) noexcept {
    if (expected.size() != actual.size()) return false;
    for (size_t i = 0; i < expected.size(); ++i) {
        if (((expected[i] ^ actual[i]) & mask_of(key, i)) != 0) return false;
    }
    return true;
}

bool same_layout(const Leaf& leaf, Bytes expected, Bytes actual) noexcept {
    if (actual.size() < leaf.compared.size() || !leaf.type->size.holds(std::ssize(actual))) return false;
    if (leaf.is_size_compared && actual.size() != expected.size()) return false;
    for (size_t i = 0; i < std::min(leaf.compared.size(), expected.size()); ++i) {
        if (((expected[i] ^ actual[i]) & leaf.compared[i]) != 0) return false;
    }
    return leaf.form() == nullptr || leaf.form()->fits(actual);
}

}  // namespace

Octets Leaf::encode(std::string_view text) const {
    Octets content = encode_content(*this, text);
    if (type != nullptr && !type->size.holds(std::ssize(content)))
        check_size(fmt::format("\"{}\"", text), content.size());
    return content;
}

void Leaf::check_size(std::string_view what, size_t size) const {
    if (type->size.holds(static_cast<i64>(size))) return;
    const bool too_few = static_cast<i64>(size) < type->size.lowest;
    throw InputError(fmt::format("{} makes {} octets, and this field has at {} {}; to send it anyway give {{hex: ...}}",
                                 what, size, too_few ? "least" : "most",
                                 too_few ? type->size.lowest : type->size.highest));
}

bool Leaf::computes(u64 first, u64 last, size_t width) const {
    const bool is_decimal_esn =
        kind() == Kind::esn && width == decimal_esn_digits && first / esn_serial_limit == last / esn_serial_limit;
    const bool is_plain = kind() == Kind::integer || kind() == Kind::enumerated || kind() == Kind::unsigned_number ||
                          kind() == Kind::signed_number;
    if (number.is_alphanumeric()) return false;
    if (!is_number(kind()) && !is_plain && !is_decimal_esn && !around_id) return false;
    for (const u64 end : {first, last}) (void)encode(fmt::format("{:0{}}", end, width));
    return true;
}

size_t Leaf::encode_number(u64 value, u8* out) const noexcept {
    if (!is_fixed(kind())) return ber::write_integer(static_cast<i64>(value), out);
    return write_fixed(*type,
                       around_id             ? with_id(*around_id, value)
                       : kind() == Kind::esn ? esn_from_decimal(value)
                                             : value,
                       out);
}

bool Leaf::encodes_like(const Leaf& other) const noexcept {
    if (kind() != other.kind()) return false;
    if (is_number(kind())) return number == other.number;
    return type == other.type && around_id == other.around_id && alphabet == other.alphabet &&
           part.key == other.part.key && part.field == other.part.field && part.around == other.part.around;
}

bool Leaf::can_repeat(const Leaf& first) const noexcept {
    if (is_number(kind()) && is_number(first.kind())) return true;
    if (kind() != first.kind()) return false;
    if (is_fixed(kind())) return type->size.lowest == first.type->size.lowest;
    if (kind() == Kind::gsm7)
        return alphabet == first.alphabet && part.field == first.part.field && part.around == first.part.around;
    return part.key == first.part.key && is_stamp(part) == is_stamp(first.part);
}

bool Leaf::same_value(Bytes expected, Bytes actual) const noexcept {
    if (is_part()) {
        if (kind() == Kind::gsm7) return same_text(*this, expected, actual);
        actual = own_octets(actual);
        if (part.key != nullptr) return same_key(*part.key, expected, actual);
    }
    if (equal(expected, actual)) return true;
    if (!compared.empty()) {
        if (form() != nullptr && form()->family != Form::Family::layout) return same_sms(expected, actual, *this);
        return same_layout(*this, expected, actual);
    }
    if (kind() == Kind::boolean)
        return expected.size() == 1 && actual.size() == 1 && expected[0] != 0 && actual[0] != 0;
    if (kind() == Kind::integer || kind() == Kind::enumerated) {
        const auto value = ber::to_integer(actual);
        return value && value == ber::to_integer(expected);
    }
    if (kind() == Kind::bits) return !type->names.empty() && same_named_bits(expected, actual);
    return is_number(kind()) && same_number(number, header_given, expected, actual);
}

Bytes Leaf::own_octets(Bytes content) const noexcept {
    switch (part.of) {
        case Part::Of::nothing: return content;
        case Part::Of::layout: return octets_of(*part.key, content).value_or(Bytes{});
        case Part::Of::sequence: return find_ussd(part.tag, content).string;
        default: {
            const auto tpdu = Tpdu::parse(content, is_report());
            return tpdu ? (*tpdu)[part.field] : Bytes{};
        }
    }
}

const Type& unsigned_type(size_t size) noexcept {
    constexpr Kind kind = Kind::unsigned_number;
    static const Type types[] = {{.kind = kind, .size = {1, 1}},
                                 {.kind = kind, .size = {2, 2}},
                                 {.kind = kind, .size = {3, 3}},
                                 {.kind = kind, .size = {4, 4}},
                                 {.kind = kind, .size = {5, 5}}};
    return types[size - 1];
}

std::optional<text::Yaml> describe_digits(const Type& type, Bytes content) {
    if (!type.size.holds(std::ssize(content))) return std::nullopt;
    const NumberFormat usual = NumberFormat::usual(type);
    NumberFormat found = usual;
    digits::Digits digits;
    if (!found.read(content, digits))
        return found.is_alphanumeric() ? describe_sender_name(found, content) : std::nullopt;
    std::string text = digits::to_string(digits, found.alphabet());
    if ((type.kind == Kind::min && !is_min(digits)) || is_sender_name(found, text)) return std::nullopt;
    if (found == usual) return text::Yaml::string(std::move(text));
    // No key tells the extension bit of an address.
    const bool has_extension_bit = type.kind == Kind::address || type.kind == Kind::sms_address;
    if (has_extension_bit && ((found.header[0] ^ usual.header[0]) & 0x80) != 0) return std::nullopt;
    text::Yaml keys = text::Yaml::map("digits", text::Yaml::string(std::move(text)));
    found.describe(usual, keys);
    return keys;
}

text::Yaml describe_leaf(const Type& type, Bytes content) {
    if (type.kind == Kind::octets && type.size.holds(std::ssize(content)))
        return text::Yaml::string(text::to_hex(content));
    try {
        if (is_number(type.kind)) {
            if (auto node = describe_digits(type, content)) return std::move(*node);
        } else if (auto node = written_form(type, content)) {
            const Leaf leaf{.type = &type};
            if (leaf.same_value(leaf.encode(node->text), content)) return std::move(*node);
        }
    } catch (const InputError&) {  // NOLINT(bugprone-empty-catch): what cannot be written back is shown as hex
    }
    return text::Yaml::map("hex", text::Yaml::string(text::to_hex(content)));
}

}  // namespace tcaptain::dictionary
