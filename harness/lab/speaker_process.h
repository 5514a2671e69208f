// A pathproof-speaker, as the harness holds it.
#pragma once

#include "harness/files/source.h"
#include "harness/trace/trace.h"
#include "speakers/net/output_pipe.h"
#include "speakers/net/stream.h"
#include "speakers/router/control.h"

namespace pathproof {

class SpeakerProcess {
 public:
  // What crosses its tapped sessions goes into `trace`.
  SpeakerProcess(EventLoop& loop, const fs::path& program, Trace& trace);

  void configure(const SpeakerConfig& config);
  void order(const ControlFrame& order);

  // Starts a sync; `synced` holds once it has been answered.
  void sync() { order({.signal = Signal::sync}); }
  [[nodiscard]] bool synced() const { return syncs_due_ == 0; }
  [[nodiscard]] bool gave_up(SessionId id) const { return given_up_.contains(id); }

  [[nodiscard]] const Process& process() const { return *process_; }
  OutputPipe& log() { return log_; }

 private:
  void take(const ControlFrame& report);

  Trace& trace_;
  OutputPipe log_;
  std::unique_ptr<Process> process_;
  std::unique_ptr<Stream> control_;

  std::map<SessionId, std::array<std::string, 2>> names_;  // Its own, then the neighbour's.
  std::map<SessionId, std::size_t> connections_;
  std::set<SessionId> given_up_;
  std::size_t syncs_due_ = 0;
};

constexpr std::size_t kept_log_size = mebibyte;

}  // namespace pathproof
