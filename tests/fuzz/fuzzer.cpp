// libFuzzer's entry points. tools/fuzz names the target, and the folder for its seeds, in the environment.
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <fstream>

#include "tests/fuzz/target.hpp"

namespace {

using namespace tcaptain;

fuzz::Target target;

void write_seeds(const std::filesystem::path& folder) {
    size_t number = 0;
    for (const Octets& seed : target.seeds()) {
        std::ofstream(folder / ("seed-" + std::to_string(number++)), std::ios::binary)
            << std::string(seed.begin(), seed.end());
    }
}

}  // namespace

extern "C" int LLVMFuzzerInitialize(int* /*argc*/, char*** /*argv*/) {
    const char* name = std::getenv("FUZZ_TARGET");
    for (const fuzz::Target& one : fuzz::targets()) {
        if (name == nullptr) std::puts(std::string(one.name).c_str());
        if (name != nullptr && one.name == name) target = one;
    }
    if (target.run == nullptr) std::exit(name == nullptr ? 0 : 2);
    if (const char* folder = std::getenv("FUZZ_SEEDS")) {
        write_seeds(folder);
        std::exit(0);
    }
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const u8* data, size_t size) {
    target.run({data, size});
    return 0;
}
