// Finds the BGP or BMP messages in one direction of a captured TCP connection, on any port.
#pragma once

#include "harness/formats/bmp.h"

namespace pathproof {

// Octets are blamed on their sender only where a message was certainly due: in a stream that is
// shown to be BGP, after a boundary that is known. All others are counted and passed over.
class StreamFramer {
 public:
  StreamFramer(MessageSink& sink, std::shared_ptr<const RecordedSession> session, std::uint8_t from)
      : sink_(sink), session_(std::move(session)), from_(from), bmp_(sink) {}

  void add(ByteView octets, std::size_t frame);
  // What comes next does not continue what came before.
  void interrupt();
  // Nothing more will come.
  void finish();

  [[nodiscard]] bool has_had_message() const { return messages_ > 0; }
  // Whether what it lacks may be routes.
  [[nodiscard]] bool matters() const { return has_had_message() || on_bgp_port(); }
  // Whose stream it is, as the start of a reason.
  [[nodiscard]] std::string name() const;

 private:
  enum class Protocol : std::uint8_t { unknown, bgp, bmp };

  void drain(bool at_end);
  // These take what they use off the front, and return false if they need more.
  bool search(ByteView& rest, bool at_end);
  bool take_bgp(ByteView& rest);
  bool take_bmp(ByteView& rest);
  void report_skipped();
  [[nodiscard]] bool on_bgp_port() const;

  MessageSink& sink_;
  std::shared_ptr<const RecordedSession> session_;
  std::uint8_t from_;
  BmpFeed bmp_;
  Bytes buffer_;
  std::size_t frame_ = 0;
  Protocol protocol_ = Protocol::unknown;  // Unknown whenever the next boundary is.
  bool has_been_bmp_ = false;
  bool opened_ = false;  // Its first octets were an OPEN.
  std::uint64_t packets_ = 0;
  std::size_t messages_ = 0;
  std::size_t messages_in_step_ = 0;  // Since the last search.
  std::uint64_t skipped_ = 0;
  std::size_t first_skipped_frame_ = 0;
};

}  // namespace pathproof
