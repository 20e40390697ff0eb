// The timer wheel, the transaction table and the ring, each against a plain model.
#include <gtest/gtest.h>

#include <map>
#include <set>
#include <thread>

#include "codec/text/values.hpp"
#include "dataplane/random.hpp"
#include "dataplane/record_ring.hpp"
#include "dataplane/sctp/checksum.hpp"
#include "dataplane/tcap/table.hpp"
#include "dataplane/timer_wheel.hpp"

namespace tcaptain {
namespace {

using tcap::Table;
using Kind = Table::Found::Kind;

Duration any_length(Random& random, int bits) { return Duration(random.below(u64{1} << random.below(bits))); }

TEST(TimerWheel, FiresEachRunningTimerOnceNeverEarlyAndWithinATick) {
    for (u64 seed = 0; seed < 10; ++seed) {
        Random random(seed);
        Time now{123'456'789ns * (seed + 1)};
        TimerWheel wheel(64, now);
        std::map<u32, Time> model;
        size_t fired = 0;
        for (int round = 0; round < 6000; ++round) {
            const auto handle = u32(random.below(64));
            if (random.chance(0.2)) {
                wheel.stop(handle);
                model.erase(handle);
            } else {
                wheel.start(handle, model[handle] = now + any_length(random, 43));
            }
            now += any_length(random, random.chance(0.01) ? 40 : 28);
            size_t budget = 1000;
            while (const auto expired = wheel.next_expired(now, budget)) {
                ASSERT_TRUE(model.contains(*expired));
                ASSERT_LE(model[*expired], now);
                fired += model.erase(*expired);
            }
            for (const auto& [running, deadline] : model) ASSERT_GT(deadline + 16385ns, now) << "timer " << running;
        }
        EXPECT_GT(fired, 2000U);
    }
}

TEST(TimerWheel, ABudgetSpreadsAFloodOverSeveralRounds) {
    const Time start{1s};
    TimerWheel wheel(1000, start);
    for (u32 handle = 0; handle < 1000; ++handle) wheel.start(handle, start + 1ms);
    for (int round = 0; round < 10; ++round) {
        size_t budget = 100;
        int fired = 0;
        while (wheel.next_expired(start + 2ms, budget)) ++fired;
        EXPECT_EQ(fired, 100);
    }
}

tcap::TransactionId open_one(Table& table, tcap::Handle& handle) {
    handle = table.take();
    table[handle].state = tcap::State::active;
    return table.id_of(table[handle]);
}

TEST(Table, NeverGivesOneIdToTwoOpenTransactionsAndStaysInItsShare) {
    for (u64 seed = 0; seed < 40; ++seed) {
        Random random(seed);
        const auto lowest = u32(random.below(1000));
        const IdSettings ids{
            .lowest = lowest, .highest = lowest + 2 + u32(random.below(900)), .length = 2, .start = random.next()};
        Table table(ids, 1, 3, 1 + random.below(100));
        std::map<u32, tcap::Handle> open;
        for (int round = 0; round < 3000; ++round) {
            if (!table.is_full() && random.chance(0.55)) {
                tcap::Handle handle = 0;
                const auto id = open_one(table, handle);
                ASSERT_TRUE(open.emplace(id.number(), handle).second);
                ASSERT_EQ((id.number() - lowest) / table.share(), 1U);
                ASSERT_EQ(table.find(id.bytes()).kind, Kind::open);
                ASSERT_EQ(table.find(id.bytes()).place, handle);
            } else if (!open.empty()) {
                const auto victim = std::next(open.begin(), long(random.below(open.size())));
                const auto id = table.id_of(table[victim->second]);
                table.release(victim->second);
                open.erase(victim);
                ASSERT_EQ(table.find(id.bytes()).kind, Kind::late) << "seed " << seed;
            }
            ASSERT_EQ(table.open(), open.size());
        }
    }
}

TEST(Table, GoesThroughItsWholeRangeBeforeItReusesAnId) {
    Table table({.lowest = 1, .highest = 1000}, 0, 1, 8);
    std::set<u32> seen;
    for (int i = 0; i < 1000; ++i) {
        tcap::Handle handle = 0;
        seen.insert(open_one(table, handle).number());
        table.release(handle);
    }
    EXPECT_EQ(seen.size(), 1000U);
    EXPECT_EQ(*seen.begin(), 1U);
    EXPECT_EQ(*seen.rbegin(), 1000U);
}

TEST(Table, AnIdIsItsOctetsAndItsLength) {
    Table table({.lowest = 0x0102, .highest = 0x0501, .length = 3, .little_endian = true}, 0, 2, 16);
    tcap::Handle handle = 0;
    EXPECT_EQ(text::to_hex(open_one(table, handle).bytes()), "020100");
    EXPECT_EQ(table.find(text::parse_hex("0201")).kind, Kind::unknown);
    EXPECT_EQ(table.find(text::parse_hex("02010000")).kind, Kind::unknown);
    EXPECT_EQ(table.find(text::parse_hex("030100")).kind, Kind::unknown);
    EXPECT_EQ(table.find(text::parse_hex("020300")).kind, Kind::elsewhere);
    EXPECT_EQ(table.find(text::parse_hex("020300")).place, 1U);
    EXPECT_EQ(table.find(text::parse_hex("020500")).kind, Kind::unknown);
}

TEST(RecordRing, CarriesRecordsWholeAndInOrderBetweenThreads) {
    constexpr size_t count = 20'000;
    RecordRing ring(4096);
    const auto record_of = [](size_t number) { return Octets(number * 7 % 1000, u8(number)); };
    const std::jthread producer([&] {
        for (size_t number = 0; number < count; ++number) {
            while (!ring.push(record_of(number))) std::this_thread::yield();
        }
    });
    size_t wrong = 0;
    for (size_t number = 0; number < count; ++number) {
        Bytes record;
        while (!ring.read(record)) std::this_thread::yield();
        wrong += equal(record, record_of(number)) ? 0 : 1;
        ring.release();
    }
    EXPECT_EQ(wrong, 0U);
}

TEST(Checksum, AgreesWithTheVectorOfRfc3720) {
    Octets packet(32, 0);  // B.4: 32 octets of zeros
    packet[9] = 0x55;      // The packet's own checksum does not count.
    sctp::set_checksum(packet, sctp::checksum(packet));
    EXPECT_EQ(text::to_hex(Bytes(packet).subspan(8, 4)), "aa36918a");
}

TEST(Checksum, AgreesWithTheBitwiseDefinitionAtEverySize) {
    Random random(1);
    Octets packet(sctp::common_header_size);
    for (; packet.size() <= 1500; packet.push_back(u8(random.next()))) {
        u32 crc = 0xFFFFFFFF;
        for (const u8 octet : packet) {
            crc ^= octet;
            for (int bit = 0; bit < 8; ++bit) crc = crc >> 1 ^ (crc & 1) * 0x82F63B78;
        }
        ASSERT_EQ(sctp::checksum(packet), ~crc) << packet.size();
    }
}

}  // namespace
}  // namespace tcaptain
