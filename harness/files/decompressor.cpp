#include "harness/files/decompressor.h"

#include <bzlib.h>
#include <lzma.h>
#define ZLIB_CONST
#include <zlib.h>
#include <zstd.h>
#include <zstd_errors.h>

#include <bit>

namespace pathproof {
namespace {

class Gzip : public Decompressor {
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

class Bzip2 : public Decompressor {
 public:
  Bzip2() { BZ2_bzDecompressInit(&stream_, 0, 0); }
  ~Bzip2() override { BZ2_bzDecompressEnd(&stream_); }

  Progress step(std::span<char>& input, std::span<char>& output) override {
    stream_.next_in = input.data();
    stream_.avail_in = static_cast<unsigned>(input.size());
    stream_.next_out = output.data();
    stream_.avail_out = static_cast<unsigned>(output.size());
    const int status = BZ2_bzDecompress(&stream_);
    input = input.last(stream_.avail_in);
    output = output.first(output.size() - stream_.avail_out);
    if (status == BZ_STREAM_END) {
      return Progress::end_of_stream;
    }
    return status == BZ_OK ? Progress::more : Progress::broken;
  }

 private:
  bz_stream stream_{};
};

class Xz : public Decompressor {
 public:
  // The library takes streams in a row itself, as padding may stand between them.
  Xz() {
    if (lzma_stream_decoder(&stream_, max_window_size + mebibyte, LZMA_CONCATENATED) != LZMA_OK) {
      throw std::bad_alloc();
    }
  }
  ~Xz() override { lzma_end(&stream_); }

  Progress step(std::span<char>& input, std::span<char>& output) override {
    stream_.next_in = reinterpret_cast<const std::uint8_t*>(input.data());
    stream_.avail_in = input.size();
    stream_.next_out = reinterpret_cast<std::uint8_t*>(output.data());
    stream_.avail_out = output.size();
    const lzma_ret status = lzma_code(&stream_, input.empty() ? LZMA_FINISH : LZMA_RUN);
    input = input.last(stream_.avail_in);
    output = output.first(output.size() - stream_.avail_out);
    if (status == LZMA_STREAM_END) {
      return Progress::end_of_stream;
    }
    if (status == LZMA_MEMLIMIT_ERROR) {
      return Progress::needs_too_much_memory;
    }
    return status == LZMA_OK ? Progress::more : Progress::broken;
  }

 private:
  lzma_stream stream_{};
};

class Zstd : public Decompressor {
 public:
  Zstd() {
    if (!context_) {
      throw std::bad_alloc();
    }
    ZSTD_DCtx_setParameter(context_.get(), ZSTD_d_windowLogMax, std::countr_zero(max_window_size));
  }

  Progress step(std::span<char>& input, std::span<char>& output) override {
    ZSTD_inBuffer from{input.data(), input.size(), 0};
    ZSTD_outBuffer to{output.data(), output.size(), 0};
    const std::size_t status = ZSTD_decompressStream(context_.get(), &to, &from);
    input = input.subspan(from.pos);
    output = output.first(to.pos);
    if (ZSTD_getErrorCode(status) == ZSTD_error_frameParameter_windowTooLarge) {
      return Progress::needs_too_much_memory;
    }
    if (ZSTD_isError(status) != 0) {
      return Progress::broken;
    }
    return status == 0 ? Progress::end_of_stream : Progress::more;
  }

 private:
  std::unique_ptr<ZSTD_DCtx, decltype(&ZSTD_freeDCtx)> context_{ZSTD_createDCtx(), ZSTD_freeDCtx};
};

template <class Kind>
std::unique_ptr<Decompressor> new_stream() {
  return std::make_unique<Kind>();
}

}  // namespace

// MRT starts with a time, which can look like a short magic number. So these are the long forms.
NewDecompressor decompressor_for(std::string_view start) {
  using namespace std::string_view_literals;
  if (start.starts_with("\x1F\x8B")) {
    return new_stream<Gzip>;
  }
  if (start.starts_with("BZh") && start.size() > 4 &&
      (start.substr(4).starts_with("1A") || start.substr(4).starts_with("\x17rE"))) {
    return new_stream<Bzip2>;
  }
  if (start.starts_with("\3757zXZ\0"sv)) {
    return new_stream<Xz>;
  }
  // pzstd puts a skippable frame of four octets first.
  if (start.starts_with("\x28\xB5\x2F\xFD") || start.starts_with("\x50\x2A\x4D\x18\4\0\0\0"sv)) {
    return new_stream<Zstd>;
  }
  return nullptr;
}

}  // namespace pathproof
