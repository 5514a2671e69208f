#include "harness/judge/transients.h"

namespace pathproof {
namespace {

bool is_input(const Snapshot& snapshot, SessionId end, const RouteEvent& change) {
  const Topology& topology = snapshot.testbed.topology;
  return topology.end(change.sender.twin()).router == topology.end(end).router;
}

bool derives_from(const RouteEvent& sent, const RouteEvent& received) {
  return sent.update && received.update && extends_path_of(*sent.update, *received.update);
}

// One new route and nothing else; or a first route from each of several neighbours, if the router
// shows in the end that it can use none of them.
bool leave_one_right_answer(const std::vector<const RouteEvent*>& inputs, bool has_best) {
  std::set<SessionId> senders;
  const bool each_once = std::ranges::all_of(inputs, [&](const RouteEvent* input) {
    return input->update && senders.insert(input->sender).second;
  });
  return each_once && (inputs.size() == 1 || !has_best);
}

}  // namespace

const RouteEvent* last_input(const Snapshot& snapshot, SessionId end, const Prefix& prefix) {
  const std::span<const RouteEvent> history = snapshot.wire.history(prefix);
  const auto found = std::find_if(history.rbegin(), history.rend(), [&](const RouteEvent& change) {
    return is_input(snapshot, end, change);
  });
  return found == history.rend() ? nullptr : &*found;
}

std::optional<Transient> find_transient(const Snapshot& snapshot, SessionId sender,
                                        const Prefix& prefix, std::size_t event) {
  const std::size_t phase = snapshot.timeline.phase_of(event);
  if (!snapshot.timeline.phases[phase].routes_only || !snapshot.testbed.on_target(sender)) {
    return std::nullopt;
  }

  const VerdictDisplay& display =
      snapshot.testbed.display.at(snapshot.testbed.topology.end(sender).router);
  std::vector<const RouteEvent*> inputs;
  std::vector<const RouteEvent*> outputs;
  bool has_best = false;
  for (const RouteEvent& change : snapshot.wire.history(prefix)) {
    const std::size_t at = snapshot.timeline.phase_of(change.event);
    if (at <= phase && change.sender == display.to_observer) {
      has_best = change.update && !change.update->attributes.has(tag::ineligible);
    }
    if (at == phase && is_input(snapshot, sender, change)) {
      inputs.push_back(&change);
    } else if (at == phase && change.sender == sender && !change.repeat) {
      outputs.push_back(&change);
    }
  }
  if (!leave_one_right_answer(inputs, has_best)) {
    return std::nullopt;
  }

  for (const RouteEvent* input : inputs) {
    const auto passed_on = std::ranges::find_if(outputs, [&](const RouteEvent* output) {
      return output->event > input->event && derives_from(*output, *input);
    });
    if (passed_on != outputs.end() && !derives_from(*outputs.back(), *input)) {
      return Transient{*passed_on, outputs.back()};
    }
  }
  return std::nullopt;
}

}  // namespace pathproof
