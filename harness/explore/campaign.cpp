#include "harness/explore/campaign.h"

#include "harness/history/drawing.h"

namespace pathproof::explore {
namespace {

constexpr std::size_t first_wave = 4;
constexpr std::size_t later_waves = 8;
constexpr std::size_t most_errors = 4;

constexpr std::size_t events_in_a_lane = 24;
constexpr std::size_t lone_events = 80;
constexpr std::size_t fewest_lanes = 8;
constexpr std::size_t most_lanes = 768;

// Of four batches, two are as wide as the budget allows, for speed; one is narrow, for more
// topologies; and one has lone changes, as a router may miss those and not a batch.
std::size_t lanes_for(std::size_t turn, const Budget& budget) {
  constexpr std::size_t least_topologies = 12;
  constexpr std::size_t narrowing = 12;
  const std::size_t wide = std::clamp<std::size_t>(
      budget.events.value_or(SIZE_MAX) / (least_topologies * events_in_a_lane), fewest_lanes,
      most_lanes);
  const std::array by_turn{wide, std::max(wide / narrowing, fewest_lanes), wide, std::size_t{1}};
  return by_turn.at(turn % by_turn.size());
}

Playing batch_for(std::size_t turn, std::uint64_t events_left, const Budget& budget,
                  const RunSettings& settings, const std::vector<Cause>& known) {
  const std::size_t number = turn * budget.shards + budget.shard - 1;
  const std::size_t lanes = lanes_for(turn, budget);
  const std::size_t events = lanes == 1 ? lone_events : lanes * events_in_a_lane;
  const BatchPlan plan{settings.seed, number, lanes, std::min<std::size_t>(events, events_left),
                       traits_to_avoid(known, settings.seed, number)};

  // An external router is not known to start afresh.
  return {.history = draw_history(settings.target.manifest, plan),
          .pace = {.every = lanes == 1 ? 32U : 10U, .last = 1},
          .with_fresh_copy = turn % 3 != 2 && settings.lab != LabKind::external,
          .known = known,
          .deadline = budget.deadline};
}

}  // namespace

Totals run_campaign(Labs& labs, Triage& triage, const Budget& budget,
                    const std::function<void(const Totals&)>& on_progress) {
  Totals totals;
  const auto count = [&](const Played& played) {
    totals.events += played.events;
    totals.batches += played.events > 0 ? 1 : 0;
    totals.explained += played.explained;
    add_to(totals.coverage, played.coverage);
    if (!played.error.empty()) {
      totals.errors.push_back(played.error);
    }
    on_progress(totals);
  };
  const std::uint64_t most_events = budget.events.value_or(UINT64_MAX);

  // A target that ends every lab at its start would never use up the events.
  std::size_t idle_waves = 0;
  for (std::size_t turn = 0; totals.events < most_events && !labs.interrupted() &&
                             totals.errors.size() < most_errors && idle_waves < 2 &&
                             (!budget.deadline || Clock::now() < *budget.deadline);) {
    std::vector<Playing> wave;
    const std::uint64_t before = totals.events;
    const std::size_t size = turn == 0 ? first_wave : later_waves;
    for (std::uint64_t planned = before; wave.size() < size && planned < most_events;) {
      wave.push_back(
          batch_for(turn++, most_events - planned, budget, labs.settings(), triage.known()));
      planned += wave.back().history.length();
    }

    triage.take(wave, labs.play_all(wave, count));
    idle_waves = totals.events == before ? idle_waves + 1 : 0;
  }
  return totals;
}

}  // namespace pathproof::explore
