// Prometheus's text exposition format, version 0.0.4.
#pragma once

#include <string>
#include <vector>

#include "dataplane/counters.hpp"

namespace tcaptain::http {

class Metrics {
public:
    static constexpr const char* content_type = "text/plain; version=0.0.4; charset=utf-8";

    /// A value may be any octets.
    using Labels = std::vector<std::pair<std::string_view, std::string_view>>;

    struct Bucket {
        double bound = 0;
        u64 count = 0;  ///< Of all the values up to and including the bound.
    };

    // Each begins a family, whose samples follow. The name gets "tcaptain_" before it, and a counter's "_total" after.
    void counter(std::string_view name, std::string_view help);
    void gauge(std::string_view name, std::string_view help);
    void histogram(std::string_view name, std::string_view help);

    void sample(const Labels& labels, u64 value);
    void sample(const Labels& labels, double value);
    void sample(const Labels& labels, std::span<const Bucket> buckets, u64 count, double sum);

    /// A family for each of the stack's counters.
    void add(const Counters& counters);

    [[nodiscard]] const std::string& text() const noexcept { return text_; }

private:
    void family(std::string name, std::string_view type, std::string_view help);
    void line(std::string_view suffix, const Labels& labels, const std::string& value);

    std::string family_;
    std::string text_;
};

}  // namespace tcaptain::http
