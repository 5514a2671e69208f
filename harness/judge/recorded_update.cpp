#include "harness/judge/recorded_update.h"

namespace pathproof {
namespace {

// The newest AS, if the path says that it is a member of a confederation (RFC 5065 §4.1).
std::optional<Asn> newest_member(const PathAttributes& attributes) {
  if (const auto& path = attributes.bgpsec_path) {
    // The flag alone is a fault that RFC 8205 §5.2 names; with LOCAL_PREF it is no slip.
    const bool member =
        attributes.local_pref && !path->segments.empty() && path->segments[0].confed();
    return member ? std::optional(path->segments[0].as) : std::nullopt;
  }
  const auto& path = attributes.as_path;
  const bool member =
      path && !path->segments.empty() && path->segments[0].type == SegmentType::confed_sequence;
  return member ? path->first() : std::nullopt;
}

std::optional<Asn> newest_as(const PathAttributes& attributes) {
  const auto& path = attributes.bgpsec_path;
  if (path && !path->segments.empty()) {
    return path->segments[0].as;
  }
  return attributes.as_path ? attributes.as_path->first() : std::nullopt;
}

// For a session of which an AS is unknown. Only iBGP has LOCAL_PREF on the wire, but a table may
// give it to any route.
bool seems_internal(const PathAttributes& attributes, const Knowledge& known, SeenIn view) {
  if (view == SeenIn::wire) {
    return attributes.local_pref.has_value();
  }
  const std::optional<Asn> newest = newest_as(attributes);
  return attributes.path().segments.empty() ||
         (attributes.local_pref && known.sender && newest != known.sender &&
          known.relation != Relation::route_server);
}

void settle_kind(RecordedUpdate& read, const Knowledge& known, SeenIn view) {
  const PathAttributes& attributes = read.update.attributes;
  Peering& peering = read.from.peering;
  const std::optional<Asn> member = newest_member(attributes);
  if (view == SeenIn::out_pre) {  // The sender has not yet added itself.
    peering.kind = SessionKind::internal;
    read.from.negotiated.local_as = known.sender.value_or(as_zero);
  } else if (peering.external() && member && known.sender == member) {
    peering.kind = SessionKind::confederation;
    read.doubts.emplace_back(
        "its sender is on the path as a member of a confederation, so it was judged as inside one; "
        "if that is right, give --confederation");
  } else if ((!known.sender || !known.receiver) && !peering.internal() &&
             (seems_internal(attributes, known, view) || (member && !known.sender))) {
    peering.kind =
        attributes.local_pref || !member ? SessionKind::internal : SessionKind::confederation;
  }

  if (!peering.external()) {
    peering.confederation = as_zero;
  }
  if (!known.sender) {
    read.from.negotiated.peer_as = newest_as(attributes).value_or(as_zero);
  }
}

// A table may leave out what it has no use for, such as ORIGIN on a route of its own.
void forgive_table(RecordedUpdate& read, const Profile& profile) {
  const std::optional<AttributeError>& error = read.update.malformed;
  if (!error) {
    return;
  }
  const PathAttributes& attributes = read.update.attributes;
  const bool path_is_sound = (attributes.as_path || attributes.bgpsec_path) && error->type != 0 &&
                             error->type != attribute::as_path &&
                             error->type != profile.bgpsec_attribute;
  read.doubts.push_back(fmt::format(
      "a route from a table {}: {}",
      path_is_sound ? "was judged in spite of a flaw" : "has no verdict", error->cause));
  if (path_is_sound) {
    read.update.malformed.reset();
  }
}

// FRR builds the UPDATEs for BMP as if to send them back to the peer, with its own AS in front, and
// an import policy may put it there too. That hop is no part of what ASPA verifies.
void drop_recorders_as(RecordedUpdate& read, const Knowledge& known) {
  std::optional<AsPath>& path = read.update.attributes.as_path;
  if (read.update.announced.empty() || !path || !known.receiver ||
      path->first() != known.receiver) {
    return;
  }
  std::vector<Asn>& ases = path->segments.front().ases;
  const auto rest = std::ranges::find_if(ases, [&](Asn as) { return as != known.receiver; });
  if (rest != ases.end()) {
    ases.erase(ases.begin(), rest);
    read.doubts.emplace_back(
        "its path starts with the monitored router's own AS, which was taken off");
  }
}

}  // namespace

RecordedUpdate read_in_session(const RecordedMessage& message, const Knowledge& known) {
  ChosenDialect chosen;
  RecordedUpdate read{
      read_recorded_update(message.data, known.dialect, chosen), known.adjacency, {}};
  if (!chosen.doubt.empty()) {
    read.doubts.push_back(std::move(chosen.doubt));
  }

  const SeenIn view = message.envelope.view;
  settle_kind(read, known, view);
  if ((view == SeenIn::in_pre || view == SeenIn::in_post) && read.from.peering.external()) {
    drop_recorders_as(read, known);
  }
  const PathAttributes& attributes = read.update.attributes;
  if (view != SeenIn::wire) {
    forgive_table(read, known.dialect.likeliest.profile);
  } else if (known.sender && known.receiver && read.from.peering.external() &&
             (attributes.local_pref || attributes.originator_id ||
              !attributes.cluster_list.empty() || read.update.malformed)) {
    // It was read as from iBGP, the one way in which these attributes are not faults.
    chosen.dialect.external = true;
    read.update = decode_update(message.data, chosen.dialect);
  }
  return read;
}

}  // namespace pathproof
