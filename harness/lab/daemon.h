// A real implementation that Pathproof starts itself.
#pragma once

#include "harness/lab/implementation.h"
#include "harness/lab/router_folder.h"

namespace pathproof {

class Daemon final : public Implementation {
 public:
  Daemon(EventLoop& loop, const Manifest& manifest, RouterFolder folder, std::string netns);

  bool configure(std::vector<RouterConfig> routers, Duration patience) override;
  void stop() override { processes_.clear(); }

  [[nodiscard]] std::optional<ExitStatus> death() const override;
  [[nodiscard]] std::vector<int> process_groups() const override;
  std::vector<std::string> save_evidence(const fs::path& folder) override;

 private:
  bool await_port(std::uint16_t port, Duration patience);

  EventLoop& loop_;
  const Manifest& manifest_;
  RouterFolder folder_;
  std::string netns_;
  std::vector<std::unique_ptr<Process>> processes_;
};

}  // namespace pathproof
