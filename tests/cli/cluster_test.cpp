// A run in parts.
#include <nlohmann/json.hpp>

#include "report/saved_result.hpp"
#include "tests/support/traffic.hpp"

namespace tcaptain::test {
namespace {

using testing::HasSubstr;

/// With no environment but this, as the tests may themselves run under a launcher.
Command under(const Command& environment, const Command& command) {
    return Command{"env", "-i"} + environment + command;
}

std::string part_under(const Command& environment, const Command& options = {}) {
    const Json part = result_of(under(environment, load(Command{"sri-sm", "--count", "8"} + options)))["part"];
    return part["index"].dump() + "/" + part["of"].dump();
}

TEST(Part, ComesFromTheInnermostLauncherUnlessItIsGiven) {
    const Command slurm{"SLURM_PROCID=2", "SLURM_STEP_NUM_TASKS=4"};
    EXPECT_EQ(part_under(slurm), "3/4");
    EXPECT_EQ(part_under(slurm + Command{"PMI_RANK=1", "PMI_SIZE=2"}), "2/2");
    EXPECT_EQ(part_under(slurm, {"--part", "1/2"}), "1/2");
    EXPECT_EQ(part_under({"SLURM_PROCID=0", "SLURM_NTASKS=4"}), "1/1");  // A batch script, outside srun
    EXPECT_EQ(part_under({"JOB_COMPLETION_INDEX=4"}, {"--part", "auto/5"}), "5/5");
}

TEST(Part, IsRefusedWhenItCannotBeRight) {
    const auto refusal = [](const Command& environment, const Command& options) {
        return refusal_of(under(environment, load(Command{"sri-sm", "--count", "1"} + options)));
    };
    EXPECT_THAT(refusal({}, {"--part", "0/4"}), HasSubstr("from 1 to 4"));
    EXPECT_THAT(refusal({}, {"--part", "5/4"}), HasSubstr("from 1 to 4"));
    EXPECT_THAT(refusal({}, {"--part", "2"}), HasSubstr("I/N"));
    EXPECT_THAT(refusal({}, {"--part", "auto/4"}), HasSubstr("no rank"));
    EXPECT_THAT(refusal({"JOB_COMPLETION_INDEX=1"}, {}), HasSubstr("--part auto/N"));
    EXPECT_THAT(refusal({"JOB_COMPLETION_INDEX=4"}, {"--part", "auto/4"}), HasSubstr("JOB_COMPLETION_INDEX"));
    EXPECT_THAT(refusal({"PMI_RANK=0", "PMI_SIZE=2"}, {"--part", "auto/3"}), HasSubstr("2 processes, not 3"));
    EXPECT_THAT(refusal_of(tcaptain({"capacity", "sri-sm", "--part", "1/2"})), HasSubstr("cannot run in parts"));
}

TEST(Part, TakesItsOwnRowsOfAFeedAndItsOwnRandomValues) {
    SKIP_WITHOUT_PROGRAM("tshark");
    const ScratchDir scratch;
    std::string rows = "imsi\n";
    for (int i = 0; i < 10'000; ++i) rows += "0010100000" + std::to_string(10'000 + i) + "\n";
    const std::string feed = scratch.write("f.csv", rows);
    const auto imsis = [&](const std::string& part, const std::string& order) {
        result_of(load({"send-auth-info", "--count", "5", "--feed", feed, "--feed-order", order, "--seed", "1",
                        "--part", part + "/2", "--pcap", scratch.path("{part}.pcap")}));
        return dissect(scratch.path(part + ".pcap"), {"e212.imsi"})["e212.imsi"];
    };
    EXPECT_EQ(imsis("2", "sequential"), (Values{"001010000010001", "001010000010003"}));
    EXPECT_EQ(distinct(imsis("1", "random") + imsis("2", "random")).size(), 5U);
}

TEST(Part, WithNoDialogueOfItsOwnIsStillMerged) {
    const ScratchDir scratch;
    for (const char* part : {"1/2", "2/2"})
        EXPECT_EQ(run(load({"sri-sm", "--count", "1", "--part", part, "--json", scratch.path("r.json")})).status, 0);
    const Json merged = result_of(tcaptain({"report", scratch.path("r.part1.json"), scratch.path("r.part2.json")}));
    EXPECT_EQ(merged["dialogues"]["offered"], 1);
}

TEST(Mpirun, RanksShareOneRunAndReportMergesThem) {
    SKIP_WITHOUT_PROGRAM("mpirun.openmpi");
    SKIP_WITHOUT_PROGRAM("tshark");
    const ScratchDir scratch;
    const Command mpirun{"mpirun.openmpi",
                         "--allow-run-as-root",
                         "--oversubscribe",
                         "--bind-to",
                         "none",
                         "--mca",
                         "oob_tcp_if_include",
                         "lo",
                         "--mca",
                         "plm",
                         "isolated",
                         "-n",
                         "3"};
    const Finished ranks =
        run(mpirun + load({"sri-sm", "--count", "1000", "--rate", "3k", "--seed", "1", "--opc", "10{part}", "--json",
                           scratch.path("run.json"), "--pcap", scratch.path("wire-{part}.pcap")}));
    ASSERT_EQ(ranks.status, 0) << ranks.err;
    EXPECT_THAT(ranks.err, HasSubstr("part 2 of 3, by its rank from Open MPI"));

    Command files;
    Values msisdns;
    Values ids;
    std::vector<size_t> buckets;  // Of each dialogue's latency
    for (const std::string part : {"1", "2", "3"}) {
        files.push_back(scratch.path("run.part" + part + ".json"));
        const Json result = Json::parse(read_file(files.back()));
        EXPECT_EQ(result["dialogues"]["completed"], part == "1" ? 334 : 333);
        report::histogram_of(result["latency_us"]).for_each([&](size_t bucket, u64 count) {
            buckets.insert(buckets.end(), count, bucket);
        });
        Fields found = dissect(scratch.path("wire-" + part + ".pcap"),
                               {"e164.msisdn", "tcap.otid", "m3ua.protocol_data_opc"}, {"-Y", "tcap.otid"});
        EXPECT_THAT(found["m3ua.protocol_data_opc"], testing::Each("10" + part));
        std::erase(found["e164.msisdn"], "447700900001");  // The SMS centre
        msisdns = msisdns + found["e164.msisdn"];
        ids = ids + found["tcap.otid"];
    }
    EXPECT_EQ(distinct(msisdns).size(), 1000U);
    EXPECT_EQ(distinct(ids).size(), 1000U);

    const Json merged = result_of(tcaptain(Command{"report"} + files));
    EXPECT_EQ(merged["dialogues"]["offered"], 1000);
    EXPECT_EQ(merged["dialogues"]["completed"], 1000);
    ASSERT_EQ(buckets.size(), 1000U);
    std::ranges::sort(buckets);
    for (const auto& [key, rank] : {std::pair{"p50", 500}, {"p90", 900}, {"p99", 990}, {"p99_9", 999}, {"max", 1000}}) {
        const i64 nanoseconds = std::llround(merged["latency_us"][key].get<double>() * 1e3);
        EXPECT_EQ(engine::Histogram::index_of(nanoseconds), buckets[rank - 1]) << key;
    }
}

}  // namespace
}  // namespace tcaptain::test
