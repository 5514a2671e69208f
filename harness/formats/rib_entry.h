// A route from a table dump, in the form of an UPDATE.
#pragma once

#include "speakers/wire/prefix.h"

namespace pathproof {

// Throws WireError if the attributes do not fill their field exactly.
Bytes rib_entry_update(const Prefix& prefix, ByteView attributes,
                       std::optional<std::uint32_t> path_id = {});

}  // namespace pathproof
