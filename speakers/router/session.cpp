#include "speakers/router/session.h"

#include "speakers/router/journal.h"

namespace pathproof {
namespace {

constexpr std::size_t max_bad_peer_as = 3;
constexpr int keepalives_per_hold_time = 3;
constexpr std::chrono::seconds opening_hold_time{240};  // RFC 4271 §8.2.2
constexpr Duration connect_retry_time{1000};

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
      connector_(context.loop, config_, identifier,
                 config_.dials() || context.behaviour.opens_actively,
                 {[this](Descriptor socket, bool inbound) { adopt(std::move(socket), inbound); },
                  [this] { refuse(SessionError(connection_collision, "both sides connected")); }}),
      timer_(context.loop),
      outbound_(context.loop, Duration(config_.delay_ms)),
      inbound_(context.loop, Duration(config_.delay_ms)) {
  if (config_.passive) {
    connector_.seek();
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
  if (!config_.passive && state_ == State::idle) {
    state_ = State::connect;
    connector_.seek();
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
    lost_connection_ = false;
    handlers_.lost(*this);
  }
}

void Session::cut() {
  wanted_ = false;
  restarted_ = true;
  drop(Signal::hung_up, std::nullopt);
}

void Session::mute() {
  wanted_ = false;
  muted_ = true;
  timer_.cancel();
  if (!established()) {
    drop(Signal::hung_up, std::nullopt);
  }
}

void Session::send(ByteView message) {
  if (config_.style.choices.empty() || type_of(message) != MessageType::update) {
    send_as_it_is(message);
    return;
  }
  send_as_it_is(styled_update(message, config_.style, adjacency_,
                              {config_.ipv4_next_hop, config_.ipv6_next_hop}));
}

void Session::send_as_it_is(ByteView octets) {
  if (stream_ && outbound_.delays()) {
    outbound_.add([this, held = Bytes(octets.begin(), octets.end())] { write(held); });
  } else {
    write(octets);
  }
}

void Session::write(ByteView octets) {
  if (stream_ && !muted_) {
    stream_->send(octets);
    octets_sent_ += octets.size();
    tap(Signal::sent, octets);
  }
}

bool Session::level_with(const Session& twin) const {
  if (!stream_ || !twin.stream_) {
    const auto at_rest = [](const Session& each) {
      return !each.stream_ && (each.state_ == State::idle || each.config_.passive);
    };
    return at_rest(*this) && at_rest(twin);
  }
  return octets_sent_ == twin.octets_handled_ + twin.stream_->unread() &&
         twin.octets_sent_ == octets_handled_ + stream_->unread();
}

void Session::adopt(Descriptor socket, bool inbound) {
  const Behaviour& behaviour = context_.behaviour;
  tap(inbound ? Signal::accepted : Signal::connected,
      encode_endpoints(local_endpoint(socket.get()), remote_endpoint(socket.get())));
  stream_ = std::make_unique<SplitStream>(
      context_.loop, std::move(socket), write_plan(config_.style, behaviour.write_split),
      [this](ByteView data) { return consume(data); },
      [this] {
        const auto close = [this] { drop(Signal::closed, std::nullopt); };
        inbound_.delays() ? inbound_.add(close) : close();
      });
  state_ = State::open_sent;
  ++connections_;
  octets_sent_ = 0;
  octets_handled_ = 0;
  last_heard_ = Clock::now();
  hold_time_ = opening_hold_time;

  if (config_.chosen_open.empty()) {
    const std::vector<Asn> ases = behaviour.opening_ases(config_.peering);
    sent_open_ = behaviour.make_open(config_.peering, ases[as_choice_ % ases.size()], identifier_);
    if (restarted_) {
      mark_restarted(sent_open_);
    }
    send(config_.style.choices.empty()
             ? behaviour.encode_open(sent_open_)
             : styled_open(sent_open_, config_.style, config_.peering.profile));
  } else {
    sent_open_ = understood(config_.chosen_open);
    send_as_it_is(config_.chosen_open);
  }
  tick();
}

std::size_t Session::consume(ByteView stream) {
  const std::size_t max_size = context_.behaviour.max_receive_size(sent_open_);
  last_heard_ = Clock::now();

  std::size_t used = 0;
  // The end of one connection can start the next at once.
  for (const std::size_t connection = connections_; stream_ && connections_ == connection;) {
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
      take(rest.first(size));
    } catch (const SessionError& error) {
      if (size == 0) {
        tap(Signal::garbage, rest);
      }
      refuse(error);
    }
  }
  return used;
}

void Session::take(ByteView message) {
  if (!inbound_.delays()) {
    handle(message);
    return;
  }
  inbound_.add([this, held = Bytes(message.begin(), message.end())] {
    try {
      handle(held);
    } catch (const SessionError& error) {
      refuse(error);
    }
  });
}

void Session::handle(ByteView message) {
  const MessageType type = type_of(message);
  if (type == MessageType::notification) {
    drop(Signal::hung_up, decode_notification(message));
  } else if (state_ == State::open_sent && type == MessageType::open) {
    handle_open(message);
  } else if (state_ == State::open_confirm && type == MessageType::keepalive) {
    state_ = State::established;
    restarted_ = false;
    connector_.rest();
    if (context_.logging >= Logging::sessions) {
      fmt::print(stderr, "session with {}: up: {}\n", config_.neighbour,
                 describe(adjacency_.negotiated));
    }
    handlers_.established(*this);
  } else if (state_ == State::established && type == MessageType::update) {
    handlers_.update(*this, message);
  } else if (state_ == State::established && type == MessageType::route_refresh) {
    handlers_.refresh(*this, message);
  } else if (state_ != State::closing && (!established() || type == MessageType::open)) {
    throw SessionError(notify::state_machine_error, fmt::format("{} out of turn", type));
  }
}

void Session::handle_open(ByteView message) {
  const Behaviour& behaviour = context_.behaviour;
  const Open received =
      behaviour.read_open(decode_open(message), accepted_open_, config_.peering.profile);
  if (const auto refusal = behaviour.check_open(config_.peering, sent_open_, received)) {
    throw SessionError(*refusal, "the OPEN is refused");
  }

  accepted_open_ = received;
  adjacency_.negotiated = behaviour.terms_on_reopening(
      behaviour.negotiate(sent_open_, received, config_.peering.profile), adjacency_);
  hold_time_ = std::chrono::seconds(adjacency_.negotiated.hold_time);
  state_ = State::open_confirm;
  connector_.confirm();
  tick();
}

// Sends a KEEPALIVE, and checks the hold timer, three times in each hold time.
void Session::tick() {
  const Behaviour& behaviour = context_.behaviour;
  if (hold_time_.count() != 0 && Clock::now() - last_heard_ >= hold_time_ &&
      behaviour.runs_hold_timer) {
    refuse(SessionError(notify::hold_timer_expired, "nothing heard"));
    return;
  }

  if (state_ == State::open_confirm || (established() && behaviour.repeats_keepalive)) {
    send(frame_message(MessageType::keepalive));
  }
  if (hold_time_.count() == 0) {
    timer_.cancel();
  } else {
    timer_.after(Duration(hold_time_) / keepalives_per_hold_time, [this] { tick(); });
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
  outbound_.flush();
  inbound_.clear();
  muted_ = false;
  lost_connection_ = how == Signal::closed;
  if (stream_) {
    tap(how);
  }
  if (context_.logging >= Logging::sessions && (cause || was == State::established)) {
    fmt::print(stderr, "session with {}: down: {}\n", config_.neighbour,
               cause ? to_string(*cause) : "the connection was closed");
  }
  stream_.reset();
  timer_.cancel();
  if (was == State::established) {
    connector_.hold_off(context_.behaviour.idle_hold(++flaps_));
    handlers_.lost(*this);
  }
  recover(was == State::open_sent || was == State::open_confirm, cause);
}

void Session::recover(bool early, std::optional<Notification> cause) {
  // A daemon that is not ready yet closes the connection, or answers with a Cease.
  bool again = early && (!cause || cause->code == notify::administrative_shutdown.code);
  if (early && cause && context_.behaviour.tries_next_as(*cause, config_.peering)) {
    ++as_choice_;
  }
  if (early && cause == notify::bad_peer_as) {  // RFC 7705 §3.3 and §4.2
    again = config_.retry_bad_peer_as && ++bad_peer_as_count_ <= max_bad_peer_as;
  }

  if (!wanted_ || !(again || config_.passive || context_.reconnects)) {
    connector_.rest();
    tap(Signal::gave_up);
    return;
  }
  state_ = State::connect;
  again ? connector_.seek_again() : connector_.seek_after(connect_retry_time);
}

void Session::tap(Signal signal, ByteView data) const {
  if (config_.tapped) {
    context_.report({signal, config_.id, {}, {data.begin(), data.end()}});
  }
}

}  // namespace pathproof
