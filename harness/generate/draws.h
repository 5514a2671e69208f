// Random choices that follow from a run's seed and a scenario's id, the same on every machine.
#pragma once

#include <random>

#include "speakers/crypto/digest.h"
#include "speakers/wire/text.h"

namespace pathproof {

class Draws {
 public:
  // Each purpose has draws of its own, so that one change does not alter what another does.
  Draws(std::uint64_t seed, std::string_view id, std::string_view purpose)
      : random_(Reader(sha256(as_bytes(fmt::format("{} {} {}", seed, id, purpose))), "a digest")
                    .u32()) {}

  std::uint32_t below(std::size_t limit) { return static_cast<std::uint32_t>(random_() % limit); }
  bool coin() { return below(2) == 0; }

 private:
  std::mt19937 random_;
};

}  // namespace pathproof
