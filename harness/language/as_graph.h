// Topologies that are too large to type: <caida> and <generate>.
#pragma once

#include "harness/files/fields.h"

namespace pathproof {

// The children of <topology>, with each of those two replaced by routers, named AS1 and so on,
// and their links.
std::vector<Element> with_graphs_spelt_out(const Fields& topology);

}  // namespace pathproof
