// <expect>, <expect-none> and <expect-withdrawn>
#include "harness/judge/conditions.h"
#include "harness/judge/pictures.h"
#include "harness/judge/transients.h"

namespace pathproof {
namespace {

std::string route_heading(const Snapshot& snapshot, SessionId sender, const Prefix& prefix) {
  return fmt::format("{}  {}", snapshot.testbed.topology.direction(sender), prefix);
}

std::string brief(const Update& update) {
  const PathAttributes& attributes = update.attributes;
  if (update.malformed) {
    return "malformed: " + update.malformed->cause;
  }

  return attributes.bgpsec_path
             ? fmt::format("with secure-path {}", attributes.bgpsec_path->segments)
             : fmt::format("with as-path {}", attributes.path());
}

RouteForm form_of(const Update& update) {
  return update.attributes.bgpsec_path ? RouteForm::signed_path : RouteForm::unsigned_path;
}

std::string why_none(const Snapshot& snapshot, SessionId sender, const Prefix& prefix) {
  if (!snapshot.wire.link(sender.link).established()) {
    return "none: the session is " + session_state(snapshot, sender.link);
  }
  return snapshot.wire.side(sender).withdrawn.contains(prefix) ? "withdrawn" : "none";
}

// A target that only shows a verdict by dropping the route has been set to drop it.
bool dropped_for_us(const Snapshot& snapshot, SessionId sender) {
  return !snapshot.testbed.display.at(snapshot.testbed.topology.end(sender).router)
              .only_by_effect.empty();
}

void compare_path(const ExpectRoute& expected, const PathAttributes& seen, Comparison& comparison) {
  const auto& path = seen.bgpsec_path;
  if (const auto& wanted = expected.secure_path) {
    comparison.field("secure-path", to_string(*wanted),
                     path ? to_string(path->segments) : "absent");
  }
  if (const auto& wanted = expected.as_path) {
    comparison.field("as-path", to_string(*wanted), to_string(seen.path()));
  }
  if (const auto& wanted = expected.length) {
    comparison.field("length", std::to_string(*wanted), std::to_string(seen.path().length()));
  }
  if (!expected.algorithms.empty()) {
    std::vector<std::uint8_t> algorithms;
    for (const SignatureBlock& block : path ? path->blocks : std::vector<SignatureBlock>()) {
      algorithms.push_back(block.algorithm);
    }
    comparison.field("algorithms", joined(expected.algorithms),
                     path ? joined(algorithms) : "absent");
  }
}

void compare_chain(const ExpectRoute& expected, const SignedRoute& route, const KeyTable& keys,
                   Comparison& comparison) {
  const BgpsecPath& path = route.path;
  const auto block = std::ranges::find_if(path.blocks, &SignatureBlock::supported);
  const bool usable = block != path.blocks.end() && path.verifiable(*block);

  std::vector<std::string> wanted;
  wanted.reserve(expected.chain.size());
  for (const ExpectedSignature& each : expected.chain) {
    wanted.push_back(fmt::format("{} to {}", each.signer, each.target));
  }
  std::vector<std::string> seen;
  for (std::size_t i = 0; usable && i < path.segments.size(); ++i) {
    const Asn target = i < expected.chain.size() ? expected.chain[i].target : route.target_of(i);
    seen.push_back(signed_to(route, *block, i, target, keys)
                       ? fmt::format("{} to {}", path.segments[i].as, target)
                       : fmt::format("{} not to {}", path.segments[i].as, target));
  }
  comparison.field("signed", joined(wanted, ", "), seen.empty() ? "by nobody" : joined(seen, ", "));
}

void compare_signatures(const ExpectRoute& expected, const Update& update, const Snapshot& snapshot,
                        Comparison& comparison) {
  const BgpsecPath none;
  const auto& path = update.attributes.bgpsec_path;
  const SignedRoute route{path ? *path : none, expected.prefix,
                          snapshot.signature_target(expected.subject),
                          snapshot.receiving(expected.subject).peering.profile};
  const SigningMistakes mistakes = snapshot.mistakes(expected.subject, update);

  if (const auto& wanted = expected.signatures) {
    const std::string flaw = path ? explain_bgpsec(route, snapshot.rpki, mistakes) : "";
    const SignatureState present = flaw.empty() ? SignatureState::valid : SignatureState::not_valid;
    comparison.field("signatures", to_string(*wanted),
                     to_string(path ? present : SignatureState::absent));
    comparison.because(flaw);
  }
  if (!expected.chain.empty()) {
    compare_chain(expected, route, snapshot.rpki.keys, comparison);
  }
  if (snapshot.explains) {
    comparison.show(signature_chain(route, snapshot.rpki.keys, mistakes));
  }
}

}  // namespace

Observation judge_condition(const ExpectRoute& expected, const Snapshot& snapshot) {
  Comparison comparison(route_heading(snapshot, expected.subject, expected.prefix), snapshot);
  comparison.pictures() = picture_of_link(snapshot, expected.subject, expected.prefix);
  comparison.pictures().expected = expected_path(expected, snapshot);
  const SeenRoute* seen = snapshot.wire.route(expected.subject, expected.prefix);
  if (seen == nullptr) {
    comparison.saw_route(RouteForm::none);
    if (!snapshot.wire.link(expected.subject.link).established()) {
      comparison.inconclusive();
    }
    std::string wanted =
        expected.as_path ? fmt::format("with as-path {}", *expected.as_path) : "present";
    if (const auto& path = expected.secure_path) {
      wanted = fmt::format("with secure-path {}", *path);
    }
    if (dropped_for_us(snapshot, expected.subject)) {
      comparison.cannot_tell("route", wanted, "the target had to be set to drop what it finds bad");
    } else {
      comparison.field("route", wanted, why_none(snapshot, expected.subject, expected.prefix));
    }
    return comparison.take();
  }

  const Update& update = *seen->update;
  comparison.rest_on(seen->event);
  comparison.saw_route(form_of(update));
  if (update.malformed && snapshot.testbed.on_target(expected.subject)) {
    comparison.inconclusive();  // The sender's rules have the cause.
    comparison.field("route", "present", brief(update));
    return comparison.take();
  }
  comparison.field("route", "present", "present");
  compare_path(expected, update.attributes, comparison);
  compare_signatures(expected, update, snapshot, comparison);

  if (const auto& source = expected.unchanged_from) {
    const SeenRoute* given = snapshot.wire.route(*source, expected.prefix);
    const auto& path = update.attributes.bgpsec_path;
    const bool same = given != nullptr && path && given->update->attributes.bgpsec_path == path;
    const std::string wanted =
        "as received from " + snapshot.testbed.topology.router_at(*source).name;
    comparison.field("BGPsec_PATH", wanted, same ? wanted : "not as received: " + brief(update));
  }
  if (const auto& wanted = expected.resent) {
    const auto text = [](bool again) {
      return again ? "sent after the step" : "from before the step";
    };
    comparison.field("UPDATE", text(*wanted), text(!snapshot.timeline.stale(seen->event)));
  }
  compare_attributes(expected, *seen, snapshot, comparison);
  return comparison.take();
}

Observation judge_condition(const ExpectNone& expected, const Snapshot& snapshot) {
  const SessionId sender = expected.subject;
  Comparison comparison(route_heading(snapshot, sender, expected.prefix), snapshot);
  comparison.pictures() = picture_of_link(snapshot, sender, expected.prefix);
  const std::string wanted = expected.was_there ? "withdrawn" : "none";

  if (const SeenRoute* seen = snapshot.wire.route(sender, expected.prefix)) {
    comparison.rest_on(seen->event);
    comparison.saw_route(form_of(*seen->update));
    comparison.field("route", wanted, "present, " + brief(*seen->update));
    return comparison.take();
  }

  // An absence counts only on a session that could have carried the route.
  const Family family = expected.prefix.family();
  const std::string observed = why_none(snapshot, sender, expected.prefix);
  const auto& withdrawn = snapshot.wire.side(sender).withdrawn;
  const auto ended = withdrawn.find(expected.prefix);
  const auto cannot_hold = [&](const std::string& why) {
    comparison.inconclusive();
    comparison.field("route", wanted, why, false);
  };
  if (!snapshot.wire.link(sender.link).established()) {
    cannot_hold(observed);
  } else if (snapshot.testbed.topology.end(sender).peering.families.has(family) &&
             !snapshot.receiving(sender).negotiated.carries(expected.prefix)) {
    cannot_hold(fmt::format("none, but {}{} was not negotiated", family,
                            expected.prefix.multicast ? " multicast" : ""));
  } else if (ended == withdrawn.end()) {
    expected.was_there ? cannot_hold("never announced") : comparison.field("route", wanted, wanted);
  } else {
    comparison.point_at(ended->second);
    const RouteEvent* input = last_input(snapshot, sender, expected.prefix);
    const bool too_soon = expected.was_there && input != nullptr && input->event > ended->second &&
                          find_transient(snapshot, sender, expected.prefix, ended->second);
    too_soon ? cannot_hold("withdrawn before anything called for it")
             : comparison.field("route", wanted, wanted);
  }
  return comparison.take();
}

void hold_to_first_answer(SessionId sender, const Prefix& prefix, bool may_defer,
                          const Snapshot& snapshot, Observation& observation) {
  const RouteEvent* input = last_input(snapshot, sender, prefix);
  const auto transient =
      input != nullptr ? find_transient(snapshot, sender, prefix, input->event) : std::nullopt;
  if (!transient) {
    return;
  }

  CheckResult& result = observation.result;
  const Update& update = *transient->passed_on->update;
  result.pointer.frame = snapshot.wire.frame_of(transient->passed_on->event);
  if (may_defer) {
    result.note = "The router deferred validation: it passed the route on, and then took it back.";
    return;
  }

  result.outcome = Outcome::fail;
  result.pointer.pictures = {};  // They show what stands now, which is not what was wrong.
  result.observed = fmt::format("route passed on, {}, and then taken back", brief(update));
  result.mismatches = {{"route", "rejected on arrival", result.observed.substr(sizeof "route")}};
  observation.route = form_of(update);
  observation.event = transient->passed_on->event;
}

}  // namespace pathproof
