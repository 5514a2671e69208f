#include "harness/language/weight.h"

namespace pathproof {
namespace {

constexpr std::size_t octets_per_unit = 500;

std::size_t octets_in(const AsPath& path) {
  return sizeof(AsPathSegment) * path.segments.size() + sizeof(Asn) * path.flattened().size();
}

std::size_t octets_in(const SecurePath& path) {
  return sizeof(SecurePathSegment) * path.size();
}

std::size_t octets_in(const Forgery& forgery) {
  std::size_t octets = std::visit([](const auto& path) { return octets_in(path); }, forgery.path) +
                       sizeof(Fault) * forgery.faults.size();
  for (const AttributeEdit& edit : forgery.edits) {
    octets += sizeof(AttributeEdit) + (edit.value ? edit.value->size() : 0);
  }
  return octets;
}

std::size_t octets_in(const ChosenOpen& open) {
  std::size_t octets = open.raw.size() + open.without.size();
  for (const Capability& each : open.extra) {
    octets += sizeof(Capability) + each.value.size();
  }
  return octets;
}

std::size_t octets_in(const Check& check) {
  std::size_t octets = check.reproducer.size();
  for (const Condition& condition : check.alternatives) {
    if (const auto* route = std::get_if<ExpectRoute>(&condition)) {
      octets += route->as_path ? octets_in(*route->as_path) : 0;
      octets += route->secure_path ? octets_in(*route->secure_path) : 0;
    }
  }
  return octets;
}

}  // namespace

std::size_t weight_of(const Topology& topology) {
  std::size_t octets = 0;
  for (const Link& link : topology.links) {
    for (const LinkEnd& end : link) {
      octets += end.open ? octets_in(*end.open) : 0;
    }
  }
  return topology.routers.size() + topology.links.size() + octets / octets_per_unit;
}

std::size_t weight_of(const std::vector<RpkiEdit>& records) {
  return octets_in(records) / octets_per_unit;
}

std::size_t weight_of(const Step& step) {
  if (const auto* announce = std::get_if<Announce>(&step)) {
    return std::max<std::size_t>(announce->sessions.size(), 1) +
           (announce->forgery ? octets_in(*announce->forgery) / octets_per_unit : 0);
  }
  if (const auto* withdraw = std::get_if<Withdraw>(&step)) {
    return std::max<std::size_t>(withdraw->sessions.size(), 1);
  }
  if (const auto* change = std::get_if<Reconfigure>(&step)) {
    return weight_of(*change->topology);
  }
  const auto octets = [](const auto& each) -> std::size_t {
    if constexpr (requires { octets_in(each); }) {
      return octets_in(each);
    }
    return 0;
  };
  return 1 + std::visit(octets, step) / octets_per_unit;
}

}  // namespace pathproof
