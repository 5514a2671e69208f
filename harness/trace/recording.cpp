#include "harness/trace/recording.h"

#include <bzlib.h>
#define ZLIB_CONST
#include <zlib.h>

namespace pathproof {
namespace {

enum class Progress : std::uint8_t { more, end_of_stream, broken };

// Each moves `input` on, and cuts `output` down to what it wrote.
class Gzip {
 public:
  Gzip() { inflateInit2(&stream_, MAX_WBITS + 16); }  // The 16 asks for the gzip wrapper.
  Gzip(const Gzip&) = delete;
  Gzip& operator=(const Gzip&) = delete;
  ~Gzip() { inflateEnd(&stream_); }

  Progress step(std::span<char>& input, std::span<char>& output) {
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

class Bzip2 {
 public:
  Bzip2() { BZ2_bzDecompressInit(&stream_, 0, 0); }
  Bzip2(const Bzip2&) = delete;
  Bzip2& operator=(const Bzip2&) = delete;
  ~Bzip2() { BZ2_bzDecompressEnd(&stream_); }

  Progress step(std::span<char>& input, std::span<char>& output) {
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
    return status == BZ_OK && !(input.empty() && output.empty()) ? Progress::more
                                                                 : Progress::broken;
  }

 private:
  bz_stream stream_{};
};

// Replaces the octets with what they expand to. A file may hold several streams in a row.
// False if it is damaged or cut short; what came before that is kept.
template <class Decompressor>
bool expand(std::string& octets, const fs::path& path) {
  std::string packed = std::exchange(octets, {});
  std::span<char> input = packed;
  std::vector<char> chunk(mebibyte);

  Progress progress = Progress::end_of_stream;
  while (progress == Progress::end_of_stream && !input.empty()) {
    Decompressor decompressor;
    do {
      std::span<char> output = chunk;
      progress = decompressor.step(input, output);
      if (octets.size() + output.size() > max_recording_size) {
        throw InputError(fmt::format("{}: error: it expands past the limit of {} MiB; split it",
                                     path.string(), max_recording_size / mebibyte));
      }
      octets.append(output.data(), output.size());
    } while (progress == Progress::more);
  }
  return progress == Progress::end_of_stream;
}

bool is_capture(std::string_view octets) {
  constexpr auto magics = words("\xD4\xC3\xB2\xA1", "\xA1\xB2\xC3\xD4", "\x4D\x3C\xB2\xA1",
                                "\xA1\xB2\x3C\x4D", "\x0A\x0D\x0D\x0A");
  return std::ranges::count(magics, octets.substr(0, 4)) > 0;
}

}  // namespace

Recording read_recording(const fs::path& path) {
  std::string octets = read_file(path, max_recording_size);
  bool whole = true;
  if (octets.starts_with("\x1F\x8B")) {
    whole = expand<Gzip>(octets, path);
  } else if (octets.starts_with("BZh") &&
             octets.substr(std::min<std::size_t>(4, octets.size()), 2) == "1A") {
    whole = expand<Bzip2>(octets, path);
  }

  Recording recording =
      is_capture(octets) ? read_capture(as_bytes(octets), path) : read_mrt(as_bytes(octets), path);
  if (!whole) {
    recording.gaps.emplace_back("the compressed data is damaged or cut short");
  }
  return recording;
}

}  // namespace pathproof
