#include "harness/generate/places.h"

namespace pathproof {
namespace {

class PlaceWalk {
 public:
  explicit PlaceWalk(const PlaceVisitor& visitor) : visitor_(visitor) {}

  void operator()(Scenario& scenario) const {
    each(scenario.topology, scenario.rpki, scenario.steps);
    std::vector keys(scenario.keys.begin(), scenario.keys.end());
    each(keys);
    scenario.keys = {keys.begin(), keys.end()};
  }

 private:
  void each(auto&... parts) const { (walk(parts), ...); }

  template <class Part>
  void walk(std::optional<Part>& part) const {
    if (part) {
      walk(*part);
    }
  }
  template <class Part>
  void walk(std::vector<Part>& parts) const {
    for (Part& part : parts) {
      walk(part);
    }
  }
  template <class... Kinds>
  void walk(std::variant<Kinds...>& part) const {
    std::visit([this](auto& kind) { this->walk(kind); }, part);
  }

  void walk(Asn& as) const { visitor_.as(as); }
  void walk(Prefix& prefix) const { visitor_.prefix(prefix, nullptr); }
  void walk(Family& family) const {
    if (visitor_.swaps_families) {
      family = family == Family::ipv4 ? Family::ipv6 : Family::ipv4;
    }
  }
  void walk(Families& families) const {
    if (visitor_.swaps_families) {
      std::swap(families.ipv4, families.ipv6);
    }
  }

  // One that is out of order is so on purpose.
  void walk_ascending(std::vector<Asn>& ases) const {
    if (std::ranges::is_sorted(ases)) {
      walk(ases);
      std::ranges::sort(ases);
      return;
    }
    for (const Asn as : ases) {
      visitor_.octets(Writer().u32(code(as)).view());
    }
  }

  void walk(AsPath& path) const {
    for (AsPathSegment& segment : path.segments) {
      const bool is_set =
          segment.type == SegmentType::set || segment.type == SegmentType::confed_set;
      is_set ? walk_ascending(segment.ases) : walk(segment.ases);
    }
  }
  void walk(SecurePath& path) const {
    for (SecurePathSegment& segment : path) {
      walk(segment.as);
    }
  }

  void walk_attribute(std::uint8_t type, std::optional<Bytes>& value) const {
    if (value && type == attribute::otc && value->size() == sizeof(Asn)) {
      Asn as{Reader(*value, "an OTC").u32()};
      walk(as);
      value = Writer().u32(code(as)).take();
    } else if (value && type != attribute::communities) {
      visitor_.octets(*value);
    }
  }

  void walk(std::shared_ptr<const Topology>& shared) const {
    Topology topology = *shared;
    for (RouterSpec& router : topology.routers) {
      each(router.as, router.confederation);
    }
    for (Link& link : topology.links) {
      each(link[0].peering, link[0].open, link[1].peering, link[1].open);
    }
    shared = std::make_shared<const Topology>(std::move(topology));
  }
  void walk(Peering& peering) const {
    each(peering.global_as, peering.confederation, peering.remote_as, peering.migration,
         peering.families, peering.bgpsec_send, peering.bgpsec_receive);
  }
  void walk(Migration& migration) const { walk(migration.local_as); }
  void walk(ChosenOpen& open) const {
    walk(open.as);
    visitor_.octets(open.raw);
    for (const Capability& capability : open.extra) {
      visitor_.octets(capability.value);
    }
  }

  void walk(RpkiEdit& edit) const { walk(edit.record); }
  void walk(Roa& roa) const {
    walk(roa.as);
    visitor_.prefix(roa.prefix, &roa.max_length);
  }
  void walk(KeyName& key) const { each(key.as, key.of, key.ski_of); }
  void walk(Aspa& aspa) const {
    each(aspa.customer.as, aspa.customer.family);
    walk_ascending(aspa.providers);
  }

  void walk(Announce& step) const { each(step.prefix, step.forgery); }
  void walk(Forgery& forgery) const { each(forgery.path, forgery.faults, forgery.edits); }
  void walk(Fault& fault) const {
    walk(fault.as);
    if (fault.prefix != Prefix()) {
      walk(fault.prefix);
    }
  }
  void walk(AttributeEdit& edit) const { walk_attribute(edit.type, edit.value); }
  void walk(Withdraw& step) const { walk(step.prefix); }
  void walk(Send& step) const { visitor_.octets(step.octets); }
  void walk(RequestRefresh& step) const { walk(step.family); }
  void walk(UpdateRpki& step) const { walk(step.edits); }
  void walk(SendPdu& step) const {
    walk(step.record);
    visitor_.octets(step.body);
  }
  void walk(Reconfigure& step) const { walk(step.topology); }
  void walk(Check& check) const { walk(check.alternatives); }

  void walk(ExpectRoute& route) const {
    each(route.prefix, route.secure_path, route.as_path, route.chain, route.attributes);
  }
  void walk(ExpectedSignature& signature) const { each(signature.signer, signature.target); }
  void walk(ExpectedAttribute& expected) const { walk_attribute(expected.type, expected.value); }
  void walk(ExpectNone& expected) const { walk(expected.prefix); }
  void walk(ExpectVerdict& expected) const { walk(expected.prefix); }
  void walk(ExpectBest& expected) const { walk(expected.prefix); }
  void walk(ExpectRefresh& expected) const { walk(expected.family); }
  void walk(ExpectEndOfRib& expected) const { walk(expected.family); }
  void walk(ExpectOpen& open) const { each(open.as, open.has, open.lacks); }
  void walk(std::string& capability) const {
    if (visitor_.swaps_families && (capability.ends_with("ipv4") || capability.ends_with("ipv6"))) {
      capability.back() = capability.ends_with('4') ? '6' : '4';
    }
  }

  // The other steps and conditions have no such place.
  template <class Kind>
    requires std::is_class_v<Kind> && (!requires(Kind kind) { kind.prefix; }) &&
             (!requires(Kind kind) { kind.family; })
  void walk(Kind& /*kind*/) const {}

  const PlaceVisitor& visitor_;
};

}  // namespace

void visit_places(Scenario& scenario, const PlaceVisitor& visitor) {
  const PlaceWalk walk(visitor);
  walk(scenario);
}

}  // namespace pathproof
