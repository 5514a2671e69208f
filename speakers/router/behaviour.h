// The rules that a router follows. It reaches every rule through this structure, so a deliberate
// defect is a change to a Behaviour and never a flag inside the router.
#pragma once

#include <functional>

#include "speakers/rules/path_checks.h"
#include "speakers/rules/propagation.h"
#include "speakers/wire/rtr.h"

namespace pathproof {

// A received route, with what is needed to judge it. Owns nothing.
struct ReceivedRoute {
  const Prefix& prefix;
  const PathAttributes& attributes;
  const Adjacency& from;
  const RpkiTables& rpki;
};

// A route on its way to a neighbour.
struct OutgoingRoute {
  Prefix prefix;
  PathAttributes attributes;
  Verdicts verdicts;
  std::vector<Hop> inbound;
  std::vector<Hop> outbound;
  Adjacency to;
  const Keyring* keys = nullptr;
};

// RFC 7606 §2
enum class ErrorHandling : std::uint8_t { treat_as_withdraw, session_reset, ignore };

struct Behaviour {
  Behaviour();  // As the specifications say.

  std::function<std::vector<Asn>(const Peering&)> opening_ases;
  std::function<Open(const Peering&, Asn, std::uint32_t)> make_open;
  std::function<std::optional<Notification>(const Peering&, const Open&, const Open&)> check_open;
  std::function<Negotiated(const Open&, const Open&, const Profile&)> negotiate;
  std::function<std::size_t(const Open& sent)> max_receive_size;

  std::function<Update(ByteView, const Dialect&)> decode;
  std::function<std::vector<PathError>(const Update&, const Adjacency&)> check_path;
  ErrorHandling on_error = ErrorHandling::treat_as_withdraw;
  std::function<bool(std::optional<Asn>&, const Adjacency&)> otc_ingress;

  std::function<BgpsecVerdict(const ReceivedRoute&)> validate_bgpsec;
  std::function<std::optional<AspaVerdict>(const ReceivedRoute&)> verify_aspa;
  std::function<OriginVerdict(const ReceivedRoute&)> validate_origin;
  std::function<std::size_t(const PathAttributes&)> path_length;
  bool keeps_rejected_routes = true;  // RFC 9324

  std::function<bool(std::optional<Asn>&, const Adjacency&)> otc_egress;
  std::function<std::vector<Hop>(const Adjacency&)> inbound_hops;
  std::function<std::vector<Hop>(const Adjacency&)> outbound_hops;
  std::function<PathAttributes(OutgoingRoute)> extend_path;
  std::function<Bytes(const Prefix&, const PathAttributes&, const Address&, const Dialect&)> encode;

  // Both throw WireError for what calls for an Error Report.
  std::function<void(const Pdu&, std::uint8_t version, std::optional<std::uint16_t> session)>
      check_pdu;
  std::function<void(const Pdu&, const Profile&, RpkiData&)> apply_record;
  // What a full reload, or a fatal error, leaves of the data that was there.
  std::function<RpkiData(const RpkiData&)> after_flush;
  std::function<bool(const RpkiData& before, const RpkiData& after)> must_revalidate;
};

}  // namespace pathproof
