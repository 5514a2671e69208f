// A router's sessions with all its caches. It keeps each one's data apart, and uses them together
// (RFC 8210 §10).
#pragma once

#include <list>

#include "speakers/router/rtr_client.h"

namespace pathproof {

class RtrClients {
 public:
  RtrClients(EventLoop& loop, const Behaviour& behaviour, const SpeakerConfig& config,
             RtrClient::OnData on_data);
  RtrClients(const RtrClients&) = delete;
  RtrClients& operator=(const RtrClients&) = delete;

 private:
  void take(std::size_t source, const RpkiData& data);

  const RtrBehaviour& behaviour_;
  RtrClient::OnData on_data_;
  std::array<RpkiData, 2> by_source_;
  RpkiData combined_;
  std::list<RtrClient> clients_;
};

}  // namespace pathproof
