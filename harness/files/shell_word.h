// Commands as a shell reads them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace pathproof {

// In single quotes if a shell would otherwise change it.
std::string shell_word(std::string_view word);
std::string shell_words(const std::vector<std::string>& words);

// Heeds quotes and backslashes, and expands nothing. Throws std::invalid_argument for an open
// quote.
std::vector<std::string> split_shell_words(std::string_view command);

}  // namespace pathproof
