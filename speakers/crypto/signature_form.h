// The forms that one ECDSA signature can take.
#pragma once

#include "speakers/wire/bytes.h"

namespace pathproof {

bool is_der_signature(ByteView signature);

struct SignatureIntegers {
  Bytes r;  // Big-endian, with no leading zero octet.
  Bytes s;
};
// Nothing unless `signature` is in DER.
std::optional<SignatureIntegers> integers_of(ByteView signature);

// The octets of r or s, unless it happens to be small.
constexpr std::size_t scalar_size = 32;

// (r, s) and (r, n - s) are equally valid. These tell the two apart, and give the high one.
bool has_high_s(ByteView signature);
Bytes with_high_s(ByteView signature);

// r and s side by side, as some libraries give them. `signature` must be in DER.
Bytes without_der(ByteView signature);

}  // namespace pathproof
