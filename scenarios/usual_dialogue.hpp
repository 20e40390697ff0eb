// In which application context, and between which nodes, the standards use an operation.
#pragma once

#include "codec/dictionary/dictionary.hpp"

namespace tcaptain::scenarios {

struct UsualDialogue {
    struct Party {
        std::string_view name;
        u8 ssn;
    };

    Party invoker;
    Party performer;
    std::vector<const dictionary::Context*> contexts;  ///< The best first. Null stands for no dialogue portion.
};

/// For an operation of no standard, it has every context and the dictionary's first subsystem.
UsualDialogue usual_dialogue(const dictionary::Dictionary& dictionary, const dictionary::Code& operation);

}  // namespace tcaptain::scenarios
