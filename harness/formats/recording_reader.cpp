#include "harness/formats/recording_reader.h"

#include "speakers/wire/message.h"

namespace pathproof {

void check_record_size(std::size_t size) {
  if (size > max_record_size) {
    throw WireError(
        fmt::format("it is larger than the limit of {} MiB", max_record_size / mebibyte));
  }
}

ByteView RecordSource::peek(std::size_t count) {
  while (buffer_.size() - taken_ < count) {
    buffer_.erase(buffer_.begin(), buffer_.begin() + static_cast<std::ptrdiff_t>(taken_));
    taken_ = 0;
    const ByteView piece = next_();
    if (piece.empty()) {
      return buffer_;
    }
    buffer_.insert(buffer_.end(), piece.begin(), piece.end());
  }
  return ByteView(buffer_).subspan(taken_, count);
}

ByteView RecordSource::take(std::size_t count) {
  check_record_size(count);
  const ByteView octets = peek(count);
  if (octets.size() < count) {
    throw WireError("the file is cut short");
  }
  taken_ += count;
  return octets;
}

void MessageSink::add(RecordedMessage message) {
  if (part_.messages.empty()) {
    part_.messages.reserve(Recording::full_size / sizeof message);
  }
  message.data = part_.octets.keep(message.data);
  part_size_ += sizeof message + message.data.size();
  part_.messages.push_back(std::move(message));
  if (part_size_ >= Recording::full_size) {
    flush();
  }
}

void MessageSink::flush() {
  if (!std::ranges::is_sorted(part_.messages, {}, &RecordedMessage::frame)) {
    std::ranges::stable_sort(part_.messages, {}, &RecordedMessage::frame);
  }
  wanted_ = wanted_ && take_(std::move(part_));
  part_ = {};
  part_size_ = 0;
}

void MessageSink::note(ReadingLog::Topic topic, std::size_t frame, std::uint64_t count) {
  log_.add(std::move(topic), fmt::format("{} {}", frame_name_, frame), count);
}

void MessageSink::lose(std::size_t frame, const char* unit, std::string reason,
                       std::uint64_t count) {
  note({ReadingLog::Kind::lost, unit, std::move(reason)}, frame, count);
}

void MessageSink::ignore(const char* unit, std::string reason, std::uint64_t count) {
  log_.add({ReadingLog::Kind::harmless, unit, std::move(reason)}, {}, count);
}

void MessageSink::lose_rest(std::size_t frame, const char* cause) {
  lose(frame, frame_name_, fmt::format("{}; nothing after it was read", cause));
}

std::size_t stated_size(ByteView octets) {
  if (octets.size() < header_size ||
      std::ranges::count(octets.first(marker_size), UINT8_MAX) != marker_size) {
    return 0;
  }
  const std::size_t size = Reader(octets.subspan(marker_size), "the header").u16();
  return size < header_size ? 0 : size;
}

ByteView take_message(Reader& record) {
  const std::size_t size = stated_size(Reader(record).rest());
  if (size == 0 || size > record.remaining()) {
    throw WireError("it does not hold a whole BGP message");
  }
  return record.take(size);
}

}  // namespace pathproof
