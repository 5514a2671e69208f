#include "harness/formats/capture_file.h"

namespace pathproof {
namespace {

// With times in microseconds, in nanoseconds, and with the longer records of some Linux systems.
constexpr std::uint32_t patched_pcap_magic = 0xA1B2CD34;
constexpr std::array<std::uint32_t, 3> pcap_magics{0xA1B2C3D4, 0xA1B23C4D, patched_pcap_magic};

namespace pcapng_block {
constexpr std::uint32_t section_header = 0x0A0D0D0A;
constexpr std::uint32_t interface_description = 1;
constexpr std::uint32_t obsolete_packet = 2;
constexpr std::uint32_t simple_packet = 3;
constexpr std::uint32_t enhanced_packet = 6;
}  // namespace pcapng_block

bool is_pcap_magic(std::uint32_t number) {
  return std::ranges::count(pcap_magics, number) > 0;
}

}  // namespace

bool is_capture(ByteView start) {
  const std::uint32_t magic = start.size() < 4 ? 0 : Reader(start, "the magic number").u32();
  return magic == pcapng_block::section_header || is_pcap_magic(magic) ||
         is_pcap_magic(__builtin_bswap32(magic));
}

std::optional<CapturedPacket> CaptureFile::next() {
  if (!std::exchange(started_, true)) {
    read_file_header();
  }
  while (!source_.at_end()) {
    if (const auto packet = record_header_size_ > 0 ? read_record() : read_block()) {
      return packet;
    }
  }
  return std::nullopt;
}

// Magic (4) | Version (4) | Reserved (8) | SnapLen (4) | FCS and flags (2) | LinkType (2)
void CaptureFile::read_file_header() {
  constexpr std::size_t size = 24;
  constexpr std::size_t before_link_type = 16;
  const std::uint32_t magic = Reader(source_.peek(4), "the magic number").u32();
  if (magic == pcapng_block::section_header) {
    return;
  }

  little_endian_ = !is_pcap_magic(magic);
  Reader header(source_.take(size), "the file's header");
  record_header_size_ = u32(header) == patched_pcap_magic ? 24 : 16;
  header.take(before_link_type);
  interfaces_.push_back({LinkType{static_cast<std::uint16_t>(u32(header))}});
}

// Time (8) | Captured Length (4) | Original Length (4) | Data
CapturedPacket CaptureFile::read_record() {
  const ByteView octets = source_.take(record_header_size_);
  if (std::ranges::count(octets, 0) == std::ssize(octets)) {
    throw WireError("there are only zeros where a packet should start");
  }
  Reader header(octets.subspan(8), "the packet's header");
  return {interface(0).link, source_.take(u32(header))};
}

// Type (4) | Total Length (4) | Body | Total Length (4). Each section has its own byte order.
std::optional<CapturedPacket> CaptureFile::read_block() {
  constexpr std::size_t empty_block_size = 12;
  constexpr std::uint32_t byte_order_magic = 0x1A2B3C4D;
  constexpr std::size_t max_interfaces = 65536;
  Reader header(source_.peek(empty_block_size), "the file");
  const std::uint32_t type = u32(header);
  Reader length(header.take(4), "the length");
  if (type == pcapng_block::section_header) {
    little_endian_ = header.u32() != byte_order_magic;
    interfaces_.clear();
  }

  const std::size_t size = u32(length);
  if (size < empty_block_size || size % 4 != 0) {
    throw WireError(fmt::format("a block has length {}", size));
  }
  const ByteView block = source_.take(size);
  if (Reader trailer(block.last(4), "the length"); u32(trailer) != size) {
    throw WireError("the two lengths of a block differ");
  }

  Reader body(block.subspan(8, size - empty_block_size), "a block");
  if (type == pcapng_block::interface_description && interfaces_.size() < max_interfaces) {
    const LinkType link{u16(body)};
    body.u16();
    interfaces_.push_back({link, u32(body)});
  } else if (type == pcapng_block::simple_packet) {
    const std::size_t sent = u32(body);
    const auto [link, snap_length] = interface(0);
    return {{link, body.take(snap_length == 0 ? sent : std::min<std::size_t>(sent, snap_length))}};
  } else if (type == pcapng_block::enhanced_packet || type == pcapng_block::obsolete_packet) {
    const bool enhanced = type == pcapng_block::enhanced_packet;
    const LinkType link = interface(enhanced ? u32(body) : u16(body)).link;
    body.take(enhanced ? 8 : 10);  // The time, after the obsolete block's count of drops.
    const std::size_t captured = u32(body);
    body.u32();
    return {{link, body.take(captured)}};
  }
  return std::nullopt;
}

const CaptureFile::Interface& CaptureFile::interface(std::size_t index) const {
  if (index >= interfaces_.size()) {
    throw WireError(fmt::format("interface {} is not described", index));
  }
  return interfaces_[index];
}

std::uint16_t CaptureFile::u16(Reader& reader) const {
  return little_endian_ ? __builtin_bswap16(reader.u16()) : reader.u16();
}

std::uint32_t CaptureFile::u32(Reader& reader) const {
  return little_endian_ ? __builtin_bswap32(reader.u32()) : reader.u32();
}

}  // namespace pathproof
