#include "harness/explore/campaign.h"

#include "harness/history/drawing.h"

namespace pathproof::explore {
namespace {

constexpr std::size_t first_wave = 4;
constexpr std::size_t most_batches = 8;
constexpr std::size_t batches_while_shrinking = 4;
constexpr std::size_t most_investigations = 8;
constexpr std::size_t most_errors = 4;

constexpr std::size_t events_in_a_lane = 24;
constexpr std::size_t lone_events = 80;
constexpr std::size_t fewest_lanes = 8;
constexpr std::size_t most_lanes = 768;

// A wide batch gives the most events. A narrow one costs less, and so gives more topologies. One
// with a single lane has lone changes, as a router may miss those and not a batch.
std::size_t lanes_for(std::size_t turn, bool is_wide, const Budget& budget) {
  constexpr std::size_t least_topologies = 12;
  constexpr std::size_t narrowing = 16;
  const std::size_t wide = std::clamp<std::size_t>(
      budget.events.value_or(SIZE_MAX) / (least_topologies * events_in_a_lane), fewest_lanes,
      most_lanes);
  if (is_wide) {
    return wide;
  }
  return turn % 4 == 3 ? 1 : std::max(wide / narrowing, fewest_lanes);
}

Playing batch_for(std::size_t turn, bool is_wide, std::uint64_t events_left, const Budget& budget,
                  const RunSettings& settings, const Triage& triage) {
  const std::size_t number = turn * budget.shards + budget.shard - 1;
  const std::size_t lanes = lanes_for(turn, is_wide, budget);
  const std::size_t events = lanes == 1 ? lone_events : lanes * events_in_a_lane;
  const BatchPlan plan{settings.seed, number, lanes, std::min<std::size_t>(events, events_left),
                       traits_to_avoid(triage.faults(), settings.seed, number)};

  // An external router is not known to start afresh.
  return {.history = draw_history(settings.target.manifest, plan),
          .pace = {.every = lanes == 1 ? 32U : 10U, .last = 1},
          .with_fresh_copy = turn % 3 != 2 && settings.lab != LabKind::external,
          .known = triage.known(),
          .deadline = budget.deadline};
}

class Campaign {
 public:
  Campaign(WorkerLabs& labs, Triage& triage, const Budget& budget,
           const std::function<void(const Totals&)>& on_progress)
      : labs_(labs), triage_(triage), budget_(budget), on_progress_(on_progress) {}

  Totals run() {
    for (;;) {
      budget_.events ? take_turns() : go_side_by_side();
      if (batches_.empty() && !triage_.busy()) {
        std::ranges::copy(triage_.errors(), std::back_inserter(totals_.errors));
        return totals_;
      }
      labs_.advance();
    }
  }

 private:
  struct Batch {
    History history;
    bool is_wide = false;
    Task<std::vector<Played>> playing;
    std::optional<Played> outcome;
  };

  // A wave of batches, and then the triage of all their symptoms.
  void take_turns() {
    count_ended();
    if (std::ranges::all_of(batches_, [](const Batch& each) { return each.outcome.has_value(); })) {
      hand_over_ended();
      triage_.attend(1);
      if (!triage_.busy()) {
        draw_up_to(turn_ == 0 ? first_wave : most_batches);
      }
    }
  }

  // More symptoms are of little use while some wait, so shrinking gets the larger share.
  void go_side_by_side() {
    count_ended();
    hand_over_ended();
    const std::size_t places = labs_.places();
    triage_.attend(std::clamp<std::size_t>(places / 2, 1, most_investigations));
    draw_up_to(triage_.busy() ? std::min(places / 2, batches_while_shrinking)
                              : std::min(places, turn_ <= first_wave ? first_wave : most_batches));
  }

  // A target that ends every lab at its start would never use up the events.
  [[nodiscard]] bool is_over() const {
    return labs_.interrupted() || totals_.errors.size() >= most_errors ||
           barren_batches_ >= 2 * most_batches ||
           (budget_.deadline && Clock::now() >= *budget_.deadline);
  }

  // It keeps a core busy. Where it would be the only batch, narrow ones get their turn too.
  [[nodiscard]] bool has_room_for_wide() const {
    const bool has_company = labs_.places() > 1 && !triage_.busy();
    return std::ranges::none_of(batches_, &Batch::is_wide) && (has_company || turn_ % 2 == 0);
  }

  void draw_up_to(std::size_t count) {
    const std::uint64_t most_events = budget_.events.value_or(UINT64_MAX);
    for (std::uint64_t planned = totals_.events;
         batches_.size() < count && planned < most_events && !is_over();) {
      const bool is_wide = budget_.events ? turn_ % 2 == 0 : has_room_for_wide();
      const Playing playing =
          batch_for(turn_++, is_wide, most_events - planned, budget_, labs_.settings(), triage_);
      planned += playing.history.length();
      batches_.push_back({playing.history, is_wide, labs_.play_all({playing}), {}});
    }
  }

  void count_ended() {
    for (Batch& batch : batches_) {
      if (batch.outcome || !batch.playing.done()) {
        continue;
      }
      const Played& played = batch.outcome.emplace(std::move(batch.playing.take().at(0)));
      totals_.events += played.events;
      totals_.batches += played.events > 0 ? 1 : 0;
      totals_.explained += played.explained;
      add_to(totals_.coverage, played.coverage);
      if (!played.error.empty()) {
        totals_.errors.push_back(played.error);
      }
      on_progress_(totals_);
    }
  }

  void hand_over_ended() {
    std::erase_if(batches_, [&](const Batch& batch) {
      if (batch.outcome) {
        barren_batches_ = batch.outcome->events > 0 ? 0 : barren_batches_ + 1;
        triage_.take(batch.history, *batch.outcome);
      }
      return batch.outcome.has_value();
    });
  }

  WorkerLabs& labs_;
  Triage& triage_;
  const Budget& budget_;
  const std::function<void(const Totals&)>& on_progress_;

  Totals totals_;
  std::list<Batch> batches_;
  std::size_t turn_ = 0;
  std::size_t barren_batches_ = 0;  // In a row.
};

}  // namespace

Totals run_campaign(WorkerLabs& labs, Triage& triage, const Budget& budget,
                    const std::function<void(const Totals&)>& on_progress) {
  return Campaign(labs, triage, budget, on_progress).run();
}

}  // namespace pathproof::explore
