#include "capture/import/repeats.hpp"

#include <algorithm>

namespace tcaptain::importing {

size_t repeated_stretch(std::span<const Outline> messages) {
    const Outline& first = messages.front();
    std::vector<std::vector<int>> unanswered;
    size_t requests = 0;
    size_t size = 0;
    for (const Outline& message : messages) {
        if (message.sender == first.sender) {
            if (message.kind != Outline::Kind::request || message.operation != first.operation) break;
            unanswered.push_back(message.invoke_ids);
            ++requests;
        } else {
            const auto request = std::ranges::find(unanswered, message.invoke_ids);
            if (message.kind != Outline::Kind::answer || request == unanswered.end()) break;
            unanswered.erase(request);
        }
        ++size;
    }
    // The receiver can tell that the block is over only from the requester's next message.
    const bool closed = size < messages.size() && messages[size].sender == first.sender;
    return closed && unanswered.empty() && requests >= (first.usually_repeats ? 1 : 2) ? size : 0;
}

}  // namespace tcaptain::importing
