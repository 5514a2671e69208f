#include "harness/lab/network.h"

#include <net/if.h>
#include <netinet/in.h>
// After netinet/in.h, whose types it would define again.
#include <linux/ipv6.h>
#include <sys/ioctl.h>
#include <sys/resource.h>

#include <cstring>
#include <system_error>
#include <thread>

#include "harness/lab/isolation.h"
#include "speakers/net/stream.h"

namespace pathproof {
namespace {

// Link 1 is 10.0.1.0/24 and fd00:1::/64, with its ends at .1 and .2.
Port mininet_port(const Wiring& wiring, std::size_t link, std::size_t end) {
  constexpr std::uint32_t ten = 10U << 24U;
  const Address ipv4 = ipv4_address(ten + static_cast<std::uint32_t>(((link + 1) << 8U) + end + 1));
  const Address ipv6 =
      parse_address(fmt::format("fd00:{:x}::{}", link + 1, end + 1)).value_or(Address());
  return {fmt::format("link{}{}", link + 1, end == 0 ? 'a' : 'b'),
          {wiring.over_ipv6.contains(link) ? ipv6 : ipv4, bgp_port},
          ipv4,
          ipv6};
}

constexpr Address ipv6_localhost{Family::ipv6, {0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1}};

bool can_bind(const Address& address) {
  try {
    bound_socket({}, {address, 0});
    return true;
  } catch (const std::system_error&) {
    return false;
  }
}

// The kernel takes a moment to make a new IPv6 address usable, and tells of that by netlink only.
void add_to_loopback(const Address& address) {
  in6_ifreq request{.ifr6_prefixlen = max_length_of(Family::ipv6),
                    .ifr6_ifindex = static_cast<int>(if_nametoindex("lo"))};
  std::memcpy(&request.ifr6_addr, address.octets.data(), address.octets.size());
  checked(ioctl(socket_in({}, AF_INET6, SOCK_DGRAM).get(), SIOCSIFADDR, &request),
          fmt::format("cannot add {} to the lab's loopback", address));

  const auto deadline = Clock::now() + std::chrono::seconds(10);
  while (!can_bind(address)) {
    if (Clock::now() > deadline) {
      throw std::runtime_error(fmt::format("{} did not come up on the lab's loopback", address));
    }
    std::this_thread::sleep_for(Duration(1));
  }
}

// A resolver that finds IPv6 addresses, and no IPv4 one but 127.0.0.1, takes the host to lack IPv4
// (AI_ADDRCONFIG). FRR would then not reach the cache.
void add_ipv4_alias_to_loopback() {
  const sockaddr_in alias{.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK + 1)}};
  ifreq request{.ifr_ifrn = {"lo:1"}};
  std::memcpy(&request.ifr_addr, &alias, sizeof alias);
  checked(ioctl(socket_in({}, AF_INET, SOCK_DGRAM).get(), SIOCSIFADDR, &request),
          "cannot add an address to the lab's loopback");
}

// A port that this run keeps from others, by holding it on 127.0.0.1.
std::uint16_t reserve_port(Network& network) {
  network.held.push_back(bound_socket({}, {localhost, 0}));
  return local_endpoint(network.held.back().get()).port;
}

std::string describe(const Wiring& wiring, const Network& network) {
  std::string text = fmt::format("{}\n", wiring.hosts);
  for (std::size_t link = 0; link < wiring.links.size(); ++link) {
    for (std::size_t end = 0; end < 2; ++end) {
      const Port& port = network.links[link].at(end);
      text += fmt::format("{} {} {}/24 {}/64 ", wiring.links[link].at(end), port.interface,
                          port.ipv4_next_hop, port.ipv6_next_hop);
    }
    text += "\n";
  }
  return text + "\n";
}

}  // namespace

void raise_file_limit(const Wiring& wiring) {
  constexpr rlim_t plenty = 200'000;
  constexpr rlim_t sockets_per_link = 3;  // A listener, and both ends.
  constexpr rlim_t other_files = 32;
  rlimit files{};
  checked(getrlimit(RLIMIT_NOFILE, &files), "getrlimit");
  files.rlim_cur = std::max(files.rlim_cur, std::min(files.rlim_max, plenty));
  checked(setrlimit(RLIMIT_NOFILE, &files), "setrlimit");

  if (const rlim_t needed = sockets_per_link * wiring.links.size() + other_files;
      needed > files.rlim_cur) {
    throw std::runtime_error(
        fmt::format("{} links need {} open files, and this machine allows {}; raise 'ulimit -Hn'",
                    wiring.links.size(), needed, files.rlim_cur));
  }
}

// Each end has an address of its own, in 127/8 for IPv4, and all listen on one port. On the host's
// own loopback IPv6 has only ::1, so there each such end has a port of its own.
Network loopback_network(const Wiring& wiring) {
  Network network{.netns = std::vector<std::string>(wiring.hosts)};
  const std::uint16_t port = reserve_port(network);
  if (!wiring.over_ipv6.empty() && has_own_network()) {
    add_ipv4_alias_to_loopback();
  }

  for (std::size_t link = 0; link < wiring.links.size(); ++link) {
    network.links.push_back({mininet_port(wiring, link, 0), mininet_port(wiring, link, 1)});
    for (Port& end : network.links.back()) {
      end.interface.clear();
      end.endpoint.port = port;
      if (end.endpoint.address.family == Family::ipv4) {
        end.endpoint.address.octets[0] = localhost.octets[0];
      } else if (has_own_network()) {
        add_to_loopback(end.endpoint.address);
      } else {
        end.endpoint = {ipv6_localhost, reserve_port(network)};
      }
    }
  }
  return network;
}

Network external_network(const Wiring& wiring, std::size_t router, const External& external) {
  Network network = loopback_network(wiring);
  std::size_t used = 0;
  for (std::size_t link = 0; link < wiring.links.size(); ++link) {
    if (std::ranges::count(wiring.links[link], router) == 0) {
      continue;
    }
    const ExternalPort& cable = external.ports.at(used++);
    for (std::size_t end = 0; end < 2; ++end) {
      const std::size_t side = wiring.links[link].at(end) == router ? 1 : 0;
      network.links[link].at(end) = {
          {},
          {(wiring.over_ipv6.contains(link) ? cable.ipv6 : cable.ipv4).at(side), cable.port},
          cable.ipv4.at(side),
          cable.ipv6.at(side)};
    }
  }
  return network;
}

// A daemon tells its neighbours apart by their addresses, so ::1 will not do for one.
bool has_ipv6_transport(LabKind lab, const Manifest& target) {
  if (isolation_for(lab, {}).need != Isolation::Need::none) {
    return static_cast<bool>(Descriptor(socket(AF_INET6, SOCK_DGRAM | SOCK_CLOEXEC, 0)));
  }
  return (target.builtin() || target.external) && can_bind(ipv6_localhost);
}

std::string mininet_python() {
  const char* chosen = std::getenv("PATHPROOF_PYTHON");
  return chosen != nullptr ? find_program(chosen).value_or(chosen) : "/usr/bin/python3";
}

Network mininet_network(EventLoop& loop, const Wiring& wiring, const fs::path& script) {
  constexpr std::size_t max_output = 4096;
  Network network{.keeper_output = std::make_unique<OutputPipe>(loop, max_output)};
  for (std::size_t link = 0; link < wiring.links.size(); ++link) {
    network.links.push_back({mininet_port(wiring, link, 0), mininet_port(wiring, link, 1)});
  }

  auto [ours, theirs] = socket_pair();
  network.keeper = std::make_unique<Process>(loop, Command{.arguments = {mininet_python(), script},
                                                           .input = theirs.get(),
                                                           .output = network.keeper_output->fd()});

  std::string reply;
  Stream channel(
      loop, std::move(ours),
      [&](ByteView data) {
        reply += as_text(data);
        return data.size();
      },
      [] {});
  channel.send(as_bytes(describe(wiring, network)));

  const auto patience = std::chrono::seconds(60 + wiring.hosts + wiring.links.size());
  loop.run_until([&] { return reply.ends_with('\n') || network.keeper->status(); }, patience);
  for (const std::string& pid : split_list(reply)) {
    network.netns.push_back(fmt::format("/proc/{}/ns/net", pid));
  }
  if (!reply.ends_with('\n') || network.netns.size() != wiring.hosts) {
    throw std::runtime_error(fmt::format("Mininet did not start; see 'pathproof doctor'\n{}",
                                         trimmed(network.keeper_output->text())));
  }
  return network;
}

}  // namespace pathproof
