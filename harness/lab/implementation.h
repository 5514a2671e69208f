// What runs in a router's place: our own speaker, a daemon, or a router that someone else starts.
#pragma once

#include "harness/files/source.h"
#include "harness/lab/sanitizer_reports.h"
#include "harness/lab/target_processes.h"
#include "speakers/router/control.h"

namespace pathproof {

constexpr std::size_t kept_log_size = mebibyte;

// What a person needs to work with a running target.
struct Access {
  Endpoint cache;
  fs::path folder;  // Empty if it has none.
  std::string cli;  // A command for a shell; likewise.
};

class Implementation {
 public:
  Implementation(EventLoop& loop, std::string name, const Debugging& debugging = {})
      : name_(std::move(name)), log_(loop, kept_log_size), processes_(loop, log_, debugging) {
    log_.listen([this](std::string_view piece) { logged_reports_.read(piece); });
  }
  Implementation(const Implementation&) = delete;
  Implementation& operator=(const Implementation&) = delete;
  virtual ~Implementation() = default;

  // Starts these routers, or restarts them with new settings. False if it was not ready in time.
  // Throws std::runtime_error if it cannot be run at all.
  virtual bool configure(std::vector<RouterConfig> routers, Duration patience) = 0;
  virtual void stop() = 0;

  // A real router follows its configuration alone, and ignores orders.
  [[nodiscard]] virtual bool takes_orders() const { return false; }
  virtual void order(const ControlFrame& /*order*/) {}
  // The session is down, and stays down until it is ordered to open.
  [[nodiscard]] virtual bool gave_up(SessionId /*id*/) const { return false; }

  // How one of its processes ended, if one has.
  [[nodiscard]] std::optional<ExitStatus> death() const { return processes_.death(); }
  // None for a router that someone else starts.
  [[nodiscard]] const TargetProcesses& processes() const { return processes_; }
  [[nodiscard]] virtual Access access() const = 0;
  // What it has reported so far.
  [[nodiscard]] virtual SanitizerReports sanitizer_reports() {
    std::ignore = log_.text();
    SanitizerReports reports = logged_reports_;
    reports.end_text();
    return reports;
  }

  // Writes its log and configuration there, and returns the files' names.
  virtual std::vector<std::string> save_evidence(const fs::path& folder) = 0;

  [[nodiscard]] const std::string& name() const { return name_; }
  OutputPipe& log() { return log_; }

 protected:
  TargetProcesses& own_processes() { return processes_; }

 private:
  std::string name_;
  SanitizerReports logged_reports_;
  OutputPipe log_;
  TargetProcesses processes_;
};

}  // namespace pathproof
