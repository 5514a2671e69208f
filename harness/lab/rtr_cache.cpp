#include "harness/lab/rtr_cache.h"

#include <sys/socket.h>

#include <random>

namespace pathproof {
namespace {

constexpr std::uint32_t usual_retry = 1;
constexpr std::uint32_t usual_first_serial = 1;
constexpr std::size_t max_unsent = 64 * mebibyte;

// Never 0, which scenarios use as a Session ID that is sure to be wrong.
std::uint16_t session_after(std::uint32_t number) {
  return static_cast<std::uint16_t>(number % UINT16_MAX + 1);
}

RtrIntervals with(const RtrIntervals& old, const ChosenIntervals& chosen) {
  return {chosen.refresh.value_or(old.refresh), chosen.retry.value_or(old.retry),
          chosen.expire.value_or(old.expire)};
}

Descriptor shared_port(const std::string& netns, const Endpoint& local) {
  Descriptor socket = bound_socket(netns, local);
  const int on = 1;
  checked(setsockopt(socket.get(), SOL_SOCKET, SO_REUSEADDR, &on, sizeof on), "setsockopt");
  return socket;
}

}  // namespace

// The Session ID is not taken from the seed: a router that outlives a scenario must not mistake
// the next cache for the last.
RtrCache::RtrCache(EventLoop& loop, Trace& trace, CacheSetup setup, Data data)
    : loop_(loop),
      trace_(trace),
      setup_(std::move(setup)),
      port_(shared_port(setup_.netns, setup_.local)),
      state_(setup_.plan.state),
      intervals_(with({setup_.refresh, usual_retry, max_expire_interval}, setup_.plan.intervals)),
      session_(setup_.plan.session_id.value_or(session_after(std::random_device()()))),
      serial_(setup_.plan.first_serial.value_or(usual_first_serial)),
      history_{{serial_, std::move(data)}} {
  setup_.local = local_endpoint(port_.get());
  listen();
}

void RtrCache::publish(Data data, const Publication& publication) {
  const std::uint32_t next = publication.serial.value_or(serial_ + 1);
  if (publication.serial && history_.contains(next)) {
    throw std::runtime_error(fmt::format("the cache has used serial {} already", next));
  }
  if (publication.reset) {
    history_.clear();
  }
  forget_reactions();
  holds_end_back_ = publication.unfinished;
  start_serial(next, std::move(data), publication.notify);
}

void RtrCache::advance() {
  start_serial(serial_ + 1, history_.at(serial_), true);
}

void RtrCache::set(const SetCache& step) {
  forget_reactions();
  state_ = step.state;
  intervals_ = with(intervals_, step.intervals);
  holds_end_back_ = false;
  turned_away_ = false;
  // In this order, so that a router which dials again at once is refused, and not cut off.
  listen();
  if (step.closes()) {
    close_all(step.error);
  }

  if (!step.restart) {
    advance();
    return;
  }
  Data data = history_.at(serial_);
  session_ = session_after(session_);
  serial_ = step.serial.value_or(usual_first_serial);
  history_ = {{serial_, std::move(data)}};
}

void RtrCache::inject(Injection injection) {
  injections_.push_back(std::move(injection));
}

RtrIntervals RtrCache::intervals() const {
  RtrIntervals told = intervals_;
  told.refresh = setup_.polled ? std::min(told.refresh, setup_.refresh) : told.refresh;
  return told;
}

bool RtrCache::current() const {
  return std::ranges::any_of(peers_, [&](const Peer& peer) {
    return peer.open() && peer.serial == serial_ && !peer.unsent_end;
  });
}

bool RtrCache::in_use() const {
  return std::ranges::any_of(peers_, [](const Peer& peer) { return peer.open() && peer.serial; });
}

bool RtrCache::kept_waiting() const {
  return std::ranges::any_of(
      peers_, [](const Peer& peer) { return peer.open() && (peer.unanswered || peer.unsent_end); });
}

void RtrCache::forget_reactions() {
  injected_ = false;
  on_hold_ = false;
  objected_ = false;
}

// The serial wraps as an unsigned number does, which is the addition of RFC 1982.
void RtrCache::start_serial(std::uint32_t serial, Data data, bool notify) {
  serial_ = serial;
  history_[serial] = std::move(data);
  for (Peer& peer : peers_) {
    if (!peer.open() || on_hold_) {
      continue;
    }
    if (const auto end = std::exchange(peer.unsent_end, {})) {
      peer.connection->send(*end);
    }
    if (const auto query = std::exchange(peer.unanswered, {})) {
      answer(peer, *query);
    } else if (peer.version && peer.serial && notify && (!setup_.polled || peer.version == 0)) {
      peer.connection->send(encode_pdu(
          {*peer.version, PduType::serial_notify, session_, Writer().u32(serial).take()}));
    }
  }
}

void RtrCache::close_all(std::optional<std::uint16_t> error) {
  for (const Peer& peer : peers_) {
    if (peer.open() && error) {
      Pdu report = error_report(terms_for(peer).version, {}, {}, {});
      report.field = *error;
      peer.connection->send(encode_pdu(report));
    }
    if (peer.open()) {
      peer.connection->close();
    }
  }
}

void RtrCache::listen() {
  if (state_ == CacheState::down) {
    listener_.reset();
  } else if (!listener_) {
    listener_ =
        std::make_unique<Listener>(loop_, listening_socket(setup_.netns, setup_.local),
                                   [this](Descriptor socket) { accept(std::move(socket)); });
  }
}

void RtrCache::accept(Descriptor socket) {
  peers_.remove_if([](const Peer& peer) { return !peer.open(); });
  Peer& peer = peers_.emplace_back();
  const auto refuse = [this, &peer](const RtrError& error, ByteView culprit) {
    peer.connection->send(
        encode_pdu(error_report(terms_for(peer).version, error.reply(), culprit, error.what())));
    peer.connection->close();
  };
  peer.connection = std::make_unique<RtrConnection>(
      loop_, trace_, std::move(socket),
      std::array<std::string, 2>{setup_.client, cache_name(setup_.rank)}, setup_.plan.split_every,
      RtrConnection::Handlers{[this, &peer](const Pdu& pdu) { handle(peer, pdu); }, refuse,
                              [this] { on_hold_ = injected_; }});
}

// 8210bis §7. After an Error Report, closing the connection is left to the router.
void RtrCache::handle(Peer& peer, const Pdu& pdu) {
  if (pdu.type == PduType::error_report) {
    peer.serial.reset();
    objected_ = injected_;
    return;
  }

  const std::uint8_t version = std::min(pdu.version, setup_.plan.version);
  wants_newer_version_ = version != pdu.version;
  if (!peer.version && version != pdu.version && !setup_.plan.answers_newer) {
    throw RtrError(RtrErrorCode::unsupported_version, "unsupported version");
  }
  if (peer.version.value_or(pdu.version) != pdu.version) {
    throw RtrError(RtrErrorCode::unexpected_version, "the version changed");
  }
  if (!pdu.is_query() || !pdu.well_sized() || peer.connection->unsent() > max_unsent) {
    throw RtrError(RtrErrorCode::invalid_request, "not a query that can be answered");
  }

  peer.version = version;
  answer(peer, pdu);
}

void RtrCache::answer(Peer& peer, const Pdu& query) {
  const ResponseTerms terms = terms_for(peer);
  if (on_hold_ || state_ == CacheState::silent || peer.unsent_end) {
    peer.unanswered = query;
    return;
  }
  if (state_ == CacheState::no_data) {
    peer.connection->send(encode_pdu(
        error_report(terms.version, RtrErrorCode::no_data, encode_pdu(query), "no data yet")));
    peer.serial.reset();
    turned_away_ = true;
    return;
  }

  const bool replaced =
      std::ranges::any_of(injections_, [](const Injection& each) { return each.step.alone; });
  if (replaced || query.type == PduType::reset_query) {
    respond(peer, {});
  } else if (query.field == session_ && history_.contains(query.serial())) {
    respond(peer, *history_.at(query.serial()));
  } else {
    peer.connection->send(make_cache_reset(terms));
  }
}

void RtrCache::respond(Peer& peer, const RpkiData& known) {
  injected_ = injected_ || !injections_.empty();
  std::vector<Bytes> pdus = make_response(
      terms_for(peer), &known == &data() ? std::vector<RpkiChange>() : difference(known, data()),
      std::exchange(injections_, {}));
  if (holds_end_back_) {
    peer.unsent_end = std::move(pdus.back());
    pdus.pop_back();
  }

  for (const Bytes& pdu : pdus) {
    peer.connection->send(pdu);
  }
  peer.serial = serial_;
}

ResponseTerms RtrCache::terms_for(const Peer& peer) const {
  return {peer.version.value_or(setup_.plan.version),
          session_,
          serial_,
          intervals(),
          setup_.plan.sets_reserved,
          setup_.profile};
}

}  // namespace pathproof
