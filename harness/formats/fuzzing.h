// What the fuzzers of recordings share.
#pragma once

#include "harness/formats/recording_reader.h"
#include "speakers/wire/message.h"

namespace pathproof {

// Whatever the octets, a reader throws nothing, and gives only messages that are whole.
inline int fuzz_reader(ByteView input, void (*read)(RecordSource&, MessageSink&)) {
  constexpr std::size_t piece_size = 61;  // So that records span pieces.
  Reader file(input, "input");
  const NextPiece next = [&] { return file.take(std::min(piece_size, file.remaining())); };
  const TakePart take = [](const Recording& part) {
    for (const RecordedMessage& message : part.messages) {
      if (message.unframed.empty() &&
          (message.data.size() < header_size || stated_size(message.data) != message.data.size())) {
        std::abort();
      }
    }
    return true;
  };

  RecordSource source(next);
  MessageSink sink(take, "record");
  read(source, sink);
  sink.flush();
  return 0;
}

}  // namespace pathproof
