#include "harness/explore/missed_events.h"

namespace pathproof::explore {
namespace {

Blame blame_for_update(VerdictKind kind) {
  constexpr std::array by_kind{
      Blame{"aspa-5.2-authorized", "A route is judged by the ASPAs as they are now"},
      Blame{"rfc6811-4-revalidate", "A route is judged by the ROAs as they are now"},
      Blame{"rfc8205-5-revalidate", "A route is judged by the router keys as they are now"}};
  return by_kind.at(code(kind));
}

std::string_view reload_rule(VerdictKind kind) {
  return kind == VerdictKind::aspa ? "8210bis-8.3-cache-reset"
                                   : "rfc8210-8.3-cache-reset rfc6810-6.3-cache-reset";
}

std::optional<CacheChange> cache_change_in(std::span<const Event> round) {
  std::optional<CacheChange> found;
  for_each<CacheChange>(round, [&](CacheChange change) { found = change; });
  return found;
}

// After a lost connection a router need not reload, so that counts as an update.
Blame blame_for_record(VerdictKind kind, std::span<const Event> round) {
  const std::optional<CacheChange> change = cache_change_in(round);
  if (change == CacheChange::reset) {
    return {reload_rule(kind), "After a Cache Reset, only the new records count"};
  }
  if (change == CacheChange::restart) {
    return {reload_rule(kind), "After the cache has restarted, only the new records count"};
  }
  return blame_for_update(kind);
}

// Nothing for an event that only adds a route: to miss that is no fault of state.
std::optional<Blame> blame_for_missing(const Event& event, const History& history) {
  if (const auto* change = std::get_if<RouteChange>(&event.what)) {
    if (!change->offer) {
      return Blame{"rfc4271-9-withdraw", "A route that was withdrawn stays away"};
    }
    const bool replaces =
        Inputs(history.until(event.round - 1)).offer(change->from, change->prefix) != nullptr;
    return replaces ? std::optional(Blame{"rfc4271-9-replace",
                                          "A neighbour's new route replaces all of its old one",
                                          false, refusal_of(*change, history.setup)})
                    : std::nullopt;
  }
  if (const auto* change = std::get_if<SessionChange>(&event.what)) {
    const bool graceful = history.setup.neighbours[change->with].graceful_restart;
    if (graceful && change->step == SessionStep::up) {
      return Blame{"rfc4724-4.2-remove-stale",
                   "After a restart, only the routes that came again stay"};
    }
    const bool ends = change->step != SessionStep::up && change->step != SessionStep::refresh &&
                      (!graceful || change->step != SessionStep::close);
    return ends ? std::optional(
                      Blame{"rfc4271-8.2.2-session-loss", "Nothing of a session outlives it"})
                : std::nullopt;
  }
  const auto* edit = std::get_if<RpkiEdit>(&event.what);
  return edit != nullptr
             ? std::optional(blame_for_record(kind_of(*edit), history.round(event.round)))
             : std::nullopt;
}

bool takes_away(const Event& event) {
  const auto* change = std::get_if<RouteChange>(&event.what);
  return change != nullptr ? !change->offer : std::holds_alternative<SessionChange>(event.what);
}

// Without that event; or with `and_later`, without all changes of its kind of record from then on.
History without(History history, std::size_t index, bool and_later) {
  const Event gone = history.events[index];
  history.events.erase(history.events.begin() + static_cast<std::ptrdiff_t>(index));
  const auto* edit = std::get_if<RpkiEdit>(&gone.what);
  std::erase_if(history.events, [&](const Event& event) {
    const auto* other = std::get_if<RpkiEdit>(&event.what);
    return and_later && edit != nullptr && other != nullptr && event.round >= gone.round &&
           kind_of(*other) == kind_of(*edit);
  });
  return history;
}

}  // namespace

Outlook outlook_after(const History& history, const Prefix& prefix) {
  return outlook_for(prefix, history.setup, Inputs(history));
}

std::vector<ModelCheck> checks_like(const Failure& failure, const History& other) {
  std::vector<ModelCheck> checks =
      checks_for(failure.prefix, outlook_after(other, failure.prefix), other.setup, failure.shown);
  std::erase_if(checks, [&](const ModelCheck& each) {
    return each.aspect != failure.check.aspect || each.neighbour != failure.check.neighbour;
  });
  return checks;
}

std::optional<Blame> missed_event(const Failure& failure) {
  constexpr std::size_t most_looked_back = 24;
  const History& history = failure.history;
  const std::size_t first = history.events.size() - std::min(history.length(), most_looked_back);
  const auto fits = [&](const History& other) {
    const std::vector<ModelCheck> checks = checks_like(failure, other);
    return !checks.empty() && std::ranges::all_of(checks, [&](const ModelCheck& each) {
      return failure.lab.judge(each.check).outcome == Outcome::pass;
    });
  };

  // To miss that a route has gone cannot leave a router with no route at all.
  const bool shows_any =
      failure.lab.shown_to_observer(failure.prefix) != nullptr ||
      failure.lab.wire().route(session_with(history.setup, failure.check.neighbour),
                               failure.prefix) != nullptr;

  for (std::size_t i = history.events.size(); i-- > first;) {
    const std::optional<Blame> blame = blame_for_missing(history.events[i], history);
    if (blame && (shows_any || !takes_away(history.events[i])) &&
        (fits(without(history, i, false)) || fits(without(history, i, true)))) {
      return blame;
    }
  }
  return std::nullopt;
}

std::set<std::string> rpki_rules_behind(const History& narrowed, const Prefix& prefix) {
  const Outlook present = outlook_after(narrowed, prefix);
  std::set<std::string> rules;
  for (std::size_t i = narrowed.round(0).size(); i < narrowed.events.size(); ++i) {
    const Event& event = narrowed.events[i];
    const auto* edit = std::get_if<RpkiEdit>(&event.what);
    if (edit == nullptr) {
      continue;
    }

    std::set own{std::string(blame_for_update(kind_of(*edit)).rule)};
    if (cache_change_in(narrowed.round(event.round))) {
      own.emplace(reload_rule(kind_of(*edit)));
    }
    if (!std::ranges::includes(rules, own) &&
        (outlook_after(without(narrowed, i, false), prefix) != present ||
         outlook_after(without(narrowed, i, true), prefix) != present)) {
      rules.merge(own);
    }
  }
  return rules;
}

}  // namespace pathproof::explore
