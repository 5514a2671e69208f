// Builds the UPDATEs that a scenario spells out, with their faults. All deliberate misbehaviour of
// the simulated routers is here, and in path_forge.h.
#pragma once

#include "harness/lab/key_store.h"

namespace pathproof {

// `sender` is the session as the sending end has it. Throws WireError if no message can hold it.
Bytes forge_update(const Prefix& prefix, const Forgery& forgery, const Adjacency& sender,
                   const Address& next_hop, KeyStore& keys);

}  // namespace pathproof
