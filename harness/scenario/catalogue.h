// The normative statements that checks are tied to.
#pragma once

#include <map>

#include "harness/files/source.h"
#include "harness/scenario/features.h"

namespace pathproof {

enum class Level : std::uint8_t { must, should, may };
constexpr auto keywords(Level /*tag*/) {
  return words("must", "should", "may");
}

// Whom a rule binds.
enum class Party : std::uint8_t {
  router,
  sender,     // A router, in the content of a route that it sends. Sending none cannot break it.
  signer,     // The same for a BGPsec_PATH. An unsigned or absent route cannot break it.
  forwarder,  // A router, in keeping a route signed. Only an unsigned route can break it.
  operator_,  // NOLINT(readability-identifier-naming): the plain word is C++'s own
  cache,
  author,  // The designers of a solution; also mere description.
};
constexpr auto keywords(Party /*tag*/) {
  return words("router", "sender", "signer", "forwarder", "operator", "cache", "author");
}

struct Requirement {
  std::string id;
  Level level = Level::must;
  std::string keyword = "MUST";  // The text's own, such as "SHALL NOT"; empty if it has none.
  Party binds = Party::router;
  std::string specification;  // Such as "RFC 8205".
  std::string revision;       // The document's name, such as "draft-ietf-sidrops-8210bis-26".
  std::set<std::uint8_t> rtr_versions;  // Those in which it holds; any if empty.
  std::string section;
  std::string url;
  std::string summary;
  std::string untestable;        // Why a router cannot be seen to keep it; empty if it can.
  Features needs;                // A target without these is not bound by it.
  Features specification_needs;  // A target without these does not implement the specification.

  std::string specification_title;  // Such as "BGPsec"; empty if its name says enough.
  bool headline = false;            // Reports put its specification first.

  // Whether it is a rule for a router at all.
  [[nodiscard]] bool counts() const {
    return binds != Party::operator_ && binds != Party::cache && binds != Party::author;
  }
  // "MUST", "SHOULD" or "MAY"
  [[nodiscard]] std::string level_word() const;
  // "RFC 8206 §5.1 (MUST): summary"
  [[nodiscard]] std::string citation() const {
    return fmt::format("{} §{} ({}): {}", specification, section,
                       keyword.empty() ? "no keyword" : keyword, summary);
  }
};

class Catalogue {
 public:
  // Reads every XML file in the folder, and then the user's `own`. Throws InputError.
  explicit Catalogue(const fs::path& folder, const std::vector<fs::path>& own = {});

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
