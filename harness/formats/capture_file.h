// The packets of a pcap or pcapng file. libpcap is not used, as it refuses a pcapng file whose
// interfaces differ in their link types.
#pragma once

#include "harness/formats/packet.h"
#include "harness/formats/recording_reader.h"

namespace pathproof {

bool is_capture(ByteView start);

struct CapturedPacket {
  LinkType link{};
  ByteView octets;  // Valid until the next packet is read.
};

class CaptureFile {
 public:
  explicit CaptureFile(RecordSource& source) : source_(source) {}

  // Nothing at the end of the file. Throws WireError where the rest cannot be read.
  std::optional<CapturedPacket> next();

 private:
  struct Interface {
    LinkType link{};
    std::uint32_t snap_length = 0;
  };

  void read_file_header();
  CapturedPacket read_record();
  std::optional<CapturedPacket> read_block();
  [[nodiscard]] const Interface& interface(std::size_t index) const;
  // In the file's byte order.
  std::uint16_t u16(Reader& reader) const;
  std::uint32_t u32(Reader& reader) const;

  RecordSource& source_;
  bool started_ = false;
  bool little_endian_ = false;
  std::size_t record_header_size_ = 0;  // 0 for pcapng.
  std::vector<Interface> interfaces_;
};

}  // namespace pathproof
