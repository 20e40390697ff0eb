#include "codec/ber/reader.hpp"

namespace tcaptain::ber {
namespace {

struct Header {
    Tag tag = 0;
    size_t length = 0;
    bool indefinite = false;
};

// Moves `at` past the identifier and length octets (X.690 8.1.2, 8.1.3). Returns the damage, if any.
const char* read_header(const u8*& at, const u8* end, Header& header) noexcept {
    if (at == end) return "an element is missing";
    header = {.tag = *at++};
    if ((header.tag & 0x1F) == 0x1F) {
        do {
            if (at == end) return "a tag is cut short";
            if (header.tag > 0xFFFFFF) return "a tag is longer than four octets";
            header.tag = header.tag << 8 | *at;
        } while (*at++ >= 0x80);
    }
    if (at == end) return "a length is missing";
    const u8 first = *at++;
    if (first < 0x80) {
        header.length = first;
    } else if (first == 0x80) {
        if (!is_constructed(header.tag)) return "a primitive element has an indefinite length";
        header.indefinite = true;
    } else {
        if (first == 0xFF) return "a length uses the reserved octet ff";
        if (end - at < first - 0x80) return "a length is cut short";
        for (int i = 0x80; i < first; ++i) {
            if (header.length > 0xFFFFFF) return "a length runs past the end";
            header.length = header.length << 8 | *at++;
        }
    }
    return nullptr;
}

// Moves `at` past the end-of-contents octets that close the element whose content starts there.
const char* skip_indefinite(const u8*& at, const u8* end) noexcept {
    for (int open = 1; open > 0;) {
        if (end - at < 2) return "an indefinite length has no end-of-contents";
        if (at[0] == 0 && at[1] == 0) {
            at += 2;
            --open;
            continue;
        }
        Header inner;
        if (const char* damage = read_header(at, end, inner)) return damage;
        if (inner.indefinite && ++open > max_depth) return "elements are nested more than 32 deep";
        if (inner.length > static_cast<size_t>(end - at)) return "a length runs past the end";
        at += inner.length;
    }
    return nullptr;
}

}  // namespace

bool Reader::next_general(Element& element) noexcept {
    const u8* content = at_;
    Header header;
    damage_ = read_header(content, end_, header);
    if (damage_ != nullptr) return false;
    const u8* after = content;
    if (header.indefinite) {
        damage_ = skip_indefinite(after, end_);
    } else if (header.length > static_cast<size_t>(end_ - content)) {
        damage_ = "a length runs past the end";
    } else {
        after += header.length;
    }
    if (damage_ != nullptr) return false;
    element = {header.tag, {content, header.indefinite ? after - 2 : after}, {at_, after}};
    at_ = after;
    return true;
}

Bytes after_header(Bytes element) noexcept {
    const u8* at = element.data();
    const u8* end = at + element.size();
    Header header;
    return {read_header(at, end, header) == nullptr ? at : end, end};
}

bool is_well_formed(Bytes octets, int depth) noexcept {
    if (depth > max_depth) return false;
    Reader reader(octets);
    for (Element element; reader.next(element);) {
        if (is_constructed(element.tag) && !is_well_formed(element.content, depth + 1)) return false;
    }
    return reader.at_end();
}

}  // namespace tcaptain::ber
