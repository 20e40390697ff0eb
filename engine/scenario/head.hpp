// The top level of a scenario file: where it is, its dictionary, its roles and its variables.
#pragma once

#include "engine/scenario/scenario.hpp"

namespace tcaptain::engine {

struct ScenarioFile {
    text::Yaml document;
    std::string path;
};

/// A built-in name, else a file, which is relative to the file `beside` when that is given. Throws InputError.
ScenarioFile open_scenario(const std::string& name, const std::string& beside = {});

/// Checks the keys of its top level, and puts its parts in their places. Throws InputError.
text::Yaml resolve_document(const text::Yaml& written, const std::string& path, const Profile& profile);

/// Adds the roles and variables that the scenario lacks, and keeps the dictionary. Throws InputError.
Protocol read_head(const ScenarioFile& file, Scenario& scenario);

}  // namespace tcaptain::engine
