#include "speakers/program/config_words.h"

namespace pathproof {
namespace {

[[noreturn]] void refuse_word(std::string_view word, std::string_view what) {
  throw std::invalid_argument(fmt::format("'{:.60}' is not {}", word, what));
}

}  // namespace

ConfigWords::ConfigWords(std::string_view line) {
  constexpr char first_printable = ' ';
  if (std::ranges::any_of(trimmed(line), [](char letter) {
        return static_cast<unsigned char>(letter) < first_printable && letter != '\t';
      })) {
    throw std::invalid_argument("the line has a control character; the file must be UTF-8 text");
  }
  words_ = split_list(line);
  words_.erase(
      std::ranges::find_if(words_, [](const std::string& word) { return word.starts_with('#'); }),
      words_.end());
}

void ConfigWords::expect_end() const {
  if (more()) {
    throw std::invalid_argument(fmt::format("'{:.60}' is one word too many", words_[next_]));
  }
}

std::string ConfigWords::word(std::string_view what) {
  if (!more()) {
    throw std::invalid_argument(fmt::format("the line ends where {} should be", what));
  }
  return words_[next_++];
}

std::uint32_t ConfigWords::number(std::uint32_t least, std::uint32_t most) {
  const std::string what = fmt::format("a number from {} to {}", least, most);
  const std::string text = word(what);
  const auto value = parse_number(text, most);
  if (!value || *value < least) {
    refuse_word(text, what);
  }
  return *value;
}

Asn ConfigWords::as(bool zero_too) {
  const std::string text = word("an AS number");
  const auto value = parse_asn(text);
  if (!value || (*value == as_zero && !zero_too)) {
    refuse_word(text, value ? "an AS that a router can have" : "an AS number");
  }
  return *value;
}

Address ConfigWords::address() {
  const std::string text = word("an address");
  const auto value = parse_address(text);
  if (!value) {
    refuse_word(text, "an IP address");
  }
  return *value;
}

Prefix ConfigWords::prefix() {
  return parse_prefix(word("a prefix"));
}

Endpoint ConfigWords::endpoint() {
  return {address(), static_cast<std::uint16_t>(more() ? number(1, UINT16_MAX) : 0)};
}

bool ConfigWords::flag() {
  return !more() || choice({"yes", "no"}) == 0;
}

std::size_t ConfigWords::choice(const std::vector<std::string>& choices) {
  const std::string what = "one of " + joined(choices, ", ");
  const std::string text = word(what);
  const auto found = std::ranges::find(choices, text);
  if (found == choices.end()) {
    refuse_word(text, what);
  }
  return static_cast<std::size_t>(found - choices.begin());
}

std::vector<bool> ConfigWords::choices(const std::vector<std::string>& choices) {
  std::vector<bool> given(choices.size());
  do {
    given[choice(choices)] = true;
  } while (more());
  return given;
}

}  // namespace pathproof
