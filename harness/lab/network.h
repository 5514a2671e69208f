// The hosts and links of a lab.
#pragma once

#include "harness/targets/manifest.h"
#include "speakers/net/output_pipe.h"

namespace pathproof {

struct Wiring {
  std::size_t hosts = 0;
  std::vector<std::array<std::size_t, 2>> links;
  std::set<std::size_t> over_ipv6;  // The links whose session does not run over IPv4.
};

// One end of a link.
struct Port {
  std::string interface;  // In Mininet only.
  Endpoint endpoint;      // Where it listens, if it does.
  Address ipv4_next_hop;
  Address ipv6_next_hop;
};

struct Network {
  std::vector<std::string> netns;  // Of each host; empty for our own.
  std::vector<std::array<Port, 2>> links;

  // What must live as long as the network does.
  std::vector<Descriptor> held;
  std::unique_ptr<OutputPipe> keeper_output;
  std::unique_ptr<Process> keeper;
};

// These throw std::runtime_error.
void raise_file_limit(const Wiring& wiring);  // For this process and its children.
Network loopback_network(const Wiring& wiring);
Network mininet_network(EventLoop& loop, const Wiring& wiring, const fs::path& script);
// The links of host `router` get the manifest's ports, in order. All others are on loopback.
Network external_network(const Wiring& wiring, std::size_t router, const External& external);

// Whether sessions with this target can run over IPv6 in that lab, on this machine.
bool has_ipv6_transport(LabKind lab, const Manifest& target);

// The Python that Debian's Mininet package is for, unless PATHPROOF_PYTHON names another.
std::string mininet_python();

}  // namespace pathproof
