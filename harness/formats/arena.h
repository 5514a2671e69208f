// Copies of many small things, which are all freed together.
#pragma once

#include <memory>
#include <memory_resource>

#include "speakers/wire/bytes.h"

namespace pathproof {

class Arena {
 public:
  explicit Arena(std::size_t usual_size)
      : memory_(std::make_unique<std::pmr::monotonic_buffer_resource>(usual_size)) {}

  // A copy stays where it is for as long as the arena lives, even if that is moved.
  ByteView keep(ByteView octets) { return {copy_of(octets), octets.size()}; }
  std::string_view keep(std::string_view text) { return {copy_of(std::span(text)), text.size()}; }

 private:
  template <class Octet>
  const Octet* copy_of(std::span<const Octet> octets) {
    auto* copy = static_cast<Octet*>(memory_->allocate(octets.size(), 1));
    std::copy_n(octets.data(), octets.size(), copy);  // ranges::copy goes octet by octet in GCC 12.
    return copy;
  }

  std::unique_ptr<std::pmr::monotonic_buffer_resource> memory_;
};

}  // namespace pathproof
