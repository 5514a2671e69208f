#include "harness/lab/daemon.h"

#include "harness/files/output.h"
#include "harness/lab/session_sheet.h"
#include "harness/lab/speaker_process.h"
#include "speakers/crypto/private_key.h"

namespace pathproof {
namespace {

constexpr std::chrono::minutes hook_patience{5};

std::string key_text(const PrivateKey& key, Asn as, KeyFormat format) {
  if (format == KeyFormat::pem) {
    return key.pem();
  }
  return std::string(as_text(format == KeyFormat::der ? key.der() : key.certificate(as)));
}

}  // namespace

Daemon::Daemon(EventLoop& loop, const Target& target, TemplateValues values, std::string netns,
               fs::path evidence)
    : loop_(loop),
      target_(target),
      values_(std::move(values)),
      netns_(std::move(netns)),
      evidence_(std::move(evidence)),
      log_(loop, kept_log_size) {}

Daemon::~Daemon() {
  try {
    stop();
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
  }
}

bool Daemon::start(const RouterConfig& router, Duration patience) {
  stop();
  values_.router = router;
  write_files();

  if (const auto& external = target_.manifest.external) {
    write_file(values_.dir / "sessions.txt", render(session_sheet, values_));
    files_.insert("sessions.txt");
    set_up_ = true;
    if (external->set_up) {
      run_hook(*external->set_up, "set-up");
    } else {
      fmt::print(stderr, "waiting for the router to be set up as in {}\n",
                 (values_.dir / "sessions.txt").string());
    }
  }

  return std::ranges::all_of(target_.manifest.start, [&](const CommandTemplate& command) {
    processes_.push_back(std::make_unique<Process>(loop_, command_for(command)));
    return !command.ready_port || await_port(*command.ready_port, patience);
  });
}

void Daemon::stop() {
  processes_.clear();
  const auto& external = target_.manifest.external;
  if (std::exchange(set_up_, false) && external && external->tear_down) {
    run_hook(*external->tear_down, "tear-down");
  }
  hooks_.clear();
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

void Daemon::write_files() {
  fs::create_directories(values_.dir);
  for (const FileTemplate& file : target_.manifest.files) {
    const std::string name = render(file.name, values_);
    const std::string text = render(file.text, values_);
    write_file(values_.dir / name, text);
    if (!evidence_.empty()) {
      write_file(evidence_ / name, text);
      files_.insert(name);
    }
  }

  for (const auto& [as, scalar] : values_.router.private_keys) {
    for (const KeyFile& file : target_.manifest.keys) {
      write_file(values_.dir / render(file.name, values_, as),
                 key_text(PrivateKey::from_scalar(scalar), as, file.format), Readers::owner);
    }
  }
}

Command Daemon::command_for(const CommandTemplate& command) const {
  Command rendered = render_command(command, values_);
  rendered.netns = netns_;
  rendered.output = log_.fd();
  return rendered;
}

void Daemon::run_hook(const CommandTemplate& command, std::string_view name) {
  const Process& hook =
      *hooks_.emplace_back(std::make_unique<Process>(loop_, command_for(command)));
  loop_.run_until([&] { return hook.status().has_value(); }, hook_patience);
  if (const auto status = hook.status(); !status || !status->success()) {
    throw std::runtime_error(
        fmt::format("the {} command {}", name, status ? to_string(*status) : "hangs"));
  }
}

bool Daemon::await_port(std::uint16_t port, Duration patience) {
  bool listening = false;
  Dialer dialer(loop_, netns_, localhost, {localhost, port}, [&](Descriptor) { listening = true; });
  dialer.dial();
  loop_.run_until([&] { return listening || death(); }, patience);
  return listening;
}

}  // namespace pathproof
