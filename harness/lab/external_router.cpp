#include "harness/lab/external_router.h"

#include "harness/lab/session_sheet.h"

namespace pathproof {

ExternalRouter::ExternalRouter(EventLoop& loop, const External& external, RouterFolder folder)
    : Implementation(loop, folder.values().router.name),
      loop_(loop),
      external_(external),
      folder_(std::move(folder)) {}

ExternalRouter::~ExternalRouter() {
  try {
    ExternalRouter::stop();
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
  }
}

bool ExternalRouter::configure(std::vector<RouterConfig> routers, Duration /*patience*/) {
  const FileTemplate sheet{"sessions.txt", session_sheet};
  stop();
  folder_.write(std::move(routers.at(0)));
  folder_.add(sheet);

  set_up_ = true;
  if (external_.set_up) {
    run_hook(*external_.set_up, "set-up");
  } else {
    fmt::print(stderr, "waiting for the router to be set up as in {}\n",
               (folder_.values().dir / sheet.name).string());
  }
  return true;
}

void ExternalRouter::stop() {
  if (std::exchange(set_up_, false) && external_.tear_down) {
    run_hook(*external_.tear_down, "tear-down");
  }
  hooks_.clear();
}

std::vector<std::string> ExternalRouter::save_evidence(const fs::path& folder) {
  return folder_.save_evidence(folder, log().text());
}

void ExternalRouter::run_hook(const CommandTemplate& hook, std::string_view name) {
  constexpr std::chrono::minutes patience{5};
  Command command = render_command(hook, folder_.values());
  command.output = log().fd();

  const Process& process = *hooks_.emplace_back(std::make_unique<Process>(loop_, command));
  loop_.run_until([&] { return process.status().has_value(); }, patience);
  if (const auto status = process.status(); !status || !status->success()) {
    throw std::runtime_error(
        fmt::format("the {} command {}", name, status ? to_string(*status) : "hangs"));
  }
}

}  // namespace pathproof
