// A manifest, with the program that it describes found on this machine.
#pragma once

#include "harness/targets/manifest.h"
#include "harness/targets/templates.h"
#include "speakers/net/process.h"

namespace pathproof {

struct Target {
  Manifest manifest;
  std::string program;
  bool packaged = false;
  std::string version;
  std::string problem;  // Why it cannot be run, and how to mend that; empty if it can.

  [[nodiscard]] TemplateValues values() const;
};

// `name` is "builtin", a manifest in `manifests`, or a file. `program` overrides the search.
// Throws InputError for an unknown name or a bad manifest.
Target find_target(const std::string& name, const fs::path& manifests,
                   const std::string& program = {});

std::vector<std::string> target_names(const fs::path& manifests);

// Arguments that render as nothing are left out. Throws std::runtime_error if there is no such
// program.
Command render_command(const CommandTemplate& command, const TemplateValues& values);

}  // namespace pathproof
