// A session's TCP connection, whose writes a Behaviour or a WireStyle may split.
#pragma once

#include "speakers/net/stream.h"
#include "speakers/router/style.h"
#include "speakers/router/timing.h"

namespace pathproof {

// Of a burst of output, one part is written at once and the rest after a pause.
struct WritePlan {
  std::function<std::size_t(std::size_t size)> first_part;
  Duration pause{};
};

WritePlan write_plan(const WireStyle& style, const WriteSplit& split);

class SplitStream {
 public:
  SplitStream(EventLoop& loop, Descriptor socket, WritePlan plan, Stream::Consumer on_data,
              std::function<void()> on_close)
      : stream_(loop, std::move(socket), std::move(on_data), std::move(on_close)),
        plan_(std::move(plan)),
        timer_(loop) {}
  SplitStream(const SplitStream&) = delete;
  SplitStream& operator=(const SplitStream&) = delete;
  ~SplitStream() { release(); }

  void send(ByteView data) {
    if (held_.empty()) {
      const std::size_t now = std::min(plan_.first_part(data.size()), data.size());
      stream_.send(data.first(now));
      data = data.subspan(now);
      if (!data.empty()) {
        timer_.after(plan_.pause, [this] { release(); });
      }
    }
    held_.insert(held_.end(), data.begin(), data.end());
  }

  [[nodiscard]] std::size_t unsent() const { return stream_.unsent() + held_.size(); }
  [[nodiscard]] std::size_t unread() const { return stream_.unread(); }

 private:
  void release() {
    if (!held_.empty()) {
      stream_.send(std::exchange(held_, {}));
    }
  }

  Stream stream_;
  WritePlan plan_;
  Bytes held_;
  Timer timer_;
};

}  // namespace pathproof
