// Makes a failing history as simple as it can be, and still fail.
#pragma once

#include "harness/explore/playing.h"
#include "harness/explore/task.h"

namespace pathproof::explore {

// A history that ends with the round in which its symptom shows.
struct Example {
  History history;
  Symptom symptom;
};

// Plays each history, and gives the symptom that is like the one sought, if it has one.
using Symptoms = std::vector<std::optional<Symptom>>;
using Trial = std::function<Task<Symptoms>(const std::vector<History>&)>;

struct Shrunk {
  Example example;
  // With one more thing taken away it showed this known fault, so it is that one in another form.
  std::optional<Cause> leads_to;
  bool finished = true;
};

// It never settles for a known fault, which would hide the one that it began with. `gives_up` is
// asked between trials. What it is given by reference must outlive it.
Task<Shrunk> shrink(Example example, const Trial& trial, const std::vector<Cause>& known,
                    const std::function<bool()>& gives_up);

}  // namespace pathproof::explore
