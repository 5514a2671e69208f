// Where histories and scenarios are played.
#pragma once

#include "harness/explore/playing.h"
#include "harness/explore/task.h"

namespace pathproof::explore {

class Labs {
 public:
  virtual ~Labs() = default;

  // In the order given. After an interrupt, what had not ended comes back empty.
  virtual Task<std::vector<Played>> play_all(std::vector<Playing> all) = 0;
  // As `pathproof run` does it, with evidence. Nothing after an interrupt.
  virtual Task<std::optional<Result>> run(Scenario scenario) = 0;

  [[nodiscard]] virtual bool interrupted() const = 0;
  [[nodiscard]] virtual const RunSettings& settings() const = 0;
};

}  // namespace pathproof::explore
