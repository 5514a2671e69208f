// Which labs work on this machine.
#pragma once

#include "harness/targets/manifest.h"

namespace pathproof {

// These say why it cannot be had here, or nothing. `user` is the account that a target insists on.
std::string namespaces_problem(const std::optional<SystemUser>& user = {});
// A quick look, which builds no network.
std::string mininet_problem(const std::optional<SystemUser>& user = {});

// The lab that `word` names. If it is empty, the target's first, or loopback where that is Mininet
// and does not work; a note then says so. Throws InputError.
LabKind choose_lab(const std::string& word, const Manifest& manifest);

}  // namespace pathproof
