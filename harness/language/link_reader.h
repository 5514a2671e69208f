#pragma once

#include "harness/files/fields.h"
#include "harness/scenario/topology.h"

namespace pathproof {

// Works out how each end of a <link> is configured. `ends` are indexes into `routers`.
Link read_link(const Fields& link, std::array<std::size_t, 2> ends,
               const std::vector<RouterSpec>& routers, const Profile& profile);

// One word of 'reject'. Throws std::invalid_argument.
VerdictKind rejection_from(std::string_view word);

}  // namespace pathproof
