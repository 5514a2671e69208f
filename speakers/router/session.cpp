#include "speakers/router/session.h"

namespace pathproof {
namespace {

constexpr std::size_t max_bad_peer_as = 3;
constexpr int keepalives_per_hold_time = 3;
constexpr std::uint16_t opening_hold_time = 240;  // RFC 4271 §8.2.2

// A scenario may choose an OPEN that does not parse. Such a session has no capabilities.
Open understood(ByteView chosen) {
  try {
    return chosen.size() > header_size ? decode_open(chosen) : Open{};
  } catch (const WireError&) {
    return {};
  }
}

}  // namespace

Session::Session(const RouterContext& context, SessionConfig config, std::uint32_t identifier,
                 Handlers handlers)
    : context_(context),
      config_(std::move(config)),
      identifier_(identifier),
      handlers_(std::move(handlers)),
      adjacency_{config_.peering, {}},
      timer_(context.loop) {
  const auto on_socket = [this](Descriptor socket) { adopt(std::move(socket)); };
  if (config_.passive) {
    listener_ = std::make_unique<Listener>(
        context.loop, listening_socket(config_.netns, config_.local), on_socket);
  } else {
    dialer_ = std::make_unique<Dialer>(context.loop, config_.netns, config_.local.address,
                                       config_.remote, on_socket);
  }
}

Session::~Session() {
  if (stream_) {
    tap(Signal::hung_up);
  }
}

void Session::open() {
  wanted_ = true;
  bad_peer_as_count_ = 0;
  if (dialer_ && state_ == State::idle) {
    state_ = State::connect;
    dialer_->dial();
  }
}

void Session::shut() {
  wanted_ = false;
  if (!stream_) {
    drop(Signal::hung_up, std::nullopt);
    return;
  }

  // The neighbour's closing of the connection shows that it has read the Cease.
  send(encode_notification(notify::administrative_shutdown));
  if (std::exchange(state_, State::closing) == State::established) {
    handlers_.lost(*this);
  }
}

void Session::send(ByteView message) {
  if (stream_) {
    stream_->send(message);
    octets_sent_ += message.size();
    tap(Signal::sent, message);
  }
}

bool Session::level_with(const Session& twin) const {
  if (!stream_ || !twin.stream_) {
    return state_ == State::idle && twin.state_ == State::idle;
  }
  return octets_sent_ == twin.octets_handled_ + twin.stream_->unread() &&
         twin.octets_sent_ == octets_handled_ + stream_->unread();
}

void Session::adopt(Descriptor socket) {
  const Endpoint remote = remote_endpoint(socket.get());
  if (stream_ || !wanted_ || remote.address != config_.remote.address) {
    return;
  }

  tap(Signal::connected, encode_endpoints(local_endpoint(socket.get()), remote));
  stream_ = std::make_unique<Stream>(
      context_.loop, std::move(socket), [this](ByteView data) { return consume(data); },
      [this] { drop(Signal::closed, std::nullopt); });
  state_ = State::open_sent;
  octets_sent_ = 0;
  octets_handled_ = 0;
  last_heard_ = Clock::now();
  adjacency_.negotiated = {.hold_time = opening_hold_time};

  const Behaviour& behaviour = context_.behaviour;
  if (config_.chosen_open.empty()) {
    const std::vector<Asn> ases = behaviour.opening_ases(config_.peering);
    sent_open_ = behaviour.make_open(config_.peering, ases[as_choice_ % ases.size()], identifier_);
    send(encode_open(sent_open_));
  } else {
    sent_open_ = understood(config_.chosen_open);
    send(config_.chosen_open);
  }
  tick();
}

std::size_t Session::consume(ByteView stream) {
  const std::size_t max_size = context_.behaviour.max_receive_size(sent_open_);
  last_heard_ = Clock::now();

  std::size_t used = 0;
  while (stream_) {
    const ByteView rest = stream.subspan(used);
    std::size_t size = 0;
    try {
      size = framed_size(rest, max_size);
      if (size == 0) {
        break;
      }
      used += size;
      octets_handled_ += size;
      tap(Signal::received, rest.first(size));
      handle(rest.first(size));
    } catch (const SessionError& error) {
      if (size == 0) {
        tap(Signal::garbage, rest);
      }
      refuse(error);
    }
  }
  return used;
}

void Session::handle(ByteView message) {
  const MessageType type = type_of(message);
  if (type == MessageType::notification) {
    drop(Signal::hung_up, decode_notification(message));
  } else if (state_ == State::open_sent && type == MessageType::open) {
    handle_open(message);
  } else if (state_ == State::open_confirm && type == MessageType::keepalive) {
    state_ = State::established;
    handlers_.established(*this);
  } else if (state_ == State::established && type == MessageType::update) {
    handlers_.update(*this, message);
  } else if (state_ != State::closing && (!established() || type == MessageType::open)) {
    throw SessionError(notify::state_machine_error, fmt::format("{} out of turn", type));
  }
}

void Session::handle_open(ByteView message) {
  const Behaviour& behaviour = context_.behaviour;
  const Open received = decode_open(message);
  if (const auto refusal = behaviour.check_open(config_.peering, sent_open_, received)) {
    throw SessionError(*refusal, "the OPEN is refused");
  }

  adjacency_.negotiated = behaviour.negotiate(sent_open_, received, config_.peering.profile);
  state_ = State::open_confirm;
  tick();
}

// Sends a KEEPALIVE, and checks the hold timer, three times in each hold time.
void Session::tick() {
  const std::chrono::seconds hold_time(adjacency_.negotiated.hold_time);
  if (hold_time.count() != 0 && Clock::now() - last_heard_ >= hold_time) {
    refuse(SessionError(notify::hold_timer_expired, "nothing heard"));
    return;
  }

  if (state_ == State::open_confirm || state_ == State::established) {
    send(frame_message(MessageType::keepalive));
  }
  if (hold_time.count() == 0) {
    timer_.cancel();
  } else {
    timer_.after(Duration(hold_time) / keepalives_per_hold_time, [this] { tick(); });
  }
}

void Session::refuse(const SessionError& error) {
  fmt::print(stderr, "session with {}: {}: sending {}\n", config_.neighbour, error.what(),
             error.reply());
  if (state_ != State::closing) {
    send(encode_notification(error.reply(), error.data()));
  }
  drop(Signal::hung_up, error.reply());
}

void Session::drop(Signal how, std::optional<Notification> cause) {
  const State was = std::exchange(state_, State::idle);
  if (stream_) {
    tap(how);
  }
  stream_.reset();
  timer_.cancel();
  if (was == State::established) {
    handlers_.lost(*this);
  }

  // A daemon that is not ready yet closes the connection, or answers with a Cease.
  const bool early = was == State::open_sent || was == State::open_confirm;
  bool again = early && (!cause || cause->code == notify::administrative_shutdown.code);
  if (early && cause == notify::bad_peer_as) {  // RFC 7705 §3.3 and §4.2
    ++as_choice_;
    again = config_.retry_bad_peer_as && ++bad_peer_as_count_ <= max_bad_peer_as;
  }

  if (dialer_ && wanted_ && again) {
    state_ = State::connect;
    dialer_->redial();
  } else if (dialer_) {
    dialer_->stop();
    tap(Signal::gave_up);
  }
}

void Session::tap(Signal signal, ByteView data) const {
  if (config_.tapped) {
    context_.report({signal, config_.id, {}, {data.begin(), data.end()}});
  }
}

}  // namespace pathproof
