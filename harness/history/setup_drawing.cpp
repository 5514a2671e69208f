#include "harness/history/dice.h"
#include "harness/history/repair.h"

namespace pathproof::explore {
namespace {

constexpr std::size_t most_neighbours = 6;

void draw_policy(const Manifest& manifest, Dice& dice, Setup& setup) {
  for (const VerdictKind kind : all_verdict_kinds) {
    // Signatures cost the most, so they are in fewer batches.
    const bool wanted = kind == VerdictKind::bgpsec ? dice.coin() : !dice.one_in(5);
    if (!wanted || !dice.allows({trait_of(kind)})) {
      continue;
    }
    setup.validated.insert(kind);
    const bool by_effect = !manifest.verdicts_by_community.contains(kind);
    if ((dice.one_in(2, Trait::reject) || by_effect) && manifest.can_drop.contains(kind)) {
      setup.rejected.insert(kind);
    }
  }
  setup.may_drop_unsigned = !manifest.has(Feature::bgpsec_unsigned);
}

// A route server has no neighbours inside its AS: some routers can be one only as a whole.
bool fits_beside(Kind kind, const Setup& setup) {
  if (kind == Kind::rs_client) {
    return !setup.confederation && std::ranges::all_of(setup.neighbours, &Neighbour::external);
  }
  return (Neighbour{kind}.external() || !setup.has(Kind::rs_client)) &&
         (kind != Kind::member || setup.confederation);
}

Kind draw_kind(const Setup& setup, Dice& dice) {
  for (;;) {
    const Kind kind = dice.among({Kind::customer, Kind::customer, Kind::customer, Kind::provider,
                                  Kind::provider, Kind::provider, Kind::peer, Kind::route_server,
                                  Kind::visible_server, Kind::rs_client, Kind::ibgp,
                                  Kind::reflector_client, Kind::member, Kind::member});
    if (fits_beside(kind, setup) && dice.allows(traits_of(Neighbour{kind}))) {
      return kind;
    }
  }
}

// RFC 8206 has signatures for one mode of RFC 7705 only, and for no confederation.
std::optional<Migration> draw_migration(const Manifest& manifest, const Setup& setup, Dice& dice,
                                        AsNumbers& numbers) {
  const bool signs = setup.validated.contains(VerdictKind::bgpsec);
  const auto earlier = std::ranges::find_if(
      setup.neighbours, [](const Neighbour& each) { return each.migration.has_value(); });
  const std::optional<Migration> other =
      earlier != setup.neighbours.end() ? earlier->migration : std::nullopt;
  if (!dice.one_in(other ? 2 : 5, Trait::migration) ||
      (signs && (!manifest.has(Feature::bgpsec_migration) || setup.confederation))) {
    return std::nullopt;
  }

  // An AS that has been taken over mostly leaves several neighbours behind.
  Migration migration{other && !dice.one_in(3) ? other->local_as : numbers.next()};
  if (!signs && manifest.has(Feature::local_as_modes) && dice.coin()) {
    migration.replace_as = false;
    migration.no_prepend = dice.coin();
  }
  return migration;
}

Neighbour draw_neighbour(Kind kind, const Manifest& manifest, const Setup& setup, Dice& dice,
                         AsNumbers& numbers) {
  Neighbour neighbour{kind, numbers.next()};
  neighbour.capabilities = {!dice.one_in(4), !dice.one_in(8, Trait::two_octet)};
  neighbour.migration = draw_migration(manifest, setup, dice, numbers);
  neighbour.prepend = dice.one_in(neighbour.migration ? 4 : 8, Trait::prepend) ? 3 : 1;
  neighbour.graceful_restart = dice.one_in(4, Trait::graceful_restart);
  neighbour.rejects_at_egress = dice.one_in(8, Trait::egress);
  for (const VerdictKind verdict : setup.validated) {
    if (dice.one_in(6, Trait::reject) && manifest.has(Feature::reject_by_session) &&
        manifest.can_drop.contains(verdict) &&
        (verdict != VerdictKind::bgpsec || !setup.may_drop_unsigned)) {
      neighbour.rejected.insert(verdict);
    }
  }
  return neighbour;
}

Changes draw_encodings(const Manifest& manifest, Dice& dice) {
  Changes encodings;
  const bool any = dice.one_in(2, Trait::encodings);
  for (std::size_t i = 0; any && i < keywords(Change{}).size(); ++i) {
    const auto change = static_cast<Change>(i);
    const bool fits =
        is_neighbours_encoding(change) && !manifest.fixed.contains(change) &&
        (change != Change::link_local_next_hop || manifest.has(Feature::link_local)) &&
        (change != Change::short_length || !encodings.contains(Change::extended_length));
    // A pause in every message would take most of a batch's time.
    if (dice.one_in(3) && fits && change != Change::split_writes) {
      encodings.insert(change);
    }
  }
  return encodings;
}

}  // namespace

Asn AsNumbers::next() {
  constexpr std::uint32_t two_octets = 0x10000;
  constexpr std::uint32_t high_blocks = 64'000;
  if (!dice_.one_in(4, Trait::four_octet_as)) {
    return next_small();
  }
  if (dice_.one_in(4) && !edges_.empty()) {
    std::swap(edges_.at(dice_.below(edges_.size())), edges_.back());
    const Asn edge{edges_.back()};
    edges_.pop_back();
    return edge;
  }

  // It has the low 16 bits of the last small one, and no other large one has them.
  const std::uint32_t low = last_++;
  return Asn{low + two_octets * (dice_.coin() ? 1 : high_blocks)};
}

Traits traits_beyond(const Manifest& manifest) {
  static const std::map<Trait, Features> needs{
      {Trait::origin, {Feature::rtr, Feature::origin}},
      {Trait::aspa, {Feature::rtr_2, Feature::aspa}},
      {Trait::bgpsec, {Feature::bgpsec}},
      {Trait::roles, {Feature::roles}},
      {Trait::key_change, {Feature::rtr_1}},
      {Trait::refresh, {Feature::route_refresh}},
      {Trait::cache_reset, {Feature::rtr}},
      {Trait::cache_reconnect, {Feature::rtr_1}},
      {Trait::cache_restart, {Feature::rtr_1}},
      {Trait::ipv6, {Feature::ipv6}},
      {Trait::rs_client, {Feature::route_server}},
      {Trait::reflector, {Feature::route_reflector}},
      {Trait::confederation, {Feature::confederation}},
      {Trait::migration, {Feature::local_as}},
      {Trait::prepend, {Feature::prepend}},
      {Trait::no_as_sets, {Feature::no_as_sets}},
      {Trait::graceful_restart, {Feature::graceful_restart}},
      {Trait::egress, {Feature::origin_egress}}};
  Traits beyond;
  for (const auto& [trait, features] : needs) {
    beyond.add(trait, !std::ranges::includes(manifest.features, features));
  }
  beyond.add(Trait::bgpsec,
             !(manifest.families() & manifest.bgpsec.send & manifest.bgpsec.receive).any());

  for (const auto& [trait, base] : {std::pair{Trait::roa_change, Trait::origin},
                                    {Trait::aspa_change, Trait::aspa},
                                    {Trait::key_change, Trait::bgpsec},
                                    {Trait::signed_path, Trait::bgpsec},
                                    {Trait::forged, Trait::bgpsec},
                                    {Trait::otc, Trait::roles}}) {
    beyond.add(trait, beyond.has(base));
  }
  return beyond;
}

Families families_for(const Setup& setup, const Manifest& manifest) {
  return setup.validated.contains(VerdictKind::bgpsec)
             ? manifest.families() & manifest.bgpsec.send & manifest.bgpsec.receive
             : manifest.families();
}

Setup draw_setup(const Manifest& manifest, Dice& dice, AsNumbers& numbers) {
  Setup setup{.as = numbers.next()};
  if (dice.one_in(5, Trait::confederation)) {
    setup.confederation = numbers.next();
  }
  setup.roles = dice.one_in(4, Trait::roles);
  setup.rejects_as_sets = dice.one_in(6, Trait::no_as_sets);
  setup.encodings = draw_encodings(manifest, dice);
  draw_policy(manifest, dice, setup);

  // The first is a customer, which is sent every best route. The observer needs a port too.
  std::size_t count = most_neighbours - dice.below(3);
  if (manifest.external) {
    count = std::min(count, std::max<std::size_t>(manifest.external->ports.size(), 2) - 1);
  }
  const bool all_sign = setup.may_drop_unsigned && setup.rejected.contains(VerdictKind::bgpsec);
  while (setup.neighbours.size() < count) {
    const Kind kind = setup.neighbours.empty() ? Kind::customer : draw_kind(setup, dice);
    Neighbour neighbour = draw_neighbour(kind, manifest, setup, dice, numbers);
    if (all_sign) {
      neighbour.capabilities = {true, true};
    }
    if (!all_sign || !neighbour.internal()) {
      setup.neighbours.push_back(std::move(neighbour));
    }
  }
  repair(setup);
  return setup;
}

}  // namespace pathproof::explore
