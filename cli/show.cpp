#include <algorithm>
#include <filesystem>

#include "cli/commands.hpp"
#include "codec/text/values.hpp"
#include "scenarios/embedded.hpp"
#include "scenarios/library.hpp"
#include "scenarios/sketch.hpp"

namespace tcaptain::cli {
namespace {

// Where the dictionary ends in "map/updateLocation" or "modules/vendor.asn/lookUp". A name may hold a slash too.
std::optional<size_t> dictionary_length(const std::string& wanted) {
    const size_t first = wanted.find('/');
    if (first == std::string::npos) return std::nullopt;
    const std::vector<std::string> built_in = scenarios::dictionary_names();
    if (std::ranges::count(built_in, wanted.substr(0, first)) > 0) return first;
    for (size_t slash = wanted.rfind('/'); slash != std::string::npos && slash > 0;
         slash = wanted.rfind('/', slash - 1)) {
        std::error_code error;
        const std::string path = wanted.substr(0, slash);
        const bool is_last = slash == wanted.rfind('/');
        if (is_last ? std::filesystem::exists(path, error) : std::filesystem::is_regular_file(path, error))
            return slash;
    }
    return std::nullopt;
}

Exit show_operation(const Arguments& arguments, size_t length) {
    text::Yaml reference = *arguments.find("NAME");
    const std::string name = reference.text.substr(length + 1);
    reference.text.resize(length);
    const auto dictionary = scenarios::open_dictionary(reference, "");
    if (name.empty() && arguments.has("--all")) throw InputError("--all needs an operation or error after the slash");
    const std::string text = name.empty()
                                 ? scenarios::list_sketches(*dictionary)
                                 : scenarios::sketch(*dictionary, reference.text, name, arguments.has("--all"));
    std::fputs(text.c_str(), stdout);
    return Exit::ok;
}

Exit show(const Arguments& arguments) {
    const std::string& wanted = arguments.find("NAME")->text;
    std::vector<std::string> known;
    for (const auto& file : scenarios::embedded_files()) {
        const bool by_name_alone = file.path.starts_with("dictionaries/") || file.path.starts_with("profiles/");
        if (known.emplace_back(file.path.substr(by_name_alone ? file.path.find('/') + 1 : 0)) != wanted) continue;
        if (arguments.has("--all")) throw InputError("--all is for an operation or error, such as map/updateLocation");
        std::fwrite(file.text.data(), 1, file.text.size(), stdout);
        return Exit::ok;
    }
    if (const auto length = dictionary_length(wanted)) return show_operation(arguments, *length);
    throw InputError(text::unknown("scenario or dictionary", wanted, known));
}

}  // namespace

Command show_command() {
    return {
        "show",
        "Print a built-in scenario, case or dictionary, the profile, or a message with all its fields",
        {{"NAME", "NAME", "As \"list\" gives it, or DICTIONARY/OPERATION. DICTIONARY/ lists the operations and errors",
          false, true},
         {"--all", "", "Send the optional fields too, rather than leaving them as comments"}},
        show};
}

}  // namespace tcaptain::cli
