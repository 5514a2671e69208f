#include "harness/history/history.h"

namespace pathproof::explore {
namespace {

History filtered(const History& history, const auto& keep) {
  History part{history.setup, {}};
  std::ranges::copy_if(history.events, std::back_inserter(part.events), keep);
  return part;
}

}  // namespace

std::span<const Event> History::round(std::uint32_t number) const {
  const auto found = std::ranges::equal_range(events, number, {}, &Event::round);
  return {found.begin(), found.end()};
}

History History::until(std::uint32_t last_round) const {
  return filtered(*this, [&](const Event& event) { return event.round <= last_round; });
}

VerdictKind kind_of(const RpkiEdit& edit) {
  if (std::holds_alternative<Roa>(edit.record)) {
    return VerdictKind::origin;
  }
  return std::holds_alternative<Aspa>(edit.record) ? VerdictKind::aspa : VerdictKind::bgpsec;
}

SecurePath segments_of(const Setup& setup, std::size_t from, const Offer& offer) {
  const Neighbour& neighbour = setup.neighbours.at(from);
  SecurePath path;
  if (neighbour.kind == Kind::member) {
    path.push_back({neighbour.as, 1, confed_segment_flag});
  }
  const auto outside = std::ranges::find(offer.beyond, false, &SecurePathSegment::confed);
  path.insert(path.end(), offer.beyond.begin(), outside);

  if (neighbour.external()) {
    path.push_back(
        {neighbour.as, neighbour.kind == Kind::route_server ? std::uint8_t{0} : offer.repeats});
  } else if (setup.confederation) {  // From the border at which it came in (RFC 8205 §4.3).
    path.push_back({*setup.confederation, 0, confed_segment_flag});
  }
  path.insert(path.end(), outside, offer.beyond.end());
  return path;
}

AsPath as_path_of(const SecurePath& segments, bool ends_in_set) {
  AsPath path;
  for (auto each = segments.rbegin(); each != segments.rend(); ++each) {
    if (ends_in_set && each == segments.rbegin()) {
      path.segments.push_back({SegmentType::set, {each->as}});
    } else if (each->pcount > 0) {
      path.prepend(each->as, each->pcount,
                   each->confed() ? SegmentType::confed_sequence : SegmentType::sequence);
    }
  }
  return path;
}

std::vector<KeyName> keys_of(const Setup& setup, std::size_t from, const Offer& offer) {
  std::vector<KeyName> keys;
  for (const SecurePathSegment& segment : segments_of(setup, from, offer)) {
    keys.push_back({segment.as, keys.empty() ? offer.key : std::string()});
  }
  return keys;
}

// End 0 of a link is the customer or the client, and otherwise the neighbour.
SessionId session_with(const Setup& setup, std::size_t neighbour) {
  const Neighbour& other = setup.neighbours.at(neighbour);
  const bool target_below = other.above_or_beside() && other.kind != Kind::peer;
  return {static_cast<std::uint32_t>(neighbour), static_cast<std::uint8_t>(target_below ? 0 : 1)};
}

History narrowed_to(const History& history, const Prefix& prefix) {
  std::set<Asn> ases;
  for_each<RouteChange>(history.events, [&](const RouteChange& change) {
    if (change.prefix == prefix && change.offer) {
      std::ranges::transform(segments_of(history.setup, change.from, *change.offer),
                             std::inserter(ases, ases.end()), &SecurePathSegment::as);
    }
  });

  return filtered(history, [&](const Event& event) {
    if (const auto* change = std::get_if<RouteChange>(&event.what)) {
      return change->prefix == prefix;
    }
    const auto* edit = std::get_if<RpkiEdit>(&event.what);
    if (edit == nullptr) {
      return true;
    }
    if (const auto* roa = std::get_if<Roa>(&edit->record)) {
      return roa->prefix.covers(prefix) || prefix.covers(roa->prefix);
    }
    const auto* aspa = std::get_if<Aspa>(&edit->record);
    return ases.contains(aspa != nullptr ? aspa->customer.as : std::get<KeyName>(edit->record).as);
  });
}

History lane_of(const History& history, const Prefix& prefix) {
  const auto first = std::ranges::find_if(history.events, [&](const Event& event) {
    const auto* change = std::get_if<RouteChange>(&event.what);
    return change != nullptr && change->prefix == prefix;
  });
  const std::uint32_t lane = first == history.events.end() ? every_lane : first->lane;
  return filtered(
      history, [&](const Event& event) { return event.lane == lane || event.lane == every_lane; });
}

}  // namespace pathproof::explore
