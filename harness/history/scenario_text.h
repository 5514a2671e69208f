// A history as a scenario file. What is played is what this writes, so a found file is the very
// thing that failed.
#pragma once

#include "harness/history/history.h"
#include "harness/scenario/checks.h"

namespace pathproof::explore {

struct Heading {
  std::string id;
  std::string title;
  std::string description;
};

// `checks` has the lines that follow each round, by its number.
std::string scenario_text(const History& history, const Heading& heading,
                          const std::map<std::uint32_t, std::string>& checks);

// For a check that the model or a fresh copy has made, or one on a session.
std::string check_text(const Check& check, std::string_view rule, const Setup& setup);

}  // namespace pathproof::explore
