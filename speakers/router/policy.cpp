#include "speakers/router/policy.h"

#include "speakers/rules/roles.h"

namespace pathproof {
namespace {

bool reflected_back(const PathAttributes& attributes, std::uint32_t identifier) {  // RFC 4456 §8
  return attributes.originator_id == identifier ||
         std::ranges::count(attributes.cluster_list, identifier) > 0;
}

}  // namespace

Policy::Policy(const RouterContext& context, const RouterConfig& config)
    : behaviour_(context.behaviour),
      rpki_(context.rpki),
      config_(config),
      observed_(context.logging == Logging::routes ||
                std::ranges::any_of(config.sessions, &SessionConfig::to_observer)) {
  for (const auto& [as, scalar] : config.private_keys) {
    keys_.emplace(as, PrivateKey::from_scalar(scalar));
  }
}

std::optional<Route> Policy::admit(Update& update, const Session& from) const {
  const Adjacency& adjacency = from.adjacency();
  const std::vector<PathError> errors =
      update.malformed ? std::vector<PathError>() : behaviour_.check_path(update, adjacency);
  if (update.malformed || !errors.empty()) {
    if (!update.malformed && errors == std::vector{PathError::loop} &&
        !update.attributes.bgpsec_path) {
      return std::nullopt;  // In plain BGP a loop is routine, not an error.
    }
    const std::string cause = update.malformed ? update.malformed->cause : to_string(errors[0]);
    fmt::print(stderr, "{}: {} from {}: {}\n", config_.name, update.announced[0],
               from.config().neighbour, cause);
    const ErrorHandling handling = behaviour_.handling_for(update, behaviour_.on_error);
    if (handling == ErrorHandling::session_reset) {
      throw SessionError(notify::malformed_attribute_list, cause);
    }
    if (handling == ErrorHandling::ignore) {
      update.announced.clear();
    }
    // ASPA has a verdict for a path with the wrong first AS.
    if (errors != std::vector{PathError::first_as}) {
      return std::nullopt;
    }
  }

  Route route{.from = &from, .attributes = std::move(update.attributes), .sound = errors.empty()};
  PathAttributes& attributes = route.attributes;
  if (reflected_back(attributes, config_.identifier)) {
    return std::nullopt;
  }
  const bool multicast = !update.announced.empty() && update.announced[0].multicast;
  if (!multicast || behaviour_.otc_for_multicast) {
    route.sound = behaviour_.otc_ingress(attributes.otc, adjacency) && route.sound;
  }
  if (const auto& path = attributes.as_path) {
    route.sound = route.sound && behaviour_.accepts_sets(*path, adjacency.peering);
  }

  // RFC 8205 §5.2: with no block that we support, the route counts as unsigned.
  const auto& signed_path = attributes.bgpsec_path;
  if (signed_path && std::ranges::none_of(signed_path->blocks, &SignatureBlock::supported)) {
    strip_signatures(attributes);
  }

  if (adjacency.peering.external()) {
    std::erase_if(attributes.communities, tag::is_tag);
  }
  if (upward_or_lateral(adjacency.peering.neighbour)) {
    attributes.communities.push_back(tag::not_from_customer);
  }

  behaviour_.on_import(attributes, adjacency);
  route.length = behaviour_.path_length(attributes);
  for (const Hop& hop : behaviour_.inbound_hops(adjacency)) {
    route.length += hop.segment.pcount;
  }
  return route;
}

void Policy::judge(const Prefix& prefix, Route& route) const {
  if (route.from == nullptr) {
    judge_own(prefix, route);
    return;
  }
  set_verdicts(route, verdicts_on(prefix, route));
}

void Policy::judge_again(const Prefix& prefix, Route& route) const {
  if (route.from == nullptr) {
    judge_own(prefix, route);
    return;
  }
  set_verdicts(route, behaviour_.verdicts_after_change(as_received(prefix, route),
                                                       verdicts_on(prefix, route), route.verdicts));
}

void Policy::judge_replacement(const Prefix& prefix, Route& route, const Route& earlier) const {
  set_verdicts(route, behaviour_.verdicts_on_replacement(as_received(prefix, route),
                                                         verdicts_on(prefix, route), earlier));
}

ReceivedRoute Policy::as_received(const Prefix& prefix, const Route& route) const {
  return {prefix, route.attributes, route.from->adjacency(), rpki_, route.message};
}

Verdicts Policy::verdicts_on(const Prefix& prefix, const Route& route) const {
  const ReceivedRoute received = as_received(prefix, route);
  Verdicts verdicts = route.verdicts;
  verdicts.aspa = behaviour_.verify_aspa(received);
  verdicts.origin = behaviour_.validate_origin(received);
  // Signatures cost too much to verify for a verdict that nothing uses or shows.
  if (route.treatment == Treatment::signatures_unchecked) {
    verdicts.bgpsec = BgpsecVerdict::unsigned_path;
  } else if (observed_ || behaviour_.rejects(VerdictKind::bgpsec, config_, received.from.peering)) {
    verdicts.bgpsec = behaviour_.validate_bgpsec(received);
  }
  return verdicts;
}

void Policy::set_verdicts(Route& route, const Verdicts& verdicts) const {
  const Peering& from = route.from->adjacency().peering;
  const bool always_aspa = from.profile.must_reject_invalid();
  route.verdicts = verdicts;
  route.rejected = std::ranges::any_of(all_verdict_kinds, [&](VerdictKind kind) {
    return grade_of(verdicts, kind) == Grade::bad &&
           (behaviour_.rejects(kind, config_, from) || (kind == VerdictKind::aspa && always_aspa));
  });
}

// RFC 8481 §4. A confederation's routes are seen outside with its identifier.
void Policy::judge_own(const Prefix& prefix, Route& route) const {
  const Asn own = config_.sessions.at(0).peering.public_as();
  route.verdicts.origin = behaviour_.validate_own_origin(prefix, own, rpki_);
  route.rejected = config_.rejects_own && route.verdicts.origin == OriginVerdict::invalid;
}

std::optional<Bytes> Policy::advertisement(const Prefix& prefix, const Route& route,
                                           const Session& to, Occasion occasion) const {
  const Adjacency& adjacency = to.adjacency();
  if (!exportable(route, to)) {
    return std::nullopt;
  }

  OutgoingRoute outgoing{prefix, route.attributes, route.verdicts, {}, {}, adjacency, &keys_};
  outgoing.occasion = occasion;
  if ((!prefix.multicast || behaviour_.otc_for_multicast) &&
      !behaviour_.otc_egress(outgoing.attributes.otc, adjacency)) {
    return std::nullopt;
  }
  set_local_attributes(outgoing.attributes, route, adjacency.peering);
  if (route.from != nullptr) {
    outgoing.inbound = behaviour_.inbound_hops(route.from->adjacency());
  }
  outgoing.outbound = behaviour_.outbound_hops(adjacency);
  if (adjacency.peering.private_ases != PrivateAses::keep) {
    hide_private_ases(outgoing);
  }

  const PathAttributes sent = behaviour_.extend_path(std::move(outgoing));
  if (adjacency.peering.rejects_at_egress) {
    const std::optional<Asn> origin =
        behaviour_.effective_origin(route.attributes.path(), sent.path(), adjacency.peering);
    if (rpki_.roas.validate(prefix, origin) == OriginVerdict::invalid) {
      return std::nullopt;
    }
  }
  return encoded(prefix, sent, to);
}

// No signature survives a change to the path, so a path with no private AS is left alone.
void Policy::hide_private_ases(OutgoingRoute& route) const {
  PathAttributes plain{.as_path = route.attributes.path()};
  add_hops(plain, route.inbound, route.prefix, keys_, route.to.peering.profile);
  leave_confederation(plain);

  if (AsPath shown = behaviour_.hide_private_ases(plain.path(), route.to); shown != plain.path()) {
    route.attributes.as_path = std::move(shown);
    route.attributes.bgpsec_path.reset();
    route.inbound.clear();
  }
}

std::optional<Bytes> Policy::observation(const Prefix& prefix, const Route* best,
                                         std::span<const std::shared_ptr<Route>> routes,
                                         const Session& to) const {
  if (std::ranges::all_of(routes, [&](const auto& route) { return route->from == &to; })) {
    return std::nullopt;
  }

  PathAttributes shown;
  shown.communities = (best != nullptr ? *best : *routes[0]).attributes.communities;
  std::erase_if(shown.communities, tag::is_tag);
  if (best != nullptr) {
    shown.as_path = best->attributes.path().without_confederation();
  } else {
    shown.communities.push_back(tag::ineligible);
  }
  shown.as_path = shown.path();
  shown.as_path->prepend(to.adjacency().negotiated.local_as, 1);

  for (const auto& route : routes) {
    for (const VerdictKind kind : all_verdict_kinds) {
      const auto grade = grade_of(route->verdicts, kind);
      const bool deferred =
          kind == VerdictKind::bgpsec && route->treatment == Treatment::signatures_unchecked;
      if (grade && route->from != nullptr && !deferred) {
        shown.communities.push_back(tag::verdict(kind, route->from->config().id.number(), *grade));
      }
    }
  }
  return encoded(prefix, shown, to);
}

bool Policy::exportable(const Route& route, const Session& to) const {
  const Peering& peering = to.config().peering;
  if (route.from == nullptr) {
    return true;
  }
  if (route.from == &to && !(behaviour_.advertises_to_source && peering.external())) {
    return false;
  }
  if (!behaviour_.communities_allow(route.attributes, peering)) {
    return false;
  }

  const Peering& source = route.from->config().peering;
  if (source.internal() && peering.internal()) {  // RFC 4456 §6
    return source.reflector_client || peering.reflector_client;
  }
  return config_.leaks || !upward_or_lateral(peering.neighbour) ||
         !route.attributes.has(tag::not_from_customer);
}

void Policy::set_local_attributes(PathAttributes& attributes, const Route& route,
                                  const Peering& to) const {
  const bool reflecting =
      to.internal() && route.from != nullptr && route.from->config().peering.internal();
  if (reflecting) {  // RFC 4456 §8
    attributes.originator_id =
        attributes.originator_id.value_or(route.from->adjacency().negotiated.peer_identifier);
    attributes.cluster_list.insert(attributes.cluster_list.begin(), config_.identifier);
  } else {
    attributes.originator_id.reset();
    attributes.cluster_list.clear();
  }

  if (!to.external()) {
    attributes.local_pref = attributes.local_pref.value_or(default_local_pref);
    return;
  }
  attributes.local_pref.reset();
  std::erase_if(attributes.communities, tag::is_tag);
  if (!behaviour_.passes_med(to)) {
    attributes.med.reset();
  }
}

// A route that does not fit a message is not advertised (RFC 4271 §9.2).
std::optional<Bytes> Policy::encoded(const Prefix& prefix, const PathAttributes& attributes,
                                     const Session& to) const {
  try {
    Bytes message = behaviour_.encode(prefix, attributes, to.config().next_hop(prefix.family()),
                                      to.adjacency().dialect());
    if (message.size() <= to.adjacency().negotiated.max_send_size) {
      return message;
    }
  } catch (const WireError&) {  // NOLINT(bugprone-empty-catch): too large for any message
  }
  fmt::print(stderr, "{}: {} is too large for {}\n", config_.name, prefix, to.config().neighbour);
  return behaviour_.withdraws_if_too_large(attributes) ? std::nullopt : std::optional(Bytes());
}

}  // namespace pathproof
