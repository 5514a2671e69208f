#include "harness/judge/recorded_aspa.h"

#include "harness/judge/explain.h"

namespace pathproof {
namespace {

AspaAssessment verified(const AsPath& path, const AspaIngress& ingress, const AspaTable& table,
                        TextBuilder& reason) {
  const AspaResult result = verify_aspa(path, ingress, table);
  explain_aspa(reason, result, ingress.direction, table);
  AspaAssessment found{result.verdict};
  if (result.verdict == AspaVerdict::invalid && result.flaw.empty()) {
    const std::size_t top = result.path.size() - result.ramps.max_up_ramp;
    found.hops.reserve(2);
    found.hops.emplace_back(result.path.at(top), result.path.at(top - 1));
    if (const std::size_t down = result.ramps.max_down_ramp; down > 0) {
      found.hops.emplace_back(result.path.at(down - 1), result.path.at(down));
    }
  }
  return found;
}

// A collector is no AS's customer or peer. So its feeder's route is judged as the feeder received
// it, from the next AS on the path.
AspaAssessment as_the_sender_received_it(const AsPath& whole, Asn sender,
                                         const AsRelations& relations, const AspaTable& table,
                                         TextBuilder& reason) {
  AsPath path = whole;
  std::vector<Asn>& newest = path.segments.front().ases;
  newest.erase(newest.begin(), std::ranges::find_if(newest, [&](Asn as) { return as != sender; }));
  if (newest.empty()) {
    path.segments.erase(path.segments.begin());
  }
  const std::optional<Asn> next = path.first();
  if (!next || path.has(SegmentType::set)) {
    return verified(whole, {}, table, reason);  // The relation makes no difference.
  }

  const std::optional<Relation> relation = relations.of(*next, sender);
  if (!relation) {
    reason.add("the relations do not say what AS ", *next, " is to AS ", sender,
               "; give --relation");
    return {};
  }
  reason.add("as AS ", sender, " received it from its ", keyword_of(*relation), ": ");
  return verified(path, {direction_from(*relation)}, table, reason);
}

AspaAssessment by_relations(const AsPath& path, const Knowledge& known, const AspaTable& table,
                            TextBuilder& reason) {
  // A route server is not on the path, and CAIDA would list it as a peer if at all.
  const std::optional<Asn> sender = path.first();
  if (!sender || sender != known.sender.value_or(*sender)) {
    reason.add(
        "the path does not start with the sender, so the relations do not apply; give --relation");
    return {};
  }
  if (const auto relation =
          known.receiver ? known.relations->of(*sender, *known.receiver) : std::nullopt) {
    return verified(path, {direction_from(*relation)}, table, reason);
  }
  return as_the_sender_received_it(path, *sender, *known.relations, table, reason);
}

}  // namespace

AspaAssessment assess_recorded_aspa(const AsPath& path, const Knowledge& known, SeenIn view,
                                    const AspaTable& table, TextBuilder& reason) {
  if (!known.relation && known.relations) {
    return by_relations(path, known, table, reason);
  }
  if (!known.relation) {
    reason.add("the relation is unknown; give --relation");
    return {};
  }

  // An import policy may have put other ASes in front.
  AspaIngress ingress = aspa_ingress(known.adjacency);
  if (!known.sender || view == SeenIn::in_post) {
    ingress.neighbour.reset();
  }
  return verified(path, ingress, table, reason);
}

}  // namespace pathproof
