// Signs the Secure_Path that a scenario spells out, with the faults that concern the path.
#pragma once

#include "harness/lab/key_store.h"

namespace pathproof {

// The forgery must have a Secure_Path. The same key over the same octets gives the same signature,
// so a fault that signs for another prefix or AS replays what was, or would be, sent there.
BgpsecPath forge_path(const Prefix& prefix, const Forgery& forgery, const Adjacency& sender,
                      KeyStore& keys);

// With every bit set from its length to the end of that octet.
Prefix with_trailing_bits(Prefix prefix);

}  // namespace pathproof
