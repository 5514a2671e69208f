// `pathproof aspa`: the verdict of one typed path.
#pragma once

#include "harness/cli/commands.h"

namespace pathproof {

struct AspaOptions {
  std::vector<std::string> path;
  std::string from;
  std::string neighbour;
  std::vector<std::string> rpki;
  std::vector<std::string> aspas;
  std::string family = "ipv4";
};
int aspa_command(const AspaOptions& options);

}  // namespace pathproof
