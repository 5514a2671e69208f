// One side of a BGP session: how it is configured, and what the two OPENs settled.
#pragma once

#include "speakers/rules/tags.h"
#include "speakers/wire/restart.h"
#include "speakers/wire/update.h"

namespace pathproof {

// What the neighbour is to us.
enum class Relation : std::uint8_t { none, customer, provider, peer, route_server, rs_client };
constexpr auto keywords(Relation /*tag*/) {
  return words("none", "customer", "provider", "peer", "route-server", "rs-client");
}

enum class SessionKind : std::uint8_t { external, confederation, internal };

enum class AspaDirection : std::uint8_t { upstream, downstream };
constexpr auto keywords(AspaDirection /*tag*/) {
  return words("upstream", "downstream");
}

// RFC 7705. The defaults are the migration of RFC 8206.
struct Migration {
  Asn local_as{};
  bool no_prepend = true;
  bool replace_as = true;
  bool dual_as = false;  // Either AS may open the session (§3.3; §4.2 for iBGP).

  bool operator==(const Migration&) const = default;
};

// What becomes of the private ASes in a path that goes to an external neighbour.
enum class PrivateAses : std::uint8_t { keep, remove, replace };
constexpr auto keywords(PrivateAses /*tag*/) {
  return words("keep", "remove", "replace");
}

constexpr std::uint8_t max_allowas_in = 10;
constexpr std::uint16_t default_hold_time = 90;

struct Peering {
  Profile profile;
  Asn global_as{};  // In a confederation, the Member-AS.
  std::optional<Asn> confederation;
  Asn remote_as{};
  SessionKind kind = SessionKind::external;
  std::optional<Migration> migration;

  Relation neighbour = Relation::none;
  AspaDirection aspa_direction = AspaDirection::downstream;
  bool roles = false;  // RFC 9234 is in use.
  bool strict_roles = false;
  bool transparent = false;  // This session has a route server that leaves no trace in the path.
  bool reflector_client = false;
  std::uint8_t prepend = 1;

  std::vector<VerdictKind> rejected;  // On this session, beyond what the router rejects on all.
  bool rejects_as_sets = false;       // RFC 9774
  bool rejects_at_egress = false;     // Sends no route whose origin would be Invalid (RFC 8893).
  PrivateAses private_ases = PrivateAses::keep;
  std::uint8_t allowas_in = 0;  // How often a received path may hold each of our ASes.

  Families families = both_families;
  bool multicast = false;  // Each of those also with that SAFI.
  Families bgpsec_send;
  Families bgpsec_receive;
  bool require_bgpsec = false;
  bool accept_pcount_zero = false;
  bool four_octet = true;
  bool extended_messages = false;
  std::uint16_t hold_time = default_hold_time;
  bool route_refresh = false;
  std::optional<std::uint16_t> restart_time;  // It offers graceful restart, with these seconds.
  bool keeps_forwarding = true;               // What it says of its own restarts.
  bool end_of_rib = true;           // Otherwise it seems never to finish its first update.
  Family transport = Family::ipv4;  // Of the TCP connection.

  [[nodiscard]] bool external() const { return kind == SessionKind::external; }
  [[nodiscard]] bool internal() const { return kind == SessionKind::internal; }
  [[nodiscard]] bool rejects(VerdictKind verdict) const {
    return std::ranges::count(rejected, verdict) > 0;
  }
  // The AS that the world outside knows us by.
  [[nodiscard]] Asn public_as() const { return confederation.value_or(global_as); }
  [[nodiscard]] bool behind_transparent_server() const {
    return transparent && neighbour == Relation::route_server;
  }
  [[nodiscard]] bool transparent_server() const {
    return transparent && neighbour == Relation::rs_client;
  }

  bool operator==(const Peering&) const = default;
};

struct Negotiated {
  Asn local_as{};  // As in our OPEN.
  Asn peer_as{};
  std::uint32_t local_identifier = 0;
  std::uint32_t peer_identifier = 0;
  std::uint16_t hold_time = 0;
  bool four_octet = false;
  Families families;
  Families multicast;
  Families bgpsec_send;
  Families bgpsec_receive;
  std::size_t max_send_size = max_message_size;
  bool answers_refresh = false;
  bool may_ask_refresh = false;
  bool sends_end_of_rib = false;
  std::optional<GracefulRestart> peer_restart;  // If both offer it.

  [[nodiscard]] bool carries(const Prefix& prefix) const {
    return (prefix.multicast ? multicast : families).has(prefix.family());
  }
};

struct Adjacency {
  Peering peering;
  Negotiated negotiated;

  [[nodiscard]] Dialect dialect() const {
    return {.profile = peering.profile,
            .four_octet = negotiated.four_octet,
            .external = peering.external(),
            .multicast = negotiated.multicast.any()};
  }
};

}  // namespace pathproof
