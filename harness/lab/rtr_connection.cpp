#include "harness/lab/rtr_connection.h"

namespace pathproof {
namespace {

constexpr std::uint8_t router_end = 0;
constexpr std::uint8_t cache_end = 1;

// Enough for the router to read each piece by itself, and little enough for a large response.
constexpr Duration pause{2};
constexpr int max_pieces = 12;

}  // namespace

RtrConnection::RtrConnection(EventLoop& loop, Trace& trace, Descriptor socket,
                             std::array<std::string, 2> names, std::size_t split_every,
                             Handlers handlers)
    : trace_(trace),
      index_(trace.open({std::nullopt,
                         std::move(names),
                         {remote_endpoint(socket.get()), local_endpoint(socket.get())},
                         router_end})),
      split_every_(split_every),
      handlers_(std::move(handlers)),
      pause_(loop),
      stream_(std::make_unique<Stream>(
          loop, std::move(socket), [this](ByteView data) { return consume(data); },
          [this] { end(router_end); })) {}

void RtrConnection::send(ByteView pdu) {
  trace_.record(index_, cache_end, EventKind::message, pdu);
  if (split_every_ == 0) {
    stream_->send(pdu);
    return;
  }
  if (held_.empty()) {
    pause_.after(Duration(), [this] { write_piece(max_pieces); });
  }
  held_.insert(held_.end(), pdu.begin(), pdu.end());
}

void RtrConnection::write_piece(int pieces_left) {
  const std::size_t size = pieces_left == 0 ? held_.size() : std::min(split_every_, held_.size());
  stream_->send(ByteView(held_).first(size));
  held_.erase(held_.begin(), held_.begin() + static_cast<std::ptrdiff_t>(size));
  if (!held_.empty()) {
    pause_.after(pause, [this, pieces_left] { write_piece(pieces_left - 1); });
  }
}

void RtrConnection::close() {
  if (!held_.empty()) {
    write_piece(0);
  }
  end(cache_end);
}

void RtrConnection::end(std::uint8_t by) {
  if (by == router_end && !incomplete_.empty()) {
    trace_.record(index_, router_end, EventKind::garbage, incomplete_);
  }
  trace_.record(index_, by, EventKind::closed);
  pause_.cancel();
  stream_.reset();
  handlers_.on_close();
}

std::size_t RtrConnection::consume(ByteView stream) {
  std::size_t used = 0;
  while (open()) {
    ByteView octets = stream.subspan(used);
    std::size_t size = 0;
    try {
      size = framed_pdu_size(octets);
      if (size == 0) {
        incomplete_.assign(octets.begin(), octets.end());
        break;
      }
      used += size;
      octets = octets.first(size);
      trace_.record(index_, router_end, EventKind::message, octets);
      handlers_.on_pdu(decode_pdu(octets));
    } catch (const RtrError& error) {
      if (size == 0) {
        trace_.record(index_, router_end, EventKind::garbage, octets);
      }
      handlers_.on_error(error, octets);
    }
  }
  return used;
}

}  // namespace pathproof
