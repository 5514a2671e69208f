// Writes XML as the suite's files are laid out.
#pragma once

#include "speakers/wire/text.h"

namespace pathproof::explore {

struct Tag {
  explicit Tag(std::string element) : name(std::move(element)) {}

  // An attribute with an empty value is left out.
  Tag& set(std::string_view attribute, const auto& value, bool wanted = true) {
    if (std::string written = wanted ? fmt::format("{}", value) : ""; !written.empty()) {
      attributes.emplace_back(attribute, std::move(written));
    }
    return *this;
  }
  Tag& flag(std::string_view attribute, bool on) { return set(attribute, "true", on); }
  Tag& add(Tag child) { return children.emplace_back(std::move(child)); }
  Tag& add(std::string element) { return children.emplace_back(std::move(element)); }

  std::string name;
  std::vector<std::pair<std::string, std::string>> attributes;
  std::vector<Tag> children;
  std::string text;
  std::string verbatim;  // In place of all the above: lines that `written` has made.
  bool after_gap = false;
};

// Each line is indented for `depth`, and at most 100 columns wide where its words allow.
std::string written(const Tag& tag, std::size_t depth = 0);

}  // namespace pathproof::explore
