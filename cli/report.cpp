#include <fmt/core.h>

#include "cli/commands.hpp"
#include "cli/outputs.hpp"
#include "cli/run_options.hpp"
#include "codec/text/values.hpp"
#include "report/merge.hpp"

namespace tcaptain::cli {
namespace {

using namespace loadgen;
using namespace report;

Exit report(const Arguments& arguments) {
    const auto requirements = arguments.has("--require") ? requirements_from(arguments) : std::vector<Requirement>();
    const Outputs outputs(arguments);
    std::vector<SavedResult> results;
    for (const text::Yaml& file : arguments.all("RESULT")) results.push_back(read_result(file.text));
    try {
        const Json merged = merge_results(results, requirements);
        for (const Json& warning : merged.value("warnings", Json::array()))
            std::fprintf(stderr, "tcaptain: warning: %s\n", text::printable(warning.get<std::string>()).c_str());
        if (results.size() > 1) std::fprintf(outputs.terminal(), "Merged %zu results\n\n", results.size());
        return outputs.publish(merged);
    } catch (const Json::exception& error) {  // From a key that reading does not check, as one of another command.
        const std::string_view cause = error.what();
        throw InputError(fmt::format("{}{}: the result is damaged: {}", results[0].path,
                                     results.size() > 1 ? " or a later file" : "",
                                     text::printable(cause.substr(cause.find(' ') + 1))));
    }
}

}  // namespace

Command report_command() {
    const Options own{{"RESULT", "FILE", "Results that --json wrote", true, true},
                      {"--require", "RULE", "Judge a load or a serve by these rules in place of its own", true}};
    return {"report", "Merge the results of a run's parts, or show one result again", own + output_options(), report};
}

}  // namespace tcaptain::cli
