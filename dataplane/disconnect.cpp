#include "dataplane/disconnect.hpp"

namespace tcaptain {

void disconnect(const Node& node, Runner& runner) {
    const auto on_each = [&](const auto& task) {
        for (const auto& shard : node.shards()) runner.call(*shard, [&] { task(*shard); });
    };
    on_each([](Shard& shard) { shard.shut_down(); });
    bool closed = false;
    for (const Time deadline = runner.now() + 1s; !closed && runner.now() < deadline;) {
        runner.wait(1ms);
        closed = true;
        on_each([&](const Shard& shard) { closed &= shard.transport->is_closed(); });
    }
    on_each([](const Shard& shard) {
        for (Channel& channel : shard.transport->channels()) shard.transport->abort(channel);
        shard.transport->transmit();
    });
}

}  // namespace tcaptain
