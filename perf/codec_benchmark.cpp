#include "perf/codec_benchmark.hpp"

#include <cstdio>

void tcaptain::perf::add_benchmark(const std::string& name, const std::function<void(benchmark::State&)>& body) {
#ifndef __clang_analyzer__  // It reports a leak inside the library, which keeps what it allocates here.
    benchmark::RegisterBenchmark(name.c_str(), body);
#endif
}

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    if (benchmark::ReportUnrecognizedArguments(argc, argv)) return 2;
    try {
        tcaptain::perf::add_decode_benchmarks();
        tcaptain::perf::add_encode_benchmarks();
        tcaptain::perf::add_digits_benchmarks();
        benchmark::RunSpecifiedBenchmarks();
    } catch (const std::exception& error) {
        std::fprintf(stderr, "codec_benchmark: %s\n", error.what());
        return 1;
    }
    benchmark::Shutdown();
}
