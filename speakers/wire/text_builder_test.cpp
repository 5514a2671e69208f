#include "speakers/wire/text_builder.h"

#include "speakers/wire/testing.h"

namespace pathproof {
namespace {

TEST(TextBuilder, WritesEveryGroupOfDigitsAtEveryLengthAndGrows) {
  TextBuilder text;
  std::string expected;
  for (std::uint64_t group = 0; group < 10'000; ++group) {
    for (const std::uint64_t number :
         {group, group * 10'000, group * 10'001, group * 100'000, UINT64_MAX - group}) {
      text.add(number, " ");
      expected += std::to_string(number) + " ";
    }
  }
  EXPECT_TRUE(text.view() == expected);
}

}  // namespace
}  // namespace pathproof
