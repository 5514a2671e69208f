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

// The keywords are there for completion. The pattern lets in other letter cases, and variables.
std::string keyword_type(const std::vector<std::string>& keywords) {
  std::string listed;
  std::string pattern = R"(.*$\{.*)";
  for (const std::string& word : keywords) {
    listed += fmt::format(R"(<xs:enumeration value="{}"/>)", word);
    pattern += '|';
    for (const char letter : word) {
      const bool cased = letter >= 'a' && letter <= 'z';
      pattern +=
          cased ? fmt::format("[{}{:c}]", letter, letter - 'a' + 'A') : std::string(1, letter);
    }
  }
  return fmt::format(R"(
      <xs:simpleType><xs:union>
        <xs:simpleType><xs:restriction base="xs:token">{}</xs:restriction></xs:simpleType>
        <xs:simpleType><xs:restriction base="xs:token"><xs:pattern value="{}"/></xs:restriction></xs:simpleType>
      </xs:union></xs:simpleType>
    )",
                     listed, pattern);
}

std::string attribute_xsd(const AttributeRule& rule) {
  const std::string head = fmt::format(R"(    <xs:attribute name="{}"{})", rule.name,
                                       rule.required ? R"( use="required")" : "");
  if (rule.keywords.empty()) {
    return head + "/>\n";
  }
  return rule.keywords.front() == "true"
             ? head + " type=\"flag\"/>\n"
             : fmt::format("{}>{}</xs:attribute>\n", head, keyword_type(rule.keywords));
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
    diagnostics.error(element.at, fmt::format("<{}> takes no text, but has '{:.40}'", element.name,
                                              element.text));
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

std::string to_xsd(const Grammar& grammar, const std::vector<std::string>& roots) {
  std::string out = R"(<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by `pathproof schema`. -->
<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
)";
  for (const std::string& root : roots) {
    out += fmt::format("  <xs:element name=\"{0}\" type=\"{0}\"/>\n", root);
  }
  std::string flag(trimmed(keyword_type({"true", "false"})));
  out += "  " + flag.insert(flag.find('>'), " name=\"flag\"") + "\n";

  for (const auto& [name, rule] : grammar) {
    // Mixed, since an element with no children would otherwise refuse even white space.
    out += fmt::format("  <xs:complexType name=\"{}\"{}>\n", name,
                       rule.text || rule.children.empty() ? " mixed=\"true\"" : "");
    if (!rule.children.empty()) {
      out += "    <xs:choice minOccurs=\"0\" maxOccurs=\"unbounded\">\n";
      for (const std::string& child : rule.children) {
        out += fmt::format("      <xs:element name=\"{0}\" type=\"{0}\"/>\n", child);
      }
      out += "    </xs:choice>\n";
    }
    for (const AttributeRule& attribute : rule.attributes) {
      out += attribute_xsd(attribute);
    }
    if (rule.any_attribute) {
      out += "    <xs:anyAttribute processContents=\"skip\"/>\n";
    }
    out += "  </xs:complexType>\n";
  }
  return out + "</xs:schema>\n";
}

}  // namespace pathproof
