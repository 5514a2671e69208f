#include "speakers/router/update_queue.h"

namespace pathproof {

void UpdateQueue::add(const Prefix& prefix, Bytes update) {
  const Pacing& pacing = behaviour_.pacing;
  if (pacing.gather == Duration() && pacing.interval == Duration()) {
    std::vector<Bytes> batch;
    batch.push_back(std::move(update));
    send(std::move(batch));
    return;
  }

  forget(prefix);
  places_[prefix] = waiting_.size();
  waiting_.push_back(std::move(update));
  if (!std::exchange(timer_runs_, true)) {
    timer_.after(pacing.gather, [this] { flush(); });
  }
}

void UpdateQueue::forget(const Prefix& prefix) {
  if (const auto place = places_.extract(prefix)) {
    waiting_[place.mapped()].clear();
  }
}

void UpdateQueue::clear() {
  waiting_.clear();
  places_.clear();
  timer_.cancel();
  timer_runs_ = false;
}

void UpdateQueue::flush() {
  std::vector<Bytes> batch = std::move(waiting_);
  clear();
  std::erase(batch, Bytes());
  if (batch.empty()) {
    return;
  }

  send(std::move(batch));
  if (const Duration interval = behaviour_.pacing.interval; interval != Duration()) {
    timer_runs_ = true;
    timer_.after(interval, [this] { flush(); });
  }
}

void UpdateQueue::send(std::vector<Bytes> batch) {
  for (const Bytes& update : behaviour_.arrange(std::move(batch), to_.adjacency())) {
    to_.send(update);
  }
}

}  // namespace pathproof
