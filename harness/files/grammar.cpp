#include "harness/files/grammar.h"

#include <algorithm>

namespace pathproof {
namespace {

void check_attributes(const Element& element, const ElementRule& rule, Diagnostics& diagnostics) {
  std::vector<std::string> names;
  for (const AttributeRule& each : rule.attributes) {
    names.push_back(each.name);
    if (each.required && element.find(each.name) == nullptr) {
      diagnostics.error(element.at, fmt::format("<{}> needs '{}'", element.name, each.name));
    }
  }

  for (const XmlAttribute& each : element.attributes) {
    if (!rule.any_attribute && std::ranges::count(names, each.name) == 0) {
      diagnostics.error(each.name_at, fmt::format("<{}> has no attribute '{}'{}", element.name,
                                                  each.name, suggestion(each.name, names)));
    }
  }
}

}  // namespace

std::vector<AttributeRule> attribute_rules(std::string_view names,
                                           std::vector<AttributeRule> more) {
  std::vector<AttributeRule> rules;
  for (const std::string& word : split_list(names)) {
    rules.push_back({word.substr(0, word.find_first_of("!?")), word.ends_with('!'), {}});
    if (word.ends_with('?')) {
      rules.back().keywords = {"true", "false"};
    }
  }
  std::ranges::move(more, std::back_inserter(rules));
  return rules;
}

void check_grammar(const Element& element, const Grammar& grammar, Diagnostics& diagnostics) {
  const ElementRule& rule = grammar.at(element.name);
  check_attributes(element, rule, diagnostics);
  if (!rule.text && !element.text.empty()) {
    diagnostics.error(element.at, fmt::format("<{}> takes no text, but has '{}'", element.name,
                                              abridged(element.text)));
  }

  std::set<std::string_view> seen;
  for (const Element& child : element.children) {
    if (std::ranges::count(rule.children, child.name) == 0) {
      diagnostics.error(child.at, fmt::format("<{}> has no element <{}>{}", element.name,
                                              child.name, suggestion(child.name, rule.children)));
      continue;
    }
    if (!seen.insert(child.name).second && std::ranges::count(rule.singles, child.name) > 0) {
      diagnostics.error(child.at, fmt::format("<{}> is given twice", child.name));
    }
    check_grammar(child, grammar, diagnostics);
  }
}

void check_document(const Element& root, std::string_view name, const Grammar& grammar,
                    Diagnostics& diagnostics) {
  if (root.name != name) {
    diagnostics.fatal(root.at, fmt::format("expected <{}>, not <{}>", name, root.name));
  }
  if (const XmlAttribute* format = root.find("format"); format != nullptr && format->value != "1") {
    diagnostics.fatal(format->value_at,
                      fmt::format("this Pathproof reads format 1, not '{}'", format->value));
  }
  check_grammar(root, grammar, diagnostics);
}

}  // namespace pathproof
