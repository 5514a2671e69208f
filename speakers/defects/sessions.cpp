// Defects in a session over time: its timers, its transport, route refresh and graceful restart.
#include "speakers/defects/kinds.h"
#include "speakers/router/route.h"

namespace pathproof {
namespace {

Inflict misnegotiates(const std::function<void(Negotiated&, const Open& sent)>& change) {
  return wrap(&Behaviour::negotiate, [=](const auto& negotiate, const Open& sent,
                                         const Open& received, const Profile& profile) {
    Negotiated agreed = negotiate(sent, received, profile);
    change(agreed, sent);
    return agreed;
  });
}

Inflict misreads_restart(const std::function<void(GracefulRestart&)>& change) {
  return misnegotiates([=](Negotiated& agreed, const Open&) {
    if (agreed.peer_restart) {
      change(*agreed.peer_restart);
    }
  });
}

// `change` is given the families that a correct router would send again.
Inflict resends(const std::function<Families(Families, ByteView body, const Negotiated&)>& change) {
  return wrap(&Behaviour::families_to_resend,
              [=](const auto& asked, ByteView message, const Negotiated& session) {
                return change(asked(message, session), body_of(message), session);
              });
}

std::vector<Defect> refresh_defects() {
  return {
      {"ipv6-refresh-ignored", "answers a ROUTE-REFRESH for IPv4 only",
       resends([](Families asked, ByteView, const Negotiated&) {
         return Families{.ipv4 = asked.ipv4};
       })},
      {"refresh-for-any-family", "sends all its routes for a family that the session lacks",
       resends([](Families, ByteView, const Negotiated& session) { return session.families; })},
      {"refresh-reserved-octet", "ignores a ROUTE-REFRESH whose reserved octet is set",
       resends([](Families asked, ByteView body, const Negotiated&) {
         return body[2] == 0 ? asked : Families();
       })},
      {"refresh-after-rpki-change", "asks its neighbours for their routes after each RPKI change",
       set(&Behaviour::asks_for_refresh,
           [](const Negotiated& session) { return session.may_ask_refresh; })},
      {"refresh-without-capability", "sends ROUTE-REFRESH to a neighbour that did not offer it",
       set(&Behaviour::asks_for_refresh,
           [](const Negotiated& session) {
             return session.answers_refresh && !session.may_ask_refresh;
           })},
  };
}

std::vector<Defect> restart_defects() {
  return {
      {"restart-drops-ipv6", "keeps only the IPv4 routes of a neighbour that restarts",
       misreads_restart([](GracefulRestart& restart) { restart.families.ipv6 = false; })},
      {"restart-time-ignored", "waits for a restart far longer than the neighbour asked",
       misreads_restart([](GracefulRestart& restart) { restart.seconds = max_restart_time; })},
      {"forwarding-bit-ignored",
       "keeps stale routes though the neighbour lost its forwarding state",
       misreads_restart([](GracefulRestart& restart) { restart.forwarding = restart.families; })},
      {"end-of-rib-ignored", "keeps stale routes after the End-of-RIB marker",
       wrap(&Behaviour::decode,
            [](const auto& decode, ByteView message, const Dialect& dialect) {
              Update update = decode(message, dialect);
              update.end_of_rib.reset();
              return update;
            })},
      {"end-of-rib-not-sent", "offers graceful restart, and sends no End-of-RIB marker",
       misnegotiates([](Negotiated& agreed, const Open&) { agreed.sends_end_of_rib = false; })},
      {"cease-taken-for-restart", "keeps a neighbour's routes after its NOTIFICATION",
       set(&Behaviour::retains_after_notification, true)},
      {"stale-routes-not-revalidated", "leaves stale routes alone when the RPKI data changes",
       set(&Behaviour::revalidates_stale_routes, false)},
      {"restart-not-negotiated", "keeps the routes of a neighbour that offered no graceful restart",
       misnegotiates([](Negotiated& agreed, const Open&) {
         agreed.peer_restart = agreed.peer_restart.value_or(
             GracefulRestart{.seconds = max_restart_time, .families = agreed.families});
       })},
  };
}

}  // namespace

std::vector<Defect> session_defects() {
  std::vector<Defect> all{
      {"hold-timer-never-expires", "keeps the session of a silent neighbour",
       set(&Behaviour::runs_hold_timer, false)},
      {"one-keepalive-only", "sends no KEEPALIVE once the session is up",
       set(&Behaviour::repeats_keepalive, false)},
      {"own-hold-time-used", "uses its own hold time, though the neighbour's is shorter",
       misnegotiates(
           [](Negotiated& agreed, const Open& sent) { agreed.hold_time = sent.hold_time; })},
      {"earlier-route-stays", "keeps the route that came first, though a later one is shorter",
       wrap(&Behaviour::prefers,
            [](const auto& prefers, const Route& later, const Route& earlier) {
              return later.length >= earlier.length && prefers(later, earlier);
            })},
      {"no-validation-over-ipv6", "validates no origin on a session that runs over IPv6",
       wrap(&Behaviour::validate_origin,
            [](const auto& validate, const ReceivedRoute& route) {
              return route.from.peering.transport == Family::ipv6 ? OriginVerdict::not_found
                                                                  : validate(route);
            })},
  };
  std::ranges::move(refresh_defects(), std::back_inserter(all));
  std::ranges::move(restart_defects(), std::back_inserter(all));
  return all;
}

}  // namespace pathproof
