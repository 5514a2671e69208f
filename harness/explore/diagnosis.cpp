#include "harness/explore/diagnosis.h"

#include "harness/history/repair.h"
#include "harness/history/scenario_text.h"

namespace pathproof::explore {
namespace {

constexpr std::string_view advertise_rule = "rfc4271-9.2-advertise";

// The title says what a correct router does, as the titles of the suite do.
struct Blame {
  std::string_view rule;
  std::string_view title;
  bool certain = false;   // No missed event could be behind it.
  std::string_view also;  // A second rule.
};

// The router knows better than what it sends on this link, whatever event brought that about.
constexpr Blame not_the_best{"rfc4271-9.1.2-select",
                             "No neighbour is left with a route that is no longer the best", true};

Outlook outlook_after(const History& history, const Prefix& prefix) {
  return outlook_for(prefix, history.setup, Inputs(history));
}

// The checks that would stand in the failing one's place after another history.
std::vector<ModelCheck> checks_like(const Failure& failure, const History& other) {
  std::vector<ModelCheck> checks =
      checks_for(failure.prefix, outlook_after(other, failure.prefix), other.setup, failure.shown);
  std::erase_if(checks, [&](const ModelCheck& each) {
    return each.aspect != failure.check.aspect || each.neighbour != failure.check.neighbour;
  });
  return checks;
}

Blame blame_for_record(const RpkiEdit& edit, std::span<const Event> round) {
  const char* reset_rule = kind_of(edit) == VerdictKind::aspa
                               ? "8210bis-8.3-cache-reset"
                               : "rfc8210-8.3-cache-reset rfc6810-6.3-cache-reset";
  std::optional<Blame> blame;
  for_each<CacheChange>(round, [&](CacheChange change) {
    if (change == CacheChange::reset) {
      blame = {reset_rule, "After a Cache Reset, only the new records count"};
    } else if (change == CacheChange::restart) {
      blame = {reset_rule, "After the cache has restarted, only the new records count"};
    }
  });

  constexpr std::array by_kind{
      Blame{"aspa-5.2-authorized", "A route is judged by the ASPAs as they are now"},
      Blame{"rfc6811-4-revalidate", "A route is judged by the ROAs as they are now"},
      Blame{"rfc8205-5-revalidate", "A route is judged by the router keys as they are now"}};
  return blame.value_or(by_kind.at(code(kind_of(edit))));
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
  return edit != nullptr ? std::optional(blame_for_record(*edit, history.round(event.round)))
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

// The route that stands on the link, going by its whole path or else by the part that it came with.
const Export* source_of(const Update& seen, const LinkOutlook& link, const Failure& failure) {
  const Export* nearest = nullptr;
  for (const Export& each : link.exports) {
    if (each.as_path == seen.attributes.path()) {
      return &each;
    }
    const SeenRoute* given = failure.lab.wire().route(
        session_with(failure.history.setup, each.from).twin(), failure.prefix);
    if (given != nullptr && extends_path_of(seen, *given->update)) {
      nearest = &each;
    }
  }
  return nearest;
}

bool was_ever_received(const Update& seen, const Failure& failure) {
  const Setup& setup = failure.history.setup;
  return std::ranges::any_of(failure.lab.wire().history(failure.prefix),
                             [&](const RouteEvent& each) {
                               return each.update && each.sender.link < setup.neighbours.size() &&
                                      each.sender != session_with(setup, each.sender.link) &&
                                      extends_path_of(seen, *each.update);
                             });
}

// Whether it is the route that the target shows its observer.
bool is_best(const Update& seen, const Failure& failure) {
  const SeenRoute* shown = failure.lab.shown_to_observer(failure.prefix);
  if (shown == nullptr || shown->update->attributes.has(tag::ineligible)) {
    return false;
  }
  const std::vector<Asn> best = shown->update->attributes.path().flattened();
  const std::vector<Asn> sent = seen.attributes.path().flattened();
  return !best.empty() && best.size() - 1 <= sent.size() &&
         std::equal(best.rbegin(), best.rend() - 1, sent.rbegin());
}

// Where the route that stands now is allowed, a forbidden one stood there for a moment.
std::string_view rule_on_passing_route(const LinkOutlook& link) {
  const auto forbidden = std::ranges::find(link.exports, false, &Export::allowed);
  return forbidden != link.exports.end() ? forbidden->forbidden_by : "rfc4271-9.1.2-select";
}

Blame blame_on_link(const Failure& failure, const LinkOutlook& link, const SeenRoute* seen) {
  const Aspect aspect = failure.check.aspect;
  const bool received = seen != nullptr && was_ever_received(*seen->update, failure);
  // The observer is told of no route with a well-known community, and a route server may choose for
  // each client.
  const Traits traits = traits_of(failure.history);
  if (received && !traits.has(Trait::rs_client) && !is_best(*seen->update, failure) &&
      (!traits.has(Trait::well_known) ||
       failure.lab.shown_to_observer(failure.prefix) != nullptr)) {
    return not_the_best;
  }
  if (aspect == Aspect::agreement) {
    return {not_the_best.rule, "All neighbours are told of the same best route"};
  }
  if (seen == nullptr && !link.may_be_empty) {
    const SeenRoute* shown = failure.lab.shown_to_observer(failure.prefix);
    const Export* chosen = shown != nullptr ? source_of(*shown->update, link, failure) : nullptr;
    if (chosen != nullptr && chosen->forbidden_by == not_the_best.rule) {
      return {not_the_best.rule, "The better of two routes is chosen"};
    }
    return {advertise_rule, "A usable route is passed on"};
  }
  const Export* source = seen != nullptr ? source_of(*seen->update, link, failure) : nullptr;
  if (seen != nullptr && source == nullptr) {
    const auto allowed = std::ranges::find_if(link.exports, &Export::allowed);
    return received || allowed == link.exports.end()
               ? Blame{"rfc4271-9-withdraw", "Only a route that stands is passed on"}
               : Blame{allowed->path_rule, "A route is passed on with the right path"};
  }
  if (source != nullptr && !source->allowed()) {
    return {source->forbidden_by, "A route goes only where it may"};
  }
  if (source == nullptr ||
      (aspect == Aspect::route && source->as_path == seen->update->attributes.path())) {
    return {rule_on_passing_route(link), "A route that may not be passed on never is"};
  }

  if (aspect == Aspect::communities) {
    return {advertise_rule, "A route is passed on with its communities"};
  }
  if (aspect == Aspect::extra && !source->extra_rule.empty()) {
    return {source->extra_rule, "A route is passed on with the right attributes"};
  }
  if (aspect == Aspect::otc && !source->otc_rule.empty()) {
    return {source->otc_rule, "A route is passed on with the right OTC"};
  }
  if (aspect != Aspect::signatures) {
    return {source->path_rule, "A route is passed on with the right path"};
  }
  // To leave the signatures off is allowed, however much it looks like an older route.
  return source->secure_path && !seen->update->attributes.bgpsec_path
             ? Blame{"rfc8205-4.1-signed-stays-signed", "A signed route stays signed", true}
             : Blame{source->signing_rule, "A route is passed on with the right signatures"};
}

Blame blame_for_present(const Failure& failure, const Outlook& outlook) {
  const ModelCheck& failed = failure.check;
  const Setup& setup = failure.history.setup;
  // A route that goes the wrong way may show that its verdict is to blame.
  for (const Verdict& verdict : outlook.verdicts) {
    if (failed.on_verdict()
            ? verdict.from == failed.neighbour && code(verdict.kind) == code(failed.aspect)
            : failure.shown.contains(verdict.kind) &&
                  failure.lab.fails(check_for(failure.prefix, verdict, setup))) {
      return {verdict.rule, "A route gets the right verdict"};
    }
  }

  const SeenRoute* seen =
      failure.lab.wire().route(session_with(setup, failed.neighbour), failure.prefix);
  if (outlook.retains && seen == nullptr) {
    return {"rfc4724-4.2-retain", "A neighbour's routes last through its restart"};
  }
  return blame_on_link(failure,
                       *std::ranges::find(outlook.links, failed.neighbour, &LinkOutlook::to), seen);
}

// A route that is to be treated as withdrawn must not end its session.
std::string_view rule_on_session(const History& history, std::size_t link) {
  std::string_view rule;
  const std::span<const Event> last = history.round(history.rounds());
  for_each<RouteChange>(last, [&](const RouteChange& change) {
    rule = rule.empty() && change.from == link ? refusal_of(change, history.setup) : rule;
  });
  return rule.empty() ? "rfc4271-8.2.2-establish" : rule;
}

// It shows the reader what the last step changed.
std::string check_before(const Failure& failure) {
  const History& history = failure.history;
  const History earlier = history.until(failure.round - 1);
  const std::vector<ModelCheck> checks = checks_like(failure, earlier);
  const bool offered = Inputs(earlier).offers.contains(failure.prefix);
  return offered && checks.size() == 1 ? check_text(checks[0].check, {}, history.setup) : "";
}

}  // namespace

Symptom diagnose(const Failure& failure) {
  const History& history = failure.history;
  Blame blame = blame_for_present(failure, outlook_after(history, failure.prefix));
  if (!blame.certain) {
    blame = missed_event(failure).value_or(blame);
  }

  const CheckResult result = failure.lab.judge(failure.check.check);
  const std::string rule =
      fmt::format("{}{}{}", blame.rule, blame.also.empty() ? "" : " ", blame.also);
  return {.cause = {rule, traits_of(history)},
          .round = failure.round,
          .prefix = failure.prefix,
          .size = static_cast<std::uint32_t>(history.events.size()),
          .title = std::string(blame.title),
          .detail = fmt::format("The last check observed: {}.", result.observed),
          .check = check_text(failure.check.check, rule, history.setup),
          .check_before = check_before(failure)};
}

bool follows_from_known_miss(const History& narrowed, const Prefix& prefix,
                             const std::vector<Cause>& known) {
  const Traits traits = traits_of(narrowed);
  const std::vector<Verdict> verdicts = outlook_after(narrowed, prefix).verdicts;
  for (std::size_t i = narrowed.round(0).size(); i < narrowed.events.size(); ++i) {
    const Event& event = narrowed.events[i];
    const auto* edit = std::get_if<RpkiEdit>(&event.what);
    if (edit != nullptr &&
        explained({std::string(blame_for_record(*edit, narrowed.round(event.round)).rule), traits},
                  known) &&
        outlook_after(without(narrowed, i, true), prefix).verdicts != verdicts) {
      return true;
    }
  }
  return false;
}

// The finding is what fails the scenario. Its check is there to say what was to be.
Symptom symptom_of(const Finding& finding, const History& history) {
  const Cause cause{finding.kind, traits_of(history)};
  const Inputs inputs(history);
  const std::size_t lost = finding.pointer.link.value_or(0);
  const std::size_t link = lost < inputs.up.size() && inputs.up[lost]
                               ? lost
                               : std::ranges::find(inputs.up, true) - inputs.up.begin();
  const bool any_up = link < inputs.up.size();
  const Check check{
      .alternatives = {ExpectSession{session_with(history.setup, any_up ? link : 0), any_up}}};

  return {
      .cause = cause,
      .size = static_cast<std::uint32_t>(history.events.size()),
      .title = cause.ends_lab() ? "The router lives, and keeps its sessions"
                                : fmt::format("What the router sends keeps {}", finding.kind),
      .detail = fmt::format("It ended with: {}.", finding.text.substr(0, finding.text.find('\n'))),
      .check = check_text(check, cause.ends_lab() && any_up ? rule_on_session(history, link) : "",
                          history.setup)};
}

}  // namespace pathproof::explore
