// The routers of one process, run by orders from the control channel.
#pragma once

#include "speakers/router/router.h"
#include "speakers/router/rtr_clients.h"

namespace pathproof {

class Speaker {
 public:
  Speaker(EventLoop& loop, Descriptor control);

  // Until the control channel closes.
  void run();

 private:
  void obey(ControlFrame order);
  void configure(SpeakerConfig config);
  [[nodiscard]] bool quiet() const;

  Behaviour behaviour_;
  RpkiTables rpki_;
  Stream control_;
  RouterContext context_;
  std::unique_ptr<RtrClients> rtr_;
  std::map<std::string, std::unique_ptr<Router>> routers_;
  std::map<SessionId, Router*> owners_;
  std::size_t syncs_due_ = 0;
  bool running_ = true;
};

}  // namespace pathproof
