#include "engine/play/emulation.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "codec/error.hpp"
#include "codec/text/values.hpp"

namespace tcaptain::engine {
namespace {

void apply(const std::string& key, std::string_view value, Emulation& emulation) {
    constexpr std::string_view reactions[] = {"abort", "silence"};
    if (key == "delay") emulation.delay = parse_delay(value);
    if (key == "max-dialogues") emulation.max_dialogues = text::parse_count(value, 0, 100'000'000);
    if (key == "exhausted") emulation.silent_when_exhausted = text::parse_choice("reaction", value, reactions) == 1;
    if (key == "leak") emulation.leak = text::parse_fraction(value);
    if (key == "drop") emulation.drop = text::parse_fraction(value);
    if (key == "duplicate-ids") emulation.duplicate_ids = text::parse_fraction(value);
    if (key == "cleanup") emulation.cleanup = text::parse_duration(value);
    if (key == "capacity") {
        emulation.capacity = text::parse_quantity(value);
        if (emulation.capacity < 0.001) throw InputError("it must be above 0");
    }
    if (key == "stall") {
        const size_t at = value.find('@');
        if (at == std::string_view::npos) throw InputError("write LENGTH@START, such as 1s@2s");
        emulation.stall = text::parse_duration(value.substr(0, at));
        emulation.stall_at = text::parse_duration(value.substr(at + 1));
    }
}

}  // namespace

void parse_emulation(std::string_view text, Emulation& emulation) {
    const std::vector<std::string> keys{"delay", "capacity",      "max-dialogues", "exhausted", "leak",
                                        "drop",  "duplicate-ids", "stall",         "cleanup"};
    for (const std::string& setting : text::split(text, ',')) {
        const size_t equals = setting.find('=');
        const std::string key(text::trim(std::string_view(setting).substr(0, equals)));
        if (std::ranges::count(keys, key) == 0) throw InputError(text::unknown("setting", key, keys));
        if (equals == std::string::npos) throw InputError(fmt::format("{0} needs a value: {0}=...", key));
        try {
            apply(key, text::trim(std::string_view(setting).substr(equals + 1)), emulation);
        } catch (const InputError& error) {
            throw InputError(fmt::format("{}: {}", key, error.what()));
        }
    }
}

}  // namespace tcaptain::engine
