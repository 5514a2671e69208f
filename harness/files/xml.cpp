#include "harness/files/xml.h"

#include <algorithm>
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

  // pugixml leaves a reference that it does not know as it stands.
  void refuse_entities(const char* value, std::string_view ends) {
    constexpr auto known = words("&amp;", "&lt;", "&gt;", "&quot;", "&apos;", "&#");
    const std::size_t start = at(value).offset;
    const std::string_view rest = std::string_view(source_->text).substr(start);
    const std::string_view raw = rest.substr(0, rest.find_first_of(ends));
    for (std::size_t i = raw.find('&'); i != std::string_view::npos; i = raw.find('&', i + 1)) {
      if (std::ranges::none_of(known, [&](auto name) { return raw.substr(i).starts_with(name); })) {
        diagnostics_.error({source_, start + i}, "entities are not expanded; write '&' as &amp;");
      }
    }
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
      refuse_entities(attribute.value(), std::string(1, source_->text.at(value.offset - 1)));
      element.attributes.push_back(
          {name, std::string(trimmed(attribute.value())), at(attribute.name()), value});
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
        refuse_entities(child.value(), "<");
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
  const auto source = std::make_shared<const Source>(path, to_utf8(std::move(octets), path));
  return TreeBuilder(source, diagnostics).build();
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
