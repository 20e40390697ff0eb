// The `import` command: a captured dialogue to a scenario (docs/captures.md).
#pragma once

#include "capture/read/dissector.hpp"
#include "codec/dictionary/dictionary.hpp"

namespace tcaptain::importing {

struct Settings {
    capture::Options capture;
    std::optional<u64> frame;                            ///< Without it, the first complete dialogue.
    const dictionary::Dictionary* dictionary = nullptr;  ///< Guessed when null.
    std::string dictionary_reference;                    ///< How the scenario names that dictionary.
};

struct Imported {
    std::string scenario;  ///< YAML
    std::string summary;
    std::vector<std::string> warnings;
};

/// Throws InputError.
Imported import_dialogue(const std::string& path, const Settings& settings);

}  // namespace tcaptain::importing
