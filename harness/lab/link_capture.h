// Records a link between two real routers, where no speaker of ours is there to tap it.
#pragma once

#include "harness/formats/packet.h"
#include "harness/formats/reassembly.h"
#include "harness/trace/trace.h"
#include "speakers/net/event_loop.h"

namespace pathproof {

class LinkCapture {
 public:
  // `link` gives the link's number, names and addresses; `interface` is one of its two ends.
  LinkCapture(EventLoop& loop, Trace& trace, Connection link, const std::string& netns,
              const std::string& interface);

  // The kernel dropped packets, so the record is not whole.
  [[nodiscard]] bool lossy() const { return lossy_; }

 private:
  struct Direction {
    SequenceSpace space;
    std::optional<MessageFlow> flow;
  };

  void read();
  void take(const TcpSegment& segment);
  void start_flow(std::uint8_t from, std::uint32_t syn);

  Trace& trace_;
  Connection link_;
  Watch watch_;
  std::optional<std::size_t> connection_;
  std::array<Direction, 2> directions_;
  bool lossy_ = false;
};

}  // namespace pathproof
