#include "harness/targets/target.h"

#include <regex>
#include <sstream>

#include "harness/targets/manifest_xml.h"
#include "speakers/net/output_pipe.h"

namespace pathproof {
namespace {

std::string setting(const std::string& name) {
  const char* value = std::getenv(name.c_str());
  return value != nullptr ? value : "";
}

// Where ci/install-targets unpacks.
fs::path cache_folder() {
  if (const std::string folder = setting("PATHPROOF_TARGETS"); !folder.empty()) {
    return folder;
  }
  const std::string cache = setting("XDG_CACHE_HOME");
  return fs::path(cache.empty() ? setting("HOME") + "/.cache" : cache) / "pathproof" / "targets";
}

std::string variable_for(const std::string& target) {
  std::string name = "PATHPROOF_TARGET_";
  for (const char letter : target) {
    name += std::isalnum(letter) != 0 ? static_cast<char>(std::toupper(letter)) : '_';
  }
  return name;
}

std::string beside_manifest(const std::string& program, const fs::path& manifest_dir) {
  return program.find('/') == std::string::npos ? program : (manifest_dir / program).string();
}

// Pathproof's own programs come as a set, so the copy beside this one goes before any on the PATH.
std::string path_of(const Manifest& manifest) {
  return manifest.program == "pathproof-speaker"
             ? fs::read_symlink("/proc/self/exe").replace_filename(manifest.program).string()
             : beside_manifest(manifest.program, manifest.path.parent_path());
}

void locate(Target& target, std::string given) {
  const Manifest& manifest = target.manifest;
  std::optional<std::string> unpacked;
  for (const std::string& name : manifest.program_names) {
    if (given.empty() && !unpacked) {
      given = setting(variable_for(name));
      unpacked = find_program(cache_folder() / name / "launch");
    }
  }
  if (!given.empty()) {
    target.program =
        find_program(fs::exists(given) ? fs::absolute(given).string() : given).value_or("");
    target.problem = target.program.empty() ? fmt::format("{} is not a program", given) : "";
    return;
  }

  target.packaged = unpacked.has_value();
  target.program = unpacked.value_or(find_program(path_of(manifest)).value_or(""));
  if (target.program.empty() && !manifest.program.empty()) {
    target.problem = fmt::format(
        "'{}' is not installed; run install-targets (in ci/ or share/pathproof/) if Debian "
        "packages it, or name your build with --target-path or {}",
        manifest.program, variable_for(manifest.name));
  }
}

void ask_version(Target& target, const CommandTemplate& command) {
  constexpr Duration patience{10'000};
  constexpr std::size_t max_searched = 2000;
  constexpr std::size_t max_quoted = 600;
  const std::string output = abridged(
      run_to_end(render_command(command, target.values()), patience).output, 2 * max_searched);

  std::smatch match;
  if (std::regex_search(output, match, std::regex(target.manifest.version_pattern))) {
    target.version = printable(match[match.size() - 1].str());
  } else {
    target.problem = fmt::format(
        "{} is not this target: its version, '{}', does not match '{}'; name the right program "
        "with --target-path",
        target.program, printable(abridged(trimmed(output), max_quoted)),
        target.manifest.version_pattern);
  }
}

}  // namespace

TemplateValues Target::values() const {
  return {.program = program,
          .packaged = packaged,
          .manifest_dir = manifest.path.parent_path(),
          .families = manifest.families()};
}

std::vector<std::string> target_names(const fs::path& manifests) {
  std::vector<std::string> names = manifest_names(manifests);
  names.insert(names.begin(), "builtin");
  return names;
}

Target find_target(const std::string& name, const fs::path& manifests, const std::string& program) {
  if (name == "builtin") {
    if (!program.empty()) {
      throw InputError("error: the built-in target takes no --target-path");
    }
    return {.manifest = builtin_manifest(), .version = PATHPROOF_VERSION};
  }

  const std::vector<std::string> names = target_names(manifests);
  const bool shipped = std::ranges::count(names, name) > 0;
  if (!shipped && !fs::exists(name)) {
    throw InputError(
        fmt::format("error: '{}' is no file, and no target{}", name, suggestion(name, names)));
  }

  Target target{load_manifest(shipped ? manifests / (name + ".xml") : fs::path(name), manifests)};
  const Manifest& manifest = target.manifest;
  target.version = manifest.stated_version.empty() ? "unknown" : manifest.stated_version;
  locate(target, program);
  try {
    if (target.problem.empty() && manifest.version_command) {
      ask_version(target, *manifest.version_command);
    }
  } catch (const std::runtime_error& error) {
    target.problem = error.what();
  }
  return target;
}

Command render_command(const CommandTemplate& command, const TemplateValues& values) {
  Command rendered{.directory = values.dir};
  for (const std::string& argument : command.arguments) {
    std::istringstream text(render(argument, values));
    for (std::string each; std::getline(text, each, argument_separator);) {
      if (!each.empty()) {
        rendered.arguments.push_back(each);
      }
    }
    if (argument.empty()) {
      rendered.arguments.emplace_back();
    }
  }
  for (const std::string& variable : command.environment) {
    rendered.environment.push_back(render(variable, values));
  }

  for (const Mount& mount : command.mounts) {
    // An empty folder only keeps the host tidy, but a process may depend on a file.
    if (values.can_mount) {
      rendered.mounts.push_back({render(mount.at, values), render(mount.file, values)});
    } else if (!mount.file.empty()) {
      throw std::runtime_error(fmt::format(
          "the manifest mounts a file at {}, which needs namespaces; see 'pathproof doctor'",
          render(mount.at, values)));
    }
  }

  const std::string name = rendered.arguments.empty() ? "" : rendered.arguments[0];
  const auto program = find_program(beside_manifest(name, values.manifest_dir));
  if (!program) {
    throw std::runtime_error(fmt::format("'{}' is not a program", name));
  }
  rendered.arguments[0] = *program;
  return rendered;
}

}  // namespace pathproof
