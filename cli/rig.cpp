#include "cli/rig.hpp"

#include <fmt/format.h>
#include <sched.h>
#include <unistd.h>

#include "codec/text/values.hpp"
#include "loadgen/run/built_in_peer.hpp"

namespace tcaptain::cli {
namespace {

// Threads that are made later inherit this.
void confine_to(const std::vector<int>& cpus) {
    if (cpus.empty()) return;
    cpu_set_t set{};
    for (const int cpu : cpus) CPU_SET(cpu, &set);
    const std::vector<int> before = allowed_cpus();
    sched_setaffinity(0, sizeof set, &set);
    const std::vector<int> after = allowed_cpus();
    for (const int cpu : cpus) {
        if (std::ranges::count(after, cpu) == 0)
            throw InputError(fmt::format("CPU {} is not available; these are: {}", cpu, fmt::join(before, ",")));
    }
}

// Touching more memory than there is would bring the kernel's killer rather than an error.
void check_memory(size_t dialogues) {
    constexpr size_t octets_each = 128;
    const auto installed = static_cast<size_t>(sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE));
    if (dialogues * octets_each > installed - installed / 8) {
        throw InputError(fmt::format("room for {} dialogues takes {} GB, and this machine has {}; lower --max-open",
                                     text::format_count(dialogues), dialogues * octets_each >> 30, installed >> 30));
    }
}

}  // namespace

Rig::Rig(Site site, const loadgen::Mix& mix, loadgen::Role role, loadgen::SideSettings settings,
         const std::string& capture) {
    const std::vector<int> cpus = site.cpus;
    confine_to(cpus);
    std::optional<Site> peer;
    if (!site.has_device()) peer = loadgen::join_built_in_peer(site);
    const loadgen::SideSettings peer_settings = loadgen::built_in_peer_settings(settings);
    check_memory(settings.max_open + (peer ? peer_settings.max_open : 0));
    if (!capture.empty()) capture_ = std::make_unique<CaptureFile>(capture, site.shard_count());
    settings.node.capture = capture_.get();
    if (!uses_kernel(site)) {
        std::vector<Interface> interfaces = interfaces_of(site);
        if (peer) interfaces.push_back(peer->links[0].local[0]);
        ports_ = start_dpdk(interfaces, site.shard_count());
    }
    if (peer) answering_ = std::make_unique<loadgen::AnsweringSide>(*peer, ports_.get(), mix, peer_settings, runner_);
    if (role == loadgen::Role::opening) {
        opening_ = std::make_unique<loadgen::OpeningSide>(std::move(site), ports_.get(), mix, settings, runner_);
    } else {
        answering_ = std::make_unique<loadgen::AnsweringSide>(std::move(site), ports_.get(), mix, settings, runner_);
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
