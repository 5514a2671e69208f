#include "harness/history/model.h"

#include "harness/history/model_routes.h"
#include "harness/history/model_verdicts.h"

namespace pathproof::explore {
namespace {

// A route on its way to one neighbour. Owns nothing.
struct Passage {
  const Setup& setup;
  const Received& route;
  const Neighbour& from;
  const Neighbour& to;
};

// RFC 4271 §5.1.2, RFC 5065 §4.1, RFC 7705 §3.3, RFC 7947 §2.2.2, RFC 8205 §4, RFC 8206 §5
SecurePath segments_sent(const Passage& passage) {
  const auto& [setup, route, from, to] = passage;
  SecurePath path = route.segments;
  const auto add = [&](Asn as, unsigned count, std::uint8_t flags = 0) {
    path.insert(path.begin(), {as, static_cast<std::uint8_t>(count), flags});
  };

  if (from.migration) {
    add(from.migration->local_as, from.migration->no_prepend ? 0 : 1);
  }
  if (from.external() && setup.confederation) {
    add(*setup.confederation, 0, confed_segment_flag);
  }

  if (to.kind == Kind::member) {
    add(setup.as, 1, confed_segment_flag);
  } else if (to.external()) {
    std::erase_if(path, [](const SecurePathSegment& segment) { return segment.confed(); });
    if (to.migration) {
      add(setup.public_as(), to.migration->replace_as ? 0 : 1);
      add(to.migration->local_as, to.prepend);
    } else {
      add(setup.public_as(), to.kind == Kind::rs_client ? 0 : to.prepend);
    }
  }
  return path;
}

// The rules for the AS_PATH and for the Secure_Path.
std::pair<std::string_view, std::string_view> path_rules(const Passage& passage) {
  const auto& [setup, route, from, to] = passage;
  if (to.migration) {
    return {to.migration->replace_as ? "rfc7705-3.3-replace-as" : "rfc7705-3.3-prepend-outbound",
            "rfc8206-5.1-sign-twice"};
  }
  if (from.migration) {
    return {from.migration->no_prepend ? "rfc7705-3.3-no-prepend" : "rfc7705-3.3-prepend-inbound",
            "rfc8206-5.2-sign-inbound"};
  }
  if (to.internal()) {
    return {"rfc4271-5.1.2-ibgp-unchanged", setup.confederation && from.external()
                                                ? "rfc8205-4.3-entering"
                                                : "rfc8205-4.2-ibgp-unchanged"};
  }
  if (to.kind == Kind::member) {
    return {"rfc5065-4.1-member-segment", "rfc8205-4.3-member-segment"};
  }
  if (to.kind == Kind::rs_client) {
    return {"rfc7947-2.2.2.1-path-unchanged", "rfc8205-4.2-route-server-segment"};
  }
  if (setup.confederation) {
    return {"rfc5065-4.1-identifier", "rfc8205-4.3-leaving"};
  }
  return {"rfc4271-5.1.2-own-as-first", "rfc8205-4.2-construct"};
}

bool needs_as4_path(const AsPath& path) {
  return std::ranges::any_of(path.flattened(), needs_four_octets);
}

void add_paths(const Passage& passage, bool takes_signatures, Export& out) {
  const Offer& offer = *passage.route.offer;
  const SecurePath segments = segments_sent(passage);
  out.as_path = as_path_of(segments, offer.ends_in_set);
  std::tie(out.path_rule, out.signing_rule) = path_rules(passage);

  if (offer.is_signed && takes_signatures) {
    const bool valid = passage.route.grades.at(VerdictKind::bgpsec) == Grade::good;
    out.secure_path = segments;
    out.signatures = valid ? SignatureState::valid : SignatureState::not_valid;
  } else if (!takes_signatures) {
    out.signatures = SignatureState::absent;
    out.signing_rule = "rfc8205-2.2-only-if-negotiated";
  } else if (!passage.route.path.segments.empty()) {  // Otherwise it began in this AS.
    out.signatures = SignatureState::absent;
    out.signing_rule = "rfc8205-4.1-unsigned-stays-unsigned";
  }
}

// RFC 9234 §5. Under a local AS, §6 only suggests which AS to use.
void add_otc(const Passage& passage, Export& out) {
  const auto& [setup, route, from, to] = passage;
  if (route.offer->otc) {
    out.otc = route.offer->otc;
    out.otc_rule = "rfc9234-5-preserve";
  } else if (from.above_or_beside()) {
    out.otc = from.as;
    out.otc_rule = "rfc9234-5-ingress-3";
  } else if (!to.external() || (to.above_or_beside() && to.kind != Kind::peer)) {
    out.otc_rule = "rfc9234-5-egress-1";
  } else if (!to.migration) {
    out.otc = setup.public_as();
    out.otc_rule =
        setup.confederation ? "rfc9234-5-confederation-identifier" : "rfc9234-5-egress-1";
  }
}

// RFC 4271 §5 and §5.1.4, RFC 6793 §4. A route server passes a MED on (RFC 7947 §2.2.3).
std::string_view rule_on_extra(const Passage& passage, bool came_with_four, bool goes_with_four) {
  const auto& [setup, route, from, to] = passage;
  switch (route.offer->extra) {
    case Extra::med:
      return from.external() && to.external() && &from != &to && !setup.has(Kind::rs_client)
                 ? "rfc4271-5.1.4-med-stays"
                 : "";
    case Extra::large_community:
      return "rfc8092-3-transitive";
    case Extra::unknown:
      return to.kind != Kind::rs_client ? "rfc4271-5-pass-unknown" : "";
    case Extra::aggregator:
    case Extra::large_aggregator:
      if (!goes_with_four) {
        return "rfc6793-4.2.2-as4-aggregator";
      }
      return came_with_four ? "rfc6793-4.1-four-octet-encoding" : "rfc6793-4.2.3-aggregator";
    default:
      return {};
  }
}

// RFC 1997
std::string_view scope_exceeded(const Passage& passage) {
  const std::optional<Community>& scope = passage.route.offer->well_known;
  if (scope == no_advertise) {
    return "rfc1997-no-advertise";
  }
  if (scope == no_export_subconfed && !passage.to.internal()) {
    return "rfc1997-no-export-subconfed";
  }
  return scope == no_export && passage.to.external() ? "rfc1997-no-export" : "";
}

std::string_view export_forbidden_by(const Passage& passage) {
  const auto& [setup, route, from, to] = passage;
  if (from.kind == Kind::ibgp && to.kind == Kind::ibgp) {
    return "rfc4456-6-not-between-non-clients";
  }
  // A route server may leave those communities to its clients (RFC 7947 §2.2.4).
  if (const std::string_view rule = scope_exceeded(passage);
      !rule.empty() && !setup.has(Kind::rs_client)) {
    return rule;
  }
  if (to.above_or_beside() && route.offer->otc) {
    return "rfc9234-5-egress-2";
  }
  return to.above_or_beside() && from.above_or_beside() ? "rfc9234-3.1-valley-free" : "";
}

Export export_of(const Received& route, std::size_t link, const Prefix& prefix, const Setup& setup,
                 const Inputs& inputs) {
  const Neighbour& to = setup.neighbours[link];
  const Passage passage{setup, route, *route.neighbour, to};
  Export out{.from = route.from, .community = route.offer->community, .extra = route.offer->extra};
  out.extra_rule = rule_on_extra(passage, inputs.capabilities[route.from].four_octet,
                                 inputs.capabilities[link].four_octet);
  add_paths(passage, inputs.capabilities[link].bgpsec, out);
  if (!inputs.capabilities[route.from].four_octet && needs_as4_path(route.path)) {
    out.path_rule = "rfc6793-4.2.3-merge";
  } else if (!inputs.capabilities[link].four_octet && needs_as4_path(out.as_path)) {
    out.path_rule = "rfc6793-4.2.2-as4-path";
  }
  if (setup.roles) {
    add_otc(passage, out);
  }

  out.forbidden_by = route.unusable_by.empty() ? export_forbidden_by(passage) : route.unusable_by;
  if (out.allowed() && to.rejects_at_egress &&
      origin_grade(prefix, out.as_path, setup.public_as(), inputs) == Grade::bad) {
    out.forbidden_by = "rfc8893-3-egress-policy";
  }
  // A router may spare a neighbour a route that it would find a loop in, or a very long one.
  out.required = out.allowed() && route.from != link && !route.path.contains(to.as) &&
                 !route.dropped_otherwise && scope_exceeded(passage).empty();
  return out;
}

// A route server may choose for each client (RFC 7947 §2.3.2), and a router may tell its own AS of
// the best external route (RFC 4271 §9.1.3).
LinkOutlook outlook_on(std::size_t link, const std::vector<Received>& routes, const Prefix& prefix,
                       const Setup& setup, const Inputs& inputs) {
  LinkOutlook outlook{
      .to = link,
      .four_octet = inputs.capabilities[link].four_octet,
      .may_be_empty = std::ranges::none_of(routes, &Received::surely_usable),
      .follows_best = setup.neighbours[link].external() && !setup.has(Kind::rs_client)};
  for (const Received& route : routes) {
    outlook.exports.push_back(export_of(route, link, prefix, setup, inputs));
  }

  for (std::size_t i = 0; i < routes.size(); ++i) {
    Export& own = outlook.exports[i];
    own.may_be_best = routes[i].unusable_by.empty();
    for (std::size_t rival = 0; rival < routes.size(); ++rival) {
      if (!beats(routes[rival], routes[i])) {
        continue;
      }
      own.may_be_best = false;
      if (own.allowed() && (outlook.follows_best || outlook.exports[rival].required)) {
        own.forbidden_by = "rfc4271-9.1.2-select";
      }
    }
    outlook.may_be_empty |= own.may_be_best && !own.required;
  }
  return outlook;
}

}  // namespace

Outlook outlook_for(const Prefix& prefix, const Setup& setup, const Inputs& inputs) {
  const std::vector<Received> routes = routes_for(prefix, setup, inputs);
  Outlook outlook;
  for (const Received& route : routes) {
    std::ranges::copy(verdicts_on(route), std::back_inserter(outlook.verdicts));
    outlook.has_best |= route.surely_usable();
    outlook.retains |= route.stale;
    outlook.may_defer |= route.offer->is_signed;
    outlook.tied |=
        route.unusable_by.empty() && std::ranges::any_of(routes, [&](const auto& other) {
          return &other != &route && other.unusable_by.empty() && may_tie(route, other);
        });
  }

  for (std::size_t link = 0; link < setup.neighbours.size(); ++link) {
    if (inputs.up[link]) {
      outlook.links.push_back(outlook_on(link, routes, prefix, setup, inputs));
    }
  }
  return outlook;
}

}  // namespace pathproof::explore
