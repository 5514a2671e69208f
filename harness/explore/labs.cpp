#include "harness/explore/labs.h"

#include "harness/explore/player.h"
#include "harness/run/runner.h"

namespace pathproof::explore {

std::vector<Played> Labs::play_all(const std::vector<Playing>& all,
                                   const std::function<void(const Played&)>& on_each) {
  std::vector<Played> outcomes(all.size());
  for (std::size_t i = 0; i < all.size(); ++i) {
    pool_.submit(
        isolation_for(settings_.lab, settings_.target.manifest.user),
        [&] {
          const bool too_late = all[i].deadline && Clock::now() > *all[i].deadline;
          return packed(too_late ? Played() : play(all[i], settings_));
        },
        [&, i](const std::optional<std::string>& output, const std::string& failure) {
          outcomes[i] = output ? unpacked(*output) : Played{.error = failure};
          if (on_each) {
            on_each(outcomes[i]);
          }
        });
  }
  pool_.finish();
  return outcomes;
}

std::optional<Result> Labs::run(const Scenario& scenario) {
  std::optional<Result> outcome;
  submit_job(pool_, jobs_for(scenario, settings_).at(0), settings_,
             [&](Result result) { outcome = std::move(result); });
  pool_.finish();
  return outcome;
}

}  // namespace pathproof::explore
