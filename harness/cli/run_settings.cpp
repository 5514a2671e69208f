#include "harness/cli/run_settings.h"

#include "harness/cli/debug_options.h"
#include "harness/cli/lab_choice.h"
#include "harness/cli/library.h"
#include "harness/files/shell_word.h"

namespace pathproof {
namespace {

Target usable_target(const std::string& name, const std::string& program,
                     const Installation& installation, const Catalogue& catalogue) {
  Target target = find_target(name, installation.manifests(), program);
  check_requirement_ids(target.manifest, catalogue.ids());
  for (const std::string& warning : target.manifest.warnings) {
    fmt::print(stderr, "{}\n", warning);
  }
  if (!target.problem.empty()) {
    throw InputError(fmt::format("error: the target {} cannot be run: {}", target.manifest.name,
                                 target.problem));
  }
  return target;
}

}  // namespace

RunSettings settings_for(const RunOptions& options, const Catalogue& catalogue) {
  const Installation installation = Installation::of_this_program();
  RunSettings settings{
      .installation = installation,
      .catalogue = &catalogue,
      .target = usable_target(options.target, options.target_path, installation, catalogue),
      .seed = options.seed,
      .strict = options.strict,
      .timeout = std::chrono::ceil<Duration>(std::chrono::duration<double>(options.timeout)),
      .out = options.out};
  const Manifest& manifest = settings.target.manifest;
  settings.lab =
      choose_lab(options.lab.empty() && !options.with.empty() ? "mininet" : options.lab, manifest);

  if (settings.lab == LabKind::mininet &&
      fs::weakly_canonical(fs::absolute(settings.out)).string().starts_with("/run/")) {
    throw InputError("error: the Mininet lab has a /run of its own, so --out must be elsewhere");
  }
  if (!options.defect.empty() && !manifest.builtin()) {
    throw InputError("error: --defect and --quirk are for the built-in target");
  }
  give_defect_or_quirk(settings, options.defect);
  if (!options.with.empty()) {
    settings.partner = usable_target(options.with, {}, installation, catalogue);
    choose_lab("mininet", settings.partner->manifest);
    if (manifest.builtin() || settings.partner->manifest.builtin() ||
        settings.lab != LabKind::mininet) {
      throw InputError("error: --with joins two real targets, in the Mininet lab");
    }
  }
  if (options.lag_ms) {
    settings.target.manifest.lag = Duration(*options.lag_ms);
  }
  apply_debug_options(options, settings);
  return settings;
}

Run blank_run(const RunOptions& options, const RunSettings& settings) {
  Run run{.pathproof = PATHPROOF_VERSION,
          .target = {settings.target.manifest.name, settings.target.version},
          .lab = to_string(settings.lab),
          .seed = options.seed,
          .strict = options.strict,
          .varied = options.varies() && options.fixed.empty() && options.places.empty(),
          .lag_ms = settings.lag().count(),
          .kept_by_template = settings.target.manifest.kept_by_template,
          .whole_suite = false,
          .date = date_now()};
  for (const ChangedSetting& setting : settings.target.manifest.settings) {
    run.settings[setting.name] = setting.why;
  }
  run.target.version += settings.defect.empty() ? "" : " with " + settings.defect;
  if (settings.partner) {
    run.partner = {settings.partner->manifest.name, settings.partner->version};
  }

  const std::size_t slash = options.shard.find('/');
  run.shard = parse_number(options.shard.substr(0, slash)).value_or(0);
  run.shards = parse_number(options.shard.substr(slash + 1)).value_or(0);
  if (slash == std::string::npos || run.shard < 1 || run.shard > run.shards) {
    throw InputError(
        fmt::format("error: --shard is I/N with I from 1 to N, not '{}'", options.shard));
  }
  return run;
}

std::string lab_flags(const RunOptions& options) {
  const RunOptions usual;
  std::string flags;
  const auto add = [&](const char* name, const std::string& value, bool wanted) {
    flags += wanted ? fmt::format(" --{} {}", name, shell_word(value)) : "";
  };
  add("target", options.target, options.target != usual.target);
  add("target-path", options.target_path, !options.target_path.empty());
  add("with", options.with, !options.with.empty());
  add("defect", options.defect, !options.defect.empty());
  add("lab", options.lab, !options.lab.empty());
  add("timeout", fmt::to_string(options.timeout), options.timeout != usual.timeout);
  add("lag-ms", std::to_string(options.lag_ms.value_or(0)), options.lag_ms.has_value());
  add("wrap", options.wrap, !options.wrap.empty());
  for (const std::string& catalogue : options.catalogues) {
    add("catalogue", catalogue, true);
  }
  add("fixed", options.fixed, !options.fixed.empty());
  add("seed", std::to_string(options.seed), true);
  return flags + (options.strict ? " --strict" : "");
}

}  // namespace pathproof
