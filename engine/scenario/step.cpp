#include "engine/scenario/step.hpp"

namespace tcaptain::engine {

const WrittenMessage* first_message(std::span<const Step> steps) noexcept {
    for (const Step& step : steps) {
        if (step.message != nullptr) return step.message;
        for (const auto& branch : step.branches) {
            if (const WrittenMessage* message = first_message(branch)) return message;
        }
    }
    return nullptr;
}

std::optional<Side> first_actor(std::span<const Step> steps) noexcept {
    for (const Step& step : steps) {
        if (step.message != nullptr) return step.message->sender;
        if (step.kind == Step::Kind::silence) return Side::opening;
        if (const auto side = decider(step)) return side;
    }
    return std::nullopt;
}

std::optional<Side> decider(const Step& block) noexcept {
    for (const auto& branch : block.branches) {
        // To stay silent is the choice of the side that is being listened to.
        const bool is_silent = block.kind == Step::Kind::one_of && branch[0].kind == Step::Kind::silence;
        if (const auto side = is_silent ? Side::answering : first_actor(branch)) return side;
    }
    return std::nullopt;
}

std::vector<Turn> turns_of(const Step& block) {
    std::vector<Turn> turns;
    size_t answered = 0;
    for (const Step& step : block.branches[0]) {
        if (step.message == nullptr) step.place.fail("an any_number block holds only messages");
        const WrittenMessage& message = *step.message;
        if (turns.empty() || message.sender == turns[0].request->sender) {
            turns.push_back({&message});
            continue;
        }
        std::optional<size_t> turn;
        for (const WrittenComponent& component : message.components) {
            const auto holds_invoke = [&](const Turn& one) {
                return std::ranges::any_of(one.request->components, [&](const WrittenComponent& sent) {
                    return &sent == component.linked.value_or(component.id).invoke;
                });
            };
            const auto found = static_cast<size_t>(std::ranges::find_if(turns, holds_invoke) - turns.begin());
            if (found == turns.size()) continue;
            if (turn.value_or(found) != found) step.place.fail("in an any_number block a reply answers one request");
            turn = found;
        }
        const size_t index = turn.value_or(turns.size() - 1);
        if (index < answered)
            step.place.fail("in an any_number block each request has at most one reply, in the same order");
        turns[index].reply = &message;
        answered = index + 1;
    }
    return turns;
}

}  // namespace tcaptain::engine
