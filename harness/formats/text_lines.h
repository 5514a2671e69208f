// Files that have a record on each line.
#pragma once

#include "harness/files/source.h"

namespace pathproof {

// Calls `take` with each line and its place, but for empty ones and comments after a #.
void for_each_line(const std::shared_ptr<const Source>& source, const auto& take) {
  const std::string_view text = source->text;
  for (std::size_t start = 0, end = 0; start < text.size(); start = end + 1) {
    end = std::min(text.find('\n', start), text.size());
    const std::string_view line = trimmed(text.substr(start, end - start));
    if (!line.empty() && !line.starts_with('#')) {
      take(line, Location{source, start});
    }
  }
}

}  // namespace pathproof
