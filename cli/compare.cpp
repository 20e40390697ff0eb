#include "report/compare/compare.hpp"

#include "cli/commands.hpp"
#include "cli/outputs.hpp"
#include "codec/text/values.hpp"

namespace tcaptain::cli {
namespace {

// Above 100% too, since a latency can more than double.
double parse_tolerance(std::string_view written) {
    const std::string_view text = text::trim(written);
    if (text.ends_with('%')) return text::parse_quantity(text::trim(text.substr(0, text.size() - 1))) / 100;
    const double fraction = text::parse_quantity(text);
    if (fraction >= 1) throw InputError("write a share with its sign, such as 10%, or as a fraction, such as 0.1");
    return fraction;
}

Exit compare_results(const Arguments& arguments) {
    report::comparison::Settings settings{.strict = arguments.has("--strict")};
    settings.tolerance = arguments.parsed("--tolerance", parse_tolerance).value_or(settings.tolerance);
    settings.floor = arguments.parsed("--floor", text::parse_duration).value_or(settings.floor);
    const Outputs outputs(arguments);
    const report::SavedResult old_run = report::read_result(arguments.find("OLD")->text);
    const report::SavedResult new_run = report::read_result(arguments.find("NEW")->text);
    return outputs.publish(report::comparison::compare(old_run, new_run, settings));
}

}  // namespace

Command compare_command() {
    const Options own{{"OLD", "FILE", "A result of load, soak --steady or capacity", false, true},
                      {"NEW", "FILE", "The result to hold against it", false, true},
                      {"--tolerance", "SHARE", "How much worse a figure may get (10%)"},
                      {"--floor", "TIME", "A latency that moves by less than this has not changed (100us)"},
                      {"--strict", "", "Also fail when the runs are not comparable"}};
    return {"compare", "Set two results side by side, and fail on a regression", own + output_options(),
            compare_results};
}

}  // namespace tcaptain::cli
