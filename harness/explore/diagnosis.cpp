#include "harness/explore/diagnosis.h"

#include "harness/history/scenario_text.h"

namespace pathproof::explore {
namespace {

constexpr std::string_view advertise_rule = "rfc4271-9.2-advertise";

// The router knows better than what it sends on this link, whatever event brought that about.
constexpr Blame not_the_best{"rfc4271-9.1.2-select",
                             "No neighbour is left with a route that is no longer the best", true};

// The route that stands on the link, going by its whole path or else by the part that it came with.
// If that part fits an allowed route too, only the path is surely wrong.
const Export* source_of(const Update& seen, const LinkOutlook& link, const Failure& failure) {
  const Export* nearest = nullptr;
  for (const Export& each : link.exports) {
    if (each.as_path == seen.attributes.path()) {
      return &each;
    }
    const SeenRoute* given = failure.lab.wire().route(
        session_with(failure.history.setup, each.from).twin(), failure.prefix);
    if (given != nullptr && extends_path_of(seen, *given->update) &&
        (nearest == nullptr || !nearest->allowed())) {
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
          .check_before = check_before(failure),
          .rpki_rules = rpki_rules_behind(history, failure.prefix)};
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
