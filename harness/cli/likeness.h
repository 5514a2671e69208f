// Finding the scenarios that are likely to be about the same thing as a piece of text.
#pragma once

#include "harness/scenario/scenario.h"

namespace pathproof {

class Likeness {
 public:
  Likeness(const std::vector<Scenario>& suite, const Catalogue& catalogue);

  // The whole suite. First come the scenarios that share the rarest words with `text`, in their id
  // and title or in the rules that they test. A variant comes well behind its plain scenario.
  [[nodiscard]] std::vector<const Scenario*> order_for(const std::string& text) const;

 private:
  struct Entry {
    std::set<std::string> own_words;
    std::set<std::string> rules_words;
    std::vector<const Scenario*> scenarios;  // The plain one, and its variants.
  };

  std::map<std::string, Entry> entries_;
  std::map<std::string, double> frequency_;
};

}  // namespace pathproof
