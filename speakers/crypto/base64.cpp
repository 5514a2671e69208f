#include "speakers/crypto/base64.h"

#include <fmt/format.h>
#include <openssl/evp.h>

namespace pathproof {

std::string to_base64(ByteView data) {
  Bytes text((data.size() + 2) / 3 * 4 + 1);
  EVP_EncodeBlock(text.data(), data.data(), static_cast<int>(data.size()));
  text.pop_back();
  return std::string(as_text(text));
}

std::optional<Bytes> parse_base64(std::string_view text) {
  // Routinator writes the URL alphabet, with no padding.
  std::string standard(text.substr(0, text.find_last_not_of('=') + 1));
  std::ranges::replace(standard, '-', '+');
  std::ranges::replace(standard, '_', '/');
  const std::size_t size = standard.size() * 3 / 4;
  standard.append((4 - standard.size() % 4) % 4, '=');

  Bytes data(standard.size());
  const int length = static_cast<int>(standard.size());
  if (EVP_DecodeBlock(data.data(), as_bytes(standard).data(), length) < 0) {
    return std::nullopt;
  }
  data.resize(size);
  return data;
}

std::string to_pem(std::string_view label, ByteView der) {
  constexpr std::size_t line_length = 64;
  const std::string text = to_base64(der);
  std::string lines;
  for (std::size_t at = 0; at < text.size(); at += line_length) {
    lines += text.substr(at, line_length) + "\n";
  }
  return fmt::format("-----BEGIN {0}-----\n{1}-----END {0}-----\n", label, lines);
}

}  // namespace pathproof
