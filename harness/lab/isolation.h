// Namespaces. A lab runs in network, mount and PID namespaces of its own, under a process that is
// their PID 1: when that process ends, for whatever reason, the kernel removes everything in them.
#pragma once

#include "harness/targets/manifest.h"

namespace pathproof {

struct Isolation {
  enum class Need : std::uint8_t {
    none,
    network,    // A network namespace alone, for where /proc cannot be mounted.
    processes,  // All three namespaces.
    required,   // The same, with a /run of its own; it is an error if they are refused.
  };
  Need need = Need::none;
  std::optional<SystemUser> user;  // An account that the target insists on.
};

// The loopback lab takes as much as this machine grants, which is tried out once.
Isolation isolation_for(LabKind lab, std::optional<SystemUser> user);

// Ubuntu's default: a user namespace can be made, but has no capabilities.
bool apparmor_restricts_namespaces();

// Where the folders of real routers go in the Mininet lab: short, private, and gone with the lab.
constexpr std::string_view lab_folder = "/run/pathproof";

// For a process that was forked to run one job. If it gets namespaces, this returns in a new
// child, and the caller stays behind to pass on that child's exit status. Either way the process
// that returns ends when its parent does. Throws std::runtime_error.
void isolate(const Isolation& isolation);

// The rest are for the process in which that has returned.

// Whether `isolate` gave this process mounts that no other sees.
bool has_own_mounts();
// The same for its network interfaces.
bool has_own_network();
// Ends and reaps what is left in the lab, so that its CPU time counts as the run's.
void leave_isolation();
// The run has been interrupted, and this process must clear up and go.
bool termination_pending();
// A command for outside the lab, which opens a shell in it and in that host's network. Empty if the
// lab has no namespaces.
std::string command_to_enter(const std::string& netns);

}  // namespace pathproof
