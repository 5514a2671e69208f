// The choices that drawing is made of. Private to this folder.
#pragma once

#include "harness/history/drawing.h"

namespace pathproof::explore {

class Dice : public Draws {
 public:
  Dice(const BatchPlan& plan, Traits avoided)
      : Draws(plan.seed, std::to_string(plan.number), "history"), avoided_(avoided) {}

  [[nodiscard]] bool allows(Traits traits) const { return !(traits & avoided_).any(); }
  bool one_in(std::size_t chances) { return below(chances) == 0; }
  bool one_in(std::size_t chances, Trait trait) { return one_in(chances) && allows({trait}); }

  template <class List>
  List::value_type pick(const List& list) {
    return list.at(below(list.size()));
  }
  template <class Value>
  Value among(std::initializer_list<Value> values) {
    return pick(std::vector(values));
  }

 private:
  Traits avoided_;
};

// Gives out AS numbers, each once: small, large, and large ones that look like small ones.
class AsNumbers {
 public:
  explicit AsNumbers(Dice& dice) : dice_(dice) {}

  Asn next();
  Asn next_small() { return Asn{++last_}; }

 private:
  Dice& dice_;
  std::uint32_t last_ = 1000;
  std::vector<std::uint32_t> edges_{1,      23455,         32768,         65534,
                                    131072, 2'147'483'647, 2'147'483'648, 4'294'967'294};
};

// Those in which the target can both take and send what the setup needs.
Families families_for(const Setup& setup, const Manifest& manifest);
Setup draw_setup(const Manifest& manifest, Dice& dice, AsNumbers& numbers);

}  // namespace pathproof::explore
