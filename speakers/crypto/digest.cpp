#include "speakers/crypto/digest.h"

#include <openssl/sha.h>

namespace pathproof {

Digest sha256(ByteView data) {
  // SHA256() looks its provider up on each call, which costs more than hashing a path.
  SHA256_CTX context;
  Digest digest{};
  SHA256_Init(&context);
  SHA256_Update(&context, data.data(), data.size());
  SHA256_Final(digest.data(), &context);
  return digest;
}

}  // namespace pathproof
