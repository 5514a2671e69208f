// BGP traffic that someone else recorded: pcap, pcapng or MRT, plain or compressed.
#pragma once

#include "harness/files/source.h"
#include "speakers/wire/asn.h"
#include "speakers/wire/prefix.h"

namespace pathproof {

// After decompression. A recording is held in memory.
constexpr std::size_t max_recording_size = 256 * mebibyte;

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

struct Recording {
  std::vector<RecordedSession> sessions;
  std::vector<RecordedMessage> messages;  // In the order in which they were complete.
  std::vector<std::string> gaps;          // Whatever could not be read, in words.
};

// These throw InputError, naming `path`.
Recording read_recording(const fs::path& path);
Recording read_capture(ByteView octets, const fs::path& path);
Recording read_mrt(ByteView octets, const fs::path& path);

}  // namespace pathproof
