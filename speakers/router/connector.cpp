#include "speakers/router/connector.h"

#include <poll.h>
#include <sys/socket.h>

namespace pathproof {
namespace {

// Header | Version (1) | My AS (2) | Hold Time (2)
constexpr std::size_t identifier_offset = header_size + 5;

bool closed_by_neighbour(int fd) {
  pollfd state{.fd = fd, .events = POLLRDHUP};
  return poll(&state, 1, 0) != 0;
}

// From the OPEN at the front of the socket's input, which stays there.
std::optional<std::uint32_t> peek_identifier(int fd) {
  std::array<std::uint8_t, identifier_offset + sizeof(std::uint32_t)> start{};
  if (recv(fd, start.data(), start.size(), MSG_PEEK | MSG_DONTWAIT) != std::ssize(start)) {
    return std::nullopt;
  }
  return Reader(ByteView(start).subspan(identifier_offset), "the OPEN").u32();
}

}  // namespace

Connector::Connector(EventLoop& loop, const SessionConfig& config, std::uint32_t identifier,
                     bool dials, Handlers handlers)
    : loop_(loop),
      config_(config),
      identifier_(identifier),
      handlers_(std::move(handlers)),
      timer_(loop) {
  if (dials) {
    dialer_.emplace(loop, config.netns, config.local.address, config.remote,
                    [this](Descriptor socket) { take(std::move(socket), false); });
  }
}

void Connector::seek() {
  if (!take_spare() && dialer_) {
    dialer_->dial();
  }
}

void Connector::seek_again() {
  if (!take_spare() && dialer_) {
    dialer_->redial();
  }
}

void Connector::seek_after(Duration pause) {
  if (!take_spare() && dialer_) {
    dialer_->stop();
    timer_.after(pause, [this] { dialer_->dial(); });
  }
}

void Connector::rest() {
  state_ = State::resting;
  timer_.cancel();
  if (dialer_) {
    dialer_->stop();
  }
  if (spare_) {
    Stream(
        loop_, spare_->release(), [](ByteView data) { return data.size(); }, [] {})
        .send(encode_notification(connection_collision));
    spare_.reset();
  }
}

void Connector::take(Descriptor socket, bool inbound) {
  if (state_ == State::seeking && Clock::now() < held_until_) {
    if (!inbound) {
      dialer_->redial();
    }
    return;
  }
  if (state_ == State::seeking) {
    state_ = State::opening;
    inbound_ = inbound;
    handlers_.connected(std::move(socket), inbound);
    return;
  }

  const bool collides = state_ != State::resting && inbound != inbound_;
  if (state_ == State::unstarted || collides) {
    spare_.emplace(loop_, std::move(socket));
    spare_inbound_ = inbound;
    spare_->when_readable([this] { examine_spare(); });
  }
}

// Starts to seek. True if the spare has ended the search.
bool Connector::take_spare() {
  state_ = State::seeking;
  timer_.cancel();
  Descriptor socket = spare_ ? spare_->release() : Descriptor();
  spare_.reset();
  if (socket && !closed_by_neighbour(socket.get())) {
    take(std::move(socket), spare_inbound_);
  }
  return state_ != State::seeking;
}

// The connection that the higher BGP Identifier began is the one to keep.
void Connector::examine_spare() {
  constexpr Duration rest_of_open{10};
  if (state_ != State::opening || !spare_ || closed_by_neighbour(spare_->fd())) {
    return;
  }

  const auto theirs = peek_identifier(spare_->fd());
  if (!theirs) {
    timer_.after(rest_of_open, [this] { examine_spare(); });
  } else if (spare_inbound_ ==
             (std::tie(*theirs, config_.remote) > std::tie(identifier_, config_.local))) {
    handlers_.collided();
  }
}

}  // namespace pathproof
