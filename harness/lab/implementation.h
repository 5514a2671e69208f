// What runs in a router's place: our own speaker, a daemon, or a router that someone else starts.
#pragma once

#include "harness/files/source.h"
#include "speakers/net/output_pipe.h"
#include "speakers/router/control.h"

namespace pathproof {

constexpr std::size_t kept_log_size = mebibyte;

class Implementation {
 public:
  Implementation(EventLoop& loop, std::string name)
      : name_(std::move(name)), log_(loop, kept_log_size) {}
  Implementation(const Implementation&) = delete;
  Implementation& operator=(const Implementation&) = delete;
  virtual ~Implementation() = default;

  // Starts these routers, or restarts them with new settings. False if it was not ready in time.
  // Throws std::runtime_error if it cannot be run at all.
  virtual bool configure(std::vector<RouterConfig> routers, Duration patience) = 0;
  virtual void stop() {}

  // A real router follows its configuration alone, and ignores orders.
  [[nodiscard]] virtual bool takes_orders() const { return false; }
  virtual void order(const ControlFrame& /*order*/) {}
  // The session is down, and stays down until it is ordered to open.
  [[nodiscard]] virtual bool gave_up(SessionId /*id*/) const { return false; }

  // How one of its processes ended, if one has.
  [[nodiscard]] virtual std::optional<ExitStatus> death() const = 0;
  [[nodiscard]] virtual std::vector<int> process_groups() const = 0;

  // Writes its log and configuration there, and returns the files' names.
  virtual std::vector<std::string> save_evidence(const fs::path& folder) = 0;

  [[nodiscard]] const std::string& name() const { return name_; }
  OutputPipe& log() { return log_; }

 private:
  std::string name_;
  OutputPipe log_;
};

}  // namespace pathproof
