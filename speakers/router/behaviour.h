// The rules that a router follows, and the choices that it makes where they leave it free. It
// reaches all of them through this structure, so a deliberate defect or a legal quirk is a change
// to a Behaviour and never a flag inside the router.
#pragma once

#include <functional>

#include "speakers/router/config.h"
#include "speakers/router/rtr_behaviour.h"
#include "speakers/router/timing.h"
#include "speakers/rules/path_checks.h"
#include "speakers/rules/propagation.h"

namespace pathproof {

struct Route;

// A received route, with what is needed to judge it. Owns nothing.
struct ReceivedRoute {
  const Prefix& prefix;
  const PathAttributes& attributes;
  const Adjacency& from;
  const RpkiTables& rpki;
  ByteView message;  // The UPDATE that it came in. Empty unless the Behaviour keeps messages.
};

// Why a route is sent: the RIB has changed, the session has come up, or the neighbour has asked.
enum class Occasion : std::uint8_t { change, initial_update, refresh };

// A route on its way to a neighbour.
struct OutgoingRoute {
  Prefix prefix;
  PathAttributes attributes;
  Verdicts verdicts;
  std::vector<Hop> inbound;
  std::vector<Hop> outbound;
  Adjacency to;
  const Keyring* keys = nullptr;
  Occasion occasion = Occasion::change;
};

// RFC 7606 §2
enum class ErrorHandling : std::uint8_t { treat_as_withdraw, session_reset, ignore };

struct Behaviour {
  Behaviour();  // As the specifications say.

  bool opens_actively = false;  // Even where it may be passive.
  // For how long it refuses connections, after its session has ended for this many times.
  std::function<Duration(std::size_t flaps)> idle_hold;
  bool runs_hold_timer = true;
  bool repeats_keepalive = true;
  WriteSplit write_split;

  std::function<std::vector<Asn>(const Peering&)> opening_ases;
  // Whether an opening that ended with this NOTIFICATION makes it try the next of those ASes.
  std::function<bool(Notification, const Peering&)> tries_next_as;
  std::function<Open(const Peering&, Asn, std::uint32_t)> make_open;
  std::function<Bytes(const Open&)> encode_open;
  // What it takes the neighbour's OPEN to say. `earlier` is what it took from the last one that it
  // accepted, and is blank at first.
  std::function<Open(Open received, const Open& earlier, const Profile&)> read_open;
  std::function<std::optional<Notification>(const Peering&, const Open&, const Open&)> check_open;
  std::function<Negotiated(const Open&, const Open&, const Profile&)> negotiate;
  // The terms that stand, given those of the neighbour's last session, which are blank at first.
  std::function<Negotiated(Negotiated fresh, const Adjacency& earlier)> terms_on_reopening;
  std::function<std::size_t(const Open& sent)> max_receive_size;

  std::function<Update(ByteView, const Dialect&)> decode;
  std::function<std::vector<PathError>(const Update&, const Adjacency&)> check_path;
  ErrorHandling on_error = ErrorHandling::treat_as_withdraw;
  std::function<ErrorHandling(const Update&, ErrorHandling usual)> handling_for;
  // Edits the attributes of a route that has passed the checks.
  std::function<void(PathAttributes&, const Adjacency& from)> on_import;
  bool keeps_messages = false;  // Each route holds the UPDATE that it came in.
  std::function<bool(const AsPath&, const Peering& from)> accepts_sets;
  bool otc_for_multicast = false;  // RFC 9234 §5
  std::function<bool(std::optional<Asn>&, const Adjacency&)> otc_ingress;

  std::function<BgpsecVerdict(const ReceivedRoute&)> validate_bgpsec;
  std::function<std::optional<AspaVerdict>(const ReceivedRoute&)> verify_aspa;
  std::function<OriginVerdict(const ReceivedRoute&)> validate_origin;
  // Of a route that the router originates, as this AS.
  std::function<OriginVerdict(const Prefix&, Asn, const RpkiTables&)> validate_own_origin;
  bool revalidates_own_routes = true;
  // The verdicts that stand once the RPKI data has changed, and those that stand for a route that
  // replaces an earlier one from its neighbour. By the rules, both are the fresh ones.
  std::function<Verdicts(const ReceivedRoute&, Verdicts fresh, const Verdicts& held)>
      verdicts_after_change;
  std::function<Verdicts(const ReceivedRoute&, Verdicts fresh, const Route& earlier)>
      verdicts_on_replacement;
  std::function<bool(VerdictKind, const RouterConfig&, const Peering& from)> rejects;
  std::function<std::size_t(const PathAttributes&)> path_length;
  std::function<bool(const Route& one, const Route& other)> prefers;
  bool keeps_rejected_routes = true;  // RFC 9324
  // With no phases, it takes effect at once and by the rules.
  std::function<std::vector<Phase>(const Arrival&)> schedule;

  std::function<bool(const PathAttributes&, const Peering& to)> communities_allow;
  std::function<bool(const Peering& to)> passes_med;  // To an external neighbour.
  std::function<bool(std::optional<Asn>&, const Adjacency&)> otc_egress;
  std::function<std::vector<Hop>(const Adjacency&)> inbound_hops;
  std::function<std::vector<Hop>(const Adjacency&)> outbound_hops;
  std::function<AsPath(const AsPath&, const Adjacency& to)> hide_private_ases;
  std::function<PathAttributes(OutgoingRoute)> extend_path;
  // The origin to validate at egress, from the path as the router holds it and as it would go.
  std::function<std::optional<Asn>(const AsPath& held, const AsPath& sent, const Peering& to)>
      effective_origin;
  bool revalidates_at_egress = true;
  std::function<Bytes(const Prefix&, const PathAttributes&, const Address&, const Dialect&)> encode;
  bool advertises_to_source = false;  // Over eBGP, to the neighbour that the route came from.
  bool withdraws_unadvertised = false;
  // Whether the neighbours hear of it when one best route gives way to another.
  std::function<bool(const Route& before, const Route& after)> readvertises;
  // Whether a route that is too large to send takes the one advertised before it away.
  std::function<bool(const PathAttributes&)> withdraws_if_too_large;

  Pacing pacing;
  // The messages that go out for a batch of UPDATEs, each of which is for one prefix.
  std::function<std::vector<Bytes>(std::vector<Bytes>, const Adjacency&)> arrange;
  std::function<std::vector<Bytes>(const Adjacency&)> after_initial_update;

  std::function<Families(ByteView route_refresh, const Negotiated&)> families_to_resend;
  // Whether it asks this neighbour for its routes again when the RPKI data has changed.
  std::function<bool(const Negotiated&)> asks_for_refresh;
  bool retains_after_notification = false;  // RFC 4724 §4
  bool revalidates_stale_routes = true;

  RtrBehaviour rtr;
};

}  // namespace pathproof
