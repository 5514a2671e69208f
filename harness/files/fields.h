// Typed reading of one element's attributes. A bad value is reported and read as absent, so that
// a loader can go on and find the file's other errors.
#pragma once

#include "harness/files/xml.h"
#include "speakers/wire/asn.h"
#include "speakers/wire/prefix.h"

namespace pathproof {

// These throw std::invalid_argument with the cause.
Asn asn_from(std::string_view text);
Address address_from(std::string_view text);
Bytes hex_from(std::string_view text);
// Decimal, or hexadecimal after 0x.
std::uint32_t number_from(std::string_view text, std::uint32_t max);
std::size_t choice_from(std::string_view text, const std::vector<std::string>& choices);

template <Keyworded Enum>
Enum keyword_from(std::string_view text) {
  return static_cast<Enum>(choice_from(text, keywords_of<Enum>()));
}

class Fields {
 public:
  Fields(const Element& element, Diagnostics& diagnostics)
      : element_(element), diagnostics_(diagnostics) {}

  [[nodiscard]] const Element& element() const { return element_; }
  [[nodiscard]] Fields of(const Element& other) const { return {other, diagnostics_}; }
  [[nodiscard]] bool has(std::string_view name) const { return element_.find(name) != nullptr; }

  // At the attribute's value if it is there, else at the element.
  void error(std::string_view name, const std::string& cause) const;

  // `parse` throws std::invalid_argument for a bad value.
  template <class Parse>
  [[nodiscard]] auto get(std::string_view name, Parse parse) const
      -> std::optional<std::decay_t<decltype(parse(name))>> {
    if (const XmlAttribute* attribute = element_.find(name)) {
      try {
        return parse(attribute->value);
      } catch (const std::invalid_argument& failure) {
        error(name, failure.what());
      }
    }
    return std::nullopt;
  }

  // A list split by spaces or commas; empty if the attribute is absent.
  template <class Parse>
  [[nodiscard]] auto list(std::string_view name, Parse parse) const {
    std::vector<std::decay_t<decltype(parse(name))>> items;
    for (const std::string& word : split_list(text(name))) {
      if (auto item = get(name, [&](std::string_view /*whole*/) { return parse(word); })) {
        items.push_back(std::move(*item));
      }
    }
    return items;
  }

  // The same, but an attribute that is there must list something.
  template <class Parse>
  [[nodiscard]] auto nonempty_list(std::string_view name, Parse parse) const {
    if (has(name) && split_list(text(name)).empty()) {
      error(name, fmt::format("'{}' must list at least one value", name));
    }
    return list(name, parse);
  }

  // The file that it names, from the folder of the file that it stands in.
  [[nodiscard]] std::optional<fs::path> file(std::string_view name) const;
  [[nodiscard]] std::string text(std::string_view name) const;
  [[nodiscard]] bool flag(std::string_view name, bool otherwise = false) const;
  [[nodiscard]] std::optional<Asn> asn(std::string_view name) const { return get(name, asn_from); }
  // The element's text, as hexadecimal octets.
  [[nodiscard]] Bytes hex_text() const;

  template <class Number>
  [[nodiscard]] std::optional<Number> number(std::string_view name) const {
    return get(name, [](std::string_view value) {
      return static_cast<Number>(number_from(value, std::numeric_limits<Number>::max()));
    });
  }

  template <Keyworded Enum>
  [[nodiscard]] std::optional<Enum> keyword(std::string_view name) const {
    return get(name, keyword_from<Enum>);
  }

 private:
  const Element& element_;
  Diagnostics& diagnostics_;
};

// Letters, digits and `._-`, not starting with a dot or a hyphen: safe in a path, a configuration
// file and a command line. Throws std::invalid_argument.
std::string name_from(std::string_view text);

}  // namespace pathproof
