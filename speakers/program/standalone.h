// One router that runs by itself, from a configuration file.
#pragma once

#include "speakers/program/config_file.h"

namespace pathproof {

// Until SIGTERM or SIGINT, which end each session with a Cease. Throws std::system_error if it
// cannot have its addresses.
void run_standalone(const StandaloneConfig& config);

}  // namespace pathproof
