#include "harness/history/traits.h"

#include <gtest/gtest.h>

#include "harness/history/testing.h"

namespace pathproof::explore::samples {
namespace {

TEST(Traits, TellHowARoaLiesToARouteWhicheverCameFirst) {
  for (const auto& [text, expected] : {std::pair{"192.0.0.0/16", "wider-roa"},
                                       {"192.0.2.0/25", "narrower-roa"},
                                       {"192.0.2.255/32", "narrower-roa"},
                                       {"192.0.2.0/24", ""},
                                       {"192.0.3.0/24", ""}}) {
    const Prefix other = parse_prefix(text);
    History history = among({Kind::customer});
    then(history, RpkiEdit{true, Roa{other, other.length, origin}});
    then(history, announce(0, "64496"));

    const Traits asked{Trait::wider_roa, Trait::narrower_roa};
    EXPECT_EQ(joined((traits_of(history) & asked).list()), expected) << text;
    std::swap(history.events[0].what, history.events[1].what);
    EXPECT_EQ(joined((traits_of(history) & asked).list()), expected) << text;
  }
}

TEST(Traits, ARouteIsNoRivalOfTheOneThatItReplaces) {
  History history = among({Kind::customer, Kind::customer});
  then(history, announce(0, "64496"));
  then(history, announce(0, "64497"));
  EXPECT_FALSE(traits_of(history).has(Trait::rivals));
  then(history, announce(1, "64496"));
  EXPECT_TRUE(traits_of(history).has(Trait::rivals));
}

}  // namespace
}  // namespace pathproof::explore::samples
