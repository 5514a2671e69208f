// Says why a variant fails: as its plain scenario does, or because of which change.
#pragma once

#include <list>

#include "harness/generate/narrowing.h"
#include "harness/generate/variants.h"
#include "harness/run/job.h"
#include "harness/run/pool.h"

namespace pathproof {

class VariantTriage {
 public:
  using Release = std::function<void(const Job&, Result)>;

  VariantTriage(const RunSettings& settings, Release release);

  // Releases the result at once, unless it is a variant's and something went wrong in it.
  void take(const Job& job, Result result);
  // Runs those variants again with fewer changes, and releases them.
  void explain(Pool& pool);
  // Releases what is left, as it is.
  void close();

 private:
  // The checks, by their place, and the kinds of finding that went wrong.
  using Wrongs = std::set<std::string>;

  struct Case {
    Job job;
    Result result;
    std::optional<Wrongs> own;  // Those that the plain scenario lacks, once that is known.
    std::optional<VariantMaker> maker;
    std::optional<Narrowing> narrowing;
  };

  // False if the case needs no further run.
  bool run_next(Case& each, Pool& pool);
  void run_with(const Changes& changes, Case& each, Pool& pool,
                std::function<void(const Wrongs&)> done);
  void conclude(Case& each);

  RunSettings settings_;
  Release release_;
  std::map<std::string, Wrongs> plain_wrongs_;  // By label.
  std::list<Case> cases_;
  std::vector<Changes> suspects_;
};

}  // namespace pathproof
