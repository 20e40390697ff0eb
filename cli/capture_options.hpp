// What `decode` and `import` share.
#pragma once

#include <cstdio>

#include "capture/decode/dictionaries.hpp"
#include "capture/read/dissector.hpp"
#include "cli/command.hpp"
#include "codec/text/values.hpp"
#include "scenarios/library.hpp"

namespace tcaptain::cli {

inline Options capture_options() {
    return {
        {"--dictionary", "NAME|FILE",
         "map, camel, inap, a version such as map-v2, a file or an ASN.1 module; by default chosen by context and "
         "subsystem"},
        {"--variant", "NAME", "Point codes and SCCP addresses: itu, ansi, china or japan; by default detected"},
        {"--retransmissions", "", "Keep retransmitted SCTP chunks"},
    };
}

inline capture::Options read_capture_options(const Arguments& arguments) {
    const auto variant = [](std::string_view word) {
        return static_cast<NetworkVariant>(text::parse_choice("variant", word, network_variant_names));
    };
    return {arguments.parsed("--variant", variant), arguments.has("--retransmissions")};
}

/// Null when the option was not given.
inline std::shared_ptr<const dictionary::Dictionary> read_dictionary_option(const Arguments& arguments) {
    const text::Yaml* name = arguments.find("--dictionary");
    return name != nullptr ? scenarios::open_dictionary(*name, "") : nullptr;
}

inline void print_warnings(const std::vector<std::string>& warnings) {
    for (const std::string& warning : warnings) std::fprintf(stderr, "tcaptain: warning: %s\n", warning.c_str());
}

}  // namespace tcaptain::cli
