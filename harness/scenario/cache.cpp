#include "harness/scenario/cache.h"

#include "harness/scenario/scenario.h"

namespace pathproof {
namespace {

// A Router Key that a file of keys could not stand for.
bool has_odd_key(const std::vector<RpkiEdit>& edits) {
  return std::ranges::any_of(edits, [](const RpkiEdit& edit) {
    const auto* key = std::get_if<KeyName>(&edit.record);
    return key != nullptr && (key->ski_of || key->flaw);
  });
}

// Works out which timers of a router the cache's plan and steps rely on.
class TimerNeeds {
 public:
  TimerNeeds(const CachePlan& plan, Features& needs) : needs_(needs), told_(plan.version > 0) {
    take(plan.intervals);
    if (plan.state == CacheState::down || plan.state == CacheState::no_data) {
      needs_.insert(Feature::quick_retry);
    }
  }

  void take(const UpdateRpki& step) {
    if (!step.publication.notify) {
      needs_.insert(Feature::rtr_1);
    }
  }

  // Only End of Data, from version 1 on, can ask a router to come back soon.
  void take(const SetCache& step) {
    take(step.intervals);
    if (step.closes() || step.state == CacheState::no_data) {
      needs_.insert(told_ ? Feature::rtr_1 : Feature::quick_retry);
    }
  }

  void take(const ChosenIntervals& intervals) {
    if (intervals.any()) {
      needs_.insert(Feature::rtr_1);
    }
    if (intervals.expire.value_or(min_expire_interval) < min_expire_interval) {
      needs_.insert(Feature::short_expiry);
    }
  }

  void take(const auto& /*any other step*/) {}

 private:
  Features& needs_;
  bool told_;
};

}  // namespace

std::string describe(const UpdateRpki& step, const Topology& /*topology*/) {
  return fmt::format("update-rpki, records: {}", step.edits.size());
}

std::string describe(const SendPdu& step, const Topology& topology) {
  return "send-pdu to " + topology.routers[step.router].name;
}

std::string describe(const SetCache& step, const Topology& /*topology*/) {
  return fmt::format("set-cache {}{}{}", step.state, step.close ? ", close" : "",
                     step.restart ? ", restart" : "");
}

std::size_t octets_in(const std::vector<RpkiEdit>& edits) {
  std::size_t octets = sizeof(RpkiEdit) * edits.size();
  for (const RpkiEdit& edit : edits) {
    if (const auto* aspa = std::get_if<Aspa>(&edit.record)) {
      octets += sizeof(Asn) * aspa->providers.size();
    }
  }
  return octets;
}

std::size_t octets_in(const UpdateRpki& step) {
  return octets_in(step.edits);
}

std::size_t octets_in(const SendPdu& step) {
  return step.body.size() + (step.record ? octets_in(std::vector{*step.record}) : 0);
}

Features cache_needs(const Scenario& scenario, std::size_t router) {
  Features needs;
  TimerNeeds timers(scenario.cache, needs);
  for (const Step& step : scenario.steps) {
    std::visit([&](const auto& each) { timers.take(each); }, step);
  }
  if (scenario.cache.has_second) {
    needs.insert({Feature::rtr, Feature::second_cache});
  }
  if (has_odd_key(scenario.rpki)) {
    needs.insert(Feature::rtr_1);
  }

  if (scenario.cache.state != CacheState::up || !scenario.steps_of<SetCache>().empty()) {
    needs.insert(Feature::rtr);
  }
  for (const SendPdu* step : scenario.steps_of<SendPdu>()) {
    if (step->router == router) {
      needs.insert(Feature::rtr);
    }
  }
  for (const Condition* condition : scenario.conditions()) {
    const auto* rtr = std::get_if<ExpectRtr>(condition);
    if (rtr != nullptr && scenario.topology->end(rtr->subject).router == router) {
      needs.insert(Feature::rtr);
    }
  }
  return needs;
}

}  // namespace pathproof
