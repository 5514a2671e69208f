#include "harness/files/shell_word.h"

#include "speakers/wire/testing.h"

namespace pathproof {
namespace {

TEST(ShellWords, AreSplitAsAShellWould) {
  EXPECT_THAT(split_shell_words(R"( gdb -ex 'break f'"oo" a\ b "" "\"\n" $HOME )"),
              testing::ElementsAre("gdb", "-ex", "break foo", "a b", "", "\"\\n", "$HOME"));
  EXPECT_THROW(split_shell_words("gdb -ex 'run"), std::invalid_argument);
}

TEST(ShellWords, ComeBackAsTheyWereWritten) {
  const std::vector<std::string> all{"plain", "", "it's", "a \"b\"\\", "là\nbas"};
  EXPECT_EQ(split_shell_words(shell_words(all)), all);
}

}  // namespace
}  // namespace pathproof
