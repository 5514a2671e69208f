#include "harness/lab/rtr_cache.h"

#include <random>

namespace pathproof {
namespace {

constexpr std::uint8_t router_end = 0;
constexpr std::uint8_t cache_end = 1;
constexpr std::uint32_t retry_interval = 1;
constexpr std::uint32_t expire_interval = 172'800;
constexpr std::size_t max_unsent = 64 * mebibyte;

}  // namespace

// The Session ID is not taken from the seed: a router that outlives a scenario must not mistake
// the next cache for the last.
RtrCache::RtrCache(EventLoop& loop, Trace& trace, const Profile& profile, RpkiData data)
    : loop_(loop),
      trace_(trace),
      profile_(profile),
      session_(static_cast<std::uint16_t>(std::random_device()() % UINT16_MAX + 1)),
      history_{{1, std::make_shared<const RpkiData>(std::move(data))}} {}

void RtrCache::serve(const std::string& client, Descriptor listening, const RtrTerms& terms) {
  Client& entry = clients_[client];
  entry.name = client;
  entry.terms = terms;
  entry.listener = std::make_unique<Listener>(
      loop_, std::move(listening),
      [this, &entry](Descriptor socket) { accept(entry, std::move(socket)); });
}

void RtrCache::publish(RpkiData data, bool reset) {
  const std::uint32_t last = serial();
  for (auto& [name, client] : clients_) {
    client.injected = false;
    client.on_hold = false;
  }
  start_serial(std::make_shared<const RpkiData>(std::move(data)));
  if (reset) {
    history_.erase(history_.begin(), history_.upper_bound(last));
  }
}

void RtrCache::advance() {
  start_serial(history_.rbegin()->second);
}

void RtrCache::inject(const std::string& client, Injection pdu, bool alone) {
  clients_.at(client).inject_alone = alone;
  clients_.at(client).injection = std::move(pdu);
  advance();
}

bool RtrCache::current(const std::string& client) const {
  return std::ranges::any_of(clients_.at(client).peers, [&](const Peer& peer) {
    return peer.stream && peer.serial == serial();
  });
}

bool RtrCache::left_after_injection(const std::string& client) const {
  return clients_.at(client).on_hold;
}

bool RtrCache::wants_newer_version(const std::string& client) const {
  return clients_.at(client).wants_newer_version;
}

void RtrCache::start_serial(std::shared_ptr<const RpkiData> data) {
  history_.emplace(serial() + 1, std::move(data));
  for (auto& [name, client] : clients_) {
    for (Peer& peer : client.peers) {
      if (!peer.stream || client.on_hold) {
        continue;
      }
      if (const auto query = std::exchange(peer.unanswered, {})) {
        answer(peer, *query);
      } else if (peer.version && peer.serial && (client.terms.notify || peer.version == 0)) {
        send(peer, encode_pdu({*peer.version, PduType::serial_notify, session_,
                               Writer().u32(serial()).take()}));
      }
    }
  }
}

void RtrCache::accept(Client& client, Descriptor socket) {
  client.peers.remove_if([](const Peer& peer) { return !peer.stream; });
  Peer& peer = client.peers.emplace_back();
  peer.client = &client;
  peer.connection = trace_.open({std::nullopt,
                                 {client.name, "RPKI cache"},
                                 {remote_endpoint(socket.get()), local_endpoint(socket.get())},
                                 router_end});
  peer.stream = std::make_unique<Stream>(
      loop_, std::move(socket), [this, &peer](ByteView data) { return consume(peer, data); },
      [this, &peer] { close(peer, router_end); });
}

std::size_t RtrCache::consume(Peer& peer, ByteView stream) {
  std::size_t used = 0;
  while (peer.stream) {
    ByteView octets = stream.subspan(used);
    std::size_t size = 0;
    try {
      size = framed_pdu_size(octets);
      if (size == 0) {
        break;
      }
      used += size;
      octets = octets.first(size);
      trace_.record(peer.connection, router_end, EventKind::message, octets);
      handle(peer, decode_pdu(octets));
    } catch (const RtrError& error) {
      if (size == 0) {
        trace_.record(peer.connection, router_end, EventKind::garbage, octets);
      }
      const std::uint8_t version = peer.version.value_or(peer.client->terms.max_version);
      send(peer, encode_pdu(error_report(version, error.reply(), octets, error.what())));
      close(peer, cache_end);
    }
  }
  return used;
}

// 8210bis §7. After an Error Report, closing the connection is left to the router.
void RtrCache::handle(Peer& peer, const Pdu& pdu) {
  if (pdu.type == PduType::error_report) {
    peer.serial.reset();
    return;
  }

  const RtrTerms& terms = peer.client->terms;
  const std::uint8_t version = std::min(pdu.version, terms.max_version);
  peer.client->wants_newer_version = version != pdu.version;
  if (!peer.version && version != pdu.version && !terms.answers_newer) {
    throw RtrError(RtrErrorCode::unsupported_version, "unsupported version");
  }
  if (peer.version.value_or(pdu.version) != pdu.version) {
    throw RtrError(RtrErrorCode::unexpected_version, "the version changed");
  }
  if ((pdu.type != PduType::serial_query && pdu.type != PduType::reset_query) ||
      !pdu.well_sized() || peer.stream->unsent() > max_unsent) {
    throw RtrError(RtrErrorCode::invalid_request, "not a query that can be answered");
  }

  peer.version = version;
  if (peer.client->on_hold) {
    peer.unanswered = pdu;
  } else {
    answer(peer, pdu);
  }
}

void RtrCache::answer(Peer& peer, const Pdu& query) {
  const std::uint8_t version = std::min(query.version, peer.client->terms.max_version);
  if (peer.client->injection && peer.client->inject_alone) {
    const Bytes pdu = std::exchange(peer.client->injection, {})(version, session_);
    send(peer, pdu);
    peer.client->injected = true;
    peer.serial = serial();
    if (const Pdu sent = decode_pdu(pdu); sent.type == PduType::cache_response) {
      end_response(peer, version, sent.field);
    }
    return;
  }

  const RpkiData nothing;
  const RpkiData* known = &nothing;
  if (query.type == PduType::serial_query) {
    const auto found = history_.find(query.serial());
    if (query.field != session_ || found == history_.end()) {
      send(peer, encode_pdu({version, PduType::cache_reset, 0, {}}));
      return;
    }
    known = found->second.get();
  }

  send(peer, encode_pdu({version, PduType::cache_response, session_, {}}));
  for (const RpkiChange& change :
       known == &data() ? std::vector<RpkiChange>() : difference(*known, data())) {
    if (const auto pdu = record_pdu(change, version, profile_)) {
      send(peer, encode_pdu(*pdu));
    }
  }
  peer.serial = serial();
  if (const Injection injection = std::exchange(peer.client->injection, {})) {
    const Bytes pdu = injection(version, session_);
    send(peer, pdu);
    peer.client->injected = true;
    if (decode_pdu(pdu).type == PduType::end_of_data) {
      return;  // A second one would be an error of its own.
    }
  }
  end_response(peer, version, session_);
}

void RtrCache::end_response(Peer& peer, std::uint8_t version, std::uint16_t session) {
  Writer end;
  end.u32(serial());
  if (version > 0) {
    end.u32(peer.client->terms.refresh).u32(retry_interval).u32(expire_interval);
  }
  send(peer, encode_pdu({version, PduType::end_of_data, session, end.take()}));
}

void RtrCache::send(Peer& peer, ByteView pdu) {
  trace_.record(peer.connection, cache_end, EventKind::message, pdu);
  peer.stream->send(pdu);
}

void RtrCache::close(Peer& peer, std::uint8_t by) {
  trace_.record(peer.connection, by, EventKind::closed);
  peer.stream.reset();
  peer.client->on_hold = peer.client->injected;
}

}  // namespace pathproof
