#include "codec/ber/template.hpp"

#include <algorithm>

namespace tcaptain::ber {
namespace {

constexpr size_t images_kept = 16;

}  // namespace

FlatTree::FlatTree(const Tree& root) { flatten(root); }

void FlatTree::flatten(const Tree& tree) {
    const size_t open = pieces_.size();
    if (tree.tag != Tree::bare) pieces_.push_back({.kind = Piece::Kind::open, .form = tree.form, .tag = tree.tag});
    if (!tree.content.empty()) {
        pieces_.push_back({.kind = Piece::Kind::literal, .link = literals_.size(), .size = tree.content.size()});
        append(literals_, tree.content);
    }
    for (const Tree& child : tree.children) flatten(child);
    if (tree.hole) {
        pieces_.push_back({.kind = Piece::Kind::hole, .link = *tree.hole});
        hole_count_ = std::max(hole_count_, *tree.hole + 1);
        ++patch_count_;
    }
    if (tree.tag != Tree::bare) pieces_.push_back({.kind = Piece::Kind::close, .form = tree.form, .link = open});
}

size_t FlatTree::measure(const Bytes* holes) noexcept {
    size_t total = 0;
    for (Piece& piece : pieces_) {
        switch (piece.kind) {
            case Piece::Kind::open: piece.size = total; break;  // Its close turns this into the length.
            case Piece::Kind::hole: piece.size = holes[piece.link].size(); [[fallthrough]];
            case Piece::Kind::literal: total += piece.size; break;
            case Piece::Kind::close: {
                Piece& open = pieces_[piece.link];
                open.size = total - open.size;
                total += header_size(open.tag, open.size, open.form);
                if (open.form == LengthForm::indefinite) total += 2;
            }
        }
    }
    return total;
}

void FlatTree::write(u8* out, Patch* patches) const noexcept {
    u8* at = out;
    for (const Piece& piece : pieces_) {
        switch (piece.kind) {
            case Piece::Kind::open: at = write_header(at, piece.tag, piece.size, piece.form); break;
            case Piece::Kind::close:
                if (piece.form == LengthForm::indefinite) at = write_big_endian(at, 0, 2);
                break;
            case Piece::Kind::literal: at = copy(at, Bytes(literals_).subspan(piece.link, piece.size)); break;
            case Piece::Kind::hole:
                if (patches != nullptr)
                    *patches++ = {static_cast<u32>(at - out), static_cast<u16>(piece.link),
                                  static_cast<u16>(piece.size)};
                at += piece.size;
        }
    }
}

Template::Template(const Tree& root) : flat_(root), images_(flat_.hole_count() == 0 ? 1 : images_kept) {
    static constexpr std::array<u8, max_hole_size> largest{};
    std::array<Bytes, max_holes> holes;
    holes.fill(largest);
    const size_t capacity = flat_.measure(holes.data());
    holes.fill({});
    for (Image& image : images_) {
        image.octets.resize(capacity);
        image.patches.resize(flat_.patch_count());
        lay_out(image, holes.data());
    }
}

void Template::select(const Bytes* holes) noexcept {
    size_t found = 1;
    while (found < images_.size() && !images_[found].fits(holes)) ++found;
    if (found == images_.size()) {
        oldest_ = oldest_ % (images_.size() - 1) + 1;  // The images after the first are reused in turn.
        found = oldest_;
        lay_out(images_[found], holes);
    }
    std::swap(images_[0], images_[found]);
}

void Template::lay_out(Image& image, const Bytes* holes) noexcept {
    image.size = flat_.measure(holes);
    flat_.write(image.octets.data(), image.patches.data());
}

}  // namespace tcaptain::ber
