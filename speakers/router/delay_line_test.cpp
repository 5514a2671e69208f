#include "speakers/router/delay_line.h"

#include "speakers/wire/testing.h"

namespace pathproof {
namespace {

TEST(DelayLine, KeepsTheOrderAndDelaysEachActionFromWhenItWasAdded) {
  constexpr Duration delay{20};
  EventLoop loop;
  DelayLine line(loop, delay);
  std::string done;
  const auto began = Clock::now();
  line.add([&] {
    done += 'a';
    line.add([&] { done += 'c'; });
  });
  line.add([&] { done += 'b'; });
  EXPECT_EQ(done, "");

  ASSERT_TRUE(loop.run_until([&] { return line.empty(); }, Duration(20'000)));
  EXPECT_EQ(done, "abc");
  EXPECT_GE(Clock::now() - began, 2 * delay);
}

}  // namespace
}  // namespace pathproof
