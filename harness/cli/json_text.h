// For the commands that print flat JSON, some of them a great many lines of it.
#pragma once

#include "speakers/wire/text_builder.h"

namespace pathproof {

// Text as a JSON string, with its quotes.
struct JsonString {
  std::string_view text;
};

inline void add_text(TextBuilder& to, JsonString string) {
  const auto special = [](char letter) {
    return letter == '"' || letter == '\\' || static_cast<unsigned char>(letter) < ' ';
  };
  to.add("\"");
  for (std::string_view text = string.text; !text.empty();) {
    const auto plain = static_cast<std::size_t>(std::ranges::find_if(text, special) - text.begin());
    to.add(text.substr(0, plain));
    if (plain < text.size()) {
      to.add(fmt::format("\\u{:04x}", static_cast<int>(text[plain])));
    }
    text.remove_prefix(std::min(plain + 1, text.size()));
  }
  to.add("\"");
}

inline std::string json_string(std::string_view text) {
  return built_text(JsonString{text});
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
