// A real implementation that Pathproof starts itself.
#pragma once

#include "harness/lab/implementation.h"
#include "harness/lab/lab_clock.h"
#include "harness/lab/router_folder.h"

namespace pathproof {

class Daemon final : public Implementation {
 public:
  Daemon(EventLoop& loop, LabClock& clock, const Manifest& manifest, RouterFolder folder,
         std::string netns, const Debugging& debugging);

  bool configure(std::vector<RouterConfig> routers, Duration patience) override;
  void stop() override { own_processes().stop(); }

  [[nodiscard]] Access access() const override;
  [[nodiscard]] SanitizerReports sanitizer_reports() override;
  std::vector<std::string> save_evidence(const fs::path& folder) override;

 private:
  bool await_port(std::uint16_t port, Duration patience);

  EventLoop& loop_;
  LabClock& clock_;
  const Manifest& manifest_;
  RouterFolder folder_;
  std::string netns_;
};

}  // namespace pathproof
