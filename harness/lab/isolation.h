// Namespaces. A lab runs in network, mount and PID namespaces of its own, under a process that is
// their PID 1: when that process ends, for whatever reason, the kernel removes everything in them.
#pragma once

#include "harness/targets/manifest.h"

namespace pathproof {

struct Isolation {
  enum class Need : std::uint8_t { none, if_possible, required };
  Need need = Need::none;
  std::optional<SystemUser> user;  // An account that the target insists on.
};

Isolation isolation_for(LabKind lab, std::optional<SystemUser> user);

// Where the folders of real routers go in the Mininet lab: short, private, and gone with the lab.
constexpr std::string_view lab_folder = "/run/pathproof";

// For a process that was forked to run one job. If it gets namespaces, this returns in a new
// child, and the caller stays behind to pass on that child's exit status. Either way the process
// that returns ends when its parent does. Throws std::runtime_error.
void isolate(const Isolation& isolation);

// Whether `isolate` gave this process mounts that no other sees.
bool has_own_mounts();

}  // namespace pathproof
