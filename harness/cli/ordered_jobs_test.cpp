#include "harness/cli/ordered_jobs.h"

#include <latch>

#include "speakers/wire/testing.h"

namespace pathproof {
namespace {

TEST(OrderedJobs, GoOnPastASlowJobAndFinishInOrder) {
  constexpr int later_jobs = 40;
  std::latch later_done(later_jobs);
  std::vector<int> finished;
  OrderedJobs jobs(2);
  for (int i = 0; i <= later_jobs; ++i) {
    jobs.add(
        [&, i] {
          i == 0 ? later_done.wait() : later_done.count_down();
          return OrderedJobs::Outcome{[&, i] { finished.push_back(i); }};
        },
        10'000);
  }
  jobs.finish();
  EXPECT_EQ(finished.size(), later_jobs + 1);
  EXPECT_TRUE(std::ranges::is_sorted(finished));
}

TEST(OrderedJobs, HoldFewLargeOutcomes) {
  constexpr int threads = 3;
  std::atomic<int> held = 0;
  int most_held = 0;
  OrderedJobs jobs(threads);
  for (int i = 0; i < 300; ++i) {
    jobs.add(
        [&] {
          ++held;
          return OrderedJobs::Outcome{[&] { most_held = std::max(most_held, held--); },
                                      100 * mebibyte};
        },
        1);
  }
  jobs.finish();
  EXPECT_EQ(held, 0);
  EXPECT_LE(most_held, threads + 1);
}

}  // namespace
}  // namespace pathproof
