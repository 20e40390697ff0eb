// A gateway's status for people, for scripts and for Prometheus.
#pragma once

#include "gateway/gateway.hpp"

namespace tcaptain::gateway {

std::string to_json(const Status& status);
std::string to_metrics(const Status& status);
std::string summary(const Status& status);

/// Tells of changes in health and of drops. Each subject gets at most one line in ten seconds.
class Log {
public:
    /// The lines that are due.
    std::vector<std::string> news(const Status& status, Time now);

private:
    struct Subject {
        std::string told;
        u64 count = 0;
        u64 changes = 0;
        std::string latest;
        Time quiet_until{};
    };

    std::map<std::string, Subject> subjects_;
};

}  // namespace tcaptain::gateway
