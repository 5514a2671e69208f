// Plays histories side by side, each in a worker with a lab of its own.
#pragma once

#include "harness/explore/playing.h"
#include "harness/run/pool.h"

namespace pathproof::explore {

class Labs {
 public:
  // At most `limit` at a time; with 0, as many as the machine can take.
  Labs(const RunSettings& settings, std::size_t limit)
      : settings_(settings), pool_(settings.lab == LabKind::external ? 1 : limit) {}

  // In the order given. After an interrupt, what had not ended comes back empty.
  std::vector<Played> play_all(const std::vector<Playing>& all,
                               const std::function<void(const Played&)>& on_each = {});
  // As `pathproof run` does it, with evidence. Nothing after an interrupt.
  std::optional<Result> run(const Scenario& scenario);

  [[nodiscard]] bool interrupted() const { return pool_.interrupted(); }
  [[nodiscard]] const RunSettings& settings() const { return settings_; }

 private:
  const RunSettings& settings_;
  Pool pool_;
};

}  // namespace pathproof::explore
