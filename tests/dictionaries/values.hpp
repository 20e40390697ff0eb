// Between a dictionary's operations, written values and hex.
#pragma once

#include "codec/dictionary/value.hpp"
#include "codec/text/values.hpp"

namespace tcaptain::test {

inline const dictionary::Operation& operation_called(const std::vector<dictionary::Operation>& all,
                                                     std::string_view name) {
    const auto found = std::ranges::find(all, name, &dictionary::Operation::name);
    if (found == all.end()) throw InputError("no operation " + std::string(name));
    return *found;
}

inline const dictionary::Type* argument_of(const dictionary::Dictionary& dictionary, std::string_view operation) {
    return operation_called(dictionary.operations, operation).argument;
}

inline std::string octets_of(const dictionary::Type* type, const text::Yaml& written) {
    return text::to_hex(constant_octets(to_value(type, written)));
}

inline std::string octets_of(const dictionary::Type* type, const std::string& yaml) {
    return octets_of(type, text::parse_yaml(yaml, "value.yaml"));
}

inline std::string tidy(const std::string& hex) { return text::to_hex(text::parse_hex(hex)); }

inline std::string shown_as(const dictionary::Type* type, const std::string& hex) {
    return text::to_yaml(describe_readably(type, text::parse_hex(hex)));
}

}  // namespace tcaptain::test
