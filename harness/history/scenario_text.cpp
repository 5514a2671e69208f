#include "harness/history/scenario_text.h"

#include "harness/history/inputs.h"
#include "harness/history/topology_text.h"

namespace pathproof::explore {
namespace {

void add_flaw(Flaw flaw, const SecurePath& path, Tag& tag) {
  const auto fault = [&](const char* kind) -> Tag& { return tag.add("fault").set("kind", kind); };
  switch (flaw) {
    case Flaw::none:
      break;
    case Flaw::newest_signature:
      fault("flipped-signature");
      break;
    case Flaw::oldest_signature:
      fault("flipped-signature").set("at", path.back().as);
      break;
    case Flaw::raised_pcount:
      fault("changed-pcount").set("at", path.back().as).set("value", path.back().pcount + 1);
      break;
    case Flaw::missing_signature:
      fault("missing-signature");
      break;
    case Flaw::zero_pcount:
      fault("pcount-zero");
      break;
    case Flaw::undefined_origin:
      tag.add("attribute").set("type", attribute::origin).text = "03";
      break;
  }
}

// By name where the language has one.
void add_extra(const Attribute& extra, Tag& tag) {
  Reader value(extra.value, "an attribute");
  if (extra.type == attribute::med) {
    tag.set("med", value.u32());
  } else if (extra.type == attribute::large_communities) {
    tag.set("large-communities", LargeCommunity{value.u32(), value.u32(), value.u32()});
  } else {
    tag.add("attribute").set("type", extra.type).text = to_hex(extra.value);
  }
}

void add_offer(const Offer& offer, SecurePath path, bool four_octet, Tag& tag) {
  if (offer.flaw == Flaw::raised_pcount) {
    --path.back().pcount;
  }
  if (offer.is_signed) {
    tag.set("secure-path", path).set("key", offer.key);
  } else {
    tag.set("as-path", as_path_of(path, offer.ends_in_set));
  }
  tag.set("otc", offer.otc.value_or(as_zero), offer.otc.has_value());
  std::vector<Community> communities;
  if (offer.community != 0) {
    communities.push_back({community_high, offer.community});
  }
  if (offer.well_known) {
    communities.push_back(*offer.well_known);
  }
  tag.set("communities", joined(communities));
  tag.set("local-pref", offer.local_pref, offer.local_pref != default_local_pref);
  add_flaw(offer.flaw, path, tag);

  for (const Attribute& extra : attributes_of(offer.extra, four_octet)) {
    add_extra(extra, tag);
  }
}

Tag route_tag(const RouteChange& change, const Setup& setup, const Inputs& before) {
  Tag tag(change.offer ? "announce" : "withdraw");
  tag.set("from", name_of(setup, change.from)).set("prefix", change.prefix);
  if (change.offer) {
    add_offer(*change.offer, segments_of(setup, change.from, *change.offer),
              before.capabilities[change.from].four_octet, tag);
  }
  return tag;
}

Tag record_tag(const RpkiEdit& edit) {
  Tag tag("key");
  if (const auto* roa = std::get_if<Roa>(&edit.record)) {
    tag.name = "roa";
    tag.set("prefix", roa->prefix);
    tag.set("max-length", roa->max_length, roa->max_length != roa->prefix.length)
        .set("as", roa->as);
  } else if (const auto* aspa = std::get_if<Aspa>(&edit.record)) {
    tag.name = "aspa";
    tag.set("customer", aspa->customer.as).set("providers", joined(aspa->providers), edit.announce);
  } else {
    const auto& key = std::get<KeyName>(edit.record);
    tag.set("as", key.as).set("name", key.name);
  }
  return tag.flag("withdraw", !edit.announce);
}

// A key with a name must be listed before it signs.
Tag rpki_tag(const History& history) {
  std::set<KeyName> named;
  for_each<RouteChange>(history.events, [&](const RouteChange& change) {
    if (change.offer && !change.offer->key.empty()) {
      named.insert(keys_of(history.setup, change.from, *change.offer).at(0));
    }
  });

  Tag rpki("rpki");
  const std::span<const Event> start = history.round(0);
  for_each<RpkiEdit>(start, [&](const RpkiEdit& edit) {
    rpki.add(record_tag(edit));
    if (const auto* key = std::get_if<KeyName>(&edit.record)) {
      named.erase(*key);
    }
  });
  for (const KeyName& key : named) {
    rpki.add(record_tag({true, key}));
  }
  return rpki;
}

// A neighbour keeps its UPDATEs as it first encoded them, so they must go before it offers other
// capabilities. They go while the session is down, so the target is not told.
void add_session_change(const SessionChange& change, const History& history, const Inputs& before,
                        Tag& steps) {
  const std::string name = name_of(history.setup, change.with);
  const auto add = [&](const char* step) -> Tag& {
    return steps.add(step).set("between", fmt::format("{} {}", name, target_name));
  };

  if (change.step == SessionStep::refresh) {
    steps.add("request-refresh")
        .set("from", name)
        .set("to", target_name)
        .set("family", change.family);
  } else if (change.step == SessionStep::up) {
    add("session-up");
  } else if (change.step != SessionStep::reopen) {
    add("session-down").set("how", "close", change.step == SessionStep::close);
  } else {
    const std::vector<Prefix> prefixes = before.prefixes_from(change.with);
    if (!prefixes.empty()) {
      add("session-down");
      steps.add("withdraw").set("from", name).set("prefix", joined(prefixes));
    }
    steps.add("reconfigure").add(link_tag(history, change.with, change.capabilities));
    if (!prefixes.empty()) {
      add("session-up");
    }
  }
}

void add_cache_steps(std::span<const Event> round, Tag& steps) {
  std::optional<CacheChange> how;
  Tag update("update-rpki");
  for_each<CacheChange>(round, [&](CacheChange change) { how = change; });
  for_each<RpkiEdit>(round, [&](const RpkiEdit& edit) { update.add(record_tag(edit)); });

  const bool away = how && how != CacheChange::reset;
  const bool changes = !update.children.empty();
  if (away && changes) {
    steps.add("set-cache").set("state", "down");
  }
  if (changes || how == CacheChange::reset) {
    steps.add(std::move(update.flag("reset", how == CacheChange::reset)));
  }
  if (away) {
    steps.add("set-cache")
        .set("state", "up", changes)
        .flag("close", how == CacheChange::reconnect && !changes)
        .flag("restart", how == CacheChange::restart);
  }
}

Tag steps_tag(const History& history, const std::map<std::uint32_t, std::string>& checks) {
  Tag steps("steps");
  Inputs inputs(history.setup);
  for (std::uint32_t number = 0; number <= history.rounds(); ++number) {
    const std::span<const Event> round = history.round(number);
    const std::size_t first = steps.children.size();
    for_each<RouteChange>(round, [&](const RouteChange& change) {
      steps.add(route_tag(change, history.setup, inputs));
    });
    for_each<SessionChange>(round, [&](const SessionChange& change) {
      add_session_change(change, history, inputs, steps);
    });
    if (number > 0) {
      add_cache_steps(round, steps);
      steps.children.at(first).after_gap = checks.contains(number - 1);
    }

    for (const Event& event : round) {
      inputs.apply(event);
    }
    if (checks.contains(number)) {
      steps.add("").verbatim = checks.at(number);
    }
  }
  return steps;
}

}  // namespace

std::string scenario_text(const History& history, const Heading& heading,
                          const std::map<std::uint32_t, std::string>& checks) {
  Tag scenario("scenario");
  scenario.set("format", 1).set("id", heading.id).set("needs", joined(history.setup.validated));
  scenario.set("encodings", joined(history.setup.encodings));
  scenario.add("title").text = heading.title;
  if (!heading.description.empty()) {
    scenario.add("description").text = heading.description;
  }

  scenario.add(topology_tag(history)).after_gap = true;
  if (Tag rpki = rpki_tag(history); !rpki.children.empty()) {
    scenario.add(std::move(rpki));
  }
  scenario.add(steps_tag(history, checks)).after_gap = true;
  return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + written(scenario);
}

}  // namespace pathproof::explore
