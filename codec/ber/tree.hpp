// BER elements as a tree, for building messages off the packet path.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "codec/ber/writer.hpp"

namespace tcaptain::ber {

/// An element's content is its `content`, then its `children`, then its `hole`.
struct Tree {
    /// The tag of a tree that has no tag or length of its own, only content.
    static constexpr Tag bare = 0xFFFFFFFF;

    Tag tag = bare;
    Octets content;
    std::vector<Tree> children;
    std::optional<size_t> hole;  ///< Filled for each message by a Template.
    LengthForm form = LengthForm::shortest;
};

inline Tree primitive(Tag tag, Octets content) { return {.tag = tag, .content = std::move(content)}; }
inline Tree constructed(Tag tag, std::vector<Tree> children) { return {.tag = tag, .children = std::move(children)}; }
inline Tree hole(Tag tag, size_t index) { return {.tag = tag, .hole = index}; }
inline Tree raw(Octets elements) { return {.content = std::move(elements)}; }

/// Holes are left empty.
Octets encode(const Tree& tree);

/// Gives every element the form; primitive ones cannot be indefinite and keep theirs.
void set_length_form(Tree& tree, LengthForm form);

/// The same elements with the shortest definite lengths. Damaged input is returned as it is.
Octets normalise(Bytes elements);

Octets integer_content(i64 value);

/// Takes the calls of a Writer and makes a tree of them, so that one function can serve both.
class TreeWriter {
public:
    void raw(Bytes octets) { raw(ber::raw(to_octets(octets))); }
    void raw(Tree tree) { elements_.push_back(std::move(tree)); }

    void element(Tag tag, Bytes content) { raw(primitive(tag, to_octets(content))); }
    /// `content` is bare.
    void element(Tag tag, Tree content) {
        content.tag = tag;
        raw(std::move(content));
    }
    void integer(Tag tag, i64 value) { raw(primitive(tag, integer_content(value))); }

    template <typename Write>
    void nest(Tag tag, const Write& write) {
        std::vector<Tree> before = std::exchange(elements_, {});
        write();
        before.push_back(constructed(tag, std::move(elements_)));
        elements_ = std::move(before);
    }

    /// The one element that has been written.
    [[nodiscard]] Tree result() && { return std::move(elements_.front()); }

private:
    std::vector<Tree> elements_;
};

/// The content of an OBJECT IDENTIFIER from "0.4.0.0.1". Throws InputError.
Octets oid_content(std::string_view dotted);
/// Empty when the content is not a valid OBJECT IDENTIFIER.
std::string oid_text(Bytes content);

}  // namespace tcaptain::ber
