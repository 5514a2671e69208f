#include "harness/targets/templates.h"

#include <kainjow/mustache.hpp>

#include "speakers/crypto/base64.h"
#include "speakers/crypto/private_key.h"
#include "speakers/rules/negotiation.h"
#include "speakers/rules/roles.h"
#include "speakers/wire/rtr.h"

namespace pathproof {
namespace {

using kainjow::mustache::data;
using kainjow::mustache::mustache;

// A Mustache object that also notes each name it is given.
class Scope {
 public:
  explicit Scope(std::set<std::string>& names) : names_(&names) {}

  void flag(const std::string& name, bool value) { put(name, data(value)); }
  void text(const std::string& name, const auto& value) {
    put(name, data(fmt::format("{}", value)));
  }

  // A section that repeats for each item. `fill` is given a Scope and the item.
  void list(const std::string& name, const auto& items, auto fill) {
    data all(data::type::list);
    for (const auto& item : items) {
      Scope scope(*names_);
      fill(scope, item);
      all.push_back(scope.object());
    }
    put(name, all);
  }

  [[nodiscard]] const data& object() const { return object_; }

 private:
  void put(const std::string& name, const data& value) {
    names_->insert(name);
    object_.set(name, value);
  }

  std::set<std::string>* names_;
  data object_;
};

std::string identifier(std::string keyword) {
  std::ranges::replace(keyword, '-', '_');
  return keyword;
}

void fill_family(Scope& scope, Family family) {
  scope.text("family", family);
  scope.flag("ipv4", family == Family::ipv4);
  scope.flag("ipv6", family == Family::ipv6);
}

void fill_key(Scope& scope, const RouterKey& key) {
  const std::string ski = to_hex(key.ski);
  scope.text("key_as", key.as);
  scope.text("public_key", to_base64(key.spki));
  scope.text("ski", ski);
  scope.text("ski_path",
             fmt::format("{}/{}/{}", ski.substr(0, 2), ski.substr(2, 4), ski.substr(6)));
}

void fill_profile(Scope& scope, const Profile& profile) {
  scope.text("profile", profile);
  scope.flag("bgpsec_08", profile.chains_signatures());
  scope.flag("aspa_11", profile.aspa_by_family());
  scope.text("bgpsec_attribute", profile.bgpsec_attribute);
  scope.text("bgpsec_capability", profile.bgpsec_capability);
}

void fill_policy(Scope& scope, const Peering& peering, const RouterConfig& router) {
  scope.text("relation", peering.neighbour);
  for (const std::string& relation : keywords_of<Relation>()) {
    scope.flag("is_" + identifier(relation), to_string(peering.neighbour) == relation);
  }
  scope.flag("upward", upward_or_lateral(peering.neighbour));
  scope.flag("customer_routes_only", upward_or_lateral(peering.neighbour) && !router.leaks);
  scope.flag("aspa_upstream",
             peering.external() && peering.aspa_direction == AspaDirection::upstream);
  scope.flag("aspa_downstream",
             peering.external() && peering.aspa_direction == AspaDirection::downstream);
  scope.flag("roles", peering.roles);
  scope.flag("strict_roles", peering.strict_roles);
  scope.flag("transparent_server", peering.transparent_server());
  scope.flag("behind_transparent_server", peering.behind_transparent_server());
  scope.flag("reflector_client", peering.reflector_client);
  scope.text("prepend", peering.prepend - 1);
  scope.flag("prepends", peering.prepend > 1);
  scope.list("each_prepend", std::vector<int>(peering.prepend - 1U), [](Scope&, int) {});
}

void fill_filters(Scope& scope, const Peering& peering, const RouterConfig& router) {
  for (const VerdictKind kind : all_verdict_kinds) {
    scope.flag(fmt::format("reject_{}", kind), router.rejects(kind) || peering.rejects(kind));
  }
  scope.flag("reject_egress", peering.rejects_at_egress);
  scope.flag("remove_private_as", peering.private_ases == PrivateAses::remove);
  scope.flag("replace_private_as", peering.private_ases == PrivateAses::replace);
  scope.flag("allows_own_as", peering.allowas_in > 0);
  scope.text("allowas_in", peering.allowas_in);
}

void fill_capabilities(Scope& scope, const Peering& peering) {
  std::vector<Family> carried;
  std::ranges::copy_if(all_families, std::back_inserter(carried),
                       [&](Family family) { return peering.families.has(family); });
  scope.list("families", carried, fill_family);

  for (const Family family : all_families) {
    const bool has = peering.families.has(family);
    scope.flag(fmt::format("carries_{}", family), has);
    scope.flag(fmt::format("bgpsec_send_{}", family), has && peering.bgpsec_send.has(family));
    scope.flag(fmt::format("bgpsec_receive_{}", family), has && peering.bgpsec_receive.has(family));
  }
  scope.flag("bgpsec_send", (peering.families & peering.bgpsec_send).any());
  scope.flag("bgpsec_receive", (peering.families & peering.bgpsec_receive).any());
  scope.flag("require_bgpsec", peering.require_bgpsec);
  scope.flag("accept_pcount_zero", peering.accept_pcount_zero);
  scope.flag("extended_messages", peering.extended_messages);
  scope.text("hold_time", peering.hold_time);
  scope.flag("multicast", peering.multicast);
  scope.flag("route_refresh", peering.route_refresh);
  scope.flag("graceful_restart", peering.restart_time.has_value());
  scope.text("restart_time", peering.restart_time.value_or(0));
}

void fill_neighbour(Scope& scope, const SessionConfig& session, const RouterConfig& router) {
  const Peering& peering = session.peering;
  scope.text("neighbour", session.neighbour);
  scope.text("session", session.id.number());
  scope.text("local_address", session.local.address);
  scope.text("local_port", session.local.port);
  scope.text("local_ipv4", session.ipv4_next_hop);
  scope.text("local_ipv6", session.ipv6_next_hop);
  scope.text("remote_address", session.remote.address);
  scope.text("remote_port", session.remote.port);
  scope.flag("passive", !session.dials());
  scope.flag("over_ipv6", peering.transport == Family::ipv6);
  scope.flag("observer", session.to_observer);

  scope.text("remote_as", peering.remote_as);
  scope.text("local_as",
             peering.migration ? peering.migration->local_as : opening_ases(peering)[0]);
  scope.flag("external", peering.external());
  scope.flag("internal", peering.internal());
  scope.flag("confederation_member", peering.kind == SessionKind::confederation);
  scope.flag("shares_member_as",
             peering.external() && peering.confederation && peering.remote_as == peering.global_as);
  scope.flag("migration", peering.migration.has_value());
  scope.flag("no_prepend", peering.migration && peering.migration->no_prepend);
  scope.flag("replace_as", peering.migration && peering.migration->replace_as);
  scope.flag("dual_as", peering.migration && peering.migration->dual_as);

  fill_policy(scope, peering, router);
  fill_filters(scope, peering, router);
  fill_capabilities(scope, peering);
}

Scope whole_scope(const TemplateValues& values, std::set<std::string>& names) {
  const RouterConfig& router = values.router;
  const Peering any = router.sessions.empty() ? Peering() : router.sessions[0].peering;
  Scope scope(names);
  scope.text("program", values.program);
  scope.text("program_dir", fs::path(values.program).parent_path().string());
  scope.flag("packaged", values.packaged);
  scope.text("manifest_dir", values.manifest_dir.string());
  scope.text("dir", values.dir.string());

  scope.text("name", router.name);
  scope.text("as", any.global_as);
  scope.text("router_id", ipv4_address(router.identifier));
  scope.flag("confederation", any.confederation.has_value());
  scope.text("public_as", any.public_as());
  scope.flag("leaks", router.leaks);
  fill_profile(scope, any.profile);
  scope.flag("loopback", values.loopback);
  scope.text("listen_port", router.sessions.empty() ? bgp_port : router.sessions[0].local.port);
  scope.flag("route_server", std::ranges::any_of(router.sessions, [](const SessionConfig& each) {
               return each.peering.transparent_server();
             }));
  for (const Family family : all_families) {
    scope.text(fmt::format("markers_{}", family), values.markers.of(family).block);
    scope.text(fmt::format("marker_length_{}", family), values.markers.of(family).length);
  }
  scope.text("cache_address", values.cache.address);
  scope.text("cache_port", values.cache.port);
  scope.flag("second_cache", values.second_cache.port != 0);
  scope.text("second_cache_port", values.second_cache.port);
  scope.flag("uses_rpki", values.uses_rpki);
  scope.flag("uses_aspa", values.uses_aspa);
  scope.flag("cache_has_aspas", values.cache_version == max_rtr_version);
  for (const VerdictKind kind : all_verdict_kinds) {
    scope.flag(fmt::format("reject_{}", kind), router.rejects(kind));
  }
  scope.flag("reject_own", router.rejects_own);
  scope.flag("reject_as_sets", any.rejects_as_sets);

  scope.flag("bgpsec", !router.private_keys.empty());
  scope.list("keys", router.private_keys, [](Scope& each, const auto& key) {
    fill_key(each, PrivateKey::from_scalar(key.second).router_key(key.first));
  });
  scope.list("public_keys", values.public_keys, fill_key);
  scope.list("originate", values.originated, [](Scope& each, const Prefix& prefix) {
    each.text("prefix", prefix);
    fill_family(each, prefix.family());
  });
  scope.list("neighbours", router.sessions, [&](Scope& each, SessionConfig session) {
    session.peering.families = session.peering.families & values.families;
    fill_neighbour(each, session, router);
  });
  return scope;
}

std::vector<std::string> template_names() {
  static const std::set<std::string> known = [] {
    TemplateValues everything;
    everything.router.sessions.emplace_back();
    everything.router.private_keys[as_trans] = {1};
    everything.originated.emplace_back();
    std::set<std::string> names;
    whole_scope(everything, names);
    return names;
  }();
  return {known.begin(), known.end()};
}

}  // namespace

std::string render(const std::string& text, const TemplateValues& values, const RouterKey* key) {
  if (text.find("{{") == std::string::npos) {
    return text;
  }
  std::set<std::string> names;
  Scope scope = whole_scope(values, names);
  if (key != nullptr) {
    fill_key(scope, *key);
  }

  mustache parsed(text);
  parsed.set_custom_escape([](const std::string& value) { return value; });
  return parsed.render(scope.object());
}

void check_template(const std::string& text, const std::function<Location(std::size_t)>& place,
                    Diagnostics& diagnostics) {
  constexpr int max_depth = 32;
  const std::vector<std::string> known = template_names();
  int depth = 0;
  for (std::size_t at = text.find("{{"); at != std::string::npos; at = text.find("{{", at + 2)) {
    const std::string_view tag =
        std::string_view(text).substr(at + 2, text.find("}}", at) - at - 2);
    const std::string_view name =
        trimmed(tag.substr(std::min(tag.find_first_not_of("#^/&{"), tag.size())));
    if (!tag.starts_with('!') && !tag.starts_with('>') && std::ranges::count(known, name) == 0) {
      diagnostics.error(place(at), fmt::format("templates have no '{}'{}", abridged(name),
                                               suggestion(name, known)));
    }

    depth +=
        (tag.starts_with('#') || tag.starts_with('^') ? 1 : 0) - (tag.starts_with('/') ? 1 : 0);
    if (depth > max_depth) {
      diagnostics.error(place(at),
                        fmt::format("sections are nested deeper than {} levels", max_depth));
      return;
    }
  }

  if (const mustache parsed(text); !parsed.is_valid()) {
    diagnostics.error(place(0), parsed.error_message());
  }
}

}  // namespace pathproof
