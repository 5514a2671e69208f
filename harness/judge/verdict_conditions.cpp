// <expect-verdict> and <expect-best>, which read what the router sends to its observer.
#include "harness/judge/conditions.h"
#include "harness/judge/pictures.h"

namespace pathproof {
namespace {

std::string verdict_heading(const Snapshot& snapshot, SessionId at, const Prefix& prefix) {
  const Topology& topology = snapshot.testbed.topology;
  return fmt::format("at {}, from {}  {}", topology.router_at(at).name,
                     topology.router_at(at.twin()).name, prefix);
}

// One router's view of one prefix.
class View {
 public:
  View(const Snapshot& snapshot, SessionId at, const Prefix& prefix)
      : snapshot_(snapshot),
        prefix_(prefix),
        router_(snapshot.testbed.topology.end(at).router),
        display_(snapshot.testbed.display.at(router_)),
        shown_(display_.to_observer ? snapshot.wire.route(*display_.to_observer, prefix)
                                    : nullptr) {
    const Topology& topology = snapshot.testbed.topology;
    for (const auto& kinds : {topology.router_at(at).rejected, topology.end(at).peering.rejected}) {
      rejected_.insert(kinds.begin(), kinds.end());
    }
  }

  [[nodiscard]] const VerdictDisplay& display() const { return display_; }
  // The verdicts by which it drops that neighbour's routes.
  [[nodiscard]] const std::set<VerdictKind>& rejected() const { return rejected_; }
  [[nodiscard]] const SeenRoute* shown() const { return shown_; }
  [[nodiscard]] bool has_best() const {
    return shown_ != nullptr && !shown_->update->attributes.has(tag::ineligible);
  }

  [[nodiscard]] std::vector<Grade> tags(SessionId at, VerdictKind kind) const {
    std::vector<Grade> found;
    std::ranges::copy_if(all_grades, std::back_inserter(found), [&](Grade grade) {
      return shown_ != nullptr &&
             shown_->update->attributes.has(tag::verdict(kind, at.number(), grade));
    });
    return found;
  }

  // The sessions whose route the best one could be: those with the longest path that it ends in.
  [[nodiscard]] std::vector<SessionId> sources() const {
    std::vector<SessionId> found;
    std::size_t longest = 0;
    for (const SessionId own : snapshot_.testbed.topology.sessions_of(router_)) {
      const SeenRoute* offer = has_best() ? snapshot_.wire.route(own.twin(), prefix_) : nullptr;
      const std::vector<Asn> path = offer != nullptr ? outside_path(*offer) : std::vector<Asn>();
      if (offer == nullptr || path.size() < longest ||
          !extends_path_of(*shown_->update, *offer->update)) {
        continue;
      }
      if (std::exchange(longest, path.size()) < path.size()) {
        found.clear();
      }
      found.push_back(own);
    }
    return found;
  }

  // Whether a route from elsewhere may be what the observer sees.
  [[nodiscard]] bool outshone(SessionId at) const {
    if (!has_best() || sources() == std::vector{at}) {
      return false;
    }
    return !sources().empty() || outside_path(*shown_).size() <= 1;
  }

 private:
  static std::vector<Asn> outside_path(const SeenRoute& route) {
    return route.update->attributes.path().without_confederation().flattened();
  }

  const Snapshot& snapshot_;
  Prefix prefix_;
  std::size_t router_;
  const VerdictDisplay& display_;
  const SeenRoute* shown_;
  std::set<VerdictKind> rejected_;
};

// The router has no route. That shows a bad verdict only if nothing else explains the drop.
void read_drop(const View& view, VerdictKind kind, Grade wanted, Comparison& comparison) {
  const std::string name = to_string(kind);
  const std::vector<std::string> words = verdict_words(kind);
  const bool rejects_it = view.rejected().contains(kind);

  if (view.rejected().size() > (rejects_it ? 1U : 0U)) {
    comparison.cannot_tell(name, words.at(code(wanted)),
                           "the route may be dropped for another verdict");
    return;
  }
  // Dropping is what the ASPA draft recommends, so a router may do it unasked.
  const bool explained = rejects_it || kind == VerdictKind::aspa;
  if (!explained && wanted == Grade::bad) {
    comparison.inconclusive();
  }
  comparison.field(name, words.at(code(wanted)),
                   explained && wanted == Grade::bad ? words.at(code(wanted))
                                                     : "not shown: the route was dropped");
}

// The route was kept by a router that drops what it finds bad.
void read_survival(VerdictKind kind, Grade wanted, const Update& given, Comparison& comparison) {
  const std::string name = to_string(kind);
  const std::vector<std::string> words = verdict_words(kind);
  const auto& path = given.attributes.bgpsec_path;
  if (wanted == Grade::bad) {
    comparison.field(name, words.at(code(wanted)), "otherwise: the route was kept");
  } else if (kind == VerdictKind::bgpsec) {
    const bool is_signed = path && std::ranges::any_of(path->blocks, &SignatureBlock::supported);
    comparison.field(name, words.at(code(wanted)),
                     words.at(code(is_signed ? Grade::good : Grade::undecided)));
  } else {
    comparison.cannot_tell(name, words.at(code(wanted)),
                           fmt::format("{} and {} have the same effect", words[0], words[1]));
  }
}

void read_verdict(const View& view, SessionId at, VerdictKind kind, Grade wanted,
                  const Update& given, Comparison& comparison) {
  const std::string name = to_string(kind);
  const std::vector<std::string> words = verdict_words(kind);
  const bool by_community = view.display().by_community.contains(kind);
  const std::vector<Grade> tags = view.tags(at, kind);

  if (!by_community && !view.rejected().contains(kind)) {
    comparison.cannot_tell(name, words.at(code(wanted)), "the target has no way to show it");
  } else if (by_community && !tags.empty()) {
    comparison.field(name, words.at(code(wanted)),
                     tags.size() == 1 ? words.at(code(tags[0])) : "several at once");
  } else if (view.outshone(at)) {
    comparison.cannot_tell(name, words.at(code(wanted)), "the target shows only its best route");
  } else if (!view.has_best()) {
    read_drop(view, kind, wanted, comparison);
  } else if (by_community) {
    comparison.inconclusive();
    comparison.field(name, words.at(code(wanted)), "not shown: the route has no such tag");
  } else {
    read_survival(kind, wanted, given, comparison);
  }
}

// Only the newest version of RTR carries ASPAs.
void allow_for_old_rtr(SessionId end, const Snapshot& snapshot, Comparison& comparison) {
  const Testbed& testbed = snapshot.testbed;
  const auto version =
      snapshot.wire.rtr(testbed.cache_client(testbed.topology.end(end).router)).version;
  if (version && *version < max_rtr_version) {
    comparison.because(
        fmt::format("but no ASPA was served: the router speaks RTR version {}", *version));
    comparison.inconclusive();
  }
}

// The harness's own reading of the route. It explains, and never decides.
void explain(VerdictKind kind, const ExpectVerdict& expected, const Update& given,
             const Snapshot& snapshot, Comparison& comparison) {
  const SessionId sender = expected.subject.twin();
  const Adjacency from = snapshot.receiving(sender);
  const AsPath path = given.attributes.path();

  if (kind == VerdictKind::aspa) {
    const AspaTable& table = snapshot.rpki.aspas(expected.prefix.family());
    const AspaResult result = verify_aspa(path, aspa_ingress(from), table);
    comparison.because(fmt::format("{}, {}: {}", path, from.peering.aspa_direction,
                                   explain_aspa(result, from.peering.aspa_direction, table)));
    comparison.show(aspa_ramps(result, from.peering.aspa_direction, table));
    comparison.pictures().ramps =
        drawn_ramps(result, from.peering.aspa_direction, from.negotiated.local_as, table);
  } else if (kind == VerdictKind::origin) {
    comparison.because(explain_origin(expected.prefix, origin_of(path, from.peering.public_as()),
                                      snapshot.rpki.roas));
  } else if (const auto& signed_path = given.attributes.bgpsec_path) {
    const SignedRoute route{*signed_path, expected.prefix, snapshot.signature_target(sender),
                            from.peering.profile};
    const std::string flaw = explain_bgpsec(route, snapshot.rpki, snapshot.mistakes(sender, given));
    comparison.because(flaw.empty() ? "every signature verifies" : flaw);
    comparison.show(signature_chain(route, snapshot.rpki.keys, snapshot.mistakes(sender, given)));
  }
}

}  // namespace

Observation judge_condition(const ExpectVerdict& expected, const Snapshot& snapshot) {
  Comparison comparison(verdict_heading(snapshot, expected.subject, expected.prefix), snapshot);
  const SeenRoute* given = snapshot.wire.route(expected.subject.twin(), expected.prefix);
  const View view(snapshot, expected.subject, expected.prefix);
  comparison.pictures() = picture_of_link(snapshot, expected.subject.twin(), expected.prefix);

  for (const auto& [kind, grade] : expected.verdicts) {
    if (given == nullptr) {
      comparison.inconclusive();
      comparison.field(to_string(kind), verdict_words(kind).at(code(grade)),
                       "none: no such route stands on that link");
      continue;
    }
    if (view.has_best()) {
      comparison.rest_on(view.shown()->event);
    }
    comparison.point_at(given->event);
    read_verdict(view, expected.subject, kind, grade, *given->update, comparison);
    if (snapshot.explains) {
      explain(kind, expected, *given->update, snapshot, comparison);
    }
    if (kind == VerdictKind::aspa) {
      allow_for_old_rtr(expected.subject, snapshot, comparison);
    }
  }
  return comparison.take();
}

Observation judge_condition(const ExpectBest& expected, const Snapshot& snapshot) {
  Comparison comparison(verdict_heading(snapshot, expected.subject, expected.prefix), snapshot);
  const Topology& topology = snapshot.testbed.topology;
  const View view(snapshot, expected.subject, expected.prefix);
  const std::vector<SessionId> sources = view.sources();
  const std::string wanted = "from " + topology.router_at(expected.subject.twin()).name;

  if (!view.has_best()) {
    comparison.field("best route", wanted, "none");
    return comparison.take();
  }
  comparison.rest_on(view.shown()->event);
  if (sources.size() == 1) {
    comparison.pictures() = picture_of_link(snapshot, sources[0].twin(), expected.prefix);
  }
  if (sources.size() > 1 && std::ranges::count(sources, expected.subject) > 0) {
    comparison.cannot_tell("best route", wanted, "several neighbours offer the same path");
  } else {
    comparison.field("best route", wanted,
                     sources.empty() ? "from no neighbour"
                                     : "from " + topology.router_at(sources[0].twin()).name);
  }
  return comparison.take();
}

}  // namespace pathproof
