// Counts calls of the C library's allocator, which operator new uses too, while the shards run.
#include <gtest/gtest.h>

#include "conformance/suite.hpp"
#include "tests/simulation/lab.hpp"

namespace {
size_t allocations = 0;
}

// NOLINTBEGIN(bugprone-reserved-identifier): glibc's names for its own allocator
extern "C" {
void* __libc_malloc(size_t size);
void* __libc_calloc(size_t count, size_t size);
void* __libc_realloc(void* old, size_t size);
void* __libc_memalign(size_t alignment, size_t size);

void* malloc(size_t size) noexcept { return ++allocations, __libc_malloc(size); }
void* calloc(size_t count, size_t size) noexcept { return ++allocations, __libc_calloc(count, size); }
void* realloc(void* old, size_t size) noexcept { return ++allocations, __libc_realloc(old, size); }
void* aligned_alloc(size_t alignment, size_t size) noexcept { return ++allocations, __libc_memalign(alignment, size); }
}
// NOLINTEND(bugprone-reserved-identifier)

namespace tcaptain::test {
namespace {

TEST(Allocation, NoneFromTheHandshakeOnThroughLossSegmentsAndFailures) {
    const size_t at_first = allocations;
    Lab lab;
    lab.simulation.faults("lab") = {.loss = 0.01, .duplication = 0.01, .reordering = 0.01};
    const std::string more = "sccp: {max_message_size: 120}\nsctp: {rto_min: 10ms}\n";
    lab.settings.max_open = 100'000;
    lab.start_server({"sri-sm", "camel-call"}, server_site + more, "drop=1%,delay=0s..2ms,duplicate-ids=1%");
    lab.start_client({"sri-sm", "camel-call"}, client_site + more);
    const loadgen::Plan plan = loadgen::Plan::constant(5000, 10s);
    lab.client->each([&](loadgen::Opener& opener) { opener.offer(plan, lab.simulation.now() + 3s); });
    const size_t before = allocations;
    ASSERT_GT(before, at_first) << "the allocator is not being counted";

    lab.simulation.wait(25s);

    EXPECT_EQ(allocations - before, 0U);
    const engine::Outcomes outcomes = lab.recorder->take_lap()->outcomes();
    EXPECT_GT(outcomes.completed, 45'000U);
    EXPECT_GT(outcomes.timed_out, 100U);
    EXPECT_GT(lab.client->counters().sctp_chunks_retransmitted, 100U);
    EXPECT_GT(lab.client->counters().sccp_segments_received, 100U);
}

TEST(Allocation, NoneInTheTesterOrTheBuiltInNodesThroughWholeSuites) {
    for (const char* suite : {"q787", "q755", "ydt1152", "ydt1307"}) {
        Lab lab;
        lab.cases.concurrent = true;
        const std::vector<std::string> names = conformance::cases_named(suite, lab.cases);
        lab.start_server(names);
        lab.start_client(names);
        const loadgen::Plan plan = loadgen::Plan::constant(2000, 2s);
        lab.client->each([&](loadgen::Opener& opener) { opener.offer(plan, lab.simulation.now() + 3s); });
        const size_t before = allocations;

        lab.simulation.wait(10s);

        EXPECT_EQ(allocations - before, 0U) << suite;
        EXPECT_EQ(lab.recorder->take_lap()->outcomes().completed, 4000U) << suite;
    }
}

}  // namespace
}  // namespace tcaptain::test
