// A router that Pathproof does not start: the user's commands set it up, or the user does.
#pragma once

#include "harness/lab/implementation.h"
#include "harness/lab/router_folder.h"

namespace pathproof {

class ExternalRouter final : public Implementation {
 public:
  ExternalRouter(EventLoop& loop, const External& external, RouterFolder folder);
  ~ExternalRouter() override;

  // These throw std::runtime_error if the user's command fails.
  bool configure(std::vector<RouterConfig> routers, Duration patience) override;
  void stop() override;

  [[nodiscard]] Access access() const override {
    return {folder_.values().cache, folder_.values().dir, {}};
  }
  std::vector<std::string> save_evidence(const fs::path& folder) override;

 private:
  void run_hook(const CommandTemplate& hook, std::string_view name);

  EventLoop& loop_;
  const External& external_;
  RouterFolder folder_;
  std::vector<std::unique_ptr<Process>> hooks_;  // What a hook leaves running lives until `stop`.
  bool set_up_ = false;
};

}  // namespace pathproof
