#include "codec/text/document.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "codec/text/values.hpp"

namespace tcaptain::text {
namespace {

std::string called(const Yaml& yaml) { return yaml.key.empty() ? "this" : fmt::format("\"{}\"", yaml.key); }

}  // namespace

void Place::fail(std::string_view cause) const {
    if (!source) throw InputError(std::string(cause));
    if (line == 0) throw InputError(fmt::format("{}: {}", *source, cause));
    throw InputError(fmt::format("{}:{}: {}", *source, line, cause));
}

Yaml& Yaml::add(std::string entry_key, Yaml value) {
    value.key = std::move(entry_key);
    items.push_back(std::move(value));
    return *this;
}

const Yaml* Yaml::find(std::string_view wanted) const noexcept {
    const auto found = std::ranges::find(items, wanted, &Yaml::key);
    return is_map() && found != items.end() ? &*found : nullptr;
}

const Yaml& Yaml::at(std::string_view wanted) const {
    (void)entries();
    const Yaml* found = find(wanted);
    if (found == nullptr) fail(fmt::format("the key \"{}\" is missing", wanted));
    return *found;
}

const std::string& Yaml::scalar() const {
    if (!is_scalar()) fail(fmt::format("{} needs {}", called(*this), is_null() ? "a value" : "a single value"));
    return text;
}

std::span<const Yaml> Yaml::entries() const {
    if (!is_map() && !is_null()) fail(fmt::format("{} needs entries of the form \"key: value\"", called(*this)));
    return items;
}

std::span<const Yaml> Yaml::elements() const noexcept {
    return is_list() || is_null() ? std::span<const Yaml>(items) : std::span<const Yaml>(this, 1);
}

i64 Yaml::integer(i64 lowest, i64 highest) const { return parsed(parse_integer, lowest, highest); }

bool Yaml::boolean() const { return parsed(parse_boolean); }

void Yaml::allow_keys(const std::vector<std::string>& allowed) const {
    for (const Yaml& entry : entries()) {
        if (std::ranges::find(allowed, entry.key) == allowed.end()) entry.fail(unknown("key", entry.key, allowed));
    }
}

void Yaml::check_format() const {
    const Yaml* format = find("format");
    if (format != nullptr && format->integer(1, 1'000'000) != 1) {
        format->fail(fmt::format("format {} needs a newer tcaptain; this one reads format 1", format->text));
    }
}

}  // namespace tcaptain::text
