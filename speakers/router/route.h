// A route in the Adj-RIB-In, and the choice among routes (RFC 4271 §9.1.2).
#pragma once

#include "speakers/router/session.h"

namespace pathproof {

struct Route {
  const Session* from = nullptr;  // Null for a route that this router originates.
  PathAttributes attributes;      // As received; the hops of the way in are added on export.
  std::size_t length = 0;
  Verdicts verdicts;
  bool sound = true;      // False if it is kept only so that its verdicts can be shown.
  bool rejected = false;  // By policy, on its verdicts.
  Treatment treatment = Treatment::by_the_rules;
  Bytes message;  // See Behaviour::keeps_messages.

  [[nodiscard]] bool eligible() const {
    return treatment == Treatment::accepted ||
           (sound && !rejected && treatment != Treatment::withheld);
  }
  [[nodiscard]] Arrival arrival() const {
    const Fate if_sound = rejected ? Fate::rejected : Fate::accepted;
    return {sound ? if_sound : Fate::ineligible, attributes, verdicts};
  }
};

bool preferred(const Route& one, const Route& other);

}  // namespace pathproof
