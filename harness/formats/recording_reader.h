// What the readers of each kind of recording take their octets from, and give their messages to.
#pragma once

#include "harness/formats/recording.h"

namespace pathproof {

// No packet, block, record or BMP message may be larger.
constexpr std::size_t max_record_size = 16 * mebibyte;
// Throws WireError.
void check_record_size(std::size_t size);

// Joins a file's pieces where a record spans them.
class RecordSource {
 public:
  explicit RecordSource(const NextPiece& next) : next_(next) {}

  // The next octets, valid until the next call. Fewer than `count` only at the end of the file.
  ByteView peek(std::size_t count);
  // Throws WireError if the file ends first.
  ByteView take(std::size_t count);
  bool at_end() { return peek(1).empty(); }

 private:
  const NextPiece& next_;
  Bytes buffer_;
  std::size_t taken_ = 0;
};

// Gathers messages into parts.
class MessageSink {
 public:
  // `frame_name` is what the file's numbered units are called.
  MessageSink(const TakePart& take, const char* frame_name)
      : take_(take), frame_name_(frame_name) {}

  void add(RecordedMessage message);  // Copies its octets.
  void flush();
  [[nodiscard]] bool wanted() const { return wanted_; }

  void note(ReadingLog::Topic topic, std::size_t frame, std::uint64_t count = 1);
  // For what may have held a route, and for what cannot have.
  void lose(std::size_t frame, const char* unit, std::string reason, std::uint64_t count = 1);
  void ignore(const char* unit, std::string reason, std::uint64_t count = 1);
  // Nothing after this frame can be found.
  void lose_rest(std::size_t frame, const char* cause);
  [[nodiscard]] const ReadingLog& log() const { return log_; }

 private:
  const TakePart& take_;
  const char* frame_name_;
  Recording part_;
  std::size_t part_size_ = 0;
  bool wanted_ = true;
  ReadingLog log_;
};

// The length in a BGP header; 0 if `octets` does not start with a marker and a possible length.
std::size_t stated_size(ByteView octets);
// The BGP message at the front of a record's rest. Throws WireError.
ByteView take_message(Reader& record);

// The AS in a field where 0 means that the recorder did not know it.
inline std::optional<Asn> recorded_as(std::uint32_t number) {
  return number == 0 ? std::nullopt : std::optional(Asn{number});
}

}  // namespace pathproof
