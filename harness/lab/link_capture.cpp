#include "harness/lab/link_capture.h"

#include <arpa/inet.h>
#include <linux/if_ether.h>
#include <net/if.h>
#include <netpacket/packet.h>
#include <sys/ioctl.h>
#include <sys/socket.h>

namespace pathproof {
namespace {

constexpr std::size_t max_frame = std::size_t{256} * 1024;  // Segmentation offload makes big ones.

Descriptor packet_socket(const std::string& netns, const std::string& interface) {
  Descriptor socket = socket_in(netns, AF_PACKET, SOCK_RAW);
  ifreq request{};
  interface.copy(static_cast<char*>(request.ifr_name), IFNAMSIZ - 1);
  checked(ioctl(socket.get(), SIOCGIFINDEX, &request), "cannot find " + interface);

  constexpr int buffer_size = 8 * mebibyte;
  setsockopt(socket.get(), SOL_SOCKET, SO_RCVBUF, &buffer_size, sizeof buffer_size);
  const sockaddr_ll address{.sll_family = AF_PACKET,
                            .sll_protocol = htons(ETH_P_ALL),
                            .sll_ifindex = request.ifr_ifindex};
  checked(bind(socket.get(), reinterpret_cast<const sockaddr*>(&address), sizeof address),
          "cannot capture on " + interface);
  return socket;
}

}  // namespace

LinkCapture::LinkCapture(EventLoop& loop, Trace& trace, Connection link, const std::string& netns,
                         const std::string& interface)
    : trace_(trace), link_(std::move(link)), watch_(loop, packet_socket(netns, interface)) {
  watch_.when_readable([this] { read(); });
}

void LinkCapture::read() {
  constexpr int max_batch = 256;
  Bytes frame(max_frame);
  ssize_t size = 0;
  for (int i = 0;
       i < max_batch && (size = recv(watch_.fd(), frame.data(), frame.size(), MSG_DONTWAIT)) > 0;
       ++i) {
    const auto segment =
        read_frame(ByteView(frame).first(static_cast<std::size_t>(size)), LinkType::ethernet);
    if (segment && (segment->source.port == bgp_port || segment->destination.port == bgp_port)) {
      take(*segment);
    }
  }
  watch_.when_readable([this] { read(); });
}

// A connection counts from its SYN-ACK, so that refused attempts leave no trace.
void LinkCapture::take(const TcpSegment& segment) {
  const std::uint8_t from = segment.source.address == link_.endpoints[0].address ? 0 : 1;
  if ((segment.flags & tcp::syn) != 0) {
    start_flow(from, segment.sequence);
    if ((segment.flags & tcp::ack) != 0) {
      link_.endpoints.at(from) = segment.source;
      link_.endpoints.at(1U - from) = segment.destination;
      link_.opener = static_cast<std::uint8_t>(1 - from);
      connection_ = trace_.open(link_);
    }
    return;
  }

  Direction& direction = directions_.at(from);
  if (!connection_ || !direction.flow || segment.source != link_.endpoints.at(from) ||
      segment.destination != link_.endpoints.at(1U - from)) {
    return;
  }
  direction.flow->add(direction.space.offset_of(segment.sequence), segment.payload);
  if ((segment.flags & (tcp::fin | tcp::reset)) != 0) {
    trace_.record(std::exchange(connection_, {}).value_or(0), from, EventKind::closed);
  }
}

void LinkCapture::start_flow(std::uint8_t from, std::uint32_t syn) {
  const auto record = [this, from](EventKind kind, ByteView data) {
    trace_.record(connection_.value_or(0), from, kind, data);
  };
  Direction& direction = directions_.at(from);
  direction.flow.emplace(
      direction.space.offset_of(syn) + 1,
      MessageFlow::Handlers{
          [record](ByteView message) { record(EventKind::message, message); },
          [record](ByteView rest, const SessionError&) { record(EventKind::garbage, rest); },
          [this](std::uint64_t) { lossy_ = true; }});
}

}  // namespace pathproof
