// The means to write the grammar, and its parts that live beside their readers. Private to this
// folder.
#pragma once

#include "harness/files/grammar.h"

namespace pathproof {

template <Keyworded Enum>
AttributeRule one_of(const char* name, bool required = false) {
  return {name, required, keywords_of<Enum>()};
}

inline ElementRule element(std::string_view attributes, std::string_view children = {},
                           std::vector<AttributeRule> keyworded = {}) {
  return {attribute_rules(attributes, std::move(keyworded)), split_list(children)};
}

inline ElementRule with_text(ElementRule rule) {
  rule.text = true;
  return rule;
}

inline ElementRule with_singles(ElementRule rule, std::string_view singles) {
  rule.singles = split_list(singles);
  return rule;
}

// A step that is judged.
inline ElementRule check(std::string_view attributes, std::string_view children = {},
                         std::vector<AttributeRule> keyworded = {}) {
  return element(fmt::format("{} requirement also-shows since", attributes), children,
                 std::move(keyworded));
}

Grammar fault_rules();
Grammar cache_rules();
// The names of the cache's steps.
const std::vector<std::string>& cache_steps();

}  // namespace pathproof
