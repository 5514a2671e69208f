#include "speakers/router/rtr_clients.h"

namespace pathproof {

// With one cache there is nothing to combine, and a large table is not copied.
RtrClients::RtrClients(EventLoop& loop, const Behaviour& behaviour, const SpeakerConfig& config,
                       RtrClient::OnData on_data)
    : behaviour_(behaviour.rtr), on_data_(std::move(on_data)) {
  if (config.second_cache.port == 0) {
    clients_.emplace_back(loop, behaviour, config, on_data_);
    return;
  }

  for (const Endpoint& cache : {config.cache, config.second_cache}) {
    if (cache.port != 0) {
      clients_.emplace_back(
          loop, behaviour, SpeakerConfig{config.profile, config.cache_netns, cache},
          [this, source = clients_.size()](const RpkiData& /*before*/, const RpkiData& after) {
            take(source, after);
          });
    }
  }
}

void RtrClients::take(std::size_t source, const RpkiData& data) {
  by_source_.at(source) = data;
  const RpkiData before =
      std::exchange(combined_, behaviour_.combine(data, by_source_.at(1 - source)));
  on_data_(before, combined_);
}

}  // namespace pathproof
