// Signatures that no verifier should take, each made from a valid one. Most keep enough of it that
// a verifier which reads them leniently would find them valid.
#pragma once

#include "speakers/wire/bytes.h"
#include "speakers/wire/text.h"

namespace pathproof {

// docs/faults.md says what each is.
enum class Degenerate : std::uint8_t {
  // In DER, with an integer out of range
  zero_r,
  zero_s,
  zero_both,
  order_r,
  order_s,
  order_both,
  r_plus_order,
  s_plus_order,
  wide_r,
  wide_s,
  negative_r,
  negative_s,
  huge_r,
  // In no encoding of ASN.1, or not a sequence of two integers
  padded_r,
  padded_s,
  unpadded_s,
  trailing_octet,
  long_tail,
  third_integer,
  no_s,
  wrong_tag,
  short_sequence,
  truncated,
  empty,
  // In BER, but not in DER
  long_form_sequence,
  long_form_integer,
  indefinite_length,
};

constexpr auto keywords(Degenerate /*tag*/) {
  return words("zero-r", "zero-s", "zero-both", "order-r", "order-s", "order-both", "r-plus-order",
               "s-plus-order", "wide-r", "wide-s", "negative-r", "negative-s", "huge-r", "padded-r",
               "padded-s", "unpadded-s", "trailing-octet", "long-tail", "third-integer", "no-s",
               "wrong-tag", "short-sequence", "truncated", "empty", "long-form-sequence",
               "long-form-integer", "indefinite-length");
}

// `signature` must be in DER.
Bytes degenerate(ByteView signature, Degenerate form);

}  // namespace pathproof
