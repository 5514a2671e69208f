#include "harness/files/packed_file.h"

#include <cstring>

namespace pathproof {
namespace {

constexpr std::size_t piece_size = mebibyte / 16;

}  // namespace

PackedFile::PackedFile(const fs::path& path)
    : path_(path), file_(path == "-" ? std::ifstream() : open_file(path)), packed_(piece_size) {
  refill();
  start_stream_ = decompressor_for({unread_.data(), unread_.size()});
  unpacked_.resize(start_stream_ == nullptr ? 0 : piece_size);
}

void PackedFile::refill() {
  if (!unread_.empty()) {
    return;
  }
  const std::size_t count = file_.is_open() ? read_some(file_, packed_, path_)
                                            : std::fread(packed_.data(), 1, packed_.size(), stdin);
  if (!file_.is_open() && std::ferror(stdin) != 0) {
    throw file_error(path_, std::strerror(errno));
  }
  unread_ = std::span(packed_).first(count);
  octets_read_ += count;
}

ByteView PackedFile::next_piece() {
  using Progress = Decompressor::Progress;
  refill();
  std::span<char> piece = start_stream_ == nullptr ? std::exchange(unread_, {}) : std::span<char>();

  while (piece.empty() && !damaged_ && (stream_ || !unread_.empty())) {
    if (!stream_) {
      stream_ = start_stream_();
    }
    piece = unpacked_;
    const bool at_end = unread_.empty();
    const Progress progress = stream_->step(unread_, piece);
    if (progress == Progress::needs_too_much_memory) {
      throw file_error(path_,
                       fmt::format("its compression window is larger than the limit of {} MiB",
                                   Decompressor::max_window_size / mebibyte));
    }

    damaged_ =
        progress == Progress::broken || (progress == Progress::more && at_end && piece.empty());
    if (progress == Progress::end_of_stream) {
      stream_.reset();
    }
    if (piece.empty()) {
      refill();
    }
  }
  return as_bytes({piece.data(), piece.size()});
}

std::string read_unpacked(const fs::path& path, std::size_t limit) {
  PackedFile file(path);
  std::string octets;
  std::error_code no_size;
  if (const std::uintmax_t size = fs::file_size(path, no_size); !no_size && size <= limit) {
    octets.reserve(size);
  }

  for (ByteView piece = file.next_piece(); !piece.empty(); piece = file.next_piece()) {
    if (octets.size() + piece.size() > limit) {
      throw file_error(
          path, fmt::format("the file is larger than the limit of {} MiB", limit / mebibyte));
    }
    octets += as_text(piece);
  }
  if (file.damaged()) {
    throw file_error(path, damaged_compression);
  }
  return octets;
}

}  // namespace pathproof
