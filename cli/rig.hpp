// The devices, nodes and threads of one run, with the built-in peer when no link is given.
#pragma once

#include "loadgen/side.hpp"

namespace tcaptain::cli {

class Rig {
public:
    /// Starts the shards. `capture` is a pcap file's path, or empty. Throws InputError or LinkError.
    Rig(Site site, const loadgen::Mix& mix, engine::Side side, loadgen::SideSettings settings,
        const std::string& capture);
    ~Rig();

    [[nodiscard]] loadgen::PlayedSide& played() const noexcept;
    [[nodiscard]] loadgen::OpeningSide& opening() const noexcept { return *opening_; }
    [[nodiscard]] loadgen::AnsweringSide& answering() const noexcept { return *answering_; }
    [[nodiscard]] u64 missed_frames() const { return ports_ ? ports_->missed_frames() : 0; }

    /// Takes the links down and stops the shards.
    void stop();
    /// Throws InputError when the capture could not be written.
    void finish_capture();

private:
    void start(const loadgen::PlayedSide& started, std::span<const int> cpus);

    std::unique_ptr<CaptureFile> capture_;
    std::unique_ptr<Ports> ports_;
    ThreadRunner runner_;
    std::unique_ptr<loadgen::AnsweringSide> answering_;
    std::unique_ptr<loadgen::OpeningSide> opening_;
    bool stopped_ = false;
};

}  // namespace tcaptain::cli
