// A scenario with its incidental choices made otherwise, and its expectations kept.
#pragma once

#include <functional>

#include "harness/generate/survey.h"

namespace pathproof {

// How many variants the seed draws for a scenario.
constexpr std::size_t drawn_variants = 2;

class VariantMaker {
 public:
  // `fixed` are changes to leave out, beside those that the scenario names.
  VariantMaker(Scenario plain, std::uint64_t seed, Changes fixed = {});

  // Between them they have every change that the scenario allows, once, unless it excludes another.
  // A change is left out if `fits` refuses the scenario that has it alone.
  [[nodiscard]] std::vector<Scenario> drawn(
      const std::function<bool(const Scenario&)>& fits = {}) const;

  [[nodiscard]] bool allows(const Changes& changes) const;

  // It must allow them. Its id has their names, unless `name` is given.
  [[nodiscard]] Scenario with(const Changes& changes, const std::string& name = {}) const;

 private:
  [[nodiscard]] bool allows_alone(Change change) const;
  // Whether the change would show on the wire of a variant that has the others.
  [[nodiscard]] bool shows(Change change, const Changes& others) const;
  void renumber(Scenario& variant) const;
  void reprefix(Scenario& variant) const;

  std::shared_ptr<const Scenario> plain_;
  std::uint64_t seed_;
  Changes fixed_;
  Survey survey_;
};

}  // namespace pathproof
