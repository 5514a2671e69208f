// What a <fault> does to a signed UPDATE.
#pragma once

#include "speakers/crypto/degenerate.h"
#include "speakers/wire/asn.h"
#include "speakers/wire/prefix.h"
#include "speakers/wire/text.h"

namespace pathproof {

// All the ways in which a signed UPDATE can be wrong, or odd, on purpose. docs/faults.md says
// what each does.
enum class FaultKind : std::uint8_t {
  // To the path, before it is signed
  wrong_peer_as,
  confed_flag,
  no_confed_flag,
  pcount_zero,
  loop,
  flags,
  algorithm,
  // To the making of a signature
  wrong_target,
  key_of,
  changed_prefix,
  signed_trailing_bits,
  draft_08_signature,
  origin_style_signature,
  flipped_signature,
  not_der,
  high_s,
  unknown_ski,
  short_der,
  degenerate,
  replayed,
  // To the signed path
  removed_segment,
  swapped_segments,
  changed_pcount,
  missing_signature,
  extra_signature,
  block_before,
  block_after,
  short_block_after,
  no_block,
  changed_flags,
  short_block_before,
  long_block_after,
  // To the message
  as_path_beside,
  second_prefix,
  trailing_bits,
  nlri_field,
  secure_path_length,
  block_length,
  signature_length,
  stray_in_path,
  stray_in_block,
  stray_at_end,
  cut_block,
  cut_attribute,
  message_size,
};

constexpr auto keywords(FaultKind /*tag*/) {
  return words("wrong-peer-as", "confed-flag", "no-confed-flag", "pcount-zero", "loop", "flags",
               "algorithm", "wrong-target", "key-of", "changed-prefix", "signed-trailing-bits",
               "draft-08-signature", "origin-style-signature", "flipped-signature", "not-der",
               "high-s", "unknown-ski", "short-der", "degenerate", "replayed", "removed-segment",
               "swapped-segments", "changed-pcount", "missing-signature", "extra-signature",
               "block-before", "block-after", "short-block-after", "no-block", "changed-flags",
               "short-block-before", "long-block-after", "as-path-beside", "second-prefix",
               "trailing-bits", "nlri-field", "secure-path-length", "block-length",
               "signature-length", "stray-in-path", "stray-in-block", "stray-at-end", "cut-block",
               "cut-attribute", "message-size");
}

// Which of a signature's two integers is meant.
enum class SignaturePart : std::uint8_t { either, r, s };
constexpr auto keywords(SignaturePart /*tag*/) {
  return words("either", "r", "s");
}

struct Fault {
  FaultKind kind{};
  std::size_t segment = 0;  // 0 is the newest.
  Asn as{};                 // Its value, by kind.
  std::uint16_t number = 0;
  Prefix prefix;
  SignaturePart part{};
  Degenerate form{};
};

}  // namespace pathproof
