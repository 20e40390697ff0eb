// Which TSNs have arrived, and the SACK that says so (RFC 9260 3.3.4, 6.2).
#pragma once

#include <array>

#include "dataplane/sctp/wire.hpp"

namespace tcaptain::sctp {

class TsnMap {
public:
    /// A gap block's offsets have 16 bits.
    static constexpr u32 span = 1 << 16;

    enum class Arrival : u8 { fresh, duplicate, too_far };

    void reset(Tsn first_expected) noexcept;

    [[nodiscard]] Arrival classify(Tsn tsn) const noexcept {
        if (tsn == cumulative_ + 1) return Arrival::fresh;
        if (!before(cumulative_, tsn)) return Arrival::duplicate;
        if (tsn - cumulative_ >= span) return Arrival::too_far;
        return has(tsn) ? Arrival::duplicate : Arrival::fresh;
    }

    /// `tsn` is fresh.
    void add(Tsn tsn) noexcept {
        if (tsn == cumulative_ + 1 && !has_gaps()) {
            cumulative_ = highest_ = tsn;
        } else {
            add_among_gaps(tsn);
        }
    }

    /// While there are no gaps.
    void add_next() noexcept { highest_ = ++cumulative_; }

    void add_duplicate(Tsn tsn) noexcept {
        if (duplicate_count_ < duplicates_.size()) duplicates_[duplicate_count_++] = tsn;
    }

    [[nodiscard]] Tsn cumulative() const noexcept { return cumulative_; }
    [[nodiscard]] bool has_gaps() const noexcept { return highest_ != cumulative_; }

    /// Writes a SACK with as many gaps as fit, forgets the duplicates, and returns its size.
    size_t write_sack(size_t window, MutableBytes room) noexcept;

private:
    [[nodiscard]] bool has(Tsn tsn) const noexcept { return (bits_[tsn % span / 64] >> tsn % 64 & 1) != 0; }
    void add_among_gaps(Tsn tsn) noexcept;
    /// The first TSN from `tsn` on that has (or has not) arrived; one past the highest when there is none.
    [[nodiscard]] Tsn find(Tsn tsn, bool arrived) const noexcept;

    Tsn cumulative_ = 0;
    Tsn highest_ = 0;
    size_t duplicate_count_ = 0;
    std::array<Tsn, 8> duplicates_{};
    std::array<u64, span / 64> bits_{};  ///< Set only above the cumulative TSN.
};

}  // namespace tcaptain::sctp
