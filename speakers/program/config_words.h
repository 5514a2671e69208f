// The words of one line of a configuration file, read in order. Every reader throws
// std::invalid_argument with the cause.
#pragma once

#include "speakers/wire/asn.h"
#include "speakers/wire/prefix.h"

namespace pathproof {

class ConfigWords {
 public:
  explicit ConfigWords(std::string_view line);  // A word that starts with # starts a comment.

  [[nodiscard]] bool more() const { return next_ < words_.size(); }
  void expect_end() const;

  std::string word(std::string_view what);
  std::uint32_t number(std::uint32_t least, std::uint32_t most);
  Asn as(bool zero_too = false);
  Address address();
  Prefix prefix();
  // An address, and a port or else 0.
  Endpoint endpoint();
  // True for `yes`, or for no word at all.
  bool flag();
  std::size_t choice(const std::vector<std::string>& choices);
  // The rest of the line, which must not be empty. For each choice, whether it is there.
  std::vector<bool> choices(const std::vector<std::string>& choices);

  template <Keyworded Enum>
  Enum keyword() {
    return static_cast<Enum>(choice(keywords_of<Enum>()));
  }

 private:
  std::vector<std::string> words_;
  std::size_t next_ = 0;
};

}  // namespace pathproof
