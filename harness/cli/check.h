// `pathproof check`: verdicts on someone else's recording.
#pragma once

#include "harness/cli/commands.h"

namespace pathproof {

struct CheckOptions {
  std::string capture;
  std::vector<std::string> rpki;
  std::string sender_as;
  std::string receiver_as;
  std::vector<std::string> relations;
  std::string caida;
  std::string add_path;
  std::string profile;
  unsigned bgpsec_attribute = Profile().bgpsec_attribute;
  unsigned bgpsec_capability = Profile().bgpsec_capability;
  bool two_octet = false;
  bool confederation = false;
  std::size_t jobs = core_count();
  bool json = false;
  bool only_bad = false;
  bool summary = false;
  bool progress = false;
};
int check_command(const CheckOptions& options);

}  // namespace pathproof
