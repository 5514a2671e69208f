// gzip, bzip2, xz and zstd behind one interface. Each is read with its own library, which verifies
// the checksums and gives all that precedes a cut; libarchive does neither for gzip.
#pragma once

#include <memory>
#include <span>
#include <string_view>

#include "speakers/wire/bytes.h"

namespace pathproof {

// For one stream. A file may hold several in a row.
class Decompressor {
 public:
  enum class Progress : std::uint8_t { more, end_of_stream, broken, needs_too_much_memory };
  static constexpr std::size_t max_window_size = 128 * mebibyte;

  Decompressor() = default;
  Decompressor(const Decompressor&) = delete;
  Decompressor& operator=(const Decompressor&) = delete;
  virtual ~Decompressor() = default;

  // Moves `input` on, and cuts `output` down to what it wrote. Empty input means the file's end.
  virtual Progress step(std::span<char>& input, std::span<char>& output) = 0;
};

using NewDecompressor = std::unique_ptr<Decompressor> (*)();

// By a file's first octets. Null if it is not compressed.
NewDecompressor decompressor_for(std::string_view start);

}  // namespace pathproof
