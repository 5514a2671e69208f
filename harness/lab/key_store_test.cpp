#include "harness/lab/key_store.h"

#include "speakers/crypto/public_key.h"
#include "speakers/wire/testing.h"

namespace pathproof {
namespace {

RouterKey served_key(const KeyName& name) {
  return std::get<RouterKey>(KeyStore(1).resolve({true, name}).record);
}

TEST(KeyStore, PublishesKeysThatShareAPart) {
  const RouterKey usual = served_key({Asn{1}});
  EXPECT_EQ(served_key({.as = Asn{2}, .of = Asn{1}}), (RouterKey{usual.ski, usual.spki, Asn{2}}));

  const RouterKey twin = served_key({.as = Asn{1}, .name = "twin", .ski_of = Asn{1}});
  EXPECT_EQ(twin.ski, usual.ski);
  EXPECT_NE(twin.spki, usual.spki);
  EXPECT_TRUE(PublicKey(twin.spki).usable());
}

TEST(KeyStore, SpoilsAKeyInADifferentWayForEachFlaw) {
  std::set<Bytes> seen;
  for (const std::string& word : keywords_of<KeyFlaw>()) {
    const RouterKey key = served_key({.as = Asn{1}, .flaw = parse_keyword<KeyFlaw>(word)});
    EXPECT_EQ(key.ski, served_key({Asn{1}}).ski);
    EXPECT_FALSE(PublicKey(key.spki).usable()) << word;
    EXPECT_TRUE(seen.insert(key.spki).second) << word;
  }
}

}  // namespace
}  // namespace pathproof
