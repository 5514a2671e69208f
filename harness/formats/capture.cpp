// pcap and pcapng, through libpcap. Any TCP connection that carries BGP counts, on any port.
#include <pcap/pcap.h>

#include <map>

#include "harness/formats/packet.h"
#include "harness/formats/reassembly.h"
#include "harness/formats/recording.h"

namespace pathproof {
namespace {

struct Piece {
  std::int64_t offset = 0;
  std::size_t frame = 0;
  Bytes payload;
};

struct Flow {
  SequenceSpace space;
  std::optional<std::uint32_t> syn;
  std::optional<std::int64_t> start;
  std::vector<Piece> pieces;
  bool cut_short = false;
};

std::optional<LinkType> link_type_of(int dlt) {
  switch (dlt) {
    case DLT_EN10MB:
      return LinkType::ethernet;
    case DLT_LINUX_SLL:
      return LinkType::linux_cooked;
    case DLT_LINUX_SLL2:
      return LinkType::linux_cooked_2;
    case DLT_NULL:
    case DLT_LOOP:
      return LinkType::loopback;
    case DLT_RAW:
    case DLT_IPV4:
    case DLT_IPV6:
      return LinkType::raw_ip;
    default:
      return std::nullopt;
  }
}

// Keeps every segment until the end, so that no order of arrival can confuse it.
class Connections {
 public:
  void add(const TcpSegment& segment, std::size_t frame) {
    const std::uint8_t from = segment.source < segment.destination ? 0 : 1;
    const std::array ends{std::min(segment.source, segment.destination),
                          std::max(segment.source, segment.destination)};
    const bool syn = (segment.flags & tcp::syn) != 0;

    auto [entry, fresh] = current_.try_emplace(ends, flows_.size());
    const auto earlier_syn = fresh ? std::nullopt : flows_[entry->second].at(from).syn;
    if (fresh || (syn && earlier_syn && *earlier_syn != segment.sequence)) {
      entry->second = flows_.size();
      flows_.emplace_back();
      recording_.sessions.push_back({ends, {}});
    }

    Flow& flow = flows_[entry->second].at(from);
    const std::int64_t offset = flow.space.offset_of(segment.sequence) + (syn ? 1 : 0);
    if (syn) {
      flow.syn = segment.sequence;
      flow.start = offset;
    }
    flow.cut_short = flow.cut_short || segment.cut_short;
    if (!segment.payload.empty()) {
      flow.pieces.push_back({offset, frame, {segment.payload.begin(), segment.payload.end()}});
    }
  }

  Recording finish() {
    for (std::size_t session = 0; session < flows_.size(); ++session) {
      reassemble(session, 0);
      reassemble(session, 1);
    }
    std::ranges::stable_sort(recording_.messages, {}, &RecordedMessage::frame);
    return std::move(recording_);
  }

 private:
  void reassemble(std::size_t session, std::uint8_t from) {
    Flow flow = std::move(flows_[session].at(from));
    std::ranges::stable_sort(flow.pieces, {}, &Piece::offset);
    const auto& ends = recording_.sessions[session].ends;

    std::vector<RecordedMessage> found;
    std::vector<std::string> gaps;
    std::size_t frame = 0;
    const auto gap = [&](const std::string& what) {
      gaps.push_back(
          fmt::format("frame {}: {} -> {}: {}", frame, ends.at(from), ends.at(1 - from), what));
    };
    MessageFlow messages(
        flow.start,
        {[&](ByteView data) {
           found.push_back({frame, session, from, {data.begin(), data.end()}});
         },
         [&](ByteView, const SessionError& error) {
           found.push_back({frame, session, from, {}, error.what()});
         },
         [&](std::uint64_t octets) { gap(fmt::format("{} octets are missing", octets)); }});

    std::optional<std::int64_t> reached;
    for (const Piece& piece : flow.pieces) {
      const std::int64_t end = piece.offset + std::ssize(piece.payload);
      if (!reached || end > *reached) {
        reached = end;
        frame = std::max(frame, piece.frame);
        messages.add(piece.offset, piece.payload);
      }
    }
    if (messages.unfinished() > 0 || flow.cut_short) {
      gap(flow.cut_short ? "packets were cut short" : "the last message is incomplete");
    }

    const bool is_bgp =
        ends[0].port == bgp_port || ends[1].port == bgp_port ||
        std::ranges::any_of(found, [](const auto& each) { return !each.data.empty(); });
    if (is_bgp) {
      std::ranges::move(found, std::back_inserter(recording_.messages));
      std::ranges::move(gaps, std::back_inserter(recording_.gaps));
    }
  }

  std::map<std::array<Endpoint, 2>, std::size_t> current_;
  std::vector<std::array<Flow, 2>> flows_;
  Recording recording_;
};

}  // namespace

Recording read_capture(ByteView octets, const fs::path& path) {
  // NOLINTNEXTLINE(cppcoreguidelines-pro-type-const-cast): opened for reading only
  FILE* stream = fmemopen(const_cast<std::uint8_t*>(octets.data()), octets.size(), "rb");
  std::array<char, PCAP_ERRBUF_SIZE> error{};
  const std::unique_ptr<pcap_t, decltype(&pcap_close)> capture(
      stream != nullptr ? pcap_fopen_offline(stream, error.data()) : nullptr, pcap_close);
  if (!capture) {
    if (stream != nullptr) {
      std::fclose(stream);
    }
    throw file_error(path, error.data());
  }
  const auto type = link_type_of(pcap_datalink(capture.get()));
  if (!type) {
    throw file_error(path,
                     fmt::format("link type {} is not supported", pcap_datalink(capture.get())));
  }

  Connections connections;
  pcap_pkthdr* header = nullptr;
  const std::uint8_t* data = nullptr;
  std::size_t frame = 0;
  int status = 0;
  while ((status = pcap_next_ex(capture.get(), &header, &data)) == 1) {
    ++frame;
    if (const auto segment = read_frame({data, header->caplen}, *type)) {
      connections.add(*segment, frame);
    }
  }

  Recording recording = connections.finish();
  if (status == PCAP_ERROR) {
    recording.gaps.push_back(fmt::format("after frame {}: {}", frame, pcap_geterr(capture.get())));
  }
  return recording;
}

}  // namespace pathproof
