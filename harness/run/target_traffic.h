// How much a target has sent in one scenario. The lab keeps all of it, so there is a limit.
#pragma once

#include "speakers/wire/bytes.h"

namespace pathproof {

// The first is also the limit on what it logs.
constexpr std::size_t max_target_octets = 64 * mebibyte;
constexpr std::size_t max_target_messages = 250'000;

class TargetTraffic {
 public:
  void add_message(std::size_t octets) {
    ++total_.messages;
    total_.octets += octets;
  }
  void mark_quiet() { when_quiet_ = total_; }

  [[nodiscard]] bool any() const { return total_.messages > 0; }
  [[nodiscard]] bool over_limit() const {
    return total_.messages > max_target_messages || total_.octets > max_target_octets;
  }
  // A target that sent most of it before it last came to rest has only answered a long scenario.
  [[nodiscard]] bool floods() const {
    return over_limit() && when_quiet_.messages <= max_target_messages / 2 &&
           when_quiet_.octets <= max_target_octets / 2;
  }

 private:
  struct Amount {
    std::size_t messages = 0;
    std::size_t octets = 0;
  };

  Amount total_;
  Amount when_quiet_;
};

}  // namespace pathproof
