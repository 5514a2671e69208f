#include "harness/targets/template_places.h"

namespace pathproof {
namespace {

struct Tag {
  std::size_t begin = 0;
  std::size_t end = 0;
  std::string_view content;
};

std::vector<Tag> tags_in(std::string_view text) {
  std::vector<Tag> tags;
  for (std::size_t at = text.find("{{"); at != std::string_view::npos;) {
    const std::string_view closing = text.substr(at).starts_with("{{{") ? "}}}" : "}}";
    const std::size_t close = text.find(closing, at);
    if (close == std::string_view::npos) {
      break;
    }
    const std::size_t start = at + closing.size();
    tags.push_back({at, close + closing.size(), trimmed(text.substr(start, close - start))});
    at = text.find("{{", close);
  }
  return tags;
}

}  // namespace

std::set<std::string> places_in(std::string_view text) {
  std::set<std::string> names;
  for (const Tag& tag : tags_in(text)) {
    if (tag.content.starts_with('>')) {
      names.emplace(trimmed(tag.content.substr(1)));
    }
  }
  return names;
}

std::string with_places_filled(std::string_view text,
                               const std::map<std::string, std::vector<std::string>>& lines) {
  std::string filled;
  std::size_t done = 0;
  for (const Tag& tag : tags_in(text)) {
    if (!tag.content.starts_with('>')) {
      continue;
    }
    filled += text.substr(done, tag.begin - done);
    done = tag.end;

    const std::string before = filled.substr(filled.rfind('\n') + 1);
    const bool alone = trimmed(before).empty() && text.substr(done).starts_with('\n');
    const auto found = lines.find(std::string(trimmed(tag.content.substr(1))));
    if (found != lines.end()) {
      filled += joined(found->second, alone ? "\n" + before : " ");
    } else if (alone) {
      filled.resize(filled.size() - before.size());
      ++done;
    }
  }
  return filled.append(text.substr(done));
}

std::string with_manifest_dir(std::string_view text, const fs::path& folder) {
  std::string pinned;
  std::size_t done = 0;
  for (const Tag& tag : tags_in(text)) {
    if (trimmed(tag.content.substr(tag.content.starts_with('&') ? 1 : 0)) == "manifest_dir") {
      pinned.append(text.substr(done, tag.begin - done)).append(folder.string());
      done = tag.end;
    }
  }
  return pinned.append(text.substr(done));
}

}  // namespace pathproof
