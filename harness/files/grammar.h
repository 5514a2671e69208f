// Which elements and attributes a kind of file may have. One table serves the loader's checks
// and the XSD, so the two cannot drift apart.
#pragma once

#include <map>

#include "harness/files/xml.h"

namespace pathproof {

struct AttributeRule {
  std::string name;
  bool required = false;
  std::vector<std::string> keywords;  // If it takes exactly one of these.
};

struct ElementRule {
  std::vector<AttributeRule> attributes;
  std::vector<std::string> children;  // In any order and number.
  std::vector<std::string> singles;   // Those of the children that may stand only once.
  bool text = false;
  bool any_attribute = false;
};

using Grammar = std::map<std::string, ElementRule, std::less<>>;

// From a list of names; `name!` is required and `name?` is true or false.
std::vector<AttributeRule> attribute_rules(std::string_view names,
                                           std::vector<AttributeRule> more = {});

// Reports all that the grammar does not allow. Values are left to Fields.
void check_grammar(const Element& element, const Grammar& grammar, Diagnostics& diagnostics);

// Also requires the root's name, and format="1".
void check_document(const Element& root, std::string_view name, const Grammar& grammar,
                    Diagnostics& diagnostics);

}  // namespace pathproof
