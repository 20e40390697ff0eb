// Encodes a message once and fills in its holes for each use, without allocating.
#pragma once

#include <array>

#include "codec/ber/tree.hpp"

namespace tcaptain::ber {

/// A tree made flat, which can be laid out for any sizes of its holes.
class FlatTree {
public:
    struct Patch {
        u32 offset;
        u16 hole;
        u16 size;
    };

    explicit FlatTree(const Tree& root);

    /// Works out every length for these hole sizes, and returns the total.
    size_t measure(const Bytes* holes) noexcept;
    /// Writes the layout last measured, all but the holes, whose places go to `patches` unless that is null.
    void write(u8* out, Patch* patches) const noexcept;

    [[nodiscard]] size_t hole_count() const noexcept { return hole_count_; }
    [[nodiscard]] size_t patch_count() const noexcept { return patch_count_; }

private:
    struct Piece {
        enum class Kind : u8 { open, close, literal, hole } kind;
        LengthForm form = LengthForm::shortest;
        Tag tag = 0;
        size_t link = 0;  ///< close: its open piece; literal: where its octets start; hole: its index.
        size_t size = 0;  ///< open: the content's length; literal and hole: their own.
    };

    void flatten(const Tree& tree);

    std::vector<Piece> pieces_;
    Octets literals_;
    size_t hole_count_ = 0;
    size_t patch_count_ = 0;
};

/// Keeps an encoded image for each combination of hole sizes in use, so that a message is a copy and a few stores.
class Template {
public:
    static constexpr size_t max_holes = 64;
    static constexpr size_t max_hole_size = 255;

    /// At most `max_holes` holes, numbered from 0.
    explicit Template(const Tree& root);

    /// Picks the image for these holes and returns the message's size.
    size_t prepare(const Bytes* holes) noexcept {
        if (!images_[0].fits(holes)) [[unlikely]]
            select(holes);
        return images_[0].size;
    }

    /// Writes the message that was last prepared.
    void write(const Bytes* holes, u8* out) const noexcept {
        const Image& image = images_[0];
        std::memcpy(out, image.octets.data(), image.size);
        for (const FlatTree::Patch patch : image.patches) {
            const u8* value = holes[patch.hole].data();
            if (patch.size == 4) {  // A transaction ID
                store(out + patch.offset, load<u32>(value));
            } else {
                copy(out + patch.offset, {value, patch.size});
            }
        }
    }

private:
    struct Image {
        size_t size = 0;
        Octets octets;
        std::vector<FlatTree::Patch> patches;

        [[nodiscard]] bool fits(const Bytes* holes) const noexcept {
            size_t differences = 0;
            for (const FlatTree::Patch& patch : patches) differences |= holes[patch.hole].size() ^ patch.size;
            return differences == 0;
        }
    };

    void select(const Bytes* holes) noexcept;
    void lay_out(Image& image, const Bytes* holes) noexcept;

    FlatTree flat_;
    std::vector<Image> images_;  ///< The first is the one last prepared.
    size_t oldest_ = 0;
};

}  // namespace tcaptain::ber
