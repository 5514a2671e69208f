#include "harness/scenario/bgpsec_use.h"

#include "harness/scenario/scenario.h"

namespace pathproof {
namespace {

void unite(Families& families, Families more) {
  families = {families.ipv4 || more.ipv4, families.ipv6 || more.ipv6};
}

// Those in which any other router sends something. Raw octets and loads may be of any family.
Families families_sent_by_others(const Scenario& scenario, std::size_t router) {
  const auto has_load = [](const Check* check) { return check->load.has_value(); };
  if (!scenario.steps_of<Send>().empty() ||
      std::ranges::any_of(scenario.steps_of<Check>(), has_load)) {
    return scenario.families();
  }

  Families families;
  for (const Announce* announce : scenario.steps_of<Announce>()) {
    if (scenario.topology->end(announce->sessions.at(0)).router != router) {
      families.add(announce->prefix.family());
    }
  }
  return families;
}

// A router's own verdict, its choice, its sessions and what it withholds all show without them.
bool signatures_sent_matter(const Scenario& scenario, std::size_t router) {
  const auto depends = [&](const Condition* condition) {
    return std::holds_alternative<ExpectRoute>(*condition) ||
           scenario.topology->end(subject_of(*condition)).router != router;
  };
  return std::ranges::any_of(scenario.conditions(), depends) ||
         std::ranges::any_of(scenario.steps_of<Check>(),
                             [](const Check* check) { return check->load.has_value(); });
}

void add_expected_offers(const Scenario& scenario, std::size_t router, BgpsecUse& use) {
  for (const Condition* condition : scenario.conditions()) {
    const auto* open = std::get_if<ExpectOpen>(condition);
    if (open == nullptr || scenario.topology->end(open->subject).router != router) {
      continue;
    }
    for (const Family family : all_families) {
      if (std::ranges::count(open->has, fmt::format("bgpsec-send-{}", family)) > 0) {
        use.send.add(family);
      }
      if (std::ranges::count(open->has, fmt::format("bgpsec-receive-{}", family)) > 0) {
        use.receive.add(family);
      }
    }
  }
}

}  // namespace

BgpsecUse bgpsec_use_of(const Scenario& scenario, std::size_t router) {
  const Families arriving = families_sent_by_others(scenario, router);
  const Families leaving =
      signatures_sent_matter(scenario, router) ? scenario.families() : Families();

  BgpsecUse use;
  for (const Topology* topology : scenario.topologies()) {
    for (const SessionId id : topology->sessions_of(router)) {
      const Peering& own = topology->end(id).peering;
      const Peering& other = topology->end(id.twin()).peering;
      const Families carried = own.families & other.families;
      const bool required = own.require_bgpsec || other.require_bgpsec;
      unite(use.send,
            own.bgpsec_send & other.bgpsec_receive & carried & (required ? carried : leaving));
      unite(use.receive,
            own.bgpsec_receive & other.bgpsec_send & carried & (required ? carried : arriving));
    }
  }
  add_expected_offers(scenario, router, use);
  return use;
}

}  // namespace pathproof
