// An XML file as a tree in which everything knows where it was written.
#pragma once

#include "harness/files/source.h"

namespace pathproof {

constexpr std::size_t max_xml_size = 16 * mebibyte;
constexpr std::size_t max_xml_depth = 32;
constexpr std::size_t max_xml_elements = 250'000;

struct XmlAttribute {
  std::string name;
  std::string value;  // Trimmed.
  Location name_at;
  Location value_at;
  bool refused = false;  // Its value has been reported, so nothing more is said of it.
};

// Namespace prefixes, namespace declarations and schema locations are dropped.
struct Element {
  std::string name;
  Location at;
  std::vector<XmlAttribute> attributes;
  std::vector<Element> children;
  std::string text;           // Trimmed, CDATA included.
  std::size_t case_line = 0;  // Of the table row that it was expanded for.

  [[nodiscard]] const XmlAttribute* find(std::string_view attribute) const;
  [[nodiscard]] const Element* child(std::string_view element) const;
  [[nodiscard]] std::vector<const Element*> all(std::string_view element) const;
};

// Throws InputError if it is not well formed. No DTD or entity is ever expanded.
Element parse_xml(const fs::path& path, std::string octets, Diagnostics& diagnostics);
Element load_xml(const fs::path& path, Diagnostics& diagnostics);

// Safe as text and as an attribute value, in XML and in HTML.
std::string escaped(std::string_view text);

}  // namespace pathproof
