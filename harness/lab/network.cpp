#include "harness/lab/network.h"

#include <sys/resource.h>

#include "speakers/net/stream.h"

namespace pathproof {
namespace {

// Link 1 is 10.0.1.0/24 and fd00:1::/64, with its ends at .1 and .2.
Port mininet_port(std::size_t link, std::size_t end) {
  constexpr std::uint32_t ten = 10U << 24U;
  const Address ipv4 = ipv4_address(ten + static_cast<std::uint32_t>(((link + 1) << 8U) + end + 1));
  const Address ipv6 =
      parse_address(fmt::format("fd00:{:x}::{}", link + 1, end + 1)).value_or(Address());
  return {fmt::format("link{}{}", link + 1, end == 0 ? 'a' : 'b'), {ipv4, bgp_port}, ipv4, ipv6};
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

// Each end has an address of its own in 127/8. All listen on one port, which this run keeps from
// others by holding it on 127.0.0.1.
Network loopback_network(const Wiring& wiring) {
  Network network{.netns = std::vector<std::string>(wiring.hosts),
                  .held = bound_socket({}, {localhost, 0})};
  const std::uint16_t port = local_endpoint(network.held.get()).port;

  for (std::size_t link = 0; link < wiring.links.size(); ++link) {
    network.links.push_back({mininet_port(link, 0), mininet_port(link, 1)});
    for (Port& end : network.links.back()) {
      end.interface.clear();
      end.endpoint.address.octets[0] = localhost.octets[0];
      end.endpoint.port = port;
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
          {}, {cable.ipv4.at(side), cable.port}, cable.ipv4.at(side), cable.ipv6.at(side)};
    }
  }
  return network;
}

std::string mininet_python() {
  const char* chosen = std::getenv("PATHPROOF_PYTHON");
  return chosen != nullptr ? find_program(chosen).value_or(chosen) : "/usr/bin/python3";
}

Network mininet_network(EventLoop& loop, const Wiring& wiring, const fs::path& script) {
  constexpr std::size_t max_output = 4096;
  Network network{.keeper_output = std::make_unique<OutputPipe>(loop, max_output)};
  for (std::size_t link = 0; link < wiring.links.size(); ++link) {
    network.links.push_back({mininet_port(link, 0), mininet_port(link, 1)});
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
