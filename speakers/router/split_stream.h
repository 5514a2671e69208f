// A session's TCP connection, whose writes a Behaviour may split.
#pragma once

#include "speakers/net/stream.h"
#include "speakers/router/timing.h"

namespace pathproof {

class SplitStream {
 public:
  SplitStream(EventLoop& loop, Descriptor socket, const WriteSplit& split, Stream::Consumer on_data,
              std::function<void()> on_close)
      : stream_(loop, std::move(socket), std::move(on_data), std::move(on_close)),
        split_(split),
        timer_(loop) {}
  SplitStream(const SplitStream&) = delete;
  SplitStream& operator=(const SplitStream&) = delete;
  ~SplitStream() { release(); }

  void send(ByteView data) {
    if (held_.empty()) {
      const std::size_t now =
          split_.octets == 0 ? data.size() : std::min(split_.octets, data.size());
      stream_.send(data.first(now));
      data = data.subspan(now);
      if (!data.empty()) {
        timer_.after(split_.pause, [this] { release(); });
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
  WriteSplit split_;
  Bytes held_;
  Timer timer_;
};

}  // namespace pathproof
