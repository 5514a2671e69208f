// The files of templates/ and assets/, as built into the program.
#pragma once

#include <map>
#include <string_view>

namespace pathproof {

// By file name.
const std::map<std::string_view, std::string_view>& report_assets();

}  // namespace pathproof
