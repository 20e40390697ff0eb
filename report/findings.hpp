// The separate checks behind a result's verdict.
#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>
#include <vector>

namespace tcaptain::report {

struct Finding {
    enum class State { met, missed, not_judged };

    std::string name;  ///< The same from run to run, so that a CI server can follow it.
    std::string actual;
    State state = State::not_judged;
    std::string detail;  ///< More lines, for a test case.
    double seconds = 0;
    const char* kind = "missed";  ///< Of a miss.
    std::string wording;          ///< For people, where the name is a rule.
};

/// At least one is missed exactly when the run did not pass or did not finish.
std::vector<Finding> findings_of(const nlohmann::ordered_json& result);

}  // namespace tcaptain::report
