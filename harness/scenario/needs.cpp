// Works out what a scenario needs of the router under test. Where in doubt it asks for too much:
// `unsupported` is never a false pass, and never a false failure.
#include "harness/scenario/scenario.h"

namespace pathproof {
namespace {

class Needs {
 public:
  Needs(const Scenario& scenario, std::size_t router)
      : scenario_(scenario), router_(router), found_(scenario.stated_needs) {}

  Features gather(const Catalogue& catalogue) {
    for (const Topology* topology : scenario_.topologies()) {
      from_configuration(*topology);
    }
    for (const Step& step : scenario_.steps) {
      std::visit([this](const auto& each) { from(each); }, step);
      started_ = started_ || !std::holds_alternative<Announce>(step);
    }
    from_requirements(catalogue);
    found_.merge(cache_needs(scenario_, router_));
    add_if(scenario_.families().ipv6, Feature::ipv6);
    add_if(scenario_.variation.style.has(WireChoice::passive_end_dials), Feature::dials);
    add_if(scenario_.variation.style.has(WireChoice::link_local_next_hop), Feature::link_local);

    const bool speaks_bgpsec = scenario_.topology->routers[router_].bgpsec;
    add_if(speaks_bgpsec && signatures_matter_, Feature::bgpsec);
    add_if(found_.contains(Feature::bgpsec) && migrates_, Feature::bgpsec_migration);
    swap_if(scenario_.profile.chains_signatures(), Feature::bgpsec, Feature::bgpsec_08);
    swap_if(scenario_.profile.aspa_by_family(), Feature::aspa, Feature::aspa_11);
    return found_;
  }

 private:
  void add_if(bool condition, Feature feature) {
    if (condition) {
      found_.insert(feature);
    }
  }

  void swap_if(bool condition, Feature current, Feature older) {
    add_if(condition && found_.erase(current) > 0, older);
  }

  void add(VerdictKind kind) {
    constexpr std::array features{Feature::aspa, Feature::origin, Feature::bgpsec};
    found_.insert(features.at(code(kind)));
    add_if(kind == VerdictKind::bgpsec && gets_unsigned_routes(), Feature::bgpsec_unsigned);
  }

  [[nodiscard]] bool own(SessionId id) const {
    return scenario_.topology->end(id).router == router_;
  }

  // From a plain neighbour, or as markers and local routes from an internal one.
  [[nodiscard]] bool gets_unsigned_routes() const {
    const Topology& topology = *scenario_.topology;
    return std::ranges::any_of(topology.sessions_of(router_), [&](SessionId id) {
      const Peering& neighbour = topology.end(id.twin()).peering;
      return neighbour.internal() || neighbour.bgpsec_send != both_families;
    });
  }

  void from_configuration(const Topology& topology) {
    for (const RouterSpec& router : topology.routers) {
      signatures_matter_ |= std::ranges::count(router.rejected, VerdictKind::bgpsec) > 0;
    }
    for (const Link& link : topology.links) {
      signatures_matter_ |= link[0].peering.rejects(VerdictKind::bgpsec) ||
                            link[1].peering.rejects(VerdictKind::bgpsec);
    }
    for (const VerdictKind kind : topology.routers[router_].rejected) {
      add(kind);
    }
    add_if(topology.routers[router_].leaks, Feature::leak);
    if (topology.routers[router_].rejects_own) {
      found_.insert({Feature::origin, Feature::origin_own});
    }

    for (const SessionId id : topology.sessions_of(router_)) {
      const Peering& peering = topology.end(id).peering;
      add_if(topology.end(id).open || !peering.four_octet, Feature::scripted);
      add_if(!peering.families.ipv4, Feature::ipv6);
      add_if(peering.confederation.has_value(), Feature::confederation);
      add_if(peering.roles, Feature::roles);
      add_if(peering.strict_roles, Feature::strict_roles);
      add_if(peering.transparent_server(), Feature::route_server);
      add_if(peering.reflector_client, Feature::route_reflector);
      add_if(peering.prepend > 1, Feature::prepend);
      add_if(peering.require_bgpsec, Feature::bgpsec_only);
      add_if(peering.extended_messages, Feature::extended_messages);
      add_if(peering.multicast, Feature::multicast);
      add_if(peering.route_refresh, Feature::route_refresh);
      add_if(peering.restart_time.has_value(), Feature::graceful_restart);
      add_if(!peering.keeps_forwarding || !peering.end_of_rib, Feature::scripted);
      add_if(peering.transport == Family::ipv6, Feature::ipv6_transport);
      from_filters(peering);
      if (const auto& migration = peering.migration) {
        migrates_ = true;
        found_.insert(peering.internal() ? Feature::local_as_ibgp : Feature::local_as);
        add_if(!migration->no_prepend || !migration->replace_as, Feature::local_as_modes);
        add_if(!migration->no_prepend && migration->replace_as, Feature::replace_as_alone);
        add_if(migration->dual_as, peering.internal() ? Feature::dual_as_ibgp : Feature::dual_as);
      }
    }
  }

  void from_filters(const Peering& peering) {
    for (const VerdictKind kind : peering.rejected) {
      add(kind);
      found_.insert(Feature::reject_by_session);
    }
    if (peering.rejects_at_egress) {
      found_.insert({Feature::origin, Feature::origin_egress});
    }
    add_if(peering.rejects_as_sets, Feature::no_as_sets);
    add_if(peering.private_ases == PrivateAses::remove, Feature::remove_private_as);
    add_if(peering.private_ases == PrivateAses::replace, Feature::replace_private_as);
    add_if(peering.allowas_in > 0, Feature::allowas_in);
  }

  void from_requirements(const Catalogue& catalogue) {
    for (const Check* check : scenario_.steps_of<Check>()) {
      if (std::ranges::none_of(check->alternatives,
                               [&](const Condition& each) { return own(subject_of(each)); })) {
        continue;
      }
      for (const std::string& id : check->requirements) {
        found_.merge(Features(catalogue.at(id).needs));
      }
    }
  }

  // A daemon originates what its configuration says: from the start, and to all neighbours.
  void from(const Announce& step) {
    if (own(step.sessions.at(0))) {
      const bool to_all = step.sessions.size() == scenario_.topology->sessions_of(router_).size();
      const bool configured = to_all && !step.forgery && !step.prefix.multicast && !started_;
      found_.insert(configured ? Feature::originate : Feature::scripted);
    }
    signatures_matter_ |= step.forgery && std::holds_alternative<SecurePath>(step.forgery->path);
  }

  void from(const Withdraw& step) { add_if(own(step.sessions.at(0)), Feature::scripted); }
  void from(const Send& step) { add_if(own(step.session), Feature::scripted); }
  void from(const RequestRefresh& step) { add_if(own(step.session), Feature::scripted); }

  void from(const Check& check) {
    if (check.load && own(check.load->feeder.twin())) {
      add_if(check.load->is_signed, Feature::bgpsec);
      add_if(!check.load->is_signed && check.load->invalid_share > 0, Feature::aspa);
    }
    for (const Condition& condition : check.alternatives) {
      std::visit([this](const auto& each) { from(each); }, condition);
    }
  }

  void from(const ExpectRoute& route) {
    signatures_matter_ |=
        route.secure_path || route.unchanged_from || !route.chain.empty() ||
        !route.algorithms.empty() ||
        route.signatures.value_or(SignatureState::absent) != SignatureState::absent;
  }

  void from(const ExpectVerdict& expected) {
    for (const auto& [kind, grade] : expected.verdicts) {
      signatures_matter_ |= kind == VerdictKind::bgpsec;
      if (own(expected.subject)) {
        add(kind);
        add_if(kind == VerdictKind::bgpsec && grade == Grade::undecided, Feature::bgpsec_unsigned);
      }
    }
  }

  void from(const ExpectEndOfRib& marker) {
    add_if(own(marker.subject) && marker.family == Family::ipv6, Feature::ipv6);
  }

  void from(const ExpectOpen& open) {
    for (const std::string& word : open.has) {
      add_if(own(open.subject) && word.ends_with("ipv6"), Feature::ipv6);
    }
    add_if(own(open.subject) &&
               std::ranges::any_of(
                   open.has, [](const std::string& word) { return word.starts_with("bgpsec"); }),
           Feature::bgpsec);
  }

  void from(const auto& /*anything else*/) {}

  const Scenario& scenario_;
  std::size_t router_;
  Features found_;
  bool signatures_matter_ = false;
  bool migrates_ = false;
  bool started_ = false;
};

}  // namespace

Features needs_of(const Scenario& scenario, std::size_t router, const Catalogue& catalogue) {
  return Needs(scenario, router).gather(catalogue);
}

}  // namespace pathproof
