#include "speakers/crypto/degenerate.h"

#include "speakers/crypto/openssl.h"
#include "speakers/crypto/signature_form.h"

namespace pathproof {
namespace {

using openssl::require;

// X.690 §8.1
constexpr std::uint8_t integer_tag = 0x02;
constexpr std::uint8_t sequence_tag = 0x30;
constexpr std::uint8_t set_tag = 0x31;
constexpr std::uint8_t long_form = 0x80;

Bytes concatenated(ByteView one, ByteView other) {
  return Writer().bytes(one).bytes(other).take();
}

Bytes in_long_form(std::uint8_t tag, ByteView content) {
  Writer out;
  if (content.size() > UINT8_MAX) {
    out.u8(tag).u8(long_form | 2U).u16(content.size());
  } else {
    out.u8(tag).u8(long_form | 1U).u8(content.size());
  }
  return out.bytes(content).take();
}

Bytes tagged(std::uint8_t tag, ByteView content) {
  return content.size() < long_form ? Writer().u8(tag).u8(content.size()).bytes(content).take()
                                    : in_long_form(tag, content);
}

Bytes sequence_of(ByteView r, ByteView s) {
  return tagged(sequence_tag, concatenated(tagged(integer_tag, r), tagged(integer_tag, s)));
}

// The content octets of an INTEGER: two's complement, as short as can be.
Bytes integer_content(const BIGNUM* value) {
  const std::unique_ptr<ASN1_INTEGER, openssl::Deleter<ASN1_INTEGER_free>> integer(
      BN_to_ASN1_INTEGER(value, nullptr));
  require(integer != nullptr);
  Bytes der(static_cast<std::size_t>(i2d_ASN1_INTEGER(integer.get(), nullptr)));
  std::uint8_t* out = der.data();
  require(i2d_ASN1_INTEGER(integer.get(), &out) > 0);

  const int header_size = 2 + (der.at(1) < long_form ? 0 : der.at(1) - long_form);
  return {der.begin() + header_size, der.end()};
}

void change_integers(BIGNUM* r, BIGNUM* s, Degenerate form) {
  constexpr int wide_bit = 8 * scalar_size;
  constexpr int huge_bit = 8 * 1000;
  const BIGNUM* order = openssl::order();
  const auto is = [&](auto... forms) { return ((form == forms) || ...); };

  using enum Degenerate;
  if (is(zero_r, zero_both, order_r, order_both)) {
    BN_zero(r);
  }
  if (is(zero_s, zero_both, order_s, order_both)) {
    BN_zero(s);
  }
  require(!is(order_r, order_both, r_plus_order) || BN_add(r, r, order) == 1);
  require(!is(order_s, order_both, s_plus_order) || BN_add(s, s, order) == 1);
  require(!is(wide_r, wide_s) || BN_set_bit(is(wide_r) ? r : s, wide_bit) == 1);
  require(!is(huge_r) || BN_set_bit(r, huge_bit) == 1);
  if (is(negative_r, negative_s)) {
    BN_set_negative(is(negative_r) ? r : s, 1);
  }
}

Bytes encode_wrongly(const Bytes& r, const Bytes& s, Degenerate form) {
  constexpr std::size_t tail_size = 256;  // A length that is read as one octet does not show it.
  const Bytes zero{0};
  const Bytes both = concatenated(tagged(integer_tag, r), tagged(integer_tag, s));
  Bytes der = sequence_of(r, s);

  switch (form) {
    case Degenerate::padded_r:
      return sequence_of(concatenated(zero, r), s);
    case Degenerate::padded_s:
      return sequence_of(r, concatenated(zero, s));
    case Degenerate::unpadded_s:
      return sequence_of(r, ByteView(s).subspan(1));
    case Degenerate::trailing_octet:
      return concatenated(der, zero);
    case Degenerate::long_tail:
      return concatenated(der, Bytes(tail_size));
    case Degenerate::third_integer:
      return tagged(sequence_tag, concatenated(both, tagged(integer_tag, zero)));
    case Degenerate::no_s:
      return tagged(sequence_tag, tagged(integer_tag, r));
    case Degenerate::wrong_tag:
      return tagged(set_tag, both);
    case Degenerate::short_sequence:
      --der.at(1);
      return der;
    case Degenerate::truncated:
      der.pop_back();
      return der;
    case Degenerate::empty:
      return {};
    case Degenerate::long_form_sequence:
      return in_long_form(sequence_tag, both);
    case Degenerate::long_form_integer:
      return tagged(sequence_tag,
                    concatenated(in_long_form(integer_tag, r), tagged(integer_tag, s)));
    case Degenerate::indefinite_length:
      return Writer().u8(sequence_tag).u8(long_form).bytes(both).u16(0).take();
    default:
      return der;
  }
}

}  // namespace

Bytes degenerate(ByteView signature, Degenerate form) {
  // Only a high s has a sign octet to leave out.
  const auto integers =
      form == Degenerate::unpadded_s ? integers_of(with_high_s(signature)) : integers_of(signature);
  if (!integers) {
    throw std::invalid_argument("the signature is not in DER");
  }

  const openssl::Number r = openssl::number(integers->r);
  const openssl::Number s = openssl::number(integers->s);
  change_integers(r.get(), s.get(), form);
  return encode_wrongly(integer_content(r.get()), integer_content(s.get()), form);
}

}  // namespace pathproof
