#include "harness/history/scenario_traits.h"

namespace pathproof::explore {
namespace {

// Each of these returns false for what no history does.

bool add_link_end(const LinkEnd& end, const RouterSpec& router, Traits& traits) {
  const Peering& peering = end.peering;
  traits.add(Trait::two_octet, !peering.four_octet);
  if (router.under_test) {
    traits.add(Trait::roles, peering.roles);
    traits.add(Trait::route_server, peering.neighbour == Relation::route_server);
    traits.add(Trait::rs_client, peering.neighbour == Relation::rs_client);
    traits.add(Trait::ibgp, peering.internal());
    traits.add(Trait::reflector, peering.reflector_client);
    traits.add(Trait::confederation, peering.confederation.has_value());
    traits.add(Trait::migration, peering.migration.has_value());
    traits.add(Trait::prepend, peering.prepend > 1);
    traits.add(Trait::egress, peering.rejects_at_egress);
    traits.add(Trait::no_as_sets, peering.rejects_as_sets);
    traits.add(Trait::graceful_restart, peering.restart_time.has_value());
  }
  return !end.open && peering.keeps_forwarding && !peering.extended_messages &&
         !peering.multicast && peering.private_ases == PrivateAses::keep && peering.allowas_in == 0;
}

bool add_records(const std::vector<RpkiEdit>& edits, Traits& traits) {
  for (const RpkiEdit& edit : edits) {
    const auto* roa = std::get_if<Roa>(&edit.record);
    traits.add(Trait::whole_family, roa != nullptr && roa->prefix.length == 0);
  }
  return true;
}

bool add_attribute(const AttributeEdit& edit, Traits& traits) {
  constexpr std::uint8_t well_known_start = 0xFF;
  const Bytes value = edit.value.value_or(Bytes());
  if (edit.type == attribute::origin && value == Bytes{3}) {
    traits.add(Trait::malformed);
    return true;
  }
  if (edit.type == attribute::communities && !value.empty() && value.size() % 4 == 0) {
    traits.add(Trait::well_known, value[value.size() - 4] == well_known_start);
    return true;
  }
  const Attribute unknown = attributes_of(Extra::unknown, true).at(0);
  return edit.type == unknown.type && edit.flags == unknown.flags;
}

bool add_announcement(const Announce& step, const Topology& topology, Traits& traits) {
  const SessionId sender = step.sessions.at(0);
  if (!step.forgery) {
    return !topology.router_at(sender).under_test;
  }

  if (const auto* path = std::get_if<AsPath>(&step.forgery->path)) {
    traits.add(Trait::as_set, path->has(SegmentType::set));
    traits.add(Trait::empty_path, path->segments.empty());
    traits.add(Trait::loop, path->contains(topology.end(sender.twin()).peering.public_as()));
  }
  return step.forgery->faults.empty() &&
         std::ranges::all_of(step.forgery->edits, [&](const AttributeEdit& edit) {
           return add_attribute(edit, traits);
         });
}

bool add_step(const Step& step, const Topology& topology, Traits& traits) {
  if (const auto* announce = std::get_if<Announce>(&step)) {
    return add_announcement(*announce, topology, traits);
  }
  if (const auto* update = std::get_if<UpdateRpki>(&step)) {
    traits.add(Trait::cache_reset, update->publication.reset);
    return add_records(update->edits, traits) && !update->publication.unfinished;
  }
  if (const auto* cache = std::get_if<SetCache>(&step)) {
    traits.add(Trait::cache_restart, cache->restart);
    return cache->closes() || cache->state == CacheState::up;
  }
  traits.add(Trait::flap, std::holds_alternative<SetSession>(step));
  traits.add(Trait::reopen, std::holds_alternative<Reconfigure>(step));
  return !std::holds_alternative<Send>(step) && !std::holds_alternative<SendPdu>(step) &&
         !std::holds_alternative<Wait>(step);
}

}  // namespace

std::optional<Traits> traits_of(const Scenario& scenario) {
  const Topology& topology = *scenario.topology;
  Traits traits;
  bool alike = add_records(scenario.rpki, traits) && scenario.cache.state == CacheState::up &&
               !scenario.cache.has_second && !scenario.cache.sets_reserved;
  for (const Link& link : topology.links) {
    for (const LinkEnd& end : link) {
      alike = alike && add_link_end(end, topology.routers[end.router], traits);
    }
  }
  for (const Step& step : scenario.steps) {
    alike = alike && add_step(step, topology, traits);
  }
  return alike ? std::optional(traits) : std::nullopt;
}

}  // namespace pathproof::explore
