#include "codec/dictionary/number.hpp"

#include "codec/text/values.hpp"

namespace tcaptain::dictionary {
namespace {

constexpr u8 odd_flag = 0x80;
constexpr size_t ansi_head_size = 4;  // Type, nature, plan with encoding, and the digit count
constexpr u8 ansi_bcd = 1;
constexpr u8 ansi_ia5 = 2;

// A named part of the header.
struct HeaderPart {
    const char* key;
    size_t octet;
    u8 mask;
    std::span<const std::string_view> names;

    [[nodiscard]] int shift() const noexcept {
        return key == std::string_view("indicators") ? 0 : std::countr_zero(mask);
    }
};

std::vector<HeaderPart> parts_of(Kind kind) {
    static constexpr std::string_view map_natures[] = {"unknown", "international", "national", "network", "subscriber"};
    static constexpr std::string_view isup_natures[] = {"spare", "subscriber", "unknown", "national", "international"};
    static constexpr std::string_view ansi_types[] = {"unused",  "dialed",      "calling", "interaction", "routing",
                                                      "billing", "destination", "lata",    "carrier"};
    static constexpr std::string_view ansi_natures[] = {"national", "international"};
    static constexpr std::string_view ansi_plans[] = {"unknown", "isdn",     "e164", "data",
                                                      "telex",   "maritime", "e212", "private"};
    static constexpr std::string_view ansi_encodings[] = {"unused", "bcd", "ia5"};
    if (kind == Kind::tbcd || kind == Kind::min) return {};
    if (kind == Kind::ansi_digits) {
        return {{"type", 0, 0xFF, ansi_types},
                {"nature", 1, 0xFF, ansi_natures},
                {"plan", 2, 0xF0, ansi_plans},
                {"encoding", 2, 0x0F, ansi_encodings}};
    }
    static constexpr std::string_view sms_natures[] = {"unknown",    "international", "national",   "network",
                                                       "subscriber", "alphanumeric",  "abbreviated"};
    if (kind == Kind::sms_address) return {{"nature", 0, 0x70, sms_natures}, {"plan", 0, 0x0F}};
    if (kind == Kind::generic_digits) return {{"type", 0, 0x1F}};
    if (kind == Kind::address) return {{"nature", 0, 0x70, map_natures}, {"plan", 0, 0x0F}};
    const size_t first = kind == Kind::generic_number ? 1 : 0;
    std::vector<HeaderPart> parts{
        {"nature", first, 0x7F, isup_natures}, {"plan", first + 1, 0x70}, {"indicators", first + 1, 0x8F}};
    if (first == 1) parts.push_back({"qualifier", 0, 0xFF});
    return parts;
}

size_t write_ansi(const NumberFormat& format, const digits::Digits& digits, u8* out) noexcept {
    out[ansi_head_size - 1] = static_cast<u8>(digits.size);
    if ((format.header[2] & 0x0F) != ansi_ia5) {
        digits::best().pack(digits, format.filler, out + ansi_head_size);
        return ansi_head_size + digits.packed_size();
    }
    for (size_t i = 0; i < digits.size; ++i)
        out[ansi_head_size + i] = static_cast<u8>(format.alphabet()[digits.values[i]]);
    return ansi_head_size + digits.size;
}

bool read_ansi(NumberFormat& format, Bytes content, digits::Digits& digits) noexcept {
    if (content.size() < ansi_head_size) return false;
    copy(format.header.data(), content.first(format.header.size()));
    const size_t count = content[ansi_head_size - 1];
    const Bytes rest = content.subspan(ansi_head_size);
    const u8 encoding = content[2] & 0x0F;
    if (count > digits::Digits::capacity) return false;
    if (encoding == ansi_bcd && rest.size() == (count + 1) / 2) {
        if (count % 2 != 0) format.filler = rest.back() >> 4;
        digits::best().unpack(rest.data(), count, digits);
        return true;
    }
    if (encoding != ansi_ia5 || rest.size() != count) return false;
    digits = {.size = count};
    for (size_t i = 0; i < count; ++i) {
        const size_t value = format.alphabet().find(static_cast<char>(rest[i]));
        if (value == std::string_view::npos) return false;
        digits.values[i] = static_cast<u8>(value);
    }
    return true;
}

// TS 23.040 9.1.2.5 counts the digits before the header, and Q.763 3.24 has an odd flag inside it.
constexpr u8 generic_encoding = 0xE0;
constexpr u8 generic_odd = 0x20;

size_t write_counted(const NumberFormat& format, const digits::Digits& digits, u8* out) noexcept {
    const bool is_sms = format.kind == Kind::sms_address;
    u8* at = out;
    if (is_sms) *at++ = static_cast<u8>(digits.size);
    *at++ = format.header[0] | (!is_sms && digits.size % 2 != 0 ? generic_odd : 0);
    digits::best().pack(digits, is_sms ? digits::tbcd_filler : digits::bcd_filler, at);
    return static_cast<size_t>(at - out) + digits.packed_size();
}

bool read_counted(NumberFormat& format, Bytes content, digits::Digits& digits) noexcept {
    const bool is_sms = format.kind == Kind::sms_address;
    const size_t head = is_sms ? 2 : 1;
    if (content.size() < head || content.size() > head + digits::packed_capacity) return false;
    const size_t packed = content.size() - head;
    const size_t count = is_sms ? content[0] : packed * 2 - (packed > 0 && (content[0] & generic_odd) != 0 ? 1 : 0);
    format.header[0] = is_sms ? content[1] : content[0] & ~generic_odd & 0xFF;
    if ((count + 1) / 2 != packed || format.is_alphanumeric() ||
        (!is_sms && (format.header[0] & generic_encoding) != 0))
        return false;
    digits::best().unpack(content.data() + head, count, digits);
    return true;
}

bool is_counted(Kind kind) noexcept { return kind == Kind::sms_address || kind == Kind::generic_digits; }

}  // namespace

bool same_number(const NumberFormat& format, bool with_header, Bytes expected, Bytes actual) noexcept {
    if (equal(expected, actual)) return true;
    NumberFormat wanted = format;
    NumberFormat found = format;
    digits::Digits wanted_digits;
    digits::Digits found_digits;
    return wanted.read(expected, wanted_digits) && found.read(actual, found_digits) && wanted_digits == found_digits &&
           (!with_header || wanted.header == found.header);
}

NumberFormat NumberFormat::usual(Kind kind) noexcept {
    switch (kind) {
        case Kind::ansi_digits: return {kind, {0x00, 0x00, 0x21}};  // National, E.164, BCD
        case Kind::sms_address:
        case Kind::address: return {kind, {0x91}};
        case Kind::called_number: return {kind, {0x04, 0x10}};
        case Kind::calling_number: return {kind, {0x04, 0x13}};  // Presentation allowed, network provided
        case Kind::generic_number: return {kind, {0x00, 0x04, 0x13}};
        default: return {kind};
    }
}

NumberFormat NumberFormat::usual(const Type& type) noexcept {
    return {type.kind, type.header.value_or(usual(type.kind).header), type.filler};
}

size_t NumberFormat::write(const digits::Digits& digits, u8* out) const noexcept {
    const size_t size = header_size();
    store(out, header);
    if (kind == Kind::ansi_digits) return write_ansi(*this, digits, out);
    if (is_counted(kind)) return write_counted(*this, digits, out);
    u8 packed[digits::packed_capacity];
    digits::best().pack(digits, is_isup() ? digits::bcd_filler : digits::tbcd_filler, packed);
    u64 start = (header[0] | header[1] << 8 | header[2] << 16) & ((1 << 8 * size) - 1);
    if (is_isup() && digits.size % 2 != 0) start |= u64{odd_flag} << 8 * (size - 2);
    std::memcpy(out + size, packed, sizeof packed);
    // Again, as one word: the caller reads it at once, and a read across two writes would stall.
    store(out, start | load<u64>(packed) << 8 * size);
    return size + digits.packed_size();
}

bool NumberFormat::read(Bytes content, digits::Digits& digits) noexcept {
    if (kind == Kind::ansi_digits) return read_ansi(*this, content, digits);
    if (is_counted(kind)) return read_counted(*this, content, digits);
    const size_t size = header_size();
    if (content.size() < size || content.size() > size + digits::packed_capacity) return false;
    copy(header.data(), content.first(size));
    const Bytes packed = content.subspan(size);
    bool odd = !packed.empty() && packed.back() >> 4 == digits::tbcd_filler;
    if (is_isup()) {
        odd = !packed.empty() && (header[size - 2] & odd_flag) != 0;
        header[size - 2] &= static_cast<u8>(~odd_flag);
    }
    digits::best().unpack(packed.data(), packed.size() * 2 - (odd ? 1 : 0), digits);
    return true;
}

void NumberFormat::configure(const text::Yaml& keys) {
    std::vector<std::string> allowed{"digits"};
    for (const HeaderPart& part : parts_of(kind)) {
        allowed.emplace_back(part.key);
        const text::Yaml* yaml = keys.find(part.key);
        if (yaml == nullptr) continue;
        const bool named = !part.names.empty() && std::isalpha(static_cast<u8>(yaml->scalar()[0])) != 0;
        const i64 value =
            named ? yaml->place.blame([&] { return i64(text::parse_choice(part.key, yaml->text, part.names)); })
                  : yaml->integer(0, part.mask >> part.shift());
        header[part.octet] = static_cast<u8>((header[part.octet] & ~part.mask) | (value << part.shift() & part.mask));
    }
    if (kind == Kind::ansi_digits) {
        allowed.emplace_back("filler");
        if (const text::Yaml* yaml = keys.find("filler")) filler = static_cast<u8>(yaml->integer(0, 15));
    }
    keys.allow_keys(allowed);
}

void NumberFormat::describe(const NumberFormat& normal, text::Yaml& keys) const {
    for (const HeaderPart& part : parts_of(kind)) {
        if (((header[part.octet] ^ normal.header[part.octet]) & part.mask) == 0) continue;
        const auto value = static_cast<size_t>((header[part.octet] & part.mask) >> part.shift());
        keys.add(part.key, value < part.names.size() ? text::Yaml::string(std::string(part.names[value]))
                                                     : text::Yaml::number(static_cast<i64>(value)));
    }
    if (filler != normal.filler) keys.add("filler", text::Yaml::number(filler));
}

}  // namespace tcaptain::dictionary
