#include "harness/lab/daemon.h"

#include "harness/files/shell_word.h"
#include "harness/lab/left_files.h"
#include "speakers/net/stream.h"

namespace pathproof {

namespace {

// A CLI that is not where the manifest has it may still be on PATH.
std::string cli_command(const CommandTemplate& cli, const TemplateValues& values) {
  std::vector<std::string> words;
  for (const std::string& argument : cli.arguments) {
    if (std::string word = render(argument, values); !word.empty()) {
      words.push_back(std::move(word));
    }
  }
  if (!words.empty() && words[0].find('/') != std::string::npos) {
    words[0] = find_program(values.manifest_dir / words[0]).value_or(fs::path(words[0]).filename());
  }

  std::vector<std::string> settings;
  settings.reserve(cli.environment.size());
  for (const std::string& setting : cli.environment) {
    settings.push_back(render(setting, values));
  }
  return (settings.empty() ? "" : "env " + shell_words(settings) + " ") + shell_words(words);
}

}  // namespace

Daemon::Daemon(EventLoop& loop, LabClock& clock, const Manifest& manifest, RouterFolder folder,
               std::string netns, const Debugging& debugging)
    : Implementation(loop, folder.values().router.name, debugging),
      loop_(loop),
      clock_(clock),
      manifest_(manifest),
      folder_(std::move(folder)),
      netns_(std::move(netns)) {}

bool Daemon::configure(std::vector<RouterConfig> routers, Duration patience) {
  stop();
  folder_.write(std::move(routers.at(0)));

  return std::ranges::all_of(manifest_.start, [&](const CommandTemplate& start) {
    Command command = render_command(start, folder_.values());
    command.netns = netns_;
    own_processes().start(std::move(command), start.wrapped);
    return !start.ready_port || await_port(*start.ready_port, patience);
  });
}

Access Daemon::access() const {
  const TemplateValues& values = folder_.values();
  return {values.cache, values.dir, manifest_.cli ? cli_command(*manifest_.cli, values) : ""};
}

SanitizerReports Daemon::sanitizer_reports() {
  SanitizerReports reports = Implementation::sanitizer_reports();
  for (const fs::path& name : folder_.left_files()) {
    find_reports_in(folder_.values().dir / name, reports);
  }
  return reports;
}

std::vector<std::string> Daemon::save_evidence(const fs::path& folder) {
  const fs::path own = RouterFolder::name_for(name());
  const KeptFiles kept =
      keep_files(folder_.values().dir, folder_.left_files(), folder / own, folder_.private_keys());
  std::vector<std::string> names = folder_.save_evidence(folder, log().text() + kept.notes);
  for (const fs::path& file : kept.names) {
    names.push_back(own / file);
  }
  return names;
}

bool Daemon::await_port(std::uint16_t port, Duration patience) {
  bool listening = false;
  Dialer dialer(loop_, netns_, localhost, {localhost, port}, [&](Descriptor) { listening = true; });
  dialer.dial();
  clock_.run_until([&] { return listening || death(); }, patience);
  return listening;
}

}  // namespace pathproof
