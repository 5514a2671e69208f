// Buffered byte streams, and the two ways to get one over TCP.
#pragma once

#include "speakers/net/event_loop.h"

namespace pathproof {

// Over a stream socket. It may be destroyed inside either callback.
class Stream {
 public:
  // Gets all that is unread, and returns how much of it it used.
  using Consumer = std::function<std::size_t(ByteView)>;

  Stream(EventLoop& loop, Descriptor socket, Consumer on_data, std::function<void()> on_close);
  Stream(const Stream&) = delete;
  Stream& operator=(const Stream&) = delete;
  ~Stream();  // Hands what it can of the unsent data to the kernel.

  // Queues the data; it goes out when the loop next runs, together with whatever follows it.
  void send(ByteView data);

  [[nodiscard]] std::size_t unsent() const { return output_.size() - output_sent_; }
  // Received, and left by the consumer for later.
  [[nodiscard]] std::size_t unread() const { return input_.size(); }
  [[nodiscard]] int fd() const { return watch_.fd(); }

 private:
  void await_input();
  void read();
  void write();
  void flush();

  Watch watch_;
  Consumer on_data_;
  std::function<void()> on_close_;
  Bytes input_;
  Bytes output_;
  std::size_t output_sent_ = 0;

  bool writing_ = false;

  std::shared_ptr<bool> alive_ = std::make_shared<bool>(true);
};

using OnSocket = std::function<void(Descriptor)>;

class Listener {
 public:
  Listener(EventLoop& loop, Descriptor listening, OnSocket on_connection);

 private:
  void accept();

  Watch watch_;
  OnSocket on_connection_;
};

// Connects, and tries again at growing intervals until it succeeds.
class Dialer {
 public:
  Dialer(EventLoop& loop, std::string netns, Address local, Endpoint remote,
         OnSocket on_connection);

  void dial();
  // Dials after the current interval: for a connection that came to nothing.
  void redial();
  void stop();

 private:
  EventLoop& loop_;
  std::string netns_;
  Address local_;
  Endpoint remote_;
  OnSocket on_connection_;
  std::unique_ptr<Watch> attempt_;
  Timer retry_;
  unsigned failures_ = 0;
};

}  // namespace pathproof
