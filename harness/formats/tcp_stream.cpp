#include "harness/formats/tcp_stream.h"

namespace pathproof {

bool TcpStream::superseded_by(const TcpSegment& segment) const {
  if ((segment.flags & tcp::syn) == 0) {
    return false;
  }
  if (syn_) {
    return *syn_ != segment.sequence;
  }

  // With no SYN so far, this one is the stream's own only if it came just after the first octets.
  const std::int64_t start = SequenceSpace(space_).offset_of(segment.sequence) + 1;
  return next_ || (!held_.empty() && held_.begin()->first != start);
}

void TcpStream::hold(const TcpSegment& segment, std::size_t frame) {
  const bool syn = (segment.flags & tcp::syn) != 0;
  const bool empty = segment.payload.empty() && segment.missing == 0;
  if (empty && !syn) {
    return;
  }
  if ((segment.flags & tcp::reset) != 0) {  // RFC 9293 §3.5.3
    sink_.ignore("packet", "it is a TCP reset with a note in it");
    return;
  }

  const std::int64_t offset = space_.offset_of(segment.sequence) + (syn ? 1 : 0);
  if (syn && !syn_) {
    syn_ = segment.sequence;
    next_ = offset;
  }
  if (!empty) {
    held_.emplace(
        offset,
        Piece{frame, {segment.payload.begin(), segment.payload.end()}, segment.missing, syn});
    held_size_ += segment_overhead + segment.payload.size();
  }
}

void TcpStream::release(std::size_t frame) {
  while (!held_.empty()) {
    const auto& [offset, piece] = *held_.begin();
    const std::int64_t next = next_.value_or(offset);
    const bool repeats =
        offset + std::ssize(piece.octets) <= next && !contradicts_last(offset, piece);
    if (offset > next || (piece.frame > frame && !repeats)) {
      return;
    }

    auto node = held_.extract(held_.begin());
    held_size_ -= segment_overhead + node.mapped().octets.size();
    pass_on(node.key(), std::move(node.mapped()));
  }
}

void TcpStream::acknowledge(std::uint32_t sequence, std::size_t frame) {
  const std::int64_t acknowledged = SequenceSpace(space_).offset_of(sequence);
  while (next_ && !held_.empty() && held_.begin()->first > *next_ &&
         held_.begin()->first <= acknowledged && held_.begin()->second.frame <= frame) {
    skip_to(held_.begin()->first, held_.begin()->second.frame);
    release(frame);
  }
}

void TcpStream::release_all() {
  for (release(SIZE_MAX); !held_.empty(); release(SIZE_MAX)) {
    skip_to(held_.begin()->first, held_.begin()->second.frame);
  }
}

void TcpStream::finish() {
  release_all();
  framer_.finish();
  if (missing_ > 0 && framer_.matters()) {
    sink_.lose(first_missing_frame_, "octet",
               framer_.name() + ": octets are missing, as packets were lost or cut short",
               std::exchange(missing_, 0));
  }
}

void TcpStream::skip_to(std::int64_t offset, std::size_t frame) {
  first_missing_frame_ = missing_ == 0 ? frame : first_missing_frame_;
  missing_ += static_cast<std::uint64_t>(offset - next_.value_or(offset));
  next_ = offset;
  framer_.interrupt();
}

// Packets that a tool has made often have wrong sequence numbers: all the same, or not counting
// the SYN. A TCP keepalive has one octet, which may be anything.
bool TcpStream::contradicts_last(std::int64_t offset, const Piece& piece) const {
  const std::int64_t last_end = last_offset_ + std::ssize(last_.octets);
  const std::int64_t from = std::max(offset, last_offset_);
  const std::int64_t to = std::min(offset + std::ssize(piece.octets), last_end);
  if (from >= to || piece.octets.size() == 1) {
    return false;
  }
  return (last_.on_syn && offset == last_end - 1) ||
         !std::equal(piece.octets.begin() + (from - offset), piece.octets.begin() + (to - offset),
                     last_.octets.begin() + (from - last_offset_));
}

void TcpStream::pass_on(std::int64_t offset, Piece piece) {
  if (contradicts_last(offset, piece)) {
    if (framer_.matters()) {
      sink_.note({ReadingLog::Kind::doubt, "packet",
                  framer_.name() + ": other octets had the same sequence numbers; both were read"},
                 piece.frame);
    }
    framer_.interrupt();
    next_ = offset;
  }

  const std::int64_t next = next_.value_or(offset);
  const std::int64_t end = offset + std::ssize(piece.octets);
  const std::int64_t sent_end = end + static_cast<std::int64_t>(piece.missing);
  if (sent_end <= next) {
    if (framer_.matters() && !syn_ && end <= first_offset_ && piece.octets.size() > 1) {
      sink_.lose(piece.frame, "packet",
                 framer_.name() + ": it came long after those that follow it");
    } else {
      sink_.ignore("packet", "it repeats TCP octets that were sent before");
    }
    return;
  }

  first_offset_ = next_ ? first_offset_ : offset;
  next_ = std::max(next, end);
  if (end > next) {
    framer_.add(ByteView(piece.octets).last(static_cast<std::size_t>(end - next)), piece.frame);
  }
  if (piece.missing > 0) {
    skip_to(sent_end, piece.frame);
  }
  last_offset_ = offset;
  last_ = std::move(piece);
}

}  // namespace pathproof
