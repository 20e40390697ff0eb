// A CSV file whose columns give the values of variables (docs/scenarios.md).
#pragma once

#include "engine/scenario/scenario.hpp"

namespace tcaptain::engine {

struct Feed {
    static constexpr size_t max_file_size = size_t{512} << 20;
    static constexpr size_t max_lines = 20'000'000;
    static constexpr size_t max_values = 50'000'000;  ///< Lines times the columns that are used.
    static constexpr size_t max_columns = 1024;

    std::vector<std::shared_ptr<const Column>> columns;  ///< All of one length.
    std::vector<std::string> warnings;
};

/// Keeps the columns that are named after one of `variables`. `source` is for messages. Throws InputError.
Feed parse_feed(std::string_view text, const std::string& source, const std::vector<std::string>& variables);

/// Reads the file and gives its columns to the scenarios' variables. Returns warnings. Throws InputError.
std::vector<std::string> apply_feed(const std::string& path, bool random,
                                    std::span<const std::unique_ptr<Scenario>> scenarios);

}  // namespace tcaptain::engine
