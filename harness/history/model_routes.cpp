#include "harness/history/model_routes.h"

#include "harness/history/model_verdicts.h"

namespace pathproof::explore {
namespace {

// A router may refuse a path for its length, by policy.
constexpr std::size_t longest_sure_path = 48;

bool has_loop(const Offer& offer, const Setup& setup) {
  return std::ranges::any_of(offer.beyond, [&](const SecurePathSegment& hop) {
    return hop.pcount > 0 && (hop.as == setup.public_as() || hop.as == setup.as);
  });
}

std::string_view broken_on_arrival(const Offer& offer, const Neighbour& neighbour,
                                   const Setup& setup) {
  if (offer.flaw == Flaw::undefined_origin) {
    return "rfc7606-7.1-origin";
  }
  if (offer.flaw == Flaw::missing_signature) {
    return "rfc8205-5.2-check-3";
  }
  if (offer.flaw == Flaw::zero_pcount) {
    return "rfc8205-5.2-check-7";
  }
  if (has_loop(offer, setup) && offer.is_signed && neighbour.external()) {
    return "rfc8205-5.2-check-8";
  }
  if (offer.ends_in_set && setup.rejects_as_sets) {
    return "rfc9774-3-withdraw";
  }

  if (!setup.roles || !offer.otc || !neighbour.external()) {
    return {};
  }
  if (!neighbour.above_or_beside()) {
    return "rfc9234-5-ingress-1";
  }
  return neighbour.kind == Kind::peer && offer.otc != neighbour.as ? "rfc9234-5-ingress-2" : "";
}

void grade(Received& route, const Prefix& prefix, const Setup& setup, const Inputs& inputs) {
  for (const VerdictKind kind : setup.validated) {
    if (kind == VerdictKind::origin) {
      route.grades[kind] = origin_grade(prefix, route.path, setup.public_as(), inputs);
    } else if (kind == VerdictKind::bgpsec) {
      route.grades[kind] = bgpsec_grade(setup, route.from, *route.offer, inputs);
    } else if (route.neighbour->external()) {
      route.grades[kind] = aspa_grade(route.path, route.neighbour->kind == Kind::provider, inputs);
    }
  }
}

// A router may drop an ASPA Invalid route unasked, and need not validate signatures that come from
// inside (RFC 8205 §5).
void apply_policy(Received& route, const Setup& setup) {
  constexpr auto rules = words("aspa-5.6-invalid-ineligible rfc4271-9.1.2-select",
                               "rfc6811-3-match", "rfc8205-5.2-algorithm");
  for (const auto& [kind, grade] : route.grades) {
    const bool rejects = setup.rejected.contains(kind) || route.neighbour->rejected.contains(kind);
    const bool by_signatures = kind == VerdictKind::bgpsec;
    if (grade == Grade::bad && (rejects || kind == VerdictKind::aspa)) {
      route.dropped_for.insert(kind);
    }
    if (grade == Grade::bad && rejects && route.unusable_by.empty() &&
        (!by_signatures || route.neighbour->external())) {
      route.unusable_by = rules.at(code(kind));
    }
    route.dropped_otherwise |=
        by_signatures && rejects && grade == Grade::undecided && setup.may_drop_unsigned;
  }
}

std::string_view rule_for(VerdictKind kind, const Received& route) {
  if (kind == VerdictKind::origin) {
    return route.path.segments.empty() || route.offer->ends_in_set ? "rfc6811-2-origin-as"
                                                                   : "rfc6811-2-state";
  }
  if (kind == VerdictKind::aspa) {
    return route.neighbour->kind == Kind::provider ? "aspa-5.5-downstream" : "aspa-5.4-upstream";
  }
  return route.offer->is_signed ? "rfc8205-5.2-algorithm" : "rfc8205-2.2-accept-unsigned";
}

// A local AS that is added on arrival, and a Member-AS, may count or not.
std::pair<std::size_t, std::size_t> lengths_of(const Received& route) {
  const std::size_t least = route.path.length();
  const std::size_t members = std::ranges::count_if(
      route.segments,
      [](const SecurePathSegment& each) { return each.confed() && each.pcount > 0; });
  return {least, least + members + (route.neighbour->migration ? 1 : 0)};
}

}  // namespace

std::string_view refusal_of(const RouteChange& change, const Setup& setup) {
  return change.offer ? broken_on_arrival(*change.offer, setup.neighbours.at(change.from), setup)
                      : std::string_view();
}

std::vector<Received> routes_for(const Prefix& prefix, const Setup& setup, const Inputs& inputs) {
  std::vector<Received> routes;
  for (std::size_t from = 0; from < setup.neighbours.size(); ++from) {
    const Offer* offer = inputs.held(from, prefix);
    if (offer == nullptr) {
      continue;
    }
    Received& route = routes.emplace_back(
        Received{from, &setup.neighbours[from], offer, segments_of(setup, from, *offer)});
    route.path = as_path_of(route.segments, offer->ends_in_set);
    route.stale = !inputs.up[from];

    // Against an unsigned loop there is only a SHOULD, and an AS_SET may be refused (RFC 9774).
    route.unusable_by = broken_on_arrival(*offer, *route.neighbour, setup);
    route.dropped_otherwise = !route.unusable_by.empty() || has_loop(*offer, setup) ||
                              offer->ends_in_set || route.path.length() > longest_sure_path;
    grade(route, prefix, setup, inputs);
    apply_policy(route, setup);
  }
  return routes;
}

std::vector<Verdict> verdicts_on(const Received& route) {
  std::vector<Verdict> verdicts;
  for (const auto& [kind, grade] : route.grades) {
    const bool kept =
        !route.dropped_otherwise && route.dropped_for.size() == route.dropped_for.count(kind);
    if (kind != VerdictKind::bgpsec || route.neighbour->external()) {
      verdicts.push_back({route.from, kind, grade, rule_for(kind, route), kept});
    }
  }
  return verdicts;
}

bool beats(const Received& one, const Received& other) {
  const Neighbour& first = *one.neighbour;
  const Neighbour& second = *other.neighbour;
  const bool as_close = first.kind == second.kind || (first.internal() && second.internal()) ||
                        (first.kind == Kind::customer && second.external());
  const bool as_sound = std::ranges::all_of(one.grades, [&](const auto& each) {
    const auto rival = other.grades.find(each.first);
    return each.second == Grade::good || (rival != other.grades.end() && *rival == each);
  });
  if (!one.surely_usable() || one.stale || !as_close || !as_sound) {
    return false;
  }

  return one.offer->local_pref != other.offer->local_pref
             ? one.offer->local_pref > other.offer->local_pref
             : lengths_of(one).second < lengths_of(other).first;
}

bool may_tie(const Received& one, const Received& other) {
  return lengths_of(one).second >= lengths_of(other).first &&
         lengths_of(other).second >= lengths_of(one).first;
}

}  // namespace pathproof::explore
