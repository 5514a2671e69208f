#pragma once

#include "speakers/wire/bytes.h"

namespace pathproof {

using Digest = std::array<std::uint8_t, 32>;

Digest sha256(ByteView data);

std::string to_base64(ByteView data);
std::optional<Bytes> parse_base64(std::string_view text);

}  // namespace pathproof
