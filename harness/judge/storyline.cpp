#include "harness/judge/storyline.h"

#include "harness/scenario/step_text.h"

namespace pathproof {
namespace {

std::string relation_on(const Link& link, bool to_observer) {
  const Peering& lower = link[0].peering;
  std::string relation = lower.neighbour == Relation::none ? "" : to_string(lower.neighbour);
  if (!lower.external()) {
    relation = lower.internal() ? "iBGP" : "confederation";
  } else if (to_observer) {
    relation = "observer";
  }
  for (const LinkEnd& end : link) {
    if (const auto& migration = end.peering.migration) {
      relation += fmt::format("{}local AS {}", relation.empty() ? "" : ", ", migration->local_as);
    }
  }
  return relation;
}

// The testbed numbers routers and links as the scenario does, and has its observers after them.
TranscriptStage stage_of(const Topology& topology, const Testbed& testbed,
                         std::size_t first_check) {
  TranscriptStage stage{first_check};
  for (std::size_t i = 0; i < topology.routers.size(); ++i) {
    stage.routers.push_back(
        {topology.routers[i].name, to_string(topology.routers[i].as), testbed.is_target[i]});
  }

  for (std::uint32_t index = 0; index < topology.links.size(); ++index) {
    const Link& link = topology.links[index];
    const bool to_observer = testbed.display[link[1].router].to_observer == SessionId{index, 1};
    stage.links.push_back({link[0].router, link[1].router, relation_on(link, to_observer)});
    for (const std::size_t end : {0, 1}) {
      if (const auto& migration = link.at(end).peering.migration) {
        stage.migrations.push_back(
            {link.at(end).router, link.at(1 - end).router, to_string(migration->local_as)});
      }
    }
  }
  return stage;
}

}  // namespace

void add_storyline(const Scenario& scenario, const Testbed& testbed, Transcript& transcript) {
  TranscriptStage at_end = stage_of(testbed.topology, testbed, 0);
  const bool drawn = at_end.routers.size() <= max_drawn_routers;
  transcript.routers = std::move(at_end.routers);
  transcript.links = std::move(at_end.links);

  const Topology* topology = nullptr;
  std::size_t checks = 0;
  const auto begin_stage = [&](const Topology& next) {
    topology = &next;
    if (drawn) {
      transcript.stages.push_back(stage_of(next, testbed, checks));
    }
  };

  begin_stage(*scenario.topology);
  for (const Step& step : scenario.steps) {
    if (std::holds_alternative<Check>(step)) {
      ++checks;
      continue;
    }
    transcript.actions.push_back({checks, describe_step(step, *topology)});
    if (const auto* reconfigure = std::get_if<Reconfigure>(&step)) {
      begin_stage(*reconfigure->topology);
    }
  }
}

}  // namespace pathproof
