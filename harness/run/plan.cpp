#include "harness/run/plan.h"

#include "speakers/rules/negotiation.h"

namespace pathproof {
namespace {

// Whatever is in use anywhere in the scenario, so that no observer's AS makes a loop.
std::set<Asn> ases_in(const Scenario& scenario) {
  std::set<Asn> used;
  const auto add = [&](const std::vector<Asn>& ases) { used.insert(ases.begin(), ases.end()); };
  for (const Topology* topology : scenario.topologies()) {
    for (const Link& link : topology->links) {
      add(signing_ases(link[0].peering));
      add(signing_ases(link[1].peering));
    }
  }
  for (const Announce* announce : scenario.steps_of<Announce>()) {
    if (const auto* path =
            announce->forgery ? std::get_if<AsPath>(&announce->forgery->path) : nullptr) {
      add(path->flattened());
    }
  }
  std::ranges::transform(scenario.keys, std::inserter(used, used.end()), &KeyName::as);
  for (const RpkiEdit& edit : scenario.rpki) {
    if (const auto* aspa = std::get_if<Aspa>(&edit.record)) {
      used.insert(aspa->customer.as);
    }
  }
  return used;
}

// For each watched router, the kinds of verdict that are checked at it.
std::map<std::size_t, std::set<VerdictKind>> watched_routers(
    const Scenario& scenario, const std::vector<const Target*>& players) {
  std::map<std::size_t, std::set<VerdictKind>> watched;
  for (std::size_t router = 0; router < players.size(); ++router) {
    if (players[router] != nullptr) {
      watched.try_emplace(router);
    }
  }
  for (const Condition* condition : scenario.conditions()) {
    const std::size_t router = scenario.topology->end(subject_of(*condition)).router;
    if (const auto* verdict = std::get_if<ExpectVerdict>(condition)) {
      for (const auto& [kind, grade] : verdict->verdicts) {
        watched[router].insert(kind);
      }
    } else if (std::holds_alternative<ExpectBest>(*condition)) {
      watched.try_emplace(router);
    }
  }
  for (const Check* check : scenario.steps_of<Check>()) {
    if (const auto& load = check->load) {
      watched[scenario.topology->end(load->feeder.twin()).router].insert(
          load->is_signed ? VerdictKind::bgpsec : VerdictKind::aspa);
    }
  }
  return watched;
}

void fit_to(const Manifest& manifest, const std::set<VerdictKind>& checked, const Profile& profile,
            std::size_t router, Setting& setting) {
  RouterSpec& spec = setting.topology.routers[router];
  Showing& showing = setting.showing[router];
  showing.by_community = manifest.verdicts_by_community;
  for (const VerdictKind kind : checked) {
    if (!showing.by_community.contains(kind) && manifest.verdicts_by_effect.contains(kind) &&
        std::ranges::count(spec.rejected, kind) == 0) {
      spec.rejected.push_back(kind);
      showing.only_by_effect.insert(kind);
    }
  }

  if (!manifest.has(profile.chains_signatures() ? Feature::bgpsec_08 : Feature::bgpsec)) {
    spec.bgpsec = false;
    for (const SessionId id : setting.topology.sessions_of(router)) {
      Peering& peering = setting.topology.links[id.link].at(id.end).peering;
      peering.bgpsec_send = peering.bgpsec_receive = {};
    }
  }
}

void attach_observer(std::size_t router, Asn as, const Manifest& manifest, const Scenario& scenario,
                     Setting& setting) {
  Topology& topology = setting.topology;
  const RouterSpec watched = topology.routers[router];
  Peering own{.profile = scenario.profile,
              .global_as = watched.as,
              .confederation = watched.confederation,
              .remote_as = as};
  own.families = scenario.families();
  own.extended_messages = manifest.has(Feature::extended_messages);
  Peering observer{.profile = scenario.profile, .global_as = as, .remote_as = own.public_as()};
  observer.families = own.families;
  observer.extended_messages = true;
  if (watched.bgpsec && setting.is_target[router]) {
    observer.bgpsec_send = observer.bgpsec_receive = both_families;
    own.bgpsec_send = own.bgpsec_receive = both_families;
  }

  setting.showing[router].to_observer = {static_cast<std::uint32_t>(topology.links.size()), 1};
  topology.links.push_back(
      {LinkEnd{topology.routers.size(), observer, {}}, LinkEnd{router, own, {}}});
  topology.routers.push_back({.name = "observer of " + watched.name, .as = as, .bgpsec = false});
  setting.is_target.push_back(false);
  setting.showing.emplace_back();
}

// Those that a check expects, or allows, to be down.
std::set<std::uint32_t> links_checked_for_failure(const Scenario& scenario) {
  std::set<std::uint32_t> links;
  for (const Condition* condition : scenario.conditions()) {
    const auto* session = std::get_if<ExpectSession>(condition);
    if ((session != nullptr && !session->up) ||
        std::holds_alternative<ExpectNotification>(*condition)) {
      links.insert(subject_of(*condition).link);
    }
  }
  return links;
}

Bytes chosen_open(const ChosenOpen& chosen, const Peering& peering, std::uint32_t identifier) {
  if (!chosen.raw.empty()) {
    return frame_message(MessageType::open, chosen.raw);
  }
  Open open = make_open(peering, chosen.as.value_or(opening_ases(peering)[0]), identifier);
  std::erase_if(open.capabilities, [&](const Capability& each) {
    return chosen.bare || std::ranges::count(chosen.without, each.code) > 0;
  });
  std::ranges::copy(chosen.extra, std::back_inserter(open.capabilities));
  return encode_open(open);
}

SessionConfig configure_session(SessionId id, const Setting& setting, const Network& network,
                                std::uint32_t identifier) {
  const Topology& topology = setting.topology;
  const LinkEnd& end = topology.end(id);
  const Port& port = network.links[id.link].at(id.end);
  const bool active = active_end(setting, id.link) == id;
  const bool either_as = std::ranges::any_of(topology.links[id.link], [](const LinkEnd& each) {
    return each.peering.migration && each.peering.migration->dual_as;
  });

  return {.id = id,
          .neighbour = topology.router_at(id.twin()).name,
          .peering = end.peering,
          .netns = network.netns[std::min(end.router, network.netns.size() - 1)],
          .local = port.endpoint,
          .remote = network.links[id.link].at(id.twin().end).endpoint,
          .passive = !active,
          .ipv4_next_hop = port.ipv4_next_hop,
          .ipv6_next_hop = port.ipv6_next_hop,
          .to_observer = setting.showing[end.router].to_observer == id,
          .tapped = active,
          .retry_bad_peer_as = either_as,
          .chosen_open = end.open ? chosen_open(*end.open, end.peering, identifier) : Bytes()};
}

bool withdraws_key(const std::vector<RpkiEdit>& edits) {
  return std::ranges::any_of(edits, [](const RpkiEdit& edit) {
    return !edit.announce && std::holds_alternative<KeyName>(edit.record);
  });
}

bool covers_markers(const std::vector<RpkiEdit>& edits) {
  return std::ranges::any_of(edits, [](const RpkiEdit& edit) {
    const auto* roa = std::get_if<Roa>(&edit.record);
    return roa != nullptr && roa->prefix.covers(marker_ranges().at(code(roa->prefix.family())));
  });
}

bool in_any_edits(const Scenario& scenario, bool (*test)(const std::vector<RpkiEdit>&)) {
  return test(scenario.rpki) ||
         std::ranges::any_of(scenario.steps_of<UpdateRpki>(),
                             [&](const UpdateRpki* step) { return test(step->edits); });
}

void add_marker_records(const Peering& sender, const Scenario& scenario, KeyStore& keys,
                        RpkiData& data) {
  const bool needs_roa =
      scenario.profile.bgpsec_needs_roa() || in_any_edits(scenario, covers_markers);
  for (const Asn as : signing_ases(sender)) {
    if (sender.bgpsec_send.any()) {
      data.keys.insert(keys[{as, marker_key_name(scenario)}].router_key(as));
    }
    for (const Prefix& range : needs_roa ? std::span(marker_ranges()) : std::span<const Prefix>()) {
      data.roas.insert({range, static_cast<std::uint8_t>(max_length_of(range.family())), as});
    }
  }
}

}  // namespace

Setting make_setting(const Scenario& scenario, const Topology& topology,
                     const std::vector<const Target*>& players) {
  Setting setting{
      topology, {}, std::vector<Showing>(players.size()), {}, links_checked_for_failure(scenario)};
  for (const Target* player : players) {
    if (player != nullptr && player->manifest.builtin() && !setting.shared_cache_client) {
      setting.shared_cache_client = setting.is_target.size();
    }
    setting.is_target.push_back(player != nullptr);
  }

  const Manifest simulated = builtin_manifest();
  const std::set<Asn> used = ases_in(scenario);
  std::uint32_t as = 65000;
  for (const auto& [router, checked] : watched_routers(scenario, players)) {
    const Manifest& manifest = players[router] != nullptr ? players[router]->manifest : simulated;
    fit_to(manifest, checked, scenario.profile, router, setting);
    while (used.contains(Asn{--as})) {
    }
    attach_observer(router, Asn{as}, manifest, scenario, setting);
  }
  return setting;
}

Wiring wiring_of(const Scenario& scenario, const Setting& setting) {
  const std::size_t observers_host = scenario.topology->routers.size();
  Wiring wiring{observers_host + 1, {}};
  for (const Link& link : setting.topology.links) {
    wiring.links.push_back({std::min(link[0].router, observers_host), link[1].router});
  }
  return wiring;
}

SessionId active_end(const Setting& setting, std::uint32_t link) {
  const SessionId first{link, 0};
  return setting.on_target(first) && !setting.on_target(first.twin()) ? first.twin() : first;
}

std::vector<RouterConfig> configure_routers(const Scenario& scenario, const Setting& setting,
                                            const Network& network, KeyStore& keys) {
  constexpr std::uint32_t first_identifier = 0xAC100001;  // 172.16.0.1
  const Topology& topology = setting.topology;
  std::vector<RouterConfig> routers;
  for (const RouterSpec& spec : topology.routers) {
    const bool observer = routers.size() >= scenario.topology->routers.size();
    RouterConfig router{spec.name, first_identifier + static_cast<std::uint32_t>(routers.size()),
                        spec.leaks, spec.rejected};
    if (observer) {
      router.ignored = {Prefix{{Family::ipv4}}, Prefix{{Family::ipv6}}};
    } else if (!setting.is_target[routers.size()]) {
      router.ignored = {marker_ranges().begin(), marker_ranges().end()};
    }
    routers.push_back(std::move(router));
  }

  for (std::uint32_t link = 0; link < topology.links.size(); ++link) {
    for (const SessionId id : {SessionId{link, 0}, SessionId{link, 1}}) {
      RouterConfig& router = routers[topology.end(id).router];
      router.sessions.push_back(configure_session(id, setting, network, router.identifier));
      for (const Asn as : signing_ases(topology.end(id).peering)) {
        if (topology.router_at(id).bgpsec) {
          router.private_keys[as] = keys[{as, {}}].scalar();
        }
      }
    }
  }
  return routers;
}

std::string marker_key_name(const Scenario& scenario) {
  return in_any_edits(scenario, withdraws_key) ? "for markers" : "";
}

RpkiData initial_rpki(const Scenario& scenario, const std::vector<const Target*>& players,
                      KeyStore& keys) {
  RpkiData data = edited({}, scenario.rpki, keys);
  for (const Topology* topology : scenario.topologies()) {
    const Setting setting = make_setting(scenario, *topology, players);
    for (std::uint32_t link = 0; link < setting.topology.links.size(); ++link) {
      if (const SessionId sender = active_end(setting, link); setting.on_target(sender.twin())) {
        add_marker_records(setting.topology.end(sender).peering, scenario, keys, data);
      }
    }
  }
  return data;
}

RpkiData edited(RpkiData data, const std::vector<RpkiEdit>& edits, KeyStore& keys) {
  std::set<AspaCustomer> replaced;
  for (const RpkiEdit& edit : edits) {
    const auto* aspa = std::get_if<Aspa>(&edit.record);
    if (aspa == nullptr || !edit.announce) {
      data.apply(keys.resolve(edit));
      continue;
    }
    if (replaced.insert(aspa->customer).second) {
      data.aspas.erase(aspa->customer);
    }
    data.unite(*aspa);
  }
  return data;
}

}  // namespace pathproof
