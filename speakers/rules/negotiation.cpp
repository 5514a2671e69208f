#include "speakers/rules/negotiation.h"

#include "speakers/rules/roles.h"

namespace pathproof {
namespace {

constexpr std::uint16_t min_hold_time = 3;

bool expected_as(const Peering& peering, Asn as) {
  // RFC 7705 §4.2: a migrating iBGP neighbour may use either AS.
  if (peering.internal() && peering.migration && peering.migration->dual_as) {
    return as == peering.global_as || as == peering.migration->local_as;
  }
  return as == peering.remote_as && as != as_zero;  // RFC 7607 §2
}

// An OPEN with no multiprotocol capability at all means IPv4.
Families carried(const Open& open) {
  return open.has(capability::multiprotocol) ? open.multiprotocol() : Families{.ipv4 = true};
}

}  // namespace

std::vector<Asn> opening_ases(const Peering& peering) {
  const Asn own = peering.external() ? peering.public_as() : peering.global_as;
  if (!peering.migration) {
    return {own};
  }

  const Asn local = peering.migration->local_as;
  if (!peering.migration->dual_as) {
    return {local};
  }
  // RFC 7705 §4.2 starts with the global AS, §3.3 with the local one.
  return peering.internal() ? std::vector{own, local} : std::vector{local, own};
}

Open make_open(const Peering& peering, Asn my_as, std::uint32_t identifier) {
  Open open{two_octet(my_as), peering.hold_time, identifier, {}};
  std::vector<Capability>& offered = open.capabilities;

  for (const Family family : all_families) {
    if (!peering.families.has(family)) {
      continue;
    }
    offered.push_back(multiprotocol_capability(family));
    if (peering.multicast) {
      offered.push_back(multiprotocol_capability(family, safi_multicast));
    }

    // RFC 8205 §2.2: only beside the multiprotocol and four-octet capabilities.
    if (peering.four_octet && peering.bgpsec_send.has(family)) {
      offered.push_back(bgpsec_capability(Direction::send, family, peering.profile));
    }
    if (peering.four_octet && peering.bgpsec_receive.has(family)) {
      offered.push_back(bgpsec_capability(Direction::receive, family, peering.profile));
    }
  }

  if (peering.four_octet) {
    offered.push_back({capability::four_octet_as, Writer().u32(code(my_as)).take()});
  }
  if (peering.extended_messages) {
    offered.push_back({capability::extended_message, {}});
  }
  if (peering.route_refresh) {
    offered.push_back({capability::route_refresh, {}});
  }
  if (const auto seconds = peering.restart_time) {
    offered.push_back(
        restart_capability({false, *seconds, peering.families,
                            peering.keeps_forwarding ? peering.families : Families()}));
  }
  if (const auto role = local_role(peering)) {
    offered.push_back({capability::role, {code(*role)}});
  }
  return open;
}

std::optional<Notification> check_open(const Peering& peering, const Open& sent,
                                       const Open& received) {
  if (!expected_as(peering, received.as())) {
    return notify::bad_peer_as;
  }
  if (received.hold_time != 0 && received.hold_time < min_hold_time) {
    return notify::unacceptable_hold_time;
  }
  if (received.identifier == 0 || (peering.internal() && received.identifier == sent.identifier)) {
    return notify::bad_identifier;
  }
  if (!roles_agree(peering, received.roles())) {
    return notify::role_mismatch;
  }

  // RFC 8205 §7.1
  const Negotiated agreed = negotiate(sent, received, peering.profile);
  if (peering.require_bgpsec && !agreed.bgpsec_send.any() && !agreed.bgpsec_receive.any()) {
    return notify::unsupported_capability;
  }
  return std::nullopt;
}

Negotiated negotiate(const Open& sent, const Open& received, const Profile& profile) {
  Negotiated agreed;
  agreed.local_as = sent.as();
  agreed.peer_as = received.as();
  agreed.local_identifier = sent.identifier;
  agreed.peer_identifier = received.identifier;
  agreed.hold_time = std::min(sent.hold_time, received.hold_time);
  agreed.families = carried(sent) & carried(received);
  agreed.multicast = sent.multiprotocol(safi_multicast) & received.multiprotocol(safi_multicast);
  agreed.four_octet =
      sent.has(capability::four_octet_as) && received.has(capability::four_octet_as);
  if (received.has(capability::extended_message)) {
    agreed.max_send_size = max_extended_message_size;  // RFC 8654 §4
  }

  agreed.answers_refresh = sent.has(capability::route_refresh);
  agreed.may_ask_refresh = received.has(capability::route_refresh);
  if (sent.has(capability::graceful_restart)) {
    agreed.sends_end_of_rib = true;
    agreed.peer_restart = restart_of(received);
  }

  // RFC 8205 §2.2 and §7.1: one side offers to send and the other to receive, for a family that
  // both named in a multiprotocol capability, and both have four-octet ASes.
  if (agreed.four_octet) {
    const Families named = sent.multiprotocol() & received.multiprotocol();
    agreed.bgpsec_send = named & sent.bgpsec(Direction::send, profile) &
                         received.bgpsec(Direction::receive, profile);
    agreed.bgpsec_receive = named & sent.bgpsec(Direction::receive, profile) &
                            received.bgpsec(Direction::send, profile);
  }
  return agreed;
}

}  // namespace pathproof
