#include "harness/files/fields.h"

#include <charconv>

namespace pathproof {
namespace {

template <class T>
T or_refuse(std::optional<T> value, std::string_view text, std::string_view wanted) {
  if (!value) {
    throw std::invalid_argument(fmt::format("'{}' is not {}", abridged(text), wanted));
  }
  return std::move(*value);
}

}  // namespace

Asn asn_from(std::string_view text) {
  return or_refuse(parse_asn(text), text, "an AS such as 64500, AS64500 or 1.10, up to 4294967295");
}

Address address_from(std::string_view text) {
  return or_refuse(parse_address(text), text, "an IP address");
}

Bytes hex_from(std::string_view text) {
  return or_refuse(parse_hex(text), text, "octets in hexadecimal, two digits each");
}

std::uint32_t number_from(std::string_view text, std::uint32_t max) {
  std::optional<std::uint32_t> number = parse_number(text, max);
  if (lowercase(text.substr(0, 2)) == "0x") {
    std::uint32_t value = 0;
    const char* end = text.data() + text.size();
    const auto [stop, error] = std::from_chars(text.data() + 2, end, value, 16);
    if (error == std::errc() && stop == end && value <= max) {
      number = value;
    }
  }
  return number ? *number : or_refuse(number, text, fmt::format("a number from 0 to {}", max));
}

std::size_t choice_from(std::string_view text, const std::vector<std::string>& choices) {
  const auto found = std::ranges::find(choices, lowercase(text));
  if (found == choices.end()) {
    throw std::invalid_argument(
        fmt::format("'{}' is not a valid value{}", abridged(text), suggestion(text, choices)));
  }
  return static_cast<std::size_t>(found - choices.begin());
}

std::string name_from(std::string_view text) {
  constexpr std::size_t max_name = 64;
  const auto allowed = [](char letter) {
    return (letter >= 'a' && letter <= 'z') || (letter >= '0' && letter <= '9') || letter == '.' ||
           letter == '_' || letter == '-';
  };
  const bool valid = !text.empty() && text.size() <= max_name && text[0] != '.' && text[0] != '-' &&
                     std::ranges::all_of(lowercase(text), allowed);
  return or_refuse(valid ? std::optional<std::string>(text) : std::nullopt, text,
                   "a name: up to 64 of A-Z a-z 0-9 . _ -, not starting with . or -");
}

void Fields::error(std::string_view name, const std::string& cause) const {
  const XmlAttribute* attribute = element_.find(name);
  if (attribute != nullptr && attribute->refused) {
    return;
  }
  const std::string row =
      element_.case_line == 0 ? "" : fmt::format(" (for the case on line {})", element_.case_line);
  diagnostics_.error(attribute != nullptr ? attribute->value_at : element_.at, cause + row);
}

std::optional<fs::path> Fields::file(std::string_view name) const {
  return get(name, [this](std::string_view value) {
    fs::path path = element_.at.source->path.parent_path() / value;
    if (std::error_code ignored; !fs::is_regular_file(path, ignored)) {
      throw std::invalid_argument(fmt::format("there is no file {}", path.string()));
    }
    return path;
  });
}

std::string Fields::text(std::string_view name) const {
  const XmlAttribute* attribute = element_.find(name);
  return attribute != nullptr ? attribute->value : std::string();
}

bool Fields::flag(std::string_view name, bool otherwise) const {
  return get(name,
             [](std::string_view value) { return choice_from(value, {"false", "true"}) == 1; })
      .value_or(otherwise);
}

Bytes Fields::hex_text() const {
  try {
    return hex_from(element_.text);
  } catch (const std::invalid_argument& failure) {
    error({}, failure.what());
    return {};
  }
}

}  // namespace pathproof
