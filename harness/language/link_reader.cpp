#include "harness/language/link_reader.h"

#include "speakers/rules/aspa.h"

namespace pathproof {
namespace {

// What each end's neighbour is to it.
std::array<Relation, 2> relations_of(const Fields& link) {
  if (link.has("customer")) {
    return {Relation::provider, Relation::customer};
  }
  if (link.has("client")) {
    return {Relation::route_server, Relation::rs_client};
  }
  const Relation both = link.has("peers") ? Relation::peer : Relation::none;
  return {both, both};
}

Families read_families(const Fields& link) {
  Families families;
  for (const Family family : link.nonempty_list("families", keyword_from<Family>)) {
    families.add(family);
  }
  return families.any() ? families : both_families;
}

void read_bgpsec_offer(const Fields& end, const RouterSpec& router, Peering& peering) {
  if (!end.has("bgpsec")) {
    peering.bgpsec_send = peering.bgpsec_receive = router.bgpsec ? both_families : Families{};
    return;
  }
  if (!router.bgpsec) {
    end.error("bgpsec", fmt::format("{} has bgpsec=\"false\"", router.name));
  }

  const std::vector<std::string> offers{"none",    "send",         "send-ipv4",   "send-ipv6",
                                        "receive", "receive-ipv4", "receive-ipv6"};
  const auto offer_from = [&](std::string_view word) { return offers[choice_from(word, offers)]; };
  const std::vector<std::string> offered = end.nonempty_list("bgpsec", offer_from);
  if (offered.size() > 1 && std::ranges::count(offered, "none") > 0) {
    end.error("bgpsec", "'none' cannot stand beside an offer");
  }

  for (const std::string& offer : offered) {
    Families& families = offer.starts_with("send") ? peering.bgpsec_send : peering.bgpsec_receive;
    families.ipv4 = families.ipv4 || (offer != "none" && !offer.ends_with("ipv6"));
    families.ipv6 = families.ipv6 || (offer != "none" && !offer.ends_with("ipv4"));
  }
}

std::optional<Migration> read_migration(const Fields& end, const RouterSpec& router) {
  const auto local_as = end.asn("local-as");
  if (!local_as) {
    for (const char* option : {"no-prepend", "replace-as", "dual-as"}) {
      if (end.has(option) && !end.has("local-as")) {
        end.error(option, fmt::format("'{}' needs 'local-as'", option));
      }
    }
    return std::nullopt;
  }

  if (*local_as == router.as || *local_as == as_zero) {
    end.error("local-as", "the local AS must be neither the router's own nor 0");
  }
  return Migration{*local_as, end.flag("no-prepend", true), end.flag("replace-as", true),
                   end.flag("dual-as")};
}

ChosenOpen read_open(const Fields& open) {
  const auto code_from = [](std::string_view word) {
    return static_cast<std::uint8_t>(number_from(word, UINT8_MAX));
  };
  ChosenOpen chosen{
      open.asn("as"), open.list("without", code_from), open.flag("bare"), {}, open.hex_text()};
  std::size_t size = chosen.raw.size();
  for (const Element* element : open.element().all("capability")) {
    const Fields capability = open.of(*element);
    chosen.extra.push_back({capability.get("code", code_from).value_or(0), capability.hex_text()});
    size += chosen.extra.back().value.size() + 2;
    if (chosen.extra.back().value.size() > UINT8_MAX) {
      capability.error({}, "a capability holds at most 255 octets");
    }
  }

  if (size > max_extended_message_size - max_message_size) {
    open.error({}, "this OPEN is too large for any message");
  }
  if (!chosen.raw.empty() && (!open.element().attributes.empty() || !chosen.extra.empty())) {
    open.error({}, "an <open> with octets of its own takes nothing else");
  }
  return chosen;
}

void read_filters(const Fields& end, const RouterSpec& router, Peering& peering) {
  peering.rejected = end.list("reject", rejection_from);
  peering.rejects_as_sets = router.rejects_as_sets;
  peering.rejects_at_egress = end.flag("reject-egress");
  peering.private_ases = end.keyword<PrivateAses>("private-ases").value_or(PrivateAses::keep);
  const auto count_from = [](std::string_view text) {
    return static_cast<std::uint8_t>(number_from(text, max_allowas_in));
  };
  peering.allowas_in = end.get("allowas-in", count_from).value_or(0);
}

// What a link sets for both its ends, unless an end says otherwise.
void read_timing(const Fields& link, const Fields& end, LinkEnd& out) {
  constexpr std::uint16_t max_delay_ms = 2000;  // A marker crosses twice, well within --timeout.
  const auto up_to = [](std::uint16_t max) {
    return
        [max](std::string_view text) { return static_cast<std::uint16_t>(number_from(text, max)); };
  };
  out.delay_ms = link.get("delay-ms", up_to(max_delay_ms)).value_or(0);

  Peering& peering = out.peering;
  peering.transport = link.keyword<Family>("transport").value_or(Family::ipv4);
  peering.route_refresh = end.flag("route-refresh", link.flag("route-refresh"));
  peering.restart_time =
      (end.has("graceful-restart") ? end : link).get("graceful-restart", up_to(max_restart_time));
  peering.keeps_forwarding = end.flag("keeps-forwarding", true);
  peering.end_of_rib = end.flag("end-of-rib", true);
  for (const char* option : {"keeps-forwarding", "end-of-rib"}) {
    if (end.has(option) && !peering.restart_time) {
      end.error(option, fmt::format("'{}' needs 'graceful-restart'", option));
    }
  }
}

void read_end(const Fields& link, const Fields& end, const RouterSpec& router, LinkEnd& out) {
  Peering& peering = out.peering;
  peering.global_as = router.as;
  peering.confederation = router.confederation;
  peering.migration = read_migration(end, router);
  peering.aspa_direction =
      end.keyword<AspaDirection>("aspa").value_or(direction_from(peering.neighbour));

  peering.strict_roles = end.flag("strict-roles");
  const bool related = peering.neighbour != Relation::none;
  peering.roles =
      end.flag("roles", link.flag("roles", (router.roles && related) || peering.strict_roles));
  if (peering.roles && !related) {
    link.error({}, "roles need a relation, which a link 'between' does not have");
  }

  peering.transparent = link.has("client") && link.flag("transparent", true);
  peering.reflector_client = end.flag("reflector");
  peering.prepend = end.number<std::uint8_t>("prepend").value_or(1);
  if (peering.prepend == 0) {
    end.error("prepend", "'prepend' counts the router's own AS, so it is at least 1");
  }

  read_filters(end, router, peering);

  peering.families = read_families(link);
  peering.multicast = link.flag("multicast");
  read_bgpsec_offer(end, router, peering);
  peering.require_bgpsec = end.flag("require-bgpsec");
  peering.accept_pcount_zero = end.flag("accept-pcount-zero", peering.behind_transparent_server());
  peering.four_octet = end.flag("four-octet", true);
  peering.extended_messages = end.flag("extended-messages", link.flag("extended-messages"));
  peering.hold_time = end.number<std::uint16_t>("hold-time").value_or(default_hold_time);
  read_timing(link, end, out);

  if (const Element* open = end.element().child("open")) {
    out.open = read_open(end.of(*open));
  }
}

Asn presented_as(const Peering& peering, bool same_confederation) {
  if (peering.migration) {
    return peering.migration->local_as;
  }
  return same_confederation ? peering.global_as : peering.public_as();
}

// Sets the kind of session, and the AS that each end expects of the other.
void introduce(Link& link, const std::array<Fields, 2>& ends) {
  const Peering& one = link[0].peering;
  const Peering& other = link[1].peering;
  const bool together = one.confederation && one.confederation == other.confederation;
  const std::array presented{presented_as(one, together), presented_as(other, together)};
  const bool either_as =
      (one.migration && one.migration->dual_as) || (other.migration && other.migration->dual_as);

  SessionKind kind = together ? SessionKind::confederation : SessionKind::external;
  const bool same_global = either_as && one.global_as == other.global_as;
  if (presented[0] == presented[1] || same_global) {
    kind = SessionKind::internal;
  }
  for (std::size_t i = 0; i < 2; ++i) {
    link.at(i).peering.kind = kind;
    link.at(i).peering.remote_as =
        ends.at(i).asn("remote-as").value_or(same_global ? one.global_as : presented.at(1 - i));
  }
}

}  // namespace

VerdictKind rejection_from(std::string_view word) {
  return all_verdict_kinds.at(
      choice_from(word, {"aspa-invalid", "origin-invalid", "bgpsec-not-valid"}));
}

Link read_link(const Fields& link, std::array<std::size_t, 2> ends,
               const std::vector<RouterSpec>& routers, const Profile& profile) {
  const std::vector<std::string> names{routers[ends[0]].name, routers[ends[1]].name};
  const Element no_options{.name = "end", .at = link.element().at};
  std::array<const Element*, 2> options{&no_options, &no_options};
  for (const Element* element : link.element().all("end")) {
    const std::string name = link.of(*element).text("router");
    const Element*& slot = options.at(name == names[0] ? 0 : 1);
    if (std::ranges::count(names, name) == 0) {
      link.of(*element).error(
          "router", fmt::format("'{}' is not on this link{}", name, suggestion(name, names)));
    } else if (std::exchange(slot, element) != &no_options) {
      link.of(*element).error("router", "this end is given twice");
    }
  }

  Link result;
  const std::array fields{link.of(*options[0]), link.of(*options[1])};
  for (std::size_t i = 0; i < 2; ++i) {
    result.at(i).router = ends.at(i);
    result.at(i).peering.profile = profile;
    result.at(i).peering.neighbour = relations_of(link).at(i);
    read_end(link, fields.at(i), routers[ends.at(i)], result.at(i));
  }
  introduce(result, fields);

  const bool external = result[0].peering.external();
  if (!external && !link.has("between")) {
    link.error({}, "these routers are in one AS or confederation, so their link is 'between'");
  }
  for (std::size_t i = 0; i < 2; ++i) {
    if (!external && result.at(i).peering.private_ases != PrivateAses::keep) {
      fields.at(i).error("private-ases", "private ASes are kept from external neighbours only");
    }
  }
  if (link.has("transparent") && !link.has("client")) {
    link.error("transparent", "only a route server is transparent");
  }
  if (!result[0].peering.internal() &&
      (result[0].peering.reflector_client || result[1].peering.reflector_client)) {
    link.error({}, "a route reflector's client must be in its AS");
  }
  return result;
}

}  // namespace pathproof
