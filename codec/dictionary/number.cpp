#include "codec/dictionary/number.hpp"

#include "codec/text/values.hpp"

namespace tcaptain::dictionary {
namespace {

constexpr u8 odd_flag = 0x80;

// A named part of the header.
struct Part {
    const char* key;
    size_t octet;
    u8 mask;
    std::span<const std::string_view> names;

    [[nodiscard]] int shift() const noexcept {
        return key == std::string_view("indicators") ? 0 : std::countr_zero(mask);
    }
};

std::vector<Part> parts_of(Kind kind) {
    static constexpr std::string_view map_natures[] = {"unknown", "international", "national", "network", "subscriber"};
    static constexpr std::string_view isup_natures[] = {"spare", "subscriber", "unknown", "national", "international"};
    if (kind == Kind::tbcd) return {};
    if (kind == Kind::address) return {{"nature", 0, 0x70, map_natures}, {"plan", 0, 0x0F}};
    const size_t first = kind == Kind::generic_number ? 1 : 0;
    std::vector<Part> parts{
        {"nature", first, 0x7F, isup_natures}, {"plan", first + 1, 0x70}, {"indicators", first + 1, 0x8F}};
    if (first == 1) parts.push_back({"qualifier", 0, 0xFF});
    return parts;
}

}  // namespace

NumberFormat NumberFormat::usual(Kind kind) noexcept {
    switch (kind) {
        case Kind::address: return {kind, {0x91}};
        case Kind::called_number: return {kind, {0x04, 0x10}};
        case Kind::calling_number: return {kind, {0x04, 0x13}};  // Presentation allowed, network provided
        case Kind::generic_number: return {kind, {0x00, 0x04, 0x13}};
        default: return {kind};
    }
}

size_t NumberFormat::write(const digits::Digits& digits, u8* out) const noexcept {
    const size_t size = header_size();
    store(out, header);
    if (is_isup() && digits.size % 2 != 0) out[size - 2] |= odd_flag;
    digits::best().pack(digits, is_isup() ? digits::bcd_filler : digits::tbcd_filler, out + size);
    return size + digits.packed_size();
}

bool NumberFormat::read(Bytes content, digits::Digits& digits) noexcept {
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

void NumberFormat::configure(const text::Node& keys) {
    std::vector<std::string> allowed{"digits"};
    for (const Part& part : parts_of(kind)) {
        allowed.emplace_back(part.key);
        const text::Node* node = keys.find(part.key);
        if (node == nullptr) continue;
        const bool named = !part.names.empty() && std::isalpha(static_cast<u8>(node->scalar()[0])) != 0;
        const i64 value =
            named ? node->place.blame([&] { return i64(text::parse_choice(part.key, node->text, part.names)); })
                  : node->integer(0, part.mask >> part.shift());
        header[part.octet] = static_cast<u8>((header[part.octet] & ~part.mask) | (value << part.shift() & part.mask));
    }
    keys.allow_keys(allowed);
}

void NumberFormat::describe(text::Node& keys) const {
    const NumberFormat normal = usual(kind);
    for (const Part& part : parts_of(kind)) {
        if (((header[part.octet] ^ normal.header[part.octet]) & part.mask) == 0) continue;
        const auto value = static_cast<size_t>((header[part.octet] & part.mask) >> part.shift());
        keys.add(part.key, value < part.names.size() ? text::Node::string(std::string(part.names[value]))
                                                     : text::Node::number(static_cast<i64>(value)));
    }
}

}  // namespace tcaptain::dictionary
