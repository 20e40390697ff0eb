#include "cli/commands.hpp"
#include "codec/text/values.hpp"
#include "scenarios/embedded.hpp"

namespace tcaptain::cli {
namespace {

Exit show(const Arguments& arguments) {
    const std::string& wanted = arguments.find("NAME")->text;
    std::vector<std::string> known;
    for (const auto& file : scenarios::embedded_files()) {
        const bool by_name_alone = file.path.starts_with("dictionaries/") || file.path.starts_with("profiles/");
        if (known.emplace_back(file.path.substr(by_name_alone ? file.path.find('/') + 1 : 0)) != wanted) continue;
        std::fwrite(file.text.data(), 1, file.text.size(), stdout);
        return Exit::ok;
    }
    throw InputError(text::unknown("scenario or dictionary", wanted, known));
}

}  // namespace

Command show_command() {
    return {"show",
            "Print a built-in scenario, case or dictionary, or the profile, to read or to copy",
            {{"NAME", "NAME", "As \"list\" gives it", false, true}},
            show};
}

}  // namespace tcaptain::cli
