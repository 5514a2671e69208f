#include "harness/explore/model_watch.h"

#include "harness/explore/diagnosis.h"

namespace pathproof::explore {

void ModelWatch::take(std::uint32_t round, CoverageCounter& coverage) {
  round_ = round;
  bool routes_only = true;
  bool on_session = false;
  std::set<Prefix> touched;
  for (const Event& event : history_.round(round)) {
    if (round > 0) {
      coverage.count(event, history_.setup, inputs_);
    }
    inputs_.apply(event);
    if (const auto* change = std::get_if<RouteChange>(&event.what)) {
      prefixes_.try_emplace(change->prefix);
      touched.insert(change->prefix);
    } else {
      routes_only = false;
      on_session = std::holds_alternative<SessionChange>(event.what);
    }
  }

  for (auto& [prefix, watched] : prefixes_) {
    if (routes_only && !touched.contains(prefix)) {
      continue;
    }
    if (Outlook now = outlook_for(prefix, history_.setup, inputs_); now != watched.outlook) {
      coverage.count(watched.outlook, now);
      watched.outlook = std::move(now);
      watched.judged_at.reset();
    } else if (on_session) {
      watched.judged_at.reset();  // A session that is reopened starts empty, with no message.
    }
  }
}

void ModelWatch::judge(const Prefix& prefix, Watched& watched) const {
  const std::size_t messages = lab_.wire().history(prefix).size();
  if (std::exchange(watched.judged_at, messages) == messages) {
    return;
  }

  watched.failing.reset();
  for (ModelCheck& each : checks_for(prefix, watched.outlook, history_.setup, shown_)) {
    if (lab_.fails(each)) {
      watched.failing = std::move(each);
      return;
    }
  }
}

bool ModelWatch::holds() {
  return std::ranges::all_of(prefixes_, [this](auto& entry) {
    auto& [prefix, watched] = entry;
    if (!watched.reported) {
      judge(prefix, watched);
    }
    return watched.reported || !watched.failing;
  });
}

std::vector<Symptom> ModelWatch::end_round() {
  std::vector<Symptom> symptoms;
  for (auto& [prefix, watched] : prefixes_) {
    judge(prefix, watched);
    if (watched.failing && !watched.reported) {
      const History narrowed = narrowed_to(history_, prefix).until(round_);
      symptoms.push_back(diagnose({narrowed, round_, prefix, *watched.failing, lab_, shown_}));
    }
    watched.reported = watched.failing.has_value();
  }
  return symptoms;
}

std::set<Prefix> ModelWatch::comparable() const {
  std::set<Prefix> all;
  for (const auto& [prefix, watched] : prefixes_) {
    if (!watched.failing && !watched.outlook.tied) {
      all.insert(prefix);
    }
  }
  return all;
}

}  // namespace pathproof::explore
