// Which dictionary, and which version of it, describes a message.
#pragma once

#include <unordered_map>

#include "codec/dictionary/dictionary.hpp"
#include "codec/tcap/message.hpp"

namespace tcaptain::decode {

/// Only the first messages of a dialogue name its context. So the last one is remembered for each pair of subsystems,
/// and the version that it chose for each transaction.
class DictionaryGuesser {
public:
    /// `chosen`, which may be null, is taken for every message of its own TCAP variant.
    explicit DictionaryGuesser(const dictionary::Dictionary* chosen) noexcept : chosen_(chosen) {}

    /// Null when no dictionary fits.
    const dictionary::Dictionary* guess(Bytes tcap_message, u8 called_ssn, u8 calling_ssn);

private:
    static constexpr size_t ways = 4;
    static constexpr int set_bits = 16;

    struct Guess {
        Octets context;
        const dictionary::Dictionary* dictionary = nullptr;
    };
    struct Transaction {
        u64 key = 0;
        const dictionary::Dictionary* version = nullptr;
    };
    using Set = std::array<Transaction, ways>;  ///< Latest first.

    const dictionary::Dictionary* application(Bytes context, tcap::Variant variant, u8 called_ssn, u8 calling_ssn);
    Set& set_of(u64 key) noexcept { return sets_[key * 0x9E3779B97F4A7C15 >> (64 - set_bits)]; }
    const dictionary::Dictionary* recall(u64 key) noexcept;
    void remember(u64 key, const dictionary::Dictionary& version);

    const dictionary::Dictionary* chosen_;
    std::unordered_map<u32, Guess> guesses_;
    std::vector<Set> sets_;  ///< Empty until a context chooses a version.
};

}  // namespace tcaptain::decode
