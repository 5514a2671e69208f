#pragma once

#include "speakers/wire/bytes.h"

namespace pathproof {

using Digest = std::array<std::uint8_t, 32>;

Digest sha256(ByteView data);

}  // namespace pathproof
