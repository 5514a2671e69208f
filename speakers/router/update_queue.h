// The UPDATEs on their way to one neighbour, paced and arranged as the Behaviour says.
#pragma once

#include "speakers/router/session.h"

namespace pathproof {

class UpdateQueue {
 public:
  UpdateQueue(const RouterContext& context, Session& to)
      : behaviour_(context.behaviour), to_(to), timer_(context.loop) {}

  void add(const Prefix& prefix, Bytes update);
  void forget(const Prefix& prefix);
  void clear();
  void flush();  // Sends what waits, now.

 private:
  void send(std::vector<Bytes> batch);

  const Behaviour& behaviour_;
  Session& to_;
  std::vector<Bytes> waiting_;  // In order; one that was replaced is empty.
  std::map<Prefix, std::size_t> places_;
  Timer timer_;
  bool timer_runs_ = false;
};

}  // namespace pathproof
