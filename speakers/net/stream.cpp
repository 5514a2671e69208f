#include "speakers/net/stream.h"

#include <netinet/in.h>
#include <netinet/tcp.h>
#include <sys/socket.h>

namespace pathproof {
namespace {

constexpr std::size_t read_size = std::size_t{64} * 1024;
constexpr unsigned max_retry_ms = 250;

// A daemon that leaves Nagle's algorithm on would otherwise wait 40 ms for our acknowledgement.
void acknowledge_now(int fd) {
  const int on = 1;
  setsockopt(fd, IPPROTO_TCP, TCP_QUICKACK, &on, sizeof on);
}

}  // namespace

Stream::Stream(EventLoop& loop, Descriptor socket, Consumer on_data, std::function<void()> on_close)
    : watch_(loop, std::move(socket)),
      on_data_(std::move(on_data)),
      on_close_(std::move(on_close)) {
  await_input();
}

Stream::~Stream() {
  *alive_ = false;
  flush();

  // Closing with unread input resets the connection, which can lose what was just sent.
  std::array<std::uint8_t, read_size> discard;  // NOLINT(*-member-init): never read
  std::ignore = recv(fd(), discard.data(), discard.size(), MSG_DONTWAIT);
}

void Stream::send(ByteView data) {
  output_.insert(output_.end(), data.begin(), data.end());
  if (!writing_) {
    writing_ = true;
    watch_.when_writable([this] { write(); });
  }
}

void Stream::await_input() {
  watch_.when_readable([this] { read(); });
}

void Stream::read() {
  std::array<std::uint8_t, read_size> chunk;  // NOLINT(*-member-init): filled by recv
  const ssize_t count = recv(fd(), chunk.data(), chunk.size(), MSG_DONTWAIT);
  if (count == 0 || (count < 0 && errno != EAGAIN && errno != EINTR)) {
    std::exchange(on_close_, {})();
    return;
  }

  if (count > 0) {
    acknowledge_now(fd());
    // The consumer may destroy this stream, so what it is given lives on the stack.
    Bytes input = std::move(input_);
    input.insert(input.end(), chunk.begin(), chunk.begin() + count);
    const std::shared_ptr<bool> alive = alive_;
    const std::size_t used = Consumer(on_data_)(input);
    if (!*alive) {
      return;
    }
    input.erase(input.begin(), input.begin() + static_cast<std::ptrdiff_t>(used));
    input_ = std::move(input);
  }
  await_input();
}

void Stream::write() {
  flush();
  writing_ = unsent() > 0;
  if (writing_) {
    watch_.when_writable([this] { write(); });
  }
}

void Stream::flush() {
  while (unsent() > 0) {
    const ssize_t count =
        ::send(fd(), &output_[output_sent_], unsent(), MSG_DONTWAIT | MSG_NOSIGNAL);
    if (count < 0 && (errno == EAGAIN || errno == EINTR)) {
      break;
    }
    // After an error the data is dropped; reading reports the close.
    output_sent_ += count < 0 ? unsent() : static_cast<std::size_t>(count);
  }

  if (output_sent_ >= unsent()) {
    output_.erase(output_.begin(), output_.begin() + static_cast<std::ptrdiff_t>(output_sent_));
    output_sent_ = 0;
  }
}

Listener::Listener(EventLoop& loop, Descriptor listening, OnSocket on_connection)
    : watch_(loop, std::move(listening)), on_connection_(std::move(on_connection)) {
  watch_.when_readable([this] { accept(); });
}

void Listener::accept() {
  watch_.when_readable([this] { accept(); });
  if (Descriptor socket = accept_connection(watch_.fd())) {
    on_connection_(std::move(socket));
  }
}

Dialer::Dialer(EventLoop& loop, std::string netns, Address local, Endpoint remote,
               OnSocket on_connection)
    : loop_(loop),
      netns_(std::move(netns)),
      local_(local),
      remote_(remote),
      on_connection_(std::move(on_connection)),
      retry_(loop) {}

void Dialer::dial() {
  retry_.cancel();
  attempt_ = std::make_unique<Watch>(loop_, connecting_socket(netns_, local_, remote_));
  attempt_->when_writable([this] {
    Descriptor socket = attempt_->release();
    attempt_.reset();
    connected(socket.get()) ? on_connection_(std::move(socket)) : redial();
  });
}

void Dialer::redial() {
  retry_.after(Duration(std::min(++failures_, max_retry_ms)), [this] { dial(); });
}

void Dialer::stop() {
  retry_.cancel();
  attempt_.reset();
  failures_ = 0;
}

}  // namespace pathproof
