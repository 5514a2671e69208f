// The BGPsec_PATH attribute (RFC 8205 §3). The newest segment comes first, as on the wire.
#pragma once

#include "speakers/wire/as_path.h"
#include "speakers/wire/profile.h"

namespace pathproof {

using Ski = std::array<std::uint8_t, 20>;

constexpr std::uint8_t confed_segment_flag = 0x80;
constexpr std::uint8_t algorithm_p256 = 1;  // RFC 8608 §2.2.1

// pCount (1) | Flags (1) | AS Number (4)
struct SecurePathSegment {
  Asn as{};
  std::uint8_t pcount = 1;
  std::uint8_t flags = 0;

  [[nodiscard]] bool confed() const { return (flags & confed_segment_flag) != 0; }
  bool operator==(const SecurePathSegment&) const = default;
};

struct SecurePath : std::vector<SecurePathSegment> {
  using vector::vector;
};

// SKI (20) | Signature Length (2) | Signature
struct SignatureSegment {
  Ski ski{};
  Bytes signature;

  bool operator==(const SignatureSegment&) const = default;
};

// Signature_Block Length (2) | Algorithm Suite Identifier (1) | Signature Segments
struct SignatureBlock {
  std::uint8_t algorithm = algorithm_p256;
  std::vector<SignatureSegment> signatures;

  [[nodiscard]] bool supported() const { return algorithm == algorithm_p256; }
  bool operator==(const SignatureBlock&) const = default;
};

// Secure_Path Length (2) | Secure_Path Segments | one or two Signature_Blocks
struct BgpsecPath {
  SecurePath segments;
  std::vector<SignatureBlock> blocks;

  // Its algorithm is supported, and it has a signature for each segment.
  [[nodiscard]] bool verifiable(const SignatureBlock& block) const {
    return block.supported() && block.signatures.size() == segments.size();
  }
  bool operator==(const BgpsecPath&) const = default;
};

// Checks the syntax only (RFC 8205 §5.2, check 1).
BgpsecPath decode_bgpsec_path(ByteView value, const Profile& profile);
Bytes encode_bgpsec_path(const BgpsecPath& path, const Profile& profile);

void write_segment(Writer& writer, const SecurePathSegment& segment, const Profile& profile);
void write_signature(Writer& writer, const SignatureSegment& segment);

// The equivalent AS_PATH (RFC 8205 §4.4).
AsPath reconstruct_as_path(const SecurePath& path);

// Text form: `64500*0` gives the pCount, and () holds segments with the Confed_Segment flag.
// Parsing throws std::invalid_argument with the cause.
SecurePath parse_secure_path(std::string_view text);
std::string to_string(const SecurePathSegment& segment);
std::string to_string(const SecurePath& path);

}  // namespace pathproof
