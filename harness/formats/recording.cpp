#include "harness/formats/recording.h"

#include "harness/files/packed_file.h"
#include "harness/formats/bmp.h"
#include "harness/formats/capture.h"
#include "harness/formats/capture_file.h"
#include "harness/formats/mrt.h"

namespace pathproof {

ReadingLog read_recording(const NextPiece& next, const fs::path& path, const TakePart& take) {
  RecordSource source(next);
  const ByteView start = source.peek(bmp_telltale_size);
  const bool capture = is_capture(start);
  MessageSink sink(take, capture ? "frame" : "record");

  if (capture) {
    read_capture(source, sink);
  } else if (is_bmp(start)) {
    read_bmp(source, sink);
  } else if (is_mrt(start)) {
    read_mrt(source, sink);
  } else {
    throw file_error(path, start.empty() ? "it is empty" : "this is not pcap, pcapng, MRT or BMP");
  }
  sink.flush();
  return sink.log();
}

ReadingLog read_recording(const fs::path& path, const TakePart& take) {
  PackedFile file(path);
  bool any = false;
  const NextPiece next = [&] {
    const ByteView piece = file.next_piece();
    any = any || !piece.empty();
    if (!any && file.damaged()) {
      throw file_error(path, damaged_compression);
    }
    return piece;
  };

  ReadingLog log = read_recording(next, path, [&](Recording part) {
    part.octets_read = file.octets_read();
    return take(std::move(part));
  });
  if (file.damaged()) {
    log.add({ReadingLog::Kind::doubt, "file",
             fmt::format("{}, so what was read may be wrong or incomplete", damaged_compression)});
  }
  return log;
}

}  // namespace pathproof
