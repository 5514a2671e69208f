#include "harness/formats/stream_framer.h"

#include "speakers/wire/message.h"

namespace pathproof {
namespace {

// A run of 0xFF longer than the marker would be read as a huge length.
bool is_likely_bgp(ByteView octets) {
  constexpr std::uint8_t capability_message = 6;
  constexpr std::uint8_t old_route_refresh = 128;
  if (octets[0] != UINT8_MAX || stated_size(octets) == 0 || octets[marker_size] == UINT8_MAX) {
    return false;
  }
  const std::uint8_t type = code(type_of(octets));
  return (type > 0 && type <= capability_message) || type == old_route_refresh;
}

}  // namespace

void StreamFramer::add(ByteView octets, std::size_t frame) {
  frame_ = std::max(frame_, frame);
  ++packets_;
  buffer_.insert(buffer_.end(), octets.begin(), octets.end());
  drain(false);
}

void StreamFramer::interrupt() {
  drain(true);
  if (!buffer_.empty()) {
    sink_.lose(frame_, "message", "the capture has only the start of a message");
  }
  buffer_ = {};
  protocol_ = Protocol::unknown;
}

void StreamFramer::finish() {
  interrupt();
  report_skipped();
  if (!matters() && packets_ > 0) {
    sink_.ignore("packet", "it is TCP with neither BGP nor BMP", packets_);
  }
}

std::string StreamFramer::name() const {
  return fmt::format("{} -> {}", session_->ends.at(from_).address,
                     session_->ends.at(1U - from_).address);
}

bool StreamFramer::on_bgp_port() const {
  return session_->ends[0].port == bgp_port || session_->ends[1].port == bgp_port;
}

void StreamFramer::drain(bool at_end) {
  ByteView rest = buffer_;
  for (bool more = true; more && !rest.empty();) {
    if (protocol_ == Protocol::unknown) {
      more = search(rest, at_end);
    } else {
      more = protocol_ == Protocol::bgp ? take_bgp(rest) : take_bmp(rest);
    }
  }
  buffer_.erase(buffer_.begin(), buffer_.end() - std::ssize(rest));
}

// BMP has BGP messages inside it, but its own header comes first. So the last octets are kept
// until the next come, as they may be the start of either.
bool StreamFramer::search(ByteView& rest, bool at_end) {
  std::size_t at = 0;
  for (; at < rest.size() && protocol_ == Protocol::unknown; ++at) {
    const ByteView here = rest.subspan(at);
    if (here[0] != UINT8_MAX && bmp_size(here) == 0) {
      continue;
    }
    if (is_bmp(here, at == 0 && skipped_ == 0)) {
      protocol_ = Protocol::bmp;
    } else if (!has_been_bmp_ && is_likely_bgp(here)) {
      protocol_ = Protocol::bgp;
    }
  }

  const bool found = protocol_ != Protocol::unknown;
  const std::size_t kept = at_end ? 0 : std::min(rest.size(), bmp_telltale_size);
  const std::size_t skipped = found ? at - 1 : rest.size() - kept;
  first_skipped_frame_ = skipped_ == 0 ? frame_ : first_skipped_frame_;
  skipped_ += skipped;
  rest = rest.subspan(skipped);
  messages_in_step_ = 0;
  return found;
}

bool StreamFramer::take_bgp(ByteView& rest) {
  const ByteView marker = rest.first(std::min(rest.size(), marker_size));
  if (rest.size() < header_size && std::ranges::count(marker, UINT8_MAX) == std::ssize(marker)) {
    return false;
  }

  const std::size_t size = stated_size(rest);
  if (size > rest.size()) {
    return false;
  }
  if (size > 0) {
    opened_ = opened_ || (messages_ == 0 && skipped_ == 0 && type_of(rest) == MessageType::open);
    ++messages_;
    ++messages_in_step_;
    report_skipped();
    sink_.add({frame_, session_, from_, rest.first(size)});
    rest = rest.subspan(size);
    return true;
  }

  // One header can be matched by chance. An OPEN at the start, or two in a row, cannot.
  const bool boundary_known = messages_in_step_ > 1 || (opened_ && messages_ == 1);
  const bool bmp_follows = !on_bgp_port() && bmp_size(rest) > 0;
  if (boundary_known && (opened_ || on_bgp_port()) && !bmp_follows) {
    try {
      framed_size(rest);
    } catch (const SessionError& error) {
      sink_.add({.frame = frame_, .session = session_, .from = from_, .unframed = error.what()});
    }
  }
  protocol_ = Protocol::unknown;
  return true;
}

bool StreamFramer::take_bmp(ByteView& rest) {
  const std::size_t size = bmp_size(rest);
  if (rest.size() < bmp_header_size || size > rest.size()) {
    return false;
  }
  if (size == 0) {
    protocol_ = Protocol::unknown;
    return true;
  }

  has_been_bmp_ = true;
  ++messages_;
  report_skipped();
  bmp_.add(rest.first(size), frame_);
  rest = rest.subspan(size);
  return true;
}

void StreamFramer::report_skipped() {
  if (skipped_ > 0 && matters()) {
    sink_.lose(first_skipped_frame_, "octet", name() + ": octets are not part of a whole message",
               skipped_);
    skipped_ = 0;
  }
}

}  // namespace pathproof
