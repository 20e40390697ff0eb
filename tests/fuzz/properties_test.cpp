// The fuzz targets without libFuzzer: their seeds, seeded mutants of those, and the inputs that once found a fault.
#include <gtest/gtest.h>

#include <algorithm>

#include "codec/text/values.hpp"
#include "dataplane/random.hpp"
#include "tests/fuzz/target.hpp"
#include "tests/support/files.hpp"

namespace tcaptain::fuzz {

void PrintTo(const Target& target, std::ostream* out) { *out << target.name; }

namespace {

Octets mutant_of(Octets octets, Random& random) {
    for (u64 changes = 1 + random.below(3); changes > 0 && !octets.empty(); --changes) {
        const auto at = octets.begin() + long(random.below(octets.size()));
        const u64 kind = random.below(8);
        if (kind < 4) *at ^= u8(1 << random.below(8));
        if (kind == 4) *at = u8(random.next());
        if (kind == 5) octets.insert(at, u8(random.next()));
        if (kind == 6) octets.erase(at);
        if (kind == 7) octets.erase(at, octets.end());
    }
    return {octets.begin(), octets.end()};  // With no spare room, so that a read past the end is seen.
}

using Properties = testing::TestWithParam<Target>;

TEST_P(Properties, HoldForSeedsAndTheirMutants) {
    constexpr size_t octets_of_mutants = 100'000;
    const Inputs seeds = GetParam().seeds();
    size_t accepted = 0;
    for (const Octets& seed : seeds) ASSERT_NO_THROW(accepted += GetParam().run(seed)) << text::to_hex(seed);
    EXPECT_GT(accepted, seeds.size() / 10) << "the seeds do not get past the first checks";
    Random random(1);
    for (size_t spent = 0; spent < octets_of_mutants;) {
        const Octets mutant = mutant_of(seeds[random.below(seeds.size())], random);
        ASSERT_NO_THROW(GetParam().run(mutant)) << text::to_hex(mutant);
        spent += 1 + mutant.size();
    }
}

INSTANTIATE_TEST_SUITE_P(Fuzz, Properties, testing::ValuesIn(targets()), testing::PrintToStringParamName());

// A file's name starts with its target's and a dash.
TEST(Fuzz, InputsThatOnceFoundAFaultPass) {
    const std::vector<Target> all = targets();
    for (const auto& entry : std::filesystem::directory_iterator(test::source_dir() / "tests/fuzz/found")) {
        const std::string name = entry.path().filename();
        const auto target = std::ranges::find(all, name.substr(0, name.find('-')), &Target::name);
        ASSERT_NE(target, all.end()) << name;
        const std::string content = test::read_file(entry.path());
        EXPECT_NO_THROW(target->run(Octets(content.begin(), content.end()))) << name;
    }
}

}  // namespace
}  // namespace tcaptain::fuzz
