// What a journey remembers, and how a variable is read from that or from its source.
#pragma once

#include "engine/program/source.hpp"

namespace tcaptain::engine {

/// The compiler gives each invoke ID and variable that a journey must remember a place in its octets.
struct Memory {
    u64 number;  ///< Of the journey, from which the values of its own variables follow.
    u8* octets;
};

/// Holds a value that the other side chose, or that a step computed, with the type in which it is encoded.
struct Cell {
    static constexpr size_t header_size = sizeof(void*) + 1;

    u32 place = 0;
    u8 capacity = 0;

    /// Null while it is empty.
    [[nodiscard]] const dictionary::Leaf* leaf(const Memory& memory) const noexcept {
        return static_cast<const dictionary::Leaf*>(load<const void*>(memory.octets + place));
    }
    [[nodiscard]] Bytes content(const Memory& memory) const noexcept {
        return {memory.octets + place + header_size, memory.octets[place + header_size - 1]};
    }
    /// The content is within the capacity.
    void fill(const Memory& memory, const dictionary::Leaf& type, Bytes value) const noexcept {
        store<const void*>(memory.octets + place, &type);
        memory.octets[place + header_size - 1] = static_cast<u8>(value.size());
        copy(memory.octets + place + header_size, value);
    }
};

/// The types in which expressions see a variable. A time is a number of nanoseconds.
const dictionary::Leaf& number_leaf() noexcept;
const dictionary::Leaf& digits_leaf() noexcept;

/// A variable at one place in a message or an expression.
struct Use {
    /// What the receiver does with the value that stands there.
    enum class Action : u8 {
        none,
        check,    ///< Unless it is in an example.
        require,  ///< Even in an example.
        learn,    ///< Unless it has one already.
        renew,
    };

    const dictionary::Leaf* leaf = nullptr;
    std::shared_ptr<const Source> source;  ///< Gives the value while the cell is empty.
    std::optional<Cell> cell;
    Action action = Action::none;
    bool is_key = false;  ///< It tells which journey a Begin is for.

    /// As `leaf` encodes it. May point into `scratch`, which has Source::scratch_size octets.
    [[nodiscard]] Bytes value(const Memory& memory, u8* scratch) const noexcept {
        if (cell && cell->leaf(memory) != nullptr) return remembered(memory, scratch);
        return source ? source->value(memory.number, scratch) : Bytes();
    }

private:
    [[nodiscard]] Bytes remembered(const Memory& memory, u8* scratch) const noexcept;
};

/// Of a use with digits_leaf. None when the value is no number.
digits::Digits digits_in(const Use& use, const Memory& memory) noexcept;
/// The first 18 digits count.
i64 number_of(const digits::Digits& digits) noexcept;
/// Without its sign.
digits::Digits digits_of(i64 number) noexcept;
/// Equal for contents that mean the same number, whatever their formats.
u64 hash_of(const dictionary::Leaf& leaf, Bytes content) noexcept;

}  // namespace tcaptain::engine
