#include "harness/files/xsd.h"

namespace pathproof {
namespace {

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
