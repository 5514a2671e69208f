#include "harness/history/lane.h"
#include "harness/history/repair.h"

namespace pathproof::explore {
namespace {

class BatchDrawing {
 public:
  BatchDrawing(const Manifest& manifest, const BatchPlan& plan)
      : plan_(plan),
        dice_(plan, plan.avoided | traits_beyond(manifest)),
        numbers_(dice_),
        history_{draw_setup(manifest, dice_, numbers_), {}},
        inputs_(history_.setup),
        // A router may stay idle for twice as long after each flap.
        flaps_left_(manifest.idle > Duration() ? 1 : 4) {
    for (std::uint32_t number = 0; number < plan.lanes; ++number) {
      lanes_.emplace_back(number, plan.lanes == 1, history_.setup,
                          families_for(history_.setup, manifest), dice_, numbers_);
      lanes_.back().large_communities = manifest.has(Feature::large_communities);
    }
  }

  History draw() {
    for (std::uint32_t lane = 0; lane < lanes_.size(); ++lane) {
      for (std::size_t count = dice_.below(4); count > 0; --count) {
        add_all(lane, lanes_[lane].record_change(inputs_));
      }
    }
    // Where much is avoided, a round has few events or none.
    constexpr std::size_t slack = 8;
    const std::size_t most_rounds = slack * (plan_.events / plan_.lanes + slack);
    while (drawn_ < plan_.events && round_ < most_rounds) {
      ++round_;
      draw_round();
    }
    return repaired(std::move(history_));
  }

 private:
  bool add(std::uint32_t lane, decltype(Event::what) what) {
    Event event{round_, lane, std::move(what)};
    if (drawn_ == plan_.events || !repair(event, history_.setup, inputs_) ||
        !dice_.allows(traits_of(event, history_.setup, inputs_)) || !inputs_.apply(event)) {
      return false;
    }
    history_.events.push_back(std::move(event));
    drawn_ += round_ > 0 ? 1 : 0;
    return true;
  }

  bool add_all(std::uint32_t lane, const Lane::Changed& changes) {
    return std::ranges::count_if(changes, [&](const auto& what) { return add(lane, what); }) > 0;
  }

  // In a round of routes alone, the judge can also tell if a bad route was passed on for a moment.
  void draw_round() {
    const bool alone = lanes_.size() == 1;
    if (round_ > 2 && (change_session(alone ? 12 : 5) || ask_for_refresh(alone ? 24 : 12))) {
      return;
    }

    const bool routes_only = round_ == 1 || dice_.one_in(4);
    const std::optional<VerdictKind> only = draw_only_kind();
    bool any_record = false;
    for (std::uint32_t lane = 0; lane < lanes_.size(); ++lane) {
      if (!routes_only && dice_.coin() &&
          add_all(lane, lanes_[lane].record_change(inputs_, only))) {
        any_record = true;
      } else {
        add_all(lane, lanes_[lane].route_change(inputs_));
      }
    }
    if (any_record) {
      change_cache(alone, only);
    }
  }

  // A router that misses one kind of record may judge all its routes again for another. So most
  // rounds have only one kind.
  std::optional<VerdictKind> draw_only_kind() {
    const std::set<VerdictKind>& kinds = history_.setup.validated;
    if (kinds.empty() || dice_.one_in(4)) {
      return std::nullopt;
    }
    return dice_.pick(std::vector(kinds.begin(), kinds.end()));
  }

  void change_cache(bool alone, std::optional<VerdictKind> only) {
    const Neighbour neighbour = dice_.pick(history_.setup.neighbours);
    if (!alone && only == VerdictKind::aspa && neighbour.external() && dice_.one_in(4)) {
      add(every_lane, lanes_[dice_.below(lanes_.size())].aspa_of(neighbour.as));
    }

    // A router takes its Retry Interval to come back, which is at least a second.
    if (dice_.one_in(alone ? 16 : 8) && !cache_was_away_) {
      cache_was_away_ =
          add(every_lane, dice_.among({CacheChange::reconnect, CacheChange::restart}));
    } else if (dice_.one_in(6)) {
      add(every_lane, CacheChange::reset);
    }
  }

  bool change_session(std::size_t chances) {
    const auto down = std::ranges::find(inputs_.up, false);
    if (down != inputs_.up.end()) {
      const auto with = static_cast<std::size_t>(down - inputs_.up.begin());
      return dice_.one_in(3) && add(every_lane, SessionChange{with, SessionStep::up});
    }
    if (!dice_.one_in(chances)) {
      return false;
    }

    SessionChange change{dice_.below(inputs_.up.size()),
                         dice_.among({SessionStep::cease, SessionStep::close, SessionStep::reopen,
                                      SessionStep::reopen})};
    // A restart has the most to go wrong.
    if (!inputs_.retained.empty() && dice_.coin()) {
      change = {std::next(inputs_.retained.begin(), dice_.below(inputs_.retained.size()))->first,
                SessionStep::close};
    }

    const Setup& setup = history_.setup;
    const bool must_sign = setup.may_drop_unsigned && setup.rejected.contains(VerdictKind::bgpsec);
    const Capabilities before = inputs_.capabilities[change.with];
    change.capabilities =
        must_sign ? before : Capabilities{!before.bgpsec, !before.four_octet || dice_.coin()};
    const bool flaps = flaps_left_ > 0 && add(every_lane, change);
    flaps_left_ -= flaps ? 1 : 0;
    return flaps;
  }

  bool ask_for_refresh(std::size_t chances) {
    if (refreshes_left_ == 0 || inputs_.offers.empty() || !dice_.one_in(chances)) {
      return false;
    }
    const auto route = std::next(inputs_.offers.begin(), dice_.below(inputs_.offers.size()));
    const SessionChange change{.with = dice_.below(inputs_.up.size()),
                               .step = SessionStep::refresh,
                               .family = route->first.family()};
    const bool asks = !route->second.empty() && add(every_lane, change);
    refreshes_left_ -= asks ? 1 : 0;
    return asks;
  }

  BatchPlan plan_;
  Dice dice_;
  AsNumbers numbers_;
  History history_;
  Inputs inputs_;
  std::vector<Lane> lanes_;

  std::uint32_t round_ = 0;
  std::size_t drawn_ = 0;
  std::size_t flaps_left_;
  std::size_t refreshes_left_ = 4;  // Each has the target send its whole table.
  bool cache_was_away_ = false;
};

}  // namespace

History draw_history(const Manifest& manifest, const BatchPlan& plan) {
  return BatchDrawing(manifest, plan).draw();
}

}  // namespace pathproof::explore
