#pragma once

#include "harness/files/fields.h"
#include "harness/scenario/topology.h"

namespace pathproof {

// Works out how each end of a <link> is configured. `ends` are indexes into `routers`.
Link read_link(const Fields& link, std::array<std::size_t, 2> ends,
               const std::vector<RouterSpec>& routers, const Profile& profile);

}  // namespace pathproof
