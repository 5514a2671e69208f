// What the wire showed at a check, in a form that a report can draw. Paths are in the order of the
// wire: the newest AS first, and the origin last.
#pragma once

#include "speakers/wire/text.h"

namespace pathproof {

// A larger network is not drawn, so no route is followed through it.
constexpr std::size_t max_drawn_routers = 40;

enum class DrawnSignature : std::uint8_t { not_checked, verifies, fails };
constexpr auto keywords(DrawnSignature /*tag*/) {
  return words("not-checked", "verifies", "fails");
}

// It is signed to the AS of the segment before it, or to the receiver if it is the first.
struct DrawnSegment {
  std::uint32_t as = 0;
  std::uint8_t pcount = 1;
  bool confed = false;
  DrawnSignature signature = DrawnSignature::not_checked;
  std::string added_by;  // The router whose UPDATE first had it, where the wire shows that.
};

struct DrawnPath {
  std::vector<DrawnSegment> segments;  // Empty if the route is unsigned.
  std::uint32_t receiver = 0;
  std::string as_path;  // As sent, or as rebuilt from the segments.
  std::size_t length = 0;
};

// Of a hop, in the direction in which the route went.
enum class Slope : std::uint8_t { up, level, down };
constexpr auto keywords(Slope /*tag*/) {
  return words("up", "level", "down");
}

// What the ASPA of the AS at the lower end of a hop says of the other AS.
enum class Attestation : std::uint8_t { not_asked, provider, no_aspa, not_provider };
constexpr auto keywords(Attestation /*tag*/) {
  return words("not-asked", "provider", "no-aspa", "not-provider");
}

struct RampHop {
  Slope slope = Slope::level;  // A level hop is on neither ramp.
  Attestation attestation = Attestation::not_asked;
  bool decides = false;  // It ends a ramp too soon for a better verdict.
};

struct DrawnRamps {
  std::string verdict;  // The harness's own reading.
  bool downstream = false;
  std::uint32_t receiver = 0;
  std::vector<std::uint32_t> path;  // Without repeats.
  std::vector<RampHop> hops;        // The hop at an index leads to the AS at that index.
};

// A route on one link. `from` and `to` are indexes of routers.
struct Crossing {
  std::size_t link = 0;
  std::size_t from = 0;
  std::size_t to = 0;
  bool stands = true;  // False where the check looked, and no route was.
};

struct Pictures {
  std::optional<DrawnPath> expected;
  std::optional<DrawnPath> observed;
  std::optional<DrawnPath> received;  // By the sender, if it is signed and no route went on.
  std::optional<DrawnRamps> ramps;
  std::vector<Crossing> way;  // In the order in which the route went, up to the check's link.
};

}  // namespace pathproof
