#include "harness/judge/recorded_aspa.h"

#include "harness/judge/explain.h"

namespace pathproof {
namespace {

AspaAssessment verified(const AsPath& path, const AspaIngress& ingress, const AspaTable& table) {
  const AspaResult result = verify_aspa(path, ingress, table);
  AspaAssessment found{result.verdict, explain_aspa(result, ingress.direction, table)};
  if (result.verdict == AspaVerdict::invalid && result.flaw.empty()) {
    const std::size_t top = result.path.size() - result.ramps.max_up_ramp;
    found.hops.emplace_back(result.path.at(top), result.path.at(top - 1));
    if (const std::size_t down = result.ramps.max_down_ramp; down > 0) {
      found.hops.emplace_back(result.path.at(down - 1), result.path.at(down));
    }
  }
  return found;
}

// A collector is no AS's customer or peer. So its feeder's route is judged as the feeder received
// it, from the next AS on the path.
AspaAssessment as_the_sender_received_it(AsPath path, Asn sender, const AsRelations& relations,
                                         const AspaTable& table) {
  const AsPath whole = path;
  std::vector<Asn>& newest = path.segments.front().ases;
  newest.erase(newest.begin(), std::ranges::find_if(newest, [&](Asn as) { return as != sender; }));
  if (newest.empty()) {
    path.segments.erase(path.segments.begin());
  }
  const std::optional<Asn> next = path.first();
  if (!next || path.has(SegmentType::set)) {
    return verified(whole, {}, table);  // The relation makes no difference.
  }

  const std::optional<Relation> relation = relations.of(*next, sender);
  if (!relation) {
    return {{},
            fmt::format("the relations do not say what AS {} is to AS {}; give --relation", *next,
                        sender)};
  }
  AspaAssessment found = verified(path, {direction_from(*relation)}, table);
  found.reason =
      fmt::format("as AS {} received it from its {}: {}", sender, *relation, found.reason);
  return found;
}

AspaAssessment by_relations(const AsPath& path, const Knowledge& known, const AspaTable& table) {
  // A route server is not on the path, and CAIDA would list it as a peer if at all.
  const std::optional<Asn> sender = path.first();
  if (!sender || sender != known.sender.value_or(*sender)) {
    return {{},
            "the path does not start with the sender, so the relations do not apply; give "
            "--relation"};
  }
  if (const auto relation =
          known.receiver ? known.relations->of(*sender, *known.receiver) : std::nullopt) {
    return verified(path, {direction_from(*relation)}, table);
  }
  return as_the_sender_received_it(path, *sender, *known.relations, table);
}

}  // namespace

AspaAssessment assess_recorded_aspa(const AsPath& path, const Knowledge& known, SeenIn view,
                                    const AspaTable& table) {
  if (!known.relation) {
    return known.relations ? by_relations(path, known, table)
                           : AspaAssessment{{}, "the relation is unknown; give --relation"};
  }

  // An import policy may have put other ASes in front.
  AspaIngress ingress = aspa_ingress(known.adjacency);
  if (!known.sender || view == SeenIn::in_post) {
    ingress.neighbour.reset();
  }
  return verified(path, ingress, table);
}

}  // namespace pathproof
