// BGP traffic that someone else recorded: pcap, pcapng or MRT, plain or compressed.
#pragma once

#include <functional>

#include "harness/files/source.h"
#include "speakers/wire/asn.h"
#include "speakers/wire/prefix.h"

namespace pathproof {

struct RecordedMessage {
  std::size_t frame = 0;  // In MRT, the number of the record.
  std::size_t session = 0;
  std::uint8_t from = 0;
  Bytes data;
  std::string unframed;  // If `data` is not a message at all, why.

  // What an MRT record says of the session.
  std::optional<bool> four_octet;
  bool add_path = false;
  bool from_table = false;  // Made from a RIB entry, so not as any router sent it.
};

struct RecordedSession {
  std::array<Endpoint, 2> ends;
  std::array<std::optional<Asn>, 2> ases;  // Known from MRT only.
};

// A part of one, or all of it.
struct Recording {
  std::vector<RecordedSession> sessions;  // Of the earlier parts too.
  std::vector<RecordedMessage> messages;  // In the order in which they were complete.
  std::vector<std::string> gaps;          // Whatever could not be read, in words.
};

// Returns false if it wants no more.
using TakePart = std::function<bool(const Recording&)>;
// Gives a file's octets, and nothing at its end.
using NextPiece = std::function<ByteView()>;

// These throw InputError, naming `path`. A capture is one part, and MRT as many as keep it small.
void read_recording(const fs::path& path, const TakePart& take);
Recording read_capture(ByteView octets, const fs::path& path);
void read_mrt(const NextPiece& next, const fs::path& path, const TakePart& take);

// On standard error.
void warn_of_gaps(const Recording& part, const fs::path& path);

}  // namespace pathproof
