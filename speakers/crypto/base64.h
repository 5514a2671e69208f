// Base64 (RFC 4648), for keys in PEM and JSON.
#pragma once

#include "speakers/wire/bytes.h"

namespace pathproof {

std::string to_base64(ByteView data);
std::optional<Bytes> parse_base64(std::string_view text);

std::string to_pem(std::string_view label, ByteView der);  // RFC 7468

}  // namespace pathproof
