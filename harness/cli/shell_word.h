// For commands that are printed for the user to run.
#pragma once

#include <string>
#include <string_view>

namespace pathproof {

// In single quotes if a shell would otherwise change it.
std::string shell_word(std::string_view word);

}  // namespace pathproof
