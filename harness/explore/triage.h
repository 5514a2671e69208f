// From symptoms to faults: confirms each, shrinks it, and has `run` fail the file that comes of it.
#pragma once

#include "harness/explore/labs.h"
#include "harness/explore/symptom_queue.h"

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
    // For a shrunk history that is taken for another form of an earlier find.
    std::function<void(const Cause&, const std::string& text)> on_alike;
    // For a confirmed symptom that an interrupt, or the deadline, kept from becoming a find.
    std::function<void(const Cause&, const std::string& text)> on_unfinished;
  };

  // `known` are faults from a baseline. At `deadline`, shrinking stops.
  Triage(Labs& labs, std::vector<Cause> known, std::optional<Clock::time_point> deadline,
         Hooks hooks)
      : labs_(labs),
        faults_(known),
        known_(std::move(known)),
        deadline_(deadline),
        hooks_(std::move(hooks)) {}

  void take(const History& batch, const Played& played);
  // Begins on waiting symptoms, until it works on `at_once`. The work goes on as the labs advance.
  void attend(std::size_t at_once);
  [[nodiscard]] bool busy() const { return !investigations_.empty() || !queue_.empty(); }

  // Those of the baseline, and those that have a file.
  [[nodiscard]] const std::vector<Cause>& faults() const { return faults_; }
  // With the other forms in which they were seen. Those are not shrunk, so most of their traits are
  // there by chance.
  [[nodiscard]] const std::vector<Cause>& known() const { return known_; }
  // Symptoms that a second run did not show, and those that there was no time for.
  [[nodiscard]] std::size_t unconfirmed() const { return unconfirmed_; }
  [[nodiscard]] std::size_t left_over() const { return queue_.passed_over(); }
  // The harness's own, which kept it from telling whether a symptom was a fault.
  [[nodiscard]] const std::vector<std::string>& errors() const { return errors_; }

 private:
  [[nodiscard]] bool out_of_time() const;
  [[nodiscard]] bool found_before(const Cause& cause) const;
  [[nodiscard]] bool stands_apart(const Example& half_shrunk) const;
  [[nodiscard]] std::string text_of(const Example& example) const;
  [[nodiscard]] std::optional<Symptom> like_sought(Played played, const Symptom& sought) const;
  void conclude(const std::string& rule, Task<bool>& investigation);

  // What these are given by reference outlives them: each is awaited at once.
  Task<Symptoms> try_all(const std::vector<History>& histories, const Symptom& sought, Pace pace);
  Task<std::optional<Example>> confirm(const Example& seen_once, Pace pace);
  Task<std::optional<Result>> run(const std::string& id, const std::string& text);
  Task<bool> fresh_copy_fails_too(const Example& example);
  Task<bool> report(const Example& example, bool fully_shrunk);
  Task<bool> investigate(Example seen_once);

  Labs& labs_;
  std::vector<Cause> faults_;
  std::vector<Cause> known_;
  std::optional<Clock::time_point> deadline_;
  Hooks hooks_;

  SymptomQueue queue_;
  std::map<std::string, Task<bool>> investigations_;  // By rule.
  std::vector<Cause> found_;
  bool any_failure_ = false;
  std::size_t unconfirmed_ = 0;
  std::vector<std::string> errors_;
};

}  // namespace pathproof::explore
