#include "harness/formats/capture.h"

#include <deque>

#include "harness/formats/capture_file.h"
#include "harness/formats/dissection.h"
#include "harness/formats/tcp_stream.h"

namespace pathproof {
namespace {

// How far reading runs ahead, to find segments that the capture has out of order.
constexpr std::size_t lookahead_size = mebibyte;
// How much may wait behind holes that a retransmission could still fill.
constexpr std::size_t max_held_in_stream = 8 * mebibyte;
constexpr std::size_t max_held_in_all = 64 * mebibyte;
// From this many connections on, idle ones that have shown no BGP are forgotten.
constexpr std::size_t many_connections = 8192;

class Connections {
 public:
  explicit Connections(MessageSink& sink) : sink_(sink) {}

  void add(const TcpSegment& segment, std::size_t frame) {
    const std::uint8_t from = segment.source < segment.destination ? 0 : 1;
    const Ends ends{std::min(segment.source, segment.destination),
                    std::max(segment.source, segment.destination)};
    std::shared_ptr<TcpConnection>& connection = open_[ends];
    if (connection && connection->streams.at(from).superseded_by(segment)) {
      connection->superseded = true;
      close_if_done(*std::exchange(connection, nullptr));
    }
    if (!connection) {
      connection = std::make_shared<TcpConnection>(
          sink_, std::make_shared<const RecordedSession>(RecordedSession{ends, true}));
    }

    counting_held(*connection, [&] { connection->streams.at(from).hold(segment, frame); });
    ++connection->pending;
    pending_.push_back({connection, from, segment.flags, segment.acknowledged, frame,
                        segment_overhead + segment.payload.size()});
    pending_size_ += pending_.back().size;
    while (pending_size_ > lookahead_size) {
      release_oldest();
    }
    if (open_.size() >= next_sweep_) {
      forget_idle();
    }
  }

  void finish() {
    while (!pending_.empty()) {
      release_oldest();
    }
    for (const auto& [ends, connection] : open_) {
      close(*connection);
    }
  }

 private:
  using Ends = std::array<Endpoint, 2>;

  struct TcpConnection {
    TcpConnection(MessageSink& sink, const std::shared_ptr<const RecordedSession>& session)
        : ends(session->ends), streams{{{sink, session, 0}, {sink, session, 1}}} {}

    Ends ends;
    std::array<TcpStream, 2> streams;
    std::array<bool, 2> ended{};
    bool superseded = false;  // It is no longer among the open ones.
    std::size_t pending = 0;

    [[nodiscard]] std::size_t held() const { return streams[0].held() + streams[1].held(); }
  };

  // A segment that has been read, and not yet acted on.
  struct Pending {
    std::shared_ptr<TcpConnection> connection;
    std::uint8_t from = 0;
    std::uint8_t flags = 0;
    std::uint32_t acknowledged = 0;
    std::size_t frame = 0;
    std::size_t size = 0;
  };

  void counting_held(const TcpConnection& connection, const auto& action) {
    held_ -= connection.held();
    action();
    held_ += connection.held();
  }

  void release_oldest() {
    const Pending segment = std::move(pending_.front());
    pending_.pop_front();
    pending_size_ -= segment.size;
    TcpConnection& connection = *segment.connection;
    TcpStream& stream = connection.streams.at(segment.from);

    const bool crowded = held_ > max_held_in_all || stream.held() > max_held_in_stream;
    counting_held(connection, [&] {
      if ((segment.flags & tcp::ack) != 0) {
        connection.streams.at(1U - segment.from).acknowledge(segment.acknowledged, segment.frame);
      }
      crowded ? stream.release_all() : stream.release(segment.frame);
    });

    if ((segment.flags & tcp::reset) != 0) {
      connection.ended = {true, true};
    } else if ((segment.flags & tcp::fin) != 0) {
      connection.ended.at(segment.from) = true;
    }
    --connection.pending;
    close_if_done(connection);
  }

  void close_if_done(TcpConnection& connection) {
    const bool over = connection.superseded || (connection.ended[0] && connection.ended[1]);
    if (over && connection.pending == 0) {
      close(connection);
      if (!connection.superseded) {
        open_.erase(connection.ends);
      }
    }
  }

  void close(TcpConnection& connection) {
    counting_held(connection, [&] {
      for (TcpStream& stream : connection.streams) {
        stream.finish();
      }
    });
  }

  // One that is forgotten is searched afresh if it speaks again.
  void forget_idle() {
    std::erase_if(open_, [&](const auto& entry) {
      TcpConnection& connection = *entry.second;
      const bool idle = connection.pending == 0 &&
                        std::ranges::none_of(connection.streams, &TcpStream::has_had_message);
      if (idle) {
        close(connection);
      }
      return idle;
    });
    next_sweep_ = std::max(many_connections, 2 * open_.size());
  }

  MessageSink& sink_;
  std::map<Ends, std::shared_ptr<TcpConnection>> open_;
  std::deque<Pending> pending_;
  std::size_t pending_size_ = 0;
  std::size_t held_ = 0;
  std::size_t next_sweep_ = many_connections;
};

}  // namespace

void read_capture(RecordSource& source, MessageSink& sink) {
  CaptureFile file(source);
  Connections connections(sink);
  std::uint64_t not_tcp = 0;
  std::size_t frame = 1;
  try {
    for (std::optional<CapturedPacket> packet; sink.wanted() && (packet = file.next()); ++frame) {
      Dissection found = dissect(packet->octets, packet->link);
      if (found.segment) {
        connections.add(*found.segment, frame);
      } else if (found.obstacle.empty()) {
        ++not_tcp;
      } else {
        sink.lose(frame, "packet", std::move(found.obstacle));
      }
    }
  } catch (const WireError& error) {
    sink.lose_rest(frame, error.what());
  }

  connections.finish();
  if (not_tcp > 0) {
    sink.ignore("packet", "it is not TCP", not_tcp);
  }
}

}  // namespace pathproof
