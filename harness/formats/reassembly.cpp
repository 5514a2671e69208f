#include "harness/formats/reassembly.h"

namespace pathproof {
namespace {

// A run of 0xFF longer than the marker would be read as a huge length.
bool starts_with_header(ByteView data) {
  if (data[0] != UINT8_MAX || data[marker_size - 1] != UINT8_MAX ||
      data[marker_size] == UINT8_MAX) {
    return false;
  }
  try {
    framed_size(data);
    return true;
  } catch (const SessionError&) {
    return false;
  }
}

}  // namespace

void MessageFlow::add(std::int64_t offset, ByteView payload) {
  const std::int64_t next = next_.value_or(offset);
  if (payload.empty() || offset + std::ssize(payload) <= next) {
    return;
  }
  if (offset > next) {
    handlers_.gap(static_cast<std::uint64_t>(offset - next));
    buffer_.clear();
    aligned_ = false;
  }

  buffer_.insert(buffer_.end(), payload.begin() + std::max<std::int64_t>(next - offset, 0),
                 payload.end());
  next_ = offset + std::ssize(payload);
  drain();
}

void MessageFlow::drain() {
  ByteView rest = buffer_;
  while (rest.size() >= header_size) {
    aligned_ = aligned_ || starts_with_header(rest);
    if (!aligned_) {
      rest = rest.subspan(1);
      continue;
    }

    std::size_t size = 0;
    try {
      size = framed_size(rest);
    } catch (const SessionError& error) {
      handlers_.garbage(rest, error);
      aligned_ = false;
      continue;
    }
    if (size == 0) {
      break;
    }
    handlers_.message(rest.first(size));
    rest = rest.subspan(size);
  }
  buffer_.erase(buffer_.begin(), buffer_.end() - std::ssize(rest));
}

}  // namespace pathproof
