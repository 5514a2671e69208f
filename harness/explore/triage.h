// From symptoms to faults: confirms each, shrinks it, and has `run` fail the file that comes of it.
#pragma once

#include "harness/explore/labs.h"
#include "harness/explore/shrinker.h"

namespace pathproof::explore {

// A fault that `pathproof run` has shown in this very text.
struct Find {
  Cause cause;
  std::string text;
  Result result;
};

class Triage {
 public:
  struct Hooks {
    std::function<void(const std::string& line)> on_progress;
    std::function<void(Find)> on_find;
    // For a confirmed symptom that an interrupt kept from becoming a find.
    std::function<void(const Cause&, const std::string& text)> on_unfinished;
  };

  // `known` are faults from a baseline. Past `deadline`, a history is written as it then is.
  Triage(Labs& labs, std::vector<Cause> known, std::optional<Clock::time_point> deadline,
         Hooks hooks)
      : labs_(labs), known_(std::move(known)), deadline_(deadline), hooks_(std::move(hooks)) {}

  // The outcomes of these batches.
  void take(const std::vector<Playing>& batches, const std::vector<Played>& outcomes);

  [[nodiscard]] const std::vector<Cause>& known() const { return known_; }
  // Symptoms that a second run did not show, and those that there was no time for.
  [[nodiscard]] std::size_t unconfirmed() const { return unconfirmed_; }
  [[nodiscard]] std::size_t left_over() const { return left_over_; }

 private:
  // So that one rule's symptoms cannot take all the time if nothing comes of them.
  struct Effort {
    std::size_t in_vain = 0;
    std::size_t next_turn = 0;
  };

  [[nodiscard]] bool explained(const Cause& cause) const;
  [[nodiscard]] bool out_of_time() const;
  [[nodiscard]] Trial trial_for(const Symptom& sought, Pace pace);
  [[nodiscard]] std::string text_of(const Example& example) const;
  std::optional<Example> confirm(const Example& suspect, Pace pace);
  bool investigate(const Example& suspect);
  bool report(const Example& example);

  Labs& labs_;
  std::vector<Cause> known_;  // With those that were found, and their other guises.
  std::optional<Clock::time_point> deadline_;
  Hooks hooks_;

  std::vector<Cause> found_;
  std::map<std::string, Effort> efforts_;  // By rule.
  std::size_t turn_ = 0;
  std::size_t unconfirmed_ = 0;
  std::size_t left_over_ = 0;
};

}  // namespace pathproof::explore
