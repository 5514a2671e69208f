#include "harness/scenario/vacuity.h"

#include <numeric>

namespace pathproof {
namespace {

// For each router, a number that it shares with all that it is linked to, however indirectly.
std::vector<std::size_t> islands_of(const Topology& topology) {
  std::vector<std::size_t> parent(topology.routers.size());
  std::iota(parent.begin(), parent.end(), 0);
  const auto root = [&](std::size_t router) {
    while (parent[router] != router) {
      router = parent[router] = parent[parent[router]];
    }
    return router;
  };

  for (const Link& link : topology.links) {
    parent[root(link[0].router)] = root(link[1].router);
  }
  for (std::size_t router = 0; router < parent.size(); ++router) {
    parent[router] = root(router);
  }
  return parent;
}

// What the steps so far have put into the network.
class Offers {
 public:
  explicit Offers(const Topology& topology) : topology_(topology), islands_(islands_of(topology)) {}

  void add(const Announce& step) {
    const std::size_t island = island_of(step.sessions.at(0));
    islands_by_prefix_[step.prefix].insert(island);
    if (!step.forgery) {
      return;
    }
    for (const Fault& fault : step.forgery->faults) {
      if (fault.kind == FaultKind::second_prefix) {
        islands_by_prefix_[fault.prefix].insert(island);
      }
    }
    for (const AttributeEdit& edit : step.forgery->edits) {
      if (edit.value && edit.type == attribute::mp_reach) {
        raw_.insert(*edit.value);
      }
    }
  }
  void add(const Send& step) { raw_.insert(step.octets); }
  void add(const Check& check) { any_table_ = any_table_ || check.load; }
  void add(const auto& /*any other step*/) {}

  // Empty if something may have offered it.
  [[nodiscard]] std::string why_never_offered(const ExpectNone& absence) const {
    const auto found = islands_by_prefix_.find(absence.prefix);
    const bool announced = found != islands_by_prefix_.end();
    if ((announced && found->second.contains(island_of(absence.subject))) || any_table_ ||
        in_raw_octets(absence.prefix)) {
      return {};
    }
    return announced ? fmt::format("no router that is linked to {} has offered {}",
                                   topology_.router_at(absence.subject).name, absence.prefix)
                     : fmt::format("no step before it has offered {}", absence.prefix);
  }

 private:
  [[nodiscard]] std::size_t island_of(SessionId end) const {
    return islands_[topology_.end(end).router];
  }

  // Raw octets may be wrong on purpose, so they are searched and not parsed.
  [[nodiscard]] bool in_raw_octets(const Prefix& prefix) const {
    const ByteView start = ByteView(prefix.address.octets).first(prefix.length / 8U);
    return std::ranges::any_of(raw_, [&](const Bytes& octets) {
      return start.empty() || !std::ranges::search(octets, start).empty();
    });
  }

  const Topology& topology_;
  std::vector<std::size_t> islands_;
  std::map<Prefix, std::set<std::size_t>> islands_by_prefix_;
  std::set<Bytes> raw_;
  bool any_table_ = false;
};

bool leave_no_other_case(const ExpectSession& one, const ExpectSession& other) {
  return one.subject.link == other.subject.link && one.up != other.up;
}

bool leave_no_other_case(const ExpectRoute& route, const ExpectNone& absence) {
  const bool any_route = !route.secure_path && !route.as_path && !route.length &&
                         !route.signatures && route.algorithms.empty() && !route.unchanged_from &&
                         route.chain.empty() && route.attributes.empty() &&
                         route.communities.empty() && route.large_communities.empty() &&
                         !route.next_hop && !route.resent;
  return any_route && !absence.was_there && route.subject == absence.subject &&
         route.prefix == absence.prefix;
}

bool leave_no_other_case(const auto& /*one*/, const auto& /*other*/) {
  return false;
}

std::string why_it_cannot_fail(const Check& check, const Offers& offers) {
  for (const Condition& condition : check.alternatives) {
    const auto* absence = std::get_if<ExpectNone>(&condition);
    if (std::string why = absence != nullptr && !absence->was_there
                              ? offers.why_never_offered(*absence)
                              : std::string();
        !why.empty()) {
      return why;
    }

    for (const Condition& other : check.alternatives) {
      if (std::visit([](const auto& a, const auto& b) { return leave_no_other_case(a, b); },
                     condition, other)) {
        return "its alternatives leave no other case";
      }
    }
  }
  return {};
}

}  // namespace

std::map<const Check*, std::string> checks_that_cannot_fail(const Scenario& scenario) {
  std::map<const Check*, std::string> found;
  Offers offers(*scenario.topology);
  for (const Step& step : scenario.steps) {
    const auto* check = std::get_if<Check>(&step);
    if (std::string why = check != nullptr ? why_it_cannot_fail(*check, offers) : "";
        !why.empty()) {
      found[check] = std::move(why);
    }
    std::visit([&](const auto& each) { offers.add(each); }, step);
  }
  return found;
}

}  // namespace pathproof
