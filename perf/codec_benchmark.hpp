// The parts of the codec's benchmark program. A benchmark is named JOB/METHOD, and `run` compares within a job.
// Each checks its method's results before any is timed, and throws when they are wrong.
#pragma once

#include <benchmark/benchmark.h>

#include <functional>
#include <string>

namespace tcaptain::perf {

void add_decode_benchmarks();
void add_encode_benchmarks();
void add_digits_benchmarks();

void add_benchmark(const std::string& name, const std::function<void(benchmark::State&)>& body);

/// Times `action` over the inputs, again and again, so that an iteration is one input.
template <typename Inputs, typename Action>
void time_each(benchmark::State& state, const Inputs& inputs, Action action) {
    while (state.KeepRunningBatch(static_cast<benchmark::IterationCount>(inputs.size()))) {
        for (const auto& input : inputs) action(input);
    }
}

}  // namespace tcaptain::perf
