// For the commands that print flat JSON, some of them a great many lines of it.
#pragma once

#include "speakers/wire/text.h"

namespace pathproof {

inline std::string json_string(std::string_view text) {
  std::string quoted = "\"";
  for (const char letter : text) {
    if (letter == '"' || letter == '\\' || static_cast<unsigned char>(letter) < ' ') {
      quoted += fmt::format("\\u{:04x}", static_cast<int>(letter));
    } else {
      quoted += letter;
    }
  }
  return quoted + "\"";
}

inline std::string json_or_null(std::string_view text) {
  return text.empty() ? "null" : json_string(text);
}

template <class Strings>
std::string json_list(const Strings& strings) {
  std::vector<std::string> quoted;
  quoted.reserve(strings.size());
  for (const std::string& each : strings) {
    quoted.push_back(json_string(each));
  }
  return "[" + joined(quoted, ", ") + "]";
}

}  // namespace pathproof
