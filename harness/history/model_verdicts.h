// The model's three verdicts, written apart from speakers/rules so that no fault is in both.
#pragma once

#include "harness/history/inputs.h"

namespace pathproof::explore {

// RFC 6811 §2. `own` is the origin of an empty path.
Grade origin_grade(const Prefix& prefix, const AsPath& path, Asn own, const Inputs& inputs);

// ASPA verification -27, §5, for a path from an external neighbour.
Grade aspa_grade(const AsPath& path, bool from_provider, const Inputs& inputs);

// RFC 8205 §5.2. It verifies nothing: it knows how the route was signed.
Grade bgpsec_grade(const Setup& setup, std::size_t from, const Offer& offer, const Inputs& inputs);

}  // namespace pathproof::explore
