#include "harness/judge/judge.h"

#include "harness/judge/conditions.h"

namespace pathproof {
namespace {

// The best of the alternatives, with what all of them expected.
CheckResult best_alternative(const Check& check, const Snapshot& snapshot) {
  std::optional<CheckResult> best;
  std::vector<std::string> expected;
  std::vector<Mismatch> mismatches;
  for (const Condition& condition : check.alternatives) {
    CheckResult result =
        std::visit([&](const auto& each) { return judge_condition(each, snapshot); }, condition);
    result.on_target = snapshot.testbed.on_target(subject_of(condition));
    if (!std::holds_alternative<ExpectRtr>(condition)) {
      result.pointer.link = subject_of(condition).link;
    }

    for (Mismatch mismatch : result.mismatches) {
      mismatch.field.insert(0, expected.empty() ? "" : "or ");
      mismatches.push_back(std::move(mismatch));
    }
    expected.push_back(result.expected);
    if (!best || result.outcome < best->outcome) {
      best = std::move(result);
    }
  }

  CheckResult result = best.value_or(CheckResult());
  result.expected = joined(expected, ", or ");
  if (result.outcome == Outcome::fail) {
    result.mismatches = std::move(mismatches);
  }
  return result;
}

}  // namespace

Judge::Judge(const Scenario& scenario, const Catalogue& catalogue, bool strict, KeyTable keys)
    : catalogue_(catalogue), strict_(strict), keys_(std::move(keys)) {
  for (const Announce* announce : scenario.steps_of<Announce>()) {
    if (announce->forgery) {
      scripted_.insert(announce->sessions.begin(), announce->sessions.end());
    }
  }
  for (const Send* send : scenario.steps_of<Send>()) {
    scripted_.insert(send->session);
  }
}

CheckResult Judge::judge(const Check& check, const Snapshot& snapshot) const {
  CheckResult result = best_alternative(check, snapshot);
  result.file = check.at.source->path.string();
  result.line = check.at.line();
  result.case_line = check.case_line;
  result.requirements = check.requirements;
  if (result.outcome == Outcome::fail) {
    result.outcome = gravity(check.requirements.empty() ? "" : check.requirements[0]);
    result.reproducer = check.reproducer;
  }
  return result;
}

CheckResult Judge::unobserved(const Check& check, const Snapshot& snapshot, Outcome outcome,
                              const std::string& why) const {
  CheckResult result = judge(check, snapshot);
  result.outcome = outcome;
  result.observed = "not observed: " + why;
  result.mismatches.clear();
  result.reason.clear();
  result.reproducer.clear();
  result.pointer = {};
  return result;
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
    if (breaches.empty() && !end.peering.internal()) {
      breaches = audit_signatures(*observed.update, receiver, twice ? 2 : 1, keys_);
    }
  }

  for (const Breach& breach : breaches) {
    add({breach.requirement,
         gravity(breach.requirement),
         snapshot.testbed.topology.direction(sender),
         breach.text,
         {},
         {snapshot.wire.frame_of(observed.event), sender.link, {}}});
  }
}

void Judge::audit_sessions(const Snapshot& snapshot) {
  const Testbed& testbed = snapshot.testbed;
  for (std::uint32_t link = 0; link < testbed.topology.links.size(); ++link) {
    if (snapshot.wire.link(link).established() || testbed.may_be_down(link)) {
      continue;
    }

    const SessionId subject{link, static_cast<std::uint8_t>(testbed.on_target({link, 0}) ? 0 : 1)};
    const CheckResult seen = judge_condition(ExpectSession{subject, true}, snapshot);
    const std::string text = "the session is " + session_state(snapshot, link);
    if (!testbed.on_target(subject)) {
      throw std::runtime_error(
          fmt::format("between simulated routers, {}: {}", seen.subject, text));
    }
    add({"session", Outcome::fail, seen.subject, text, {}, {seen.pointer.frame, link, {}}});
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

Outcome Judge::gravity(const std::string& requirement) const {
  const Requirement* entry = catalogue_.find(requirement);
  return entry != nullptr && entry->level == Level::should && !strict_ ? Outcome::warning
                                                                       : Outcome::fail;
}

}  // namespace pathproof
