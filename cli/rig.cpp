#include "cli/rig.hpp"

#include "cli/machine.hpp"
#include "conformance/nodes.hpp"
#include "loadgen/built_in_peer.hpp"

namespace tcaptain::cli {
namespace {

// A first check needs nothing compiled. Each side checks again, when it knows its legs and variables.
void guard_memory(const loadgen::Mix& mix, engine::Side side, loadgen::SideSettings& own, loadgen::SideSettings* peer) {
    const size_t least_each = tcap::Transactions::octets_per_slot + engine::Player::octets_per_slot({});
    const size_t for_nodes = conformance::octets_of_nodes(mix);
    const size_t for_own_nodes = side == engine::Side::answering ? for_nodes : 0;
    const size_t own_least = own.max_open * (least_each + for_own_nodes);
    const auto peer_octets = std::make_shared<size_t>(peer != nullptr ? peer->max_open * (least_each + for_nodes) : 0);
    const size_t dialogues = own.max_open + (peer != nullptr ? peer->max_open : 0);
    check_memory(dialogues, own_least + *peer_octets, "--max-open");
    own.check_memory = [=](size_t slots, size_t each) {
        check_memory(dialogues, slots * (each + for_own_nodes) + *peer_octets, "--max-open");
    };
    if (peer == nullptr) return;
    peer->check_memory = [=](size_t slots, size_t each) {
        *peer_octets = slots * (each + for_nodes);
        check_memory(dialogues, own_least + *peer_octets, "--max-open");
    };
}

}  // namespace

Rig::Rig(Site site, const loadgen::Mix& mix, engine::Side side, loadgen::SideSettings settings,
         const std::string& capture) {
    const std::vector<int> cpus = site.cpus;
    confine_to(cpus);
    std::optional<Site> peer;
    if (!site.has_device()) peer = loadgen::join_built_in_peer(site);
    loadgen::SideSettings peer_settings = loadgen::built_in_peer_settings(settings);
    guard_memory(mix, side, settings, peer ? &peer_settings : nullptr);
    if (!capture.empty()) capture_ = std::make_unique<CaptureFile>(capture, site.shard_count());
    settings.node.capture = capture_.get();
    if (!uses_kernel(site)) {
        std::vector<Interface> interfaces = interfaces_of(site);
        if (peer) interfaces.push_back(peer->links[0].local[0]);
        ports_ = start_dpdk(interfaces, site.shard_count());
    }
    if (peer)
        answering_ = std::make_unique<loadgen::AnsweringSide>(*peer, ports_.get(), mix, peer_settings, runner_,
                                                              conformance::make_nodes);
    if (side == engine::Side::opening) {
        opening_ = std::make_unique<loadgen::OpeningSide>(site, ports_.get(), mix, settings, runner_);
    } else {
        answering_ = std::make_unique<loadgen::AnsweringSide>(site, ports_.get(), mix, settings, runner_,
                                                              conformance::make_nodes);
    }
    if (peer) start(*answering_, std::span(cpus).subspan(cpus.size() > 1 ? 1 : 0));
    start(played(), cpus);
}

Rig::~Rig() { stop(); }

loadgen::PlayedSide& Rig::played() const noexcept {
    return opening_ ? static_cast<loadgen::PlayedSide&>(*opening_) : *answering_;
}

void Rig::start(const loadgen::PlayedSide& started, std::span<const int> cpus) {
    for (const auto& shard : started.node().shards())
        runner_.start(*shard, cpus.empty() ? std::nullopt : std::optional(cpus[shard->index]));
}

void Rig::stop() {
    if (std::exchange(stopped_, true)) return;
    played().disconnect();
    runner_.stop();
}

void Rig::finish_capture() {
    if (capture_) capture_->finish();
}

}  // namespace tcaptain::cli
