// What tells one fault from another: the rule that it breaks, and what it takes to show it.
#pragma once

#include "harness/history/traits.h"

namespace pathproof::explore {

struct Cause {
  // Ids from the catalogue, the main one first; or a word such as "crash".
  std::string rule;
  Traits traits;

  // Whether it takes the whole lab with it, and so hides all else in its batch.
  [[nodiscard]] bool ends_lab() const;
  // Whether this fault could be all that is behind the other, whose history need not be shrunk.
  [[nodiscard]] bool explains(const Cause& other) const;
  // For two shrunk histories: whether the later one only shows this fault in another way.
  [[nodiscard]] bool same_fault_as(const Cause& later) const;

  // As in found/rfc6811-4-revalidate/ipv6. No two different faults have the same.
  [[nodiscard]] std::string scenario_id() const;
};

std::string to_string(const Cause& cause);
bool explained(const Cause& cause, const std::vector<Cause>& known);

// What an id says of its cause; nothing for the id of any other scenario.
std::optional<Cause> cause_in_id(std::string_view scenario_id);

// What a batch should leave out, so that these faults do not hide others.
Traits traits_to_avoid(const std::vector<Cause>& known, std::uint64_t seed, std::size_t batch);

}  // namespace pathproof::explore
