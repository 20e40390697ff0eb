// Which dictionary describes a message.
#pragma once

#include <memory>
#include <unordered_map>

#include "codec/dictionary/dictionary.hpp"

namespace tcaptain::decode {

/// A built-in dictionary by name, or else a file. Throws InputError.
std::shared_ptr<const dictionary::Dictionary> open_dictionary(const std::string& name_or_path);

/// Only the first messages of a dialogue name its context, so the last one is remembered for each pair of subsystems.
class DictionaryGuesser {
public:
    /// `chosen`, which may be null, is taken for every message of its own TCAP variant.
    explicit DictionaryGuesser(const dictionary::Dictionary* chosen) noexcept : chosen_(chosen) {}

    /// Null when no dictionary fits.
    const dictionary::Dictionary* guess(Bytes tcap_message, u8 called_ssn, u8 calling_ssn);

private:
    struct Guess {
        Octets context;
        const dictionary::Dictionary* dictionary = nullptr;
    };
    const dictionary::Dictionary* chosen_;
    std::unordered_map<u32, Guess> guesses_;
};

}  // namespace tcaptain::decode
