// The normative statements that checks are tied to.
#pragma once

#include <map>

#include "harness/files/source.h"
#include "harness/scenario/features.h"

namespace pathproof {

enum class Level : std::uint8_t { must, should };
constexpr auto keywords(Level /*tag*/) {
  return words("must", "should");
}

struct Requirement {
  std::string id;
  Level level = Level::must;
  std::string specification;  // Such as "RFC 8205".
  std::string section;
  std::string url;
  std::string summary;
  std::string untestable;  // Why it cannot be seen on the wire; empty if it can.
  Features needs;          // A target without these is not bound by it.

  [[nodiscard]] std::string level_word() const { return level == Level::must ? "MUST" : "SHOULD"; }
  // "RFC 8206 §5.1 (MUST): summary"
  [[nodiscard]] std::string citation() const {
    return fmt::format("{} §{} ({}): {}", specification, section, level_word(), summary);
  }
};

class Catalogue {
 public:
  // Reads every XML file in the folder. Throws InputError.
  explicit Catalogue(const fs::path& folder);

  [[nodiscard]] const std::vector<Requirement>& all() const { return requirements_; }
  [[nodiscard]] const Requirement* find(std::string_view id) const;
  [[nodiscard]] const Requirement& at(const std::string& id) const {
    return requirements_.at(index_.at(id));
  }
  [[nodiscard]] std::vector<std::string> ids() const;

 private:
  std::vector<Requirement> requirements_;
  std::map<std::string, std::size_t, std::less<>> index_;
};

}  // namespace pathproof
