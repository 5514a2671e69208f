#include "harness/formats/recording.h"

#include <bit>

#include "harness/files/packed_file.h"

namespace pathproof {
namespace {

// After decompression. A capture is held whole, as its segments may come in any order.
constexpr std::size_t max_capture_size = 256 * mebibyte;

bool is_capture(std::string_view octets) {
  constexpr auto magics = words("\xD4\xC3\xB2\xA1", "\xA1\xB2\xC3\xD4", "\x4D\x3C\xB2\xA1",
                                "\xA1\xB2\x3C\x4D", "\x0A\x0D\x0D\x0A");
  return std::ranges::count(magics, octets.substr(0, 4)) > 0;
}

Recording read_whole_capture(const NextPiece& next, const fs::path& path) {
  Bytes octets;
  for (ByteView piece = next(); !piece.empty(); piece = next()) {
    if (octets.size() + piece.size() > max_capture_size) {
      throw file_error(path, fmt::format("the capture is larger than the limit of {} MiB; split it",
                                         max_capture_size / mebibyte));
    }
    octets.reserve(std::bit_ceil(octets.size() + piece.size()));
    octets.insert(octets.end(), piece.begin(), piece.end());
  }
  return read_capture(octets, path);
}

}  // namespace

void read_recording(const fs::path& path, const TakePart& take) {
  PackedFile file(path);
  ByteView first = file.next_piece();
  const NextPiece next = [&] {
    return first.empty() ? file.next_piece() : std::exchange(first, {});
  };

  if (is_capture(as_text(first))) {
    take(read_whole_capture(next, path));
  } else {
    read_mrt(next, path, take);
  }
  if (file.damaged()) {
    take({.gaps = {"the compressed data is damaged or cut short"}});
  }
}

void warn_of_gaps(const Recording& part, const fs::path& path) {
  for (const std::string& gap : part.gaps) {
    fmt::print(stderr, "{}: warning: {}\n", path.string(), gap);
  }
}

}  // namespace pathproof
