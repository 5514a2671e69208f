// Router keys from PEM text (RFC 7468). Both functions throw std::invalid_argument with the cause.
#pragma once

#include "speakers/crypto/private_key.h"

namespace pathproof {

// An unencrypted P-256 key, as ECPrivateKey or PKCS #8.
PrivateKey private_key_from_pem(std::string_view text);

// A P-256 SubjectPublicKeyInfo, or a certificate that holds one. The certificate is not validated.
RouterKey router_key_from_pem(std::string_view text, Asn as);

}  // namespace pathproof
