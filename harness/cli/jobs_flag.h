// --jobs, which several commands have.
#pragma once

#include <CLI/App.hpp>

namespace pathproof {

inline void add_jobs(CLI::App& app, std::size_t& jobs) {
  constexpr std::size_t max_jobs = 1024;
  app.add_option("-j,--jobs", jobs, "The most to do at once [enough to keep the cores busy]")
      ->check(CLI::Range(std::size_t{1}, max_jobs).description(""));
}

}  // namespace pathproof
