// A pathproof-speaker, as the harness holds it. One process plays any number of routers.
#pragma once

#include "harness/lab/implementation.h"
#include "harness/trace/trace.h"
#include "speakers/net/stream.h"

namespace pathproof {

class SpeakerProcess final : public Implementation {
 public:
  // `config` has no routers yet. What crosses the tapped sessions goes into `trace`.
  SpeakerProcess(EventLoop& loop, std::string name, const fs::path& program, SpeakerConfig config,
                 Trace& trace, const Debugging& debugging = {});

  bool configure(std::vector<RouterConfig> routers, Duration patience) override;
  void stop() override;

  [[nodiscard]] bool takes_orders() const override { return true; }
  void order(const ControlFrame& order) override;
  [[nodiscard]] bool gave_up(SessionId id) const override { return given_up_.contains(id); }

  [[nodiscard]] Access access() const override { return {config_.cache, {}, {}}; }
  std::vector<std::string> save_evidence(const fs::path& folder) override;
  // The log alone: with thousands of simulated routers, their configuration would be large.
  std::string save_log(const fs::path& folder);

  // Starts a sync; `synced` holds once it has been answered.
  void sync() { order({.signal = Signal::sync}); }
  [[nodiscard]] bool synced() const { return syncs_due_ == 0; }

 private:
  void take(const ControlFrame& report);

  Trace& trace_;
  SpeakerConfig config_;
  bool wrapped_;  // By a tool that needs nobody.
  std::unique_ptr<Stream> control_;

  std::map<SessionId, std::array<std::string, 2>> names_;  // Its own, then the neighbour's.
  std::map<SessionId, std::size_t> connections_;
  std::set<SessionId> given_up_;
  std::size_t syncs_due_ = 0;
};

}  // namespace pathproof
