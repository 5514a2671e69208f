// A real implementation in one router's place: started by us, or set up by the user's commands.
#pragma once

#include "harness/targets/target.h"
#include "speakers/net/output_pipe.h"

namespace pathproof {

class Daemon {
 public:
  // Its files are written to `values.dir`, and copies of all but its keys to `evidence`, if given.
  Daemon(EventLoop& loop, const Target& target, TemplateValues values, std::string netns,
         fs::path evidence);
  Daemon(const Daemon&) = delete;
  Daemon& operator=(const Daemon&) = delete;
  ~Daemon();

  // Stops it first if it runs. False if a command did not become ready in time.
  // Throws std::runtime_error if it cannot be run at all, or if its set-up command fails.
  bool start(const RouterConfig& router, Duration patience);
  // Throws std::runtime_error if its tear-down command fails.
  void stop();

  // How one of its processes ended, if one has.
  [[nodiscard]] std::optional<ExitStatus> death() const;
  [[nodiscard]] std::vector<int> process_groups() const;
  [[nodiscard]] const std::set<std::string>& files() const { return files_; }
  OutputPipe& log() { return log_; }

 private:
  void write_files();
  [[nodiscard]] Command command_for(const CommandTemplate& command) const;
  void run_hook(const CommandTemplate& command, std::string_view name);
  bool await_port(std::uint16_t port, Duration patience);

  EventLoop& loop_;
  const Target& target_;
  TemplateValues values_;
  std::string netns_;
  fs::path evidence_;
  std::set<std::string> files_;
  OutputPipe log_;
  std::vector<std::unique_ptr<Process>> processes_;
  std::vector<std::unique_ptr<Process>> hooks_;  // What a hook leaves running lives until `stop`.
  bool set_up_ = false;
};

}  // namespace pathproof
