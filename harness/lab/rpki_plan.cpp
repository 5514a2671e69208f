#include "harness/lab/rpki_plan.h"

#include "harness/lab/testbed_plan.h"

namespace pathproof {
namespace {

bool withdraws_key(const std::vector<RpkiEdit>& edits) {
  return std::ranges::any_of(edits, [](const RpkiEdit& edit) {
    return !edit.announce && std::holds_alternative<KeyName>(edit.record);
  });
}

bool covers_markers(const std::vector<RpkiEdit>& edits, const MarkerRanges& markers) {
  return std::ranges::any_of(edits, [&](const RpkiEdit& edit) {
    const auto* roa = std::get_if<Roa>(&edit.record);
    return roa != nullptr && roa->prefix.covers(markers.of(roa->prefix.family()).block);
  });
}

bool in_any_edits(const Scenario& scenario, const auto& test) {
  return test(scenario.rpki) ||
         std::ranges::any_of(scenario.steps_of<UpdateRpki>(),
                             [&](const UpdateRpki* step) { return test(step->edits); });
}

void add_marker_records(const Peering& sender, const Scenario& scenario,
                        const MarkerRanges& markers, KeyStore& keys, RpkiData& data) {
  const bool needs_roa =
      scenario.profile.bgpsec_needs_roa() ||
      in_any_edits(scenario, [&](const auto& edits) { return covers_markers(edits, markers); });
  for (const Asn as : signing_ases(sender)) {
    if (sender.bgpsec_send.any()) {
      data.keys.insert(keys[{as, marker_key_name(scenario)}].router_key(as));
    }
    if (needs_roa) {
      data.roas.insert({markers.ipv4.block, markers.ipv4.length, as});
      data.roas.insert({markers.ipv6.block, markers.ipv6.length, as});
    }
  }
}

}  // namespace

std::string marker_key_name(const Scenario& scenario) {
  return in_any_edits(scenario, withdraws_key) ? "for markers" : "";
}

RpkiData initial_rpki(const Scenario& scenario, const std::vector<const Target*>& occupants,
                      KeyStore& keys) {
  RpkiData data = edited({}, scenario.rpki, keys);
  for (const Topology* topology : scenario.topologies()) {
    const Testbed testbed = make_testbed(scenario, *topology, occupants);
    for (std::uint32_t link = 0; link < testbed.topology.links.size(); ++link) {
      if (const SessionId sender = active_end(testbed, link); testbed.on_target(sender.twin())) {
        add_marker_records(testbed.topology.end(sender).peering, scenario, testbed.markers, keys,
                           data);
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
