#include "harness/files/suggestion.h"

#include "speakers/wire/testing.h"

namespace pathproof {
namespace {

std::vector<std::string> among_many(std::vector<std::string> names) {
  for (int number = 0; number < 20; ++number) {
    names.push_back(fmt::format("rtr/versions/{}", number));
  }
  return names;
}

TEST(Suggestion, IsANameASlipAway) {
  EXPECT_EQ(suggestion("custmer", {"customer", "provider"}), "; did you mean 'customer'?");
  EXPECT_EQ(suggestion("Form", {"to", "from"}), "; did you mean 'from'?");
  EXPECT_EQ(suggestion("R3", {"R1", "R2", "edge"}), "; did you mean 'R1' or 'R2'?");
}

TEST(Suggestion, IsANameOfWhichAPartWasTyped) {
  const auto ids = among_many({"aspa/leak/hairpin", "aspa/leak/lateral", "aspa/chairpins"});
  for (const char* typed : {"hairpin", "hairpn", "leak/hairpin", "aspa/leak/hair"}) {
    EXPECT_EQ(suggestion(typed, ids), "; did you mean 'aspa/leak/hairpin'?") << typed;
  }
  EXPECT_THAT(suggestion("versions", ids), HasSubstr("'rtr/versions/3', or one of 16 more?"));
}

TEST(Suggestion, IsNeverAFarName) {
  EXPECT_EQ(suggestion("med", {"key", "prefix"}), "; choose from key, prefix");
  EXPECT_EQ(suggestion("x", {"a", "b"}), "; choose from a, b");
  EXPECT_EQ(suggestion("med", among_many({"key"})), "");
  EXPECT_EQ(suggestion("aspa/leak/nonsense", among_many({"aspa/leak/hairpin"})), "");
  EXPECT_EQ(suggestion("", {}), "");
}

}  // namespace
}  // namespace pathproof
