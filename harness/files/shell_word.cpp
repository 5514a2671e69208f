#include "harness/files/shell_word.h"

#include <algorithm>
#include <cctype>
#include <stdexcept>

namespace pathproof {

std::string shell_word(std::string_view word) {
  const auto plain = [](char letter) {
    return std::isalnum(static_cast<unsigned char>(letter)) != 0 ||
           std::string_view("/._-=:,+@").find(letter) != std::string_view::npos;
  };
  if (!word.empty() && std::ranges::all_of(word, plain)) {
    return std::string(word);
  }

  std::string quoted = "'";
  for (const char letter : word) {
    quoted += letter == '\'' ? "'\\''" : std::string(1, letter);
  }
  return quoted + "'";
}

std::string shell_words(const std::vector<std::string>& words) {
  std::string command;
  for (const std::string& word : words) {
    command += (command.empty() ? "" : " ") + shell_word(word);
  }
  return command;
}

std::vector<std::string> split_shell_words(std::string_view command) {
  constexpr std::string_view escaped_in_double_quotes = "\"\\$`";
  std::vector<std::string> words;
  bool in_word = false;
  char quote = 0;
  for (std::size_t i = 0; i < command.size(); ++i) {
    const char letter = command[i];
    if (quote == 0 && std::isspace(static_cast<unsigned char>(letter)) != 0) {
      in_word = false;
      continue;
    }
    if (!in_word) {
      words.emplace_back();
      in_word = true;
    }

    const bool escapes =
        letter == '\\' && i + 1 < command.size() &&
        (quote == 0 ||
         (quote == '"' && escaped_in_double_quotes.find(command[i + 1]) != std::string_view::npos));
    if (escapes) {
      words.back() += command[++i];
    } else if (quote == 0 && (letter == '\'' || letter == '"')) {
      quote = letter;
    } else if (quote != 0 && letter == quote) {
      quote = 0;
    } else {
      words.back() += letter;
    }
  }
  if (quote != 0) {
    throw std::invalid_argument("a quote is not closed in: " + std::string(command));
  }
  return words;
}

}  // namespace pathproof
