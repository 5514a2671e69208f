// For the commands that print flat JSON, some of them a great many lines of it.
#pragma once

#include "speakers/wire/text.h"

namespace pathproof {

inline void append_json_string(std::string& to, std::string_view text) {
  const auto special = [](char letter) {
    return letter == '"' || letter == '\\' || static_cast<unsigned char>(letter) < ' ';
  };
  to += '"';
  while (!text.empty()) {
    const auto plain = static_cast<std::size_t>(std::ranges::find_if(text, special) - text.begin());
    to += text.substr(0, plain);
    if (plain < text.size()) {
      to += fmt::format("\\u{:04x}", static_cast<int>(text[plain]));
    }
    text.remove_prefix(std::min(plain + 1, text.size()));
  }
  to += '"';
}

inline std::string json_string(std::string_view text) {
  std::string quoted;
  append_json_string(quoted, text);
  return quoted;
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
