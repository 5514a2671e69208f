#include "harness/lab/daemon.h"

#include "speakers/net/stream.h"

namespace pathproof {

Daemon::Daemon(EventLoop& loop, const Manifest& manifest, RouterFolder folder, std::string netns)
    : Implementation(loop, folder.values().router.name),
      loop_(loop),
      manifest_(manifest),
      folder_(std::move(folder)),
      netns_(std::move(netns)) {}

bool Daemon::configure(std::vector<RouterConfig> routers, Duration patience) {
  stop();
  folder_.write(std::move(routers.at(0)));

  return std::ranges::all_of(manifest_.start, [&](const CommandTemplate& start) {
    Command command = render_command(start, folder_.values());
    command.netns = netns_;
    command.output = log().fd();
    processes_.push_back(std::make_unique<Process>(loop_, command));
    return !start.ready_port || await_port(*start.ready_port, patience);
  });
}

std::optional<ExitStatus> Daemon::death() const {
  for (const auto& process : processes_) {
    if (process->status()) {
      return process->status();
    }
  }
  return std::nullopt;
}

std::vector<int> Daemon::process_groups() const {
  std::vector<int> groups;
  groups.reserve(processes_.size());
  for (const auto& process : processes_) {
    groups.push_back(process->pid());
  }
  return groups;
}

std::vector<std::string> Daemon::save_evidence(const fs::path& folder) {
  return folder_.save_evidence(folder, log().text());
}

bool Daemon::await_port(std::uint16_t port, Duration patience) {
  bool listening = false;
  Dialer dialer(loop_, netns_, localhost, {localhost, port}, [&](Descriptor) { listening = true; });
  dialer.dial();
  loop_.run_until([&] { return listening || death(); }, patience);
  return listening;
}

}  // namespace pathproof
