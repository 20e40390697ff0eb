#include "cli/rig.hpp"

#include "cli/machine.hpp"
#include "loadgen/built_in_peer.hpp"

namespace tcaptain::cli {

Rig::Rig(Site site, const loadgen::Mix& mix, engine::Role role, loadgen::SideSettings settings,
         const std::string& capture) {
    const std::vector<int> cpus = site.cpus;
    confine_to(cpus);
    std::optional<Site> peer;
    if (!site.has_device()) peer = loadgen::join_built_in_peer(site);
    const loadgen::SideSettings peer_settings = loadgen::built_in_peer_settings(settings);
    check_memory(settings.max_open + (peer ? peer_settings.max_open : 0), 128, "--max-open");
    if (!capture.empty()) capture_ = std::make_unique<CaptureFile>(capture, site.shard_count());
    settings.node.capture = capture_.get();
    if (!uses_kernel(site)) {
        std::vector<Interface> interfaces = interfaces_of(site);
        if (peer) interfaces.push_back(peer->links[0].local[0]);
        ports_ = start_dpdk(interfaces, site.shard_count());
    }
    if (peer) answering_ = std::make_unique<loadgen::AnsweringSide>(*peer, ports_.get(), mix, peer_settings, runner_);
    if (role == engine::Role::opening) {
        opening_ = std::make_unique<loadgen::OpeningSide>(site, ports_.get(), mix, settings, runner_);
    } else {
        answering_ = std::make_unique<loadgen::AnsweringSide>(site, ports_.get(), mix, settings, runner_);
    }
    if (peer) start(*answering_, std::span(cpus).subspan(cpus.size() > 1 ? 1 : 0));
    start(side(), cpus);
}

Rig::~Rig() { stop(); }

loadgen::Side& Rig::side() const noexcept { return opening_ ? static_cast<loadgen::Side&>(*opening_) : *answering_; }

void Rig::start(const loadgen::Side& side, std::span<const int> cpus) {
    for (const auto& shard : side.node().shards())
        runner_.start(*shard, cpus.empty() ? std::nullopt : std::optional(cpus[shard->index]));
}

void Rig::stop() {
    if (std::exchange(stopped_, true)) return;
    side().disconnect();
    runner_.stop();
}

void Rig::finish_capture() {
    if (capture_) capture_->finish();
}

}  // namespace tcaptain::cli
