#include "control/http/metrics.hpp"

#include <fmt/core.h>

#include "codec/text/utf8.hpp"

namespace tcaptain::http {
namespace {

std::string escaped(std::string_view value) {
    std::string text;
    for (const char character : text::mend_utf8(value)) {
        if (character == '\\' || character == '"' || character == '\n') text += '\\';
        text += character == '\n' ? 'n' : character;
    }
    return text;
}

}  // namespace

void Metrics::family(std::string name, std::string_view type, std::string_view help) {
    family_ = "tcaptain_" + std::move(name);
    text_ += fmt::format("# HELP {0} {1}\n# TYPE {0} {2}\n", family_, help, type);
}

void Metrics::counter(std::string_view name, std::string_view help) {
    family(std::string(name) + "_total", "counter", help);
}
void Metrics::gauge(std::string_view name, std::string_view help) { family(std::string(name), "gauge", help); }
void Metrics::histogram(std::string_view name, std::string_view help) { family(std::string(name), "histogram", help); }

void Metrics::line(std::string_view suffix, const Labels& labels, const std::string& value) {
    std::string list;
    for (const auto& [name, content] : labels)
        list += fmt::format("{}{}=\"{}\"", list.empty() ? '{' : ',', name, escaped(content));
    text_ += fmt::format("{}{}{}{} {}\n", family_, suffix, list, list.empty() ? "" : "}", value);
}

void Metrics::sample(const Labels& labels, u64 value) { line("", labels, std::to_string(value)); }
void Metrics::sample(const Labels& labels, double value) { line("", labels, fmt::format("{}", value)); }

void Metrics::sample(const Labels& labels, std::span<const Bucket> buckets, u64 count, double sum) {
    const auto bucket = [&](const std::string& bound, u64 within) {
        Labels all = labels;
        all.emplace_back("le", bound);
        line("_bucket", all, std::to_string(within));
    };
    for (const Bucket& one : buckets) bucket(fmt::format("{}", one.bound), one.count);
    bucket("+Inf", count);
    line("_sum", labels, fmt::format("{}", sum));
    line("_count", labels, std::to_string(count));
}

void Metrics::add(const Counters& counters) {
    for (const CounterName& one : counter_names) {
        counter(one.name, one.notice ? "Drops, errors or warnings of this kind in the protocol stack."
                                     : "Ordinary traffic or events of this kind in the protocol stack.");
        sample({}, counters.*one.member);
    }
}

}  // namespace tcaptain::http
