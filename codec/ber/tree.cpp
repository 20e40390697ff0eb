#include "codec/ber/tree.hpp"

#include <fmt/core.h>

#include <charconv>

#include <charconv>

#include "codec/ber/template.hpp"
#include "codec/error.hpp"

namespace tcaptain::ber {
namespace {

std::vector<Tree> to_trees(Bytes well_formed) {
    std::vector<Tree> trees;
    Reader reader(well_formed);
    for (Element element; reader.next(element);) {
        trees.push_back(is_constructed(element.tag) ? constructed(element.tag, to_trees(element.content))
                                                    : primitive(element.tag, to_octets(element.content)));
    }
    return trees;
}

}  // namespace

Octets encode(const Tree& tree) {
    FlatTree flat(tree);
    const std::vector<Bytes> empty_holes(flat.hole_count());
    Octets octets(flat.measure(empty_holes.data()));
    flat.write(octets.data(), nullptr);
    return octets;
}

void set_length_form(Tree& tree, LengthForm form) {
    if (form != LengthForm::indefinite || is_constructed(tree.tag)) tree.form = form;
    for (Tree& child : tree.children) set_length_form(child, form);
}

Octets normalise(Bytes elements) {
    return is_well_formed(elements) ? encode(Tree{.children = to_trees(elements)}) : to_octets(elements);
}

Octets integer_content(i64 value) {
    u8 content[8];
    return {content, content + write_integer(value, content)};
}

Octets oid_content(std::string_view dotted) {
    const auto invalid = [&] { return InputError(fmt::format("\"{}\" is not an object identifier", dotted)); };
    std::vector<u64> arcs;
    const char* end = dotted.data() + dotted.size();
    for (const char* at = dotted.data();; ++at) {
        u32 arc = 0;
        const auto [next, error] = std::from_chars(at, end, arc);
        if (error != std::errc{} || (next != end && *next != '.')) throw invalid();
        arcs.push_back(arc);
        at = next;
        if (at == end) break;
    }
    if (arcs.size() < 2 || arcs[0] > 2 || (arcs[0] < 2 && arcs[1] > 39)) throw invalid();
    arcs[1] += arcs[0] * 40;  // X.690 8.19.4
    Octets content;
    for (const u64 arc : std::span(arcs).subspan(1)) {
        for (int shift = 28; shift > 0; shift -= 7) {
            if (arc >> shift != 0) content.push_back(static_cast<u8>(0x80 | arc >> shift));
        }
        content.push_back(arc & 0x7F);
    }
    return content;
}

std::string oid_text(Bytes content) {
    if (content.empty() || content.back() >= 0x80) return {};
    std::string text;
    u64 arc = 0;
    for (const u8 octet : content) {
        arc = arc << 7 | (octet & 0x7F);
        if (arc >> 32 != 0) return {};
        if (octet >= 0x80) continue;
        if (text.empty()) {
            const u64 first = std::min<u64>(arc / 40, 2);
            text = std::to_string(first);
            arc -= first * 40;
        }
        char dotted[12] = {'.'};
        text.append(dotted, static_cast<size_t>(std::to_chars(dotted + 1, std::end(dotted), arc).ptr - dotted));
        arc = 0;
    }
    return text;
}

}  // namespace tcaptain::ber
