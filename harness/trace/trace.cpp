#include "harness/trace/trace.h"

#include <chrono>

namespace pathproof {
namespace {

std::size_t frames_for(EventKind kind, std::size_t size) {
  if (kind == EventKind::opened) {
    return handshake_frames;
  }
  return kind == EventKind::closed ? 1 : (size + max_segment - 1) / max_segment;
}

}  // namespace

std::size_t Trace::open(Connection connection) {
  const std::uint8_t opener = connection.opener;
  connections_.push_back(std::move(connection));
  record(connections_.size() - 1, opener, EventKind::opened);
  return connections_.size() - 1;
}

void Trace::record(std::size_t connection, std::uint8_t from, EventKind kind, ByteView data) {
  using namespace std::chrono;
  const auto now = duration_cast<microseconds>(system_clock::now().time_since_epoch());
  const std::size_t frame =
      (events_.empty() ? 0 : events_.back().frame) + frames_for(kind, data.size());
  events_.push_back({connection, from, kind, static_cast<std::uint64_t>(now.count()), frame,
                     Bytes(data.begin(), data.end())});
  for (const auto& listener : listeners_) {
    listener(events_.size() - 1);
  }
}

}  // namespace pathproof
