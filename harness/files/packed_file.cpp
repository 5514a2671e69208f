#include "harness/formats/packed_file.h"

#include <bzlib.h>
#define ZLIB_CONST
#include <zlib.h>

namespace pathproof {

class PackedFile::Decompressor {
 public:
  enum class Progress : std::uint8_t { more, end_of_stream, broken };

  Decompressor() = default;
  Decompressor(const Decompressor&) = delete;
  Decompressor& operator=(const Decompressor&) = delete;
  virtual ~Decompressor() = default;

  // Moves `input` on, and cuts `output` down to what it wrote.
  virtual Progress step(std::span<char>& input, std::span<char>& output) = 0;
};

namespace {

class Gzip : public PackedFile::Decompressor {
 public:
  Gzip() { inflateInit2(&stream_, MAX_WBITS + 16); }  // The 16 asks for the gzip wrapper.
  ~Gzip() override { inflateEnd(&stream_); }

  Progress step(std::span<char>& input, std::span<char>& output) override {
    stream_.next_in = reinterpret_cast<const Bytef*>(input.data());
    stream_.avail_in = static_cast<uInt>(input.size());
    stream_.next_out = reinterpret_cast<Bytef*>(output.data());
    stream_.avail_out = static_cast<uInt>(output.size());
    const int status = inflate(&stream_, Z_NO_FLUSH);
    input = input.last(stream_.avail_in);
    output = output.first(output.size() - stream_.avail_out);
    if (status == Z_STREAM_END) {
      return Progress::end_of_stream;
    }
    return status == Z_OK ? Progress::more : Progress::broken;
  }

 private:
  z_stream stream_{};
};

class Bzip2 : public PackedFile::Decompressor {
 public:
  Bzip2() { BZ2_bzDecompressInit(&stream_, 0, 0); }
  ~Bzip2() override { BZ2_bzDecompressEnd(&stream_); }

  Progress step(std::span<char>& input, std::span<char>& output) override {
    stream_.next_in = input.data();
    stream_.avail_in = static_cast<unsigned>(input.size());
    stream_.next_out = output.data();
    stream_.avail_out = static_cast<unsigned>(output.size());
    const bool starved = input.empty();
    const int status = BZ2_bzDecompress(&stream_);
    input = input.last(stream_.avail_in);
    output = output.first(output.size() - stream_.avail_out);
    if (status == BZ_STREAM_END) {
      return Progress::end_of_stream;
    }
    return status == BZ_OK && !(starved && output.empty()) ? Progress::more : Progress::broken;
  }

 private:
  bz_stream stream_{};
};

template <class Kind>
std::unique_ptr<PackedFile::Decompressor> new_stream() {
  return std::make_unique<Kind>();
}

}  // namespace

PackedFile::PackedFile(const fs::path& path)
    : path_(path), file_(open_file(path)), packed_(mebibyte), unpacked_(mebibyte) {
  refill();
  const std::string_view start(unread_.data(), unread_.size());
  if (start.starts_with("\x1F\x8B")) {
    start_stream_ = new_stream<Gzip>;
  } else if (start.starts_with("BZh") && start.size() > 4 && start.substr(4).starts_with("1A")) {
    start_stream_ = new_stream<Bzip2>;
  }
}

PackedFile::~PackedFile() = default;

void PackedFile::refill() {
  if (unread_.empty()) {
    unread_ = std::span(packed_).first(read_some(file_, packed_, path_));
  }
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
    const Progress progress = stream_->step(unread_, piece);
    damaged_ = progress == Progress::broken;
    if (progress == Progress::end_of_stream) {
      stream_.reset();
    }
    if (piece.empty()) {
      refill();
    }
  }
  return as_bytes({piece.data(), piece.size()});
}

}  // namespace pathproof
