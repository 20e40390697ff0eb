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
    /// Null when no built-in dictionary fits.
    const dictionary::Dictionary* guess(Bytes tcap_message, u8 called_ssn, u8 calling_ssn);

private:
    struct Guess {
        Octets context;
        const dictionary::Dictionary* dictionary = nullptr;
    };
    std::unordered_map<u16, Guess> guesses_;
};

}  // namespace tcaptain::decode
