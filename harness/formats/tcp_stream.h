// Puts the segments of one direction of a captured TCP connection in order.
#pragma once

#include "harness/formats/packet.h"
#include "harness/formats/reassembly.h"
#include "harness/formats/stream_framer.h"

namespace pathproof {

// A segment is first held, and released some packets later. So the stream can wait for one that
// comes late, without holding the capture.
class TcpStream {
 public:
  TcpStream(MessageSink& sink, std::shared_ptr<const RecordedSession> session, std::uint8_t from)
      : sink_(sink), framer_(sink, std::move(session), from) {}

  void hold(const TcpSegment& segment, std::size_t frame);
  // Passes on what is in order, of the frames up to this one.
  void release(std::size_t frame);
  // The other end has all before this number, so a hole there is the capture's, and will stay.
  void acknowledge(std::uint32_t sequence, std::size_t frame);
  // Gives up waiting for anything.
  void release_all();
  void finish();

  // Whether it is the SYN of a later connection between the same ports.
  [[nodiscard]] bool superseded_by(const TcpSegment& segment) const;
  [[nodiscard]] std::size_t held() const { return held_size_; }
  [[nodiscard]] bool has_had_message() const { return framer_.has_had_message(); }

 private:
  struct Piece {
    std::size_t frame = 0;
    Bytes octets;
    std::size_t missing = 0;
    bool on_syn = false;
  };

  void skip_to(std::int64_t offset, std::size_t frame);
  void pass_on(std::int64_t offset, Piece piece);
  [[nodiscard]] bool contradicts_last(std::int64_t offset, const Piece& piece) const;

  MessageSink& sink_;
  StreamFramer framer_;
  SequenceSpace space_;
  std::optional<std::uint32_t> syn_;
  std::optional<std::int64_t> next_;  // The offset of the first octet that was not passed on.
  std::multimap<std::int64_t, Piece> held_;
  std::size_t held_size_ = 0;
  std::int64_t first_offset_ = 0;
  std::int64_t last_offset_ = 0;
  Piece last_;  // The last that was passed on.
  // What the capture lacks, until it is known whether this stream matters.
  std::uint64_t missing_ = 0;
  std::size_t first_missing_frame_ = 0;
};

// What holding a segment costs beside its payload, about.
constexpr std::size_t segment_overhead = 128;

}  // namespace pathproof
