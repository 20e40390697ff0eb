// The vector decoder: recognises layouts that it has parsed before, and parses the rest.
#pragma once

#include <memory>

#include "codec/ber/shape.hpp"
#include "codec/tcap/message.hpp"

namespace tcaptain::tcap {

struct Decoded {
    const Message& message;  ///< Valid until the next decode.
    /// Messages with the same non-zero layout differ only in their transaction IDs, invoke IDs and the values of
    /// primitive elements in parameters and user information. Callers may remember work under it.
    u64 layout;
};

/// Gives exactly what `parse` gives. One per thread.
class Decoder {
public:
    /// With no variant, each message's first octet tells it.
    explicit Decoder(Simd simd = best_simd(), std::optional<Variant> variant = {});

    [[nodiscard]] Decoded decode(Bytes octets) noexcept {
        if (misses_ == misses_until_wary && ++while_wary_ % looks_when_wary != 0) return parse_only(octets);
        if (octets.size() - 1 >= ber::Shape::max_size) return parse_only(octets);
        const auto key = static_cast<u16>(octets.size() << 4 | (octets[0] & 0xF));
        Set& set = sets_[(key * 0x9E37U >> 8) % set_count];
        for (size_t way = 0; way < ways; ++way) {
            if (set.keys[way] != key) continue;
            const Known& known = known_[set.places[way]];
            if (!matches_(known.shape, octets)) continue;
            misses_ -= std::min(misses_, misses_forgiven_by_a_hit);
            return {known.message, known.layout};
        }
        return parse_and_learn(octets, set, key);
    }

private:
    static constexpr size_t set_count = 256;
    static constexpr size_t ways = 4;
    static constexpr size_t capacity = 256;
    // Learning costs several parses. Each miss earns one credit, so layouts that never repeat cost little.
    static constexpr u32 cost_of_learning = 128;
    static constexpr u32 max_credit = capacity * cost_of_learning;
    // While layouts seldom repeat, most messages go straight to the parser.
    static constexpr u64 misses_until_wary = 512;
    static constexpr u64 misses_forgiven_by_a_hit = 8;
    static constexpr u64 looks_when_wary = 16;

    struct Set {
        std::array<u16, ways> keys{};  ///< Size and message type; 0 when unused.
        std::array<u8, ways> places{};
        u8 oldest = 0;
    };
    struct Known {
        ber::Shape shape;
        u64 layout = 0;
        u16* key = nullptr;  ///< The entry of `sets_` that leads here.
        Message message;
    };

    Decoded parse_only(Bytes octets) noexcept {
        parse(octets, variant_.value_or(variant_of(octets)), parsed_);
        return {parsed_, 0};
    }
    Decoded parse_and_learn(Bytes octets, Set& set, u16 key) noexcept;

    ber::Shape::Matcher matches_;
    std::optional<Variant> variant_;
    std::vector<Set> sets_;
    std::vector<Known> known_;
    u64 layouts_learned_ = 0;
    u64 misses_ = 0;
    u64 while_wary_ = 0;
    u32 credit_ = max_credit;
    Message parsed_;
};

}  // namespace tcaptain::tcap
