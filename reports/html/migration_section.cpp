// An AS migration (RFC 8206): the network and its signed paths before, during and after.
#include "reports/html/path_picture.h"
#include "reports/html/sections.h"

namespace pathproof {
namespace {

constexpr std::size_t max_paths_in_a_stage = 4;

bool migrates(const TranscriptStage& stage) {
  return !stage.migrations.empty();
}

std::string stage_text(const TranscriptStage& stage, const TranscriptMigration& migration,
                       bool before) {
  if (migrates(stage)) {
    return migration_text(stage);
  }
  const TranscriptRouter& router = stage.routers.at(migration.router);
  const std::string& neighbour = stage.routers.at(migration.neighbour).name;
  return before ? fmt::format(
                      "{} is in AS\u00a0{}, and {} peers with it there. A router signs a route "
                      "once as it leaves the AS, to the next AS on its way.",
                      router.name, router.as, neighbour)
                : fmt::format(
                      "{} now peers with {} as AS\u00a0{}, so there is no hop to hide. A route "
                      "is signed only as it leaves the AS, and never in iBGP.",
                      neighbour, router.name, router.as);
}

// RFC 8206 §5.1 and §5.2 name the directions from the migrating router's side.
std::string direction_of(const CheckResult& check, const TranscriptMigration& migration) {
  for (const Crossing& each : check.pointer.pictures.way) {
    if (each.from == migration.neighbour && each.to == migration.router) {
      return "Inbound";
    }
    if (each.from == migration.router && each.to == migration.neighbour) {
      return "Outbound";
    }
  }
  return {};
}

Views stage_paths(std::span<const CheckResult> checks, const TranscriptMigration& migration,
                  const Transcript& transcript) {
  Views paths;
  for (const CheckResult& check : checks) {
    const Markup chain = chain_picture(check, AsTints(transcript), true);
    if ((chain.html.empty() && !check.cut_off) || paths.size() == max_paths_in_a_stage) {
      continue;
    }
    const std::string way = way_text(check, transcript);
    paths.push_back({{"badge", badge(check.cut_off ? "not-observed" : to_string(check.outcome))},
                     {"direction", direction_of(check, migration)},
                     {"way", way.empty() ? with_arrows(check.subject) : way},
                     {"chain", chain}});
  }
  return paths;
}

}  // namespace

std::string migration_text(const TranscriptStage& stage) {
  if (!migrates(stage)) {
    return {};
  }
  const TranscriptMigration& migration = stage.migrations[0];
  const TranscriptRouter& router = stage.routers.at(migration.router);
  return fmt::format(
      "{} is in AS\u00a0{}, but {} still knows it as AS\u00a0{}. It must sign the hop between its "
      "two ASes "
      "with pCount\u00a00, which keeps the chain whole and adds no length.",
      router.name, router.as, stage.routers.at(migration.neighbour).name, migration.old_as);
}

Markup migration_section(const ShownResult& shown) {
  const Result& result = shown.result;
  const std::vector<TranscriptStage>& stages = result.transcript.stages;
  const auto during = std::ranges::find_if(stages, migrates);
  const auto is_signed = [](const CheckResult& check) {
    return check.pointer.pictures.expected.has_value();
  };
  const auto same_routers = [&](const TranscriptStage& stage) {
    return stage.routers.size() == during->routers.size();
  };
  if (during == stages.end() || std::ranges::all_of(stages, migrates) ||
      !std::ranges::all_of(stages, same_routers) ||
      std::ranges::none_of(result.checks, is_signed)) {
    return {};
  }

  const TranscriptMigration& migration = during->migrations[0];
  Views views;
  std::size_t most_paths = 0;
  for (auto stage = stages.begin(); stage != stages.end(); ++stage) {
    const std::size_t count = result.checks.size();
    const std::size_t first = std::min(stage->first_check, count);
    const std::size_t end =
        stage + 1 == stages.end() ? count : std::clamp(stage[1].first_check, first, count);
    const Views paths = stage_paths(std::span(result.checks).subspan(first, end - first), migration,
                                    result.transcript);
    most_paths = std::max(most_paths, paths.size());
    const char* outside = stage < during ? "Before" : "After";
    views.push_back(
        {{"title", migrates(*stage) ? "During" : outside},
         {"text", stage_text(*stage, migration, stage < during)},
         {"network", network_picture(*stage, shown.layouts, AsTints(result.transcript), {})},
         {"paths", paths}});
  }

  constexpr std::size_t rows_above_paths = 3;
  return render_html("migration", {{"stages", views},
                                   {"rows", rows_above_paths + most_paths},
                                   {"old_as", migration.old_as},
                                   {"new_as", during->routers.at(migration.router).as}});
}

}  // namespace pathproof
