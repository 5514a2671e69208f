// A scenario, checked and with every table expanded.
#pragma once

#include "harness/scenario/actions.h"
#include "harness/scenario/catalogue.h"
#include "harness/scenario/checks.h"
#include "harness/scenario/variation.h"

namespace pathproof {

using Step =
    WithCacheSteps<Announce, Withdraw, Send, SetSession, RequestRefresh, Wait, Reconfigure, Check>;

// Goes up when the suite asks for more, so that an older baseline can be told from a regression.
constexpr std::uint32_t suite_revision = 3;

struct Scenario {
  std::string id;
  std::string title;
  std::string description;
  Location at;
  Profile profile;
  Features stated_needs;
  std::uint32_t since = 1;  // The revision of the suite that brought it.
  Changes fixed;            // What its variants must leave alone.
  Variation variation;

  std::shared_ptr<const Topology> topology;
  CachePlan cache;
  std::vector<RpkiEdit> rpki;  // At the start, with every key that is published.
  std::set<KeyName> keys;      // Published or not.
  std::vector<Step> steps;

  template <class Kind>
  [[nodiscard]] std::vector<const Kind*> steps_of() const {
    std::vector<const Kind*> found;
    for (const Step& step : steps) {
      if (const auto* each = std::get_if<Kind>(&step)) {
        found.push_back(each);
      }
    }
    return found;
  }

  // The first topology, and each that it is reconfigured to.
  [[nodiscard]] std::vector<const Topology*> topologies() const;
  [[nodiscard]] std::vector<const Condition*> conditions() const;
  [[nodiscard]] std::vector<std::size_t> routers_under_test() const;
  // The ids of those that its checks name on a router under test.
  [[nodiscard]] std::set<std::string> requirements_tested() const;
  // Those of its prefixes; IPv4 if it has none.
  [[nodiscard]] Families families() const;
};

// What a target must be able to do to take this router's place.
Features needs_of(const Scenario& scenario, std::size_t router, const Catalogue& catalogue);

}  // namespace pathproof
