// The cache's end of one RTR connection: it frames what comes, may cut up what goes, and records
// both in the trace.
#pragma once

#include "harness/trace/trace.h"
#include "speakers/net/stream.h"
#include "speakers/wire/rtr.h"

namespace pathproof {

class RtrConnection {
 public:
  struct Handlers {
    std::function<void(const Pdu&)> on_pdu;                           // May throw RtrError.
    std::function<void(const RtrError&, ByteView culprit)> on_error;  // Must close the connection.
    std::function<void()> on_close;                                   // By either end.
  };

  // `names` are the router's and the cache's. `split_every` is as in CachePlan.
  RtrConnection(EventLoop& loop, Trace& trace, Descriptor socket, std::array<std::string, 2> names,
                std::size_t split_every, Handlers handlers);
  RtrConnection(const RtrConnection&) = delete;
  RtrConnection& operator=(const RtrConnection&) = delete;

  void send(ByteView pdu);
  void close();

  [[nodiscard]] bool open() const { return stream_ != nullptr; }
  [[nodiscard]] std::size_t unsent() const { return stream_->unsent() + held_.size(); }

 private:
  std::size_t consume(ByteView stream);
  void write_piece(int pieces_left);
  void end(std::uint8_t by);

  Trace& trace_;
  std::size_t index_;
  std::size_t split_every_;
  Handlers handlers_;
  Timer pause_;
  Bytes held_;        // Waits for the pause to end.
  Bytes incomplete_;  // The start of the router's next PDU.
  std::unique_ptr<Stream> stream_;
};

}  // namespace pathproof
