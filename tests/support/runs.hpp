// What the tests of the outputs share.
#pragma once

#include <gmock/gmock.h>

#include <nlohmann/json.hpp>
#include <thread>

#include "tests/support/process.hpp"

namespace tcaptain::test {

using Json = nlohmann::ordered_json;
using testing::HasSubstr;
using testing::Not;

inline Json read_json(const std::string& path) { return Json::parse(read_file(path)); }

inline size_t occurrences(const std::string& text, const std::string& part) {
    size_t count = 0;
    for (size_t at = text.find(part); at != std::string::npos; at = text.find(part, at + 1)) ++count;
    return count;
}

/// Writes a copy of sri-sm under another name, and returns its path.
inline std::string scenario_named(const ScratchDir& scratch, const std::string& file, const std::string& name) {
    const std::string line = "name: sri-sm";
    std::string text = run(tcaptain({"show", "sri-sm"})).out;
    return scratch.write(file, text.replace(text.find(line), line.size(), "name: " + Json(name).dump()));
}

/// A load that goes on until the test ends it, and that no stall of the machine makes fail.
inline Command long_load(const Command& more) {
    return tcaptain(Command{"load", "sri-sm", "--rate", "200", "--duration", "10m", "--timeout", "2m"} + more);
}

}  // namespace tcaptain::test
