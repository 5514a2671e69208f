// The forms that one ECDSA signature can take.
#pragma once

#include "speakers/wire/bytes.h"

namespace pathproof {

bool is_der_signature(ByteView signature);

// (r, s) and (r, n - s) are equally valid. These tell the two apart, and give the high one.
bool has_high_s(ByteView signature);
Bytes with_high_s(ByteView signature);

// r and s side by side, as some libraries give them. `signature` must be in DER.
Bytes without_der(ByteView signature);

}  // namespace pathproof
