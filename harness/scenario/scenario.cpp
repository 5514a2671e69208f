#include "harness/scenario/scenario.h"

namespace pathproof {

// Both lie in the ranges set aside for benchmarks (RFC 2544, RFC 5180).
std::vector<const Topology*> Scenario::topologies() const {
  std::vector all{topology.get()};
  for (const Reconfigure* step : steps_of<Reconfigure>()) {
    all.push_back(step->topology.get());
  }
  return all;
}

std::vector<const Condition*> Scenario::conditions() const {
  std::vector<const Condition*> all;
  for (const Check* check : steps_of<Check>()) {
    for (const Condition& condition : check->alternatives) {
      all.push_back(&condition);
    }
  }
  return all;
}

std::vector<std::size_t> Scenario::routers_under_test() const {
  std::vector<std::size_t> found;
  for (std::size_t i = 0; i < topology->routers.size(); ++i) {
    if (topology->routers[i].under_test) {
      found.push_back(i);
    }
  }
  return found;
}

std::set<std::string> Scenario::requirements_tested() const {
  std::set<std::string> ids;
  for (const Check* check : steps_of<Check>()) {
    if (topology->router_at(subject_of(check->alternatives.at(0))).under_test) {
      ids.insert(check->requirements.begin(), check->requirements.end());
      ids.insert(check->also_shows.begin(), check->also_shows.end());
    }
  }
  return ids;
}

Families Scenario::families() const {
  Families used;
  const auto note = [&](const auto& each) {
    if constexpr (requires { each.prefix; }) {
      used.add(each.prefix.family());
    }
  };
  for (const Step& step : steps) {
    std::visit(note, step);
  }
  for (const Condition* condition : conditions()) {
    std::visit(note, *condition);
  }
  for (const Check* check : steps_of<Check>()) {
    if (check->load) {
      used.add(check->load->family);
    }
  }
  return used.any() ? used : Families{.ipv4 = true};
}

}  // namespace pathproof
