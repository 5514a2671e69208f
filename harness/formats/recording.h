// BGP traffic that someone else recorded: pcap, pcapng, MRT or BMP, plain or compressed.
#pragma once

#include <functional>

#include "harness/formats/arena.h"
#include "harness/formats/reading_log.h"
#include "speakers/wire/asn.h"
#include "speakers/wire/prefix.h"

namespace pathproof {

// One BGP session, from its OPENs to its end. A reader lets go of it once it has ended.
struct RecordedSession {
  std::array<Endpoint, 2> ends;  // In MRT and BMP, the peer comes first.
  bool captured = false;         // As packets, so its two directions may be out of step.
};

// Where a message was seen. Only one from the wire is as a router sent it; the others were made
// from a table. The last five are BMP's (RFC 7854, RFC 8671 and RFC 9069).
enum class SeenIn : std::uint8_t { wire, dump, in_pre, in_post, out_pre, out_post, local };
constexpr auto keywords(SeenIn /*tag*/) {
  return words("wire", "rib-dump", "adj-rib-in-pre", "adj-rib-in-post", "adj-rib-out-pre",
               "adj-rib-out-post", "loc-rib");
}

// What an MRT record or a BMP header says of its message.
struct Envelope {
  SeenIn view = SeenIn::wire;
  std::array<std::optional<Asn>, 2> ases;  // Of the two ends.
  std::optional<bool> four_octet;
  bool add_path = false;

  bool operator==(const Envelope&) const = default;
};

struct RecordedMessage {
  std::size_t frame = 0;  // In a file of MRT or BMP, the number of the record.
  std::shared_ptr<const RecordedSession> session;
  std::uint8_t from = 0;
  ByteView data;  // With a marker and the length that it states. The type may be any.
  Envelope envelope;
  std::string unframed;  // If there is no message where a session must have one, why.
};

// A part of one, small enough to hold.
struct Recording {
  static constexpr std::size_t full_size = mebibyte / 4;

  std::vector<RecordedMessage> messages;  // In the order in which they were complete.
  std::uint64_t octets_read = 0;          // Of the file as it is stored, so far.
  Arena octets{full_size};                // Of the messages.
};

// Returns false if it wants no more.
using TakePart = std::function<bool(Recording)>;
// Gives a file's octets, and nothing at its end.
using NextPiece = std::function<ByteView()>;

// These throw InputError, naming `path`, which is `-` for standard input.
ReadingLog read_recording(const fs::path& path, const TakePart& take);
ReadingLog read_recording(const NextPiece& next, const fs::path& path, const TakePart& take);

}  // namespace pathproof
