// The files that a manifest's <key> elements ask for.
#pragma once

#include "harness/targets/manifest.h"
#include "harness/targets/templates.h"

namespace pathproof {

// The content of each file, by its name. Throws std::runtime_error if two keys get one name.
std::map<std::string, std::string> render_key_files(const std::vector<KeyFile>& wanted,
                                                    const TemplateValues& values);

}  // namespace pathproof
