// From the segments of one direction of a TCP connection to BGP messages.
#pragma once

#include <functional>

#include "speakers/wire/message.h"

namespace pathproof {

// Segments must come in the order of their offsets, and may repeat or overlap. After a gap, or
// octets that are not BGP, it looks for the next message header.
class MessageFlow {
 public:
  struct Handlers {
    std::function<void(ByteView message)> message;
    // Where a message should have started. `rest` is all that is buffered.
    std::function<void(ByteView rest, const SessionError& error)> garbage;
    std::function<void(std::uint64_t octets)> gap;
  };

  // `start` is the offset of the connection's first octet, if its opening was seen.
  MessageFlow(std::optional<std::int64_t> start, Handlers handlers)
      : next_(start), aligned_(start.has_value()), handlers_(std::move(handlers)) {}

  void add(std::int64_t offset, ByteView payload);
  // Octets of a message that has not ended.
  [[nodiscard]] std::size_t unfinished() const { return aligned_ ? buffer_.size() : 0; }

 private:
  void drain();

  std::optional<std::int64_t> next_;
  bool aligned_;
  Handlers handlers_;
  Bytes buffer_;
};

// Turns 32-bit sequence numbers into offsets that do not wrap. The first one seen is 0.
class SequenceSpace {
 public:
  std::int64_t offset_of(std::uint32_t sequence) {
    offset_ += static_cast<std::int32_t>(sequence - last_.value_or(sequence));
    last_ = sequence;
    return offset_;
  }

 private:
  std::optional<std::uint32_t> last_;
  std::int64_t offset_ = 0;
};

}  // namespace pathproof
