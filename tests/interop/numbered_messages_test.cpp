#include "tests/interop/numbered_messages.hpp"

#include <gtest/gtest.h>

namespace tcaptain::test {
namespace {

constexpr NumberedMessages plan{.count = 4, .streams = 2};

MessageChecker after(std::initializer_list<u32> numbers) {
    MessageChecker checker(plan);
    for (const u32 number : numbers)
        checker.receive(plan.stream(number), NumberedMessages::ppid, NumberedMessages::message(number));
    return checker;
}

std::string fault_of(u16 stream, u32 ppid, Bytes message) {
    MessageChecker checker(plan);
    checker.receive(stream, ppid, message);
    return checker.fault();
}

TEST(MessageChecker, LetsOneStreamOvertakeAnother) { EXPECT_TRUE(after({1, 3, 0, 2}).complete()); }

TEST(MessageChecker, NoticesLossDuplicationAndDisorder) {
    EXPECT_FALSE(after({0, 1, 2}).complete());
    EXPECT_FALSE(after({0, 1, 2, 3, 3}).complete());
    EXPECT_EQ(after({0, 0}).fault(), "message 0 came twice");
    EXPECT_EQ(after({2, 0}).fault(), "message 2 came before message 0");
    EXPECT_EQ(after({0, 2, 4}).fault(), "message 4 was never sent");
}

TEST(MessageChecker, NoticesAnyChangeToAMessage) {
    Octets message = NumberedMessages::message(0);
    EXPECT_EQ(fault_of(1, NumberedMessages::ppid, message), "message 0 came on stream 1");
    EXPECT_EQ(fault_of(0, 0, message), "message 0 has PPID 0");
    EXPECT_EQ(fault_of(0, NumberedMessages::ppid, Bytes(message).first(message.size() - 1)), "message 0 is damaged");
    message.back() ^= 1;
    EXPECT_EQ(fault_of(0, NumberedMessages::ppid, message), "message 0 is damaged");
}

TEST(NumberedMessages, SomeNeedFragmentsAndMostDoNot) {
    int large = 0;
    for (u32 number = 0; number < 10'000; ++number) large += NumberedMessages::message(number).size() > 1500 ? 1 : 0;
    EXPECT_GT(large, 100);
    EXPECT_LT(large, 300);
}

}  // namespace
}  // namespace tcaptain::test
