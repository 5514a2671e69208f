// Signing and validating a BGPsec_PATH (RFC 8205 §4.2 and §5.2).
#pragma once

#include "speakers/crypto/private_key.h"
#include "speakers/rules/rpki_tables.h"

namespace pathproof {

// A path, with the rest of what its signatures cover. Owns nothing.
struct SignedRoute {
  const BgpsecPath& path;
  Prefix prefix;
  Asn receiver{};  // The AS in the receiver's OPEN.
  Profile profile;

  // Whom the segment at `index` must have been signed to. The newest segment has index 0.
  [[nodiscard]] Asn target_of(std::size_t index) const {
    return index == 0 ? receiver : path.segments.at(index - 1).as;
  }
};

// The octets that the signature at `index` covers (Figure 8). The block has a Signature Segment
// for each Secure_Path Segment; those at `index` and before are not read.
Bytes signed_octets(const SignedRoute& route, const SignatureBlock& block, std::size_t index,
                    Asn target);

// One AS passing a route to the next. In plain BGP it is `pcount` copies of the AS.
struct Hop {
  SecurePathSegment segment;
  Asn target{};
};

// Prepends the hop's segment, and a signature to every block.
void sign_hop(BgpsecPath& path, const Hop& hop, const Prefix& prefix, const PrivateKey& key,
              const Profile& profile);

// A path with no segments, and the one block that we can sign.
inline BgpsecPath blank_path() {
  return {{}, {SignatureBlock{}}};
}

enum class SignatureStatus : std::uint8_t { valid, no_key, bad_signature };

// The status of each signature in a block, newest first.
std::vector<SignatureStatus> verify_block(const SignedRoute& route, const SignatureBlock& block,
                                          const KeyTable& keys);

// Whether the signature at `index` was made to `target` by a published key of its segment's AS.
bool signed_to(const SignedRoute& route, const SignatureBlock& block, std::size_t index, Asn target,
               const KeyTable& keys);

// Unsigned if no block has a supported algorithm.
BgpsecVerdict validate_bgpsec(const SignedRoute& route, const RpkiTables& rpki);
// The same verdicts, for less work.
std::vector<BgpsecVerdict> validate_each(std::span<const SignedRoute> routes,
                                         const RpkiTables& rpki);

}  // namespace pathproof
