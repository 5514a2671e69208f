#include "harness/scenario/cache.h"

#include "harness/scenario/scenario.h"

namespace pathproof {

std::string describe(const UpdateRpki& step, const Topology& /*topology*/) {
  return fmt::format("update-rpki, records: {}", step.edits.size());
}

std::string describe(const SendPdu& step, const Topology& topology) {
  return "send-pdu to " + topology.routers[step.router].name;
}

std::size_t octets_in(const std::vector<RpkiEdit>& edits) {
  std::size_t octets = sizeof(RpkiEdit) * edits.size();
  for (const RpkiEdit& edit : edits) {
    if (const auto* aspa = std::get_if<Aspa>(&edit.record)) {
      octets += sizeof(Asn) * aspa->providers.size();
    }
  }
  return octets;
}

std::size_t octets_in(const UpdateRpki& step) {
  return octets_in(step.edits);
}

std::size_t octets_in(const SendPdu& step) {
  return step.body.size() + (step.record ? octets_in(std::vector{*step.record}) : 0);
}

Features cache_needs(const Scenario& scenario, std::size_t router) {
  Features needs;
  for (const SendPdu* step : scenario.steps_of<SendPdu>()) {
    if (step->router == router) {
      needs.insert(Feature::rtr);
    }
  }
  for (const Condition* condition : scenario.conditions()) {
    const auto* rtr = std::get_if<ExpectRtr>(condition);
    if (rtr != nullptr && scenario.topology->end(rtr->subject).router == router) {
      needs.insert(Feature::rtr);
    }
  }
  return needs;
}

}  // namespace pathproof
