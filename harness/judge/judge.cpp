#include "harness/judge/judge.h"

#include "harness/judge/attribution.h"
#include "harness/judge/transients.h"
#include "harness/scenario/vacuity.h"

namespace pathproof {
namespace {

// Less is better. If no alternative holds and one could not be observed, that one might have held.
auto rank(const Observation& seen) {
  const bool failed = seen.result.outcome == Outcome::fail;
  return std::tuple(seen.result.outcome, failed ? !seen.result.cut_off : !seen.conclusive);
}

void mark_cut_off(Observation& seen, Outcome outcome, const std::string& why) {
  CheckResult& result = seen.result;
  result = {.on_target = result.on_target,
            .outcome = outcome,
            .cut_off = true,
            .subject = result.subject,
            .expected = result.expected,
            .observed = "not observed: " + why};
  seen.could_be_slow = false;
}

// What was wrong with the route that this UPDATE passes on, when the sender received it.
std::vector<Breach> faults_on_arrival(const Update& update, SessionId sender,
                                      const Snapshot& snapshot) {
  const RouteEvent* input =
      update.announced.empty() ? nullptr : last_input(snapshot, sender, update.announced[0]);
  if (input == nullptr || !input->update || !extends_path_of(update, *input->update)) {
    return {};
  }
  return audit_update(*input->update, snapshot.receiving(input->sender));
}

bool asks_only_for_options(const Check& check, const Catalogue& catalogue) {
  return !check.requirements.empty() &&
         std::ranges::all_of(check.requirements, [&](const std::string& id) {
           return catalogue.at(id).level == Level::may;
         });
}

}  // namespace

Judge::Judge(const Scenario& scenario, const Catalogue& catalogue, JudgeOptions options,
             KeyTable keys)
    : catalogue_(catalogue),
      options_(options),
      keys_(std::move(keys)),
      cannot_fail_(checks_that_cannot_fail(scenario)) {
  const Topology& topology = *scenario.topology;
  for (const Announce* announce : scenario.steps_of<Announce>()) {
    originated_.emplace(topology.end(announce->sessions.at(0)).router, announce->prefix);
    if (announce->forgery) {
      scripted_.insert(announce->sessions.begin(), announce->sessions.end());
    }
  }
  for (const Send* send : scenario.steps_of<Send>()) {
    scripted_.insert(send->session);
    sent_raw_octets_.insert(topology.end(send->session.twin()).router);
  }
  for (const Check* check : scenario.steps_of<Check>()) {
    const auto* session = std::get_if<ExpectSession>(&check->alternatives.at(0));
    if (session != nullptr && session->up && asks_only_for_options(*check, catalogue)) {
      optional_links_.insert(session->subject.link);
    }
  }
}

CheckResult Judge::judge(const Check& check, const Snapshot& snapshot) const {
  return conclude(check, snapshot, observe(check, snapshot));
}

CheckResult Judge::judge_load(const Check& check, const Snapshot& snapshot,
                              const std::string& checked,
                              const std::vector<Mismatch>& mismatches) const {
  return conclude(check, snapshot,
                  {{.on_target = true,
                    .outcome = mismatches.empty() ? Outcome::pass : Outcome::fail,
                    .subject = "load " + observe(check, snapshot).result.subject,
                    .expected = checked,
                    .observed = mismatches.empty() ? checked : mismatches[0].observed,
                    .mismatches = mismatches}});
}

Judge::FirstLook Judge::first_look(const Check& check, const Snapshot& snapshot) const {
  Observation seen = observe(check, snapshot);
  const bool stands =
      seen.result.outcome == Outcome::pass && seen.event && !snapshot.timeline.stale(*seen.event);
  return {conclude(check, snapshot, std::move(seen)), stands};
}

CheckResult Judge::cut_off(const Check& check, const Snapshot& snapshot, Outcome outcome,
                           const std::string& why) const {
  Observation seen = observe(check, snapshot);
  mark_cut_off(seen, outcome, why);
  return conclude(check, snapshot, std::move(seen));
}

// The best of the alternatives, with what all of them expected.
Observation Judge::observe(const Check& check, const Snapshot& snapshot) const {
  std::optional<Observation> best;
  std::vector<std::string> expected;
  std::vector<Mismatch> mismatches;
  bool could_be_slow = false;
  for (std::size_t i = 0; i < check.alternatives.size(); ++i) {
    Observation seen = observe(check.alternatives[i], check, snapshot);
    if (check.excuses.contains(i) && seen.result.outcome == Outcome::pass) {
      seen.conclusive = false;
      seen.result.note = "This is allowed, but it leaves the rule untried.";
    }
    for (Mismatch mismatch : seen.result.mismatches) {
      mismatch.field.insert(0, expected.empty() ? "" : "or ");
      mismatches.push_back(std::move(mismatch));
    }
    expected.push_back(seen.result.expected);
    could_be_slow = could_be_slow || seen.could_be_slow;
    if (!best || rank(seen) < rank(*best)) {
      best = std::move(seen);
    }
  }

  Observation seen = best.value_or(Observation());
  seen.result.expected = joined(expected, ", or ");
  if (seen.result.outcome == Outcome::fail && !seen.result.cut_off) {
    seen.result.mismatches = std::move(mismatches);
    seen.could_be_slow = could_be_slow;
  }
  return seen;
}

Observation Judge::observe(const Condition& condition, const Check& check,
                           const Snapshot& snapshot) const {
  const SessionId subject = subject_of(condition);
  Observation seen =
      std::visit([&](const auto& each) { return judge_condition(each, snapshot); }, condition);
  CheckResult& result = seen.result;
  result.on_target = snapshot.testbed.on_target(subject);
  if (!std::holds_alternative<ExpectRtr>(condition)) {
    result.pointer.link = subject.link;
  }

  if (const auto link = obscuring_link(condition, snapshot)) {
    const Topology& topology = snapshot.testbed.topology;
    mark_cut_off(
        seen, optional_links_.contains(*link) ? Outcome::unsupported : Outcome::fail,
        fmt::format("the session between {} and {} is {}", topology.router_at({*link, 0}).name,
                    topology.router_at({*link, 1}).name, session_state(snapshot, *link)));
    return seen;
  }

  const auto* route = std::get_if<ExpectRoute>(&condition);
  const auto* absence = std::get_if<ExpectNone>(&condition);
  if (result.outcome == Outcome::pass && (route != nullptr || absence != nullptr)) {
    hold_to_first_answer(subject, route != nullptr ? route->prefix : absence->prefix,
                         check.may_defer, snapshot, seen);
  }
  if (result.outcome == Outcome::pass && absence != nullptr && !was_offered(*absence, snapshot)) {
    seen.conclusive = false;
    result.note = "The route never reached this router, so its absence shows no rule kept.";
  }
  // Such a router may be about to take the route back.
  seen.could_be_slow = seen.could_be_slow || (result.outcome == Outcome::fail && check.may_defer);
  return seen;
}

// A lost session takes its routes along, so what stands elsewhere then says nothing of the rule
// that a check is about. The loss is reported by itself.
std::optional<std::uint32_t> Judge::obscuring_link(const Condition& condition,
                                                   const Snapshot& snapshot) const {
  const SessionId subject = subject_of(condition);
  const auto lost = [&](std::uint32_t link) {
    return !snapshot.stayed_up(link) && !snapshot.testbed.may_be_down(link);
  };
  const std::optional<Prefix> prefix = prefix_of(condition);
  if (!prefix) {
    const bool again = std::holds_alternative<ExpectSession>(condition) &&
                       lost_earlier_.contains(subject.link) && lost(subject.link);
    return again ? std::optional(subject.link) : std::nullopt;
  }

  const bool on_link = std::holds_alternative<ExpectRoute>(condition) ||
                       std::holds_alternative<ExpectNone>(condition);
  const auto& display = snapshot.testbed.display.at(snapshot.testbed.topology.end(subject).router);
  const SessionId shown_on = on_link ? subject : display.to_observer.value_or(subject);
  const bool stands = snapshot.wire.route(shown_on, *prefix) != nullptr;
  for (const std::uint32_t link : snapshot.wire.unsteady_links()) {
    const auto crossed = [&](const RouteEvent& change) { return change.sender.link == link; };
    if (lost(link) && (!stands || link == subject.link ||
                       std::ranges::any_of(snapshot.wire.history(*prefix), crossed))) {
      return link;
    }
  }
  return std::nullopt;
}

bool Judge::was_offered(const ExpectNone& absence, const Snapshot& snapshot) const {
  const std::size_t router = snapshot.testbed.topology.end(absence.subject).router;
  return !snapshot.testbed.is_target[router] || absence.was_there ||
         originated_.contains({router, absence.prefix}) || sent_raw_octets_.contains(router) ||
         last_input(snapshot, absence.subject, absence.prefix) != nullptr;
}

CheckResult Judge::conclude(const Check& check, const Snapshot& snapshot,
                            Observation observation) const {
  CheckResult& result = observation.result;
  result.file = check.at.source->path.string();
  result.line = check.at.line();
  result.case_line = check.case_line;
  result.requirements = check.requirements;
  result.since = check.since;
  if (result.outcome == Outcome::fail && !result.cut_off) {
    result.reproducer = check.reproducer;
  }
  if (result.outcome == Outcome::fail && observation.could_be_slow) {
    result.note = fmt::format(
        "Nothing more came in the {} ms that the target was given. If it is only slow, a larger "
        "--lag-ms, or lag-ms in its manifest, would tell.",
        options_.lag_ms);
  }

  const auto vacuous = cannot_fail_.find(&check);
  const bool in_vain = vacuous != cannot_fail_.end() && result.outcome == Outcome::pass;
  observation.conclusive = observation.conclusive && !in_vain;
  const Testbed& testbed = snapshot.testbed;
  const std::size_t router = testbed.topology.end(subject_of(check.alternatives.at(0))).router;
  attribute_to_rules(check, catalogue_, snapshot.wire.rtr(testbed.cache_client(router)),
                     options_.strict, observation);

  if (in_vain) {
    result.outcome = outcome_of_breach(Level::should, options_.strict);
    result.note = fmt::format("This check cannot fail: {}.", vacuous->second);
  }
  return std::move(observation.result);
}

void Judge::audit(const ObservedMessage& observed, const Snapshot& snapshot) {
  const SessionId sender = observed.sender;
  const LinkEnd& end = snapshot.testbed.topology.end(sender);
  if (!snapshot.testbed.on_target(sender) || scripted_.contains(sender) || end.open) {
    return;
  }

  std::vector<Breach> breaches;
  const Side& side = snapshot.wire.side(sender);
  if (!observed.flaw.empty()) {
    breaches = {unreadable(observed.flaw)};
  } else if (side.open && side.open_event == observed.event) {
    breaches = audit_open(*side.open, end.peering.profile);
  } else if (observed.update != nullptr) {
    Adjacency receiver = snapshot.receiving(sender);
    receiver.peering.accept_pcount_zero = end.peering.transparent_server();
    breaches = audit_update(*observed.update, receiver);

    const auto& migration = end.peering.migration;
    const bool twice = migration && receiver.negotiated.peer_as == migration->local_as;
    if (!breaches.empty()) {
      drop_inherited(breaches, faults_on_arrival(*observed.update, sender, snapshot));
    } else if (!end.peering.internal()) {
      breaches = audit_signatures(*observed.update, receiver, twice ? 2 : 1, keys_, nonces_);
    }
    if (!end.peering.confederation) {
      blame_flag_on_non_member(breaches);
    }
  }

  for (const Breach& breach : breaches) {
    add({breach.requirement,
         outcome_of_breach(catalogue_.at(breach.requirement).level, options_.strict),
         snapshot.testbed.topology.direction(sender),
         breach.text,
         {},
         {snapshot.wire.frame_of(observed.event), sender.link, {}}});
  }
}

void Judge::audit_sessions(const Snapshot& snapshot) {
  const Testbed& testbed = snapshot.testbed;
  lost_earlier_.clear();
  for (const std::uint32_t link : snapshot.wire.unsteady_links()) {
    if (snapshot.stayed_up(link) || testbed.may_be_down(link)) {
      continue;
    }
    lost_earlier_.insert(link);

    const SessionId subject{link, static_cast<std::uint8_t>(testbed.on_target({link, 0}) ? 0 : 1)};
    const CheckResult seen = judge_condition(ExpectSession{subject, true}, snapshot).result;
    const std::string text = "the session is " + session_state(snapshot, link);
    if (!testbed.on_target(subject)) {
      throw std::runtime_error(
          fmt::format("between simulated routers, {}: {}", seen.subject, text));
    }
    if (!optional_links_.contains(link)) {
      add({"session", Outcome::fail, seen.subject, text, {}, {seen.pointer.frame, link, {}}});
    }
  }
}

void Judge::add(const Finding& finding) {
  findings_.try_emplace({finding.kind, finding.subject}, finding);
}

std::vector<Finding> Judge::findings() const {
  std::vector<Finding> all;
  all.reserve(findings_.size());
  for (const auto& [key, finding] : findings_) {
    all.push_back(finding);
  }
  return all;
}

}  // namespace pathproof
