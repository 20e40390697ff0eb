// Octets for tests: written in hex, or from the tables of ../shared/vectors.
#pragma once

#include <map>

#include "codec/text/values.hpp"
#include "tests/support/files.hpp"
#include "tests/support/refusal.hpp"

namespace tcaptain::test {

inline Octets hex(std::string_view text) { return text::parse_hex(text); }

/// One BER element in hex, with a length worked out here rather than by the code under test.
inline std::string tlv(const std::string& tag, const std::string& content) {
    const size_t size = hex(content).size();
    Octets length{static_cast<u8>(size)};
    if (size > 0xFF) length.insert(length.begin(), static_cast<u8>(size >> 8));
    if (size > 0x7F) length.insert(length.begin(), static_cast<u8>(0x80 | length.size()));
    return tag + text::to_hex(length) + text::to_hex(hex(content));
}

using Row = std::map<std::string, std::string>;

inline std::vector<Row> read_table(const std::string& path) {
    const auto lines = text::split(read_file(shared_path(path)), '\n');
    const auto columns = text::split(lines.at(0), '\t');
    std::vector<Row> rows;
    for (const std::string& line : std::span(lines).subspan(1)) {
        if (line.empty()) continue;
        const auto cells = text::split(line, '\t');
        Row& row = rows.emplace_back();
        for (size_t i = 0; i < columns.size(); ++i) row[columns[i]] = cells.at(i);
    }
    return rows;
}

inline std::vector<Row> read_vectors(const std::string& table) { return read_table("vectors/" + table); }

}  // namespace tcaptain::test
