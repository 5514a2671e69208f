#include "harness/run/pool.h"

#include <unistd.h>

#include "speakers/net/output_pipe.h"
#include "speakers/wire/testing.h"

namespace pathproof {
namespace {

// What each piece of work gave, in the order in which they ended.
struct Endings {
  std::vector<std::string> texts;

  Pool::Done recorder() {
    return [this](const std::optional<std::string>& output, const std::string& failure) {
      texts.push_back(output.value_or("failed: " + failure));
    };
  }
};

TEST(Pool, GivesBackWhatWorkReturnsOrWhyItDidNot) {
  Endings endings;
  Pool pool(Capacity{1, 1});
  pool.submit({}, [] { return std::string("wb=+"); }, endings.recorder());
  pool.submit({}, []() -> std::string { throw std::runtime_error("no"); }, endings.recorder());
  pool.submit({}, []() -> std::string { _exit(3); }, endings.recorder());
  pool.finish();
  EXPECT_THAT(endings.texts, testing::ElementsAre("wb=+", "failed: no", HasSubstr("status 3")));
}

TEST(Pool, StartsMoreWorkWhileOneOnlyWaits) {
  const auto [awaited, signal] = make_pipe();
  const int reading = awaited.get();
  const int writing = signal.get();
  Endings endings;
  Pool pool(Capacity{1, 2});
  const auto waits = [reading] {
    const Pool::Waiting waiting;
    char octet = 0;
    return std::to_string(read(reading, &octet, 1));
  };
  pool.submit({}, waits, endings.recorder());
  pool.submit({}, [writing] { return std::to_string(write(writing, "x", 1)); }, endings.recorder());
  pool.finish();
  EXPECT_THAT(endings.texts, testing::ElementsAre("1", "1"));
}

TEST(Pool, HoldsWorkBackWhileTheCoresAreTakenOrTheCapIsReached) {
  for (const Capacity capacity : {Capacity{1, 8}, Capacity{1, 1}}) {
    Endings endings;
    Pool pool(capacity);
    const auto work = [capacity] {
      const auto waiting = capacity.total == 1 ? std::make_unique<Pool::Waiting>() : nullptr;
      return std::string("done");
    };
    pool.submit({}, work, endings.recorder());
    pool.submit({}, work, endings.recorder());
    EXPECT_EQ(endings.texts.size(), 1);
  }
}

}  // namespace
}  // namespace pathproof
