#include "harness/files/xml.h"

#include <algorithm>
#include <charconv>
#include <pugixml.hpp>

namespace pathproof {
namespace {

std::string local_name(std::string_view name) {
  return std::string(name.substr(name.find(':') + 1));
}

bool is_plumbing(std::string_view name) {
  return name == "xmlns" || name.starts_with("xmlns:") || name.ends_with(":schemaLocation") ||
         name.ends_with(":noNamespaceSchemaLocation");
}

bool starts_with_reference(std::string_view text) {
  constexpr auto predefined = words("&amp;", "&lt;", "&gt;", "&quot;", "&apos;");
  constexpr std::uint32_t last_character = 0x10FFFF;
  if (!text.starts_with("&#")) {
    return std::ranges::any_of(predefined, [&](auto name) { return text.starts_with(name); });
  }

  const bool hex = text.starts_with("&#x");
  text.remove_prefix(hex ? 3 : 2);
  std::uint32_t character = 0;
  const char* stop = std::from_chars(text.begin(), text.end(), character, hex ? 16 : 10).ptr;
  return stop != text.end() && *stop == ';' && character != 0 && character <= last_character;
}

class TreeBuilder {
 public:
  TreeBuilder(std::shared_ptr<const Source> source, Diagnostics& diagnostics)
      : source_(std::move(source)), buffer_(source_->text + "\n"), diagnostics_(diagnostics) {}

  Element build() {
    if (const std::size_t null = buffer_.find('\0'); null != std::string::npos) {
      diagnostics_.fatal({source_, null}, "a NUL character: this is not a text file");
    }

    // Parsed in place, so that a name's address gives its offset.
    constexpr unsigned options = pugi::parse_default | pugi::parse_doctype | pugi::parse_fragment;
    pugi::xml_document document;
    const pugi::xml_parse_result result =
        document.load_buffer_inplace(buffer_.data(), buffer_.size(), options, pugi::encoding_utf8);
    if (!result) {
      diagnostics_.fatal({source_, static_cast<std::size_t>(result.offset)},
                         fmt::format("not well-formed XML: {}", lowercase(result.description())));
    }

    pugi::xml_node root;
    for (const pugi::xml_node node : document.children()) {
      if (node.type() == pugi::node_doctype) {
        diagnostics_.fatal(at(node.value()), "a DOCTYPE is not allowed");
      }
      if (node.type() != pugi::node_element || !root.empty()) {
        diagnostics_.fatal(at(node.type() == pugi::node_element ? node.name() : node.value()),
                           "this stands outside the one root element");
      }
      root = node;
    }
    if (root.empty()) {
      diagnostics_.fatal({source_, 0}, "the file has no XML element");
    }
    return convert(root, 1);
  }

 private:
  [[nodiscard]] Location at(const char* inside) const {
    return {source_, std::min(static_cast<std::size_t>(inside - buffer_.data()), buffer_.size())};
  }

  // pugixml leaves a reference that it does not know as it stands, and ends a value at &#0;.
  // True if there was one.
  bool refuse_bad_references(const char* value, std::string_view ends) {
    const std::size_t start = at(value).offset;
    const std::string_view rest = std::string_view(source_->text).substr(start);
    const std::string_view raw = rest.substr(0, rest.find_first_of(ends));
    bool found = false;
    for (std::size_t i = raw.find('&'); i != std::string_view::npos; i = raw.find('&', i + 1)) {
      if (!starts_with_reference(raw.substr(i))) {
        diagnostics_.error({source_, start + i},
                           raw.substr(i).starts_with("&#")
                               ? "this is no character's number"
                               : "entities are not expanded; write '&' as &amp;");
        found = true;
      }
    }
    return found;
  }

  void add_attribute(Element& element, pugi::xml_attribute attribute) {
    constexpr std::size_t max_attributes = 256;
    const std::string name = attribute.name();
    if (element.attributes.size() == max_attributes) {
      diagnostics_.fatal(element.at, fmt::format("more than {} attributes", max_attributes));
    }
    if (element.find(name) != nullptr) {
      diagnostics_.error(at(attribute.name()), fmt::format("'{}' is given twice", name));
    } else if (!is_plumbing(name)) {
      const Location value = at(attribute.value());
      const std::string quote(1, source_->text.at(value.offset - 1));
      element.attributes.push_back({name, std::string(trimmed(attribute.value())),
                                    at(attribute.name()), value,
                                    refuse_bad_references(attribute.value(), quote)});
    }
  }

  Element convert(pugi::xml_node node, std::size_t depth) {
    Element element{.name = local_name(node.name()), .at = at(node.name())};
    if (depth > max_xml_depth) {
      diagnostics_.fatal(element.at, fmt::format("nested deeper than {} levels", max_xml_depth));
    }
    if (++elements_ > max_xml_elements) {
      diagnostics_.fatal(element.at, fmt::format("more than {} elements", max_xml_elements));
    }

    for (const pugi::xml_attribute attribute : node.attributes()) {
      add_attribute(element, attribute);
    }
    for (const pugi::xml_node child : node.children()) {
      if (child.type() == pugi::node_element) {
        element.children.push_back(convert(child, depth + 1));
        continue;
      }
      if (child.type() == pugi::node_pcdata) {
        refuse_bad_references(child.value(), "<");
      }
      element.text += child.value();
    }
    element.text = std::string(trimmed(element.text));
    return element;
  }

  std::shared_ptr<const Source> source_;
  std::string buffer_;
  Diagnostics& diagnostics_;
  std::size_t elements_ = 0;
};

}  // namespace

const XmlAttribute* Element::find(std::string_view attribute) const {
  const auto found = std::ranges::find(attributes, attribute, &XmlAttribute::name);
  return found == attributes.end() ? nullptr : &*found;
}

const Element* Element::child(std::string_view element) const {
  const auto found = std::ranges::find(children, element, &Element::name);
  return found == children.end() ? nullptr : &*found;
}

std::vector<const Element*> Element::all(std::string_view element) const {
  std::vector<const Element*> found;
  for (const Element& each : children) {
    if (each.name == element) {
      found.push_back(&each);
    }
  }
  return found;
}

Element parse_xml(const fs::path& path, std::string octets, Diagnostics& diagnostics) {
  return TreeBuilder(decode_source(path, std::move(octets)), diagnostics).build();
}

Element load_xml(const fs::path& path, Diagnostics& diagnostics) {
  return parse_xml(path, read_file(path, max_xml_size), diagnostics);
}

std::string escaped(std::string_view text) {
  constexpr std::string_view special = "&<>\"'";
  constexpr auto references = words("&amp;", "&lt;", "&gt;", "&quot;", "&#39;");
  std::string out;
  for (const char letter : printable(text)) {
    const std::size_t index = special.find(letter);
    if (index == std::string_view::npos) {
      out += letter;
    } else {
      out += references.at(index);
    }
  }
  return out;
}

}  // namespace pathproof
