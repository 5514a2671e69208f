// A next hop as a scenario gives it. The lab chooses the routers' addresses, so a scenario names
// the end of a link in place of one.
#pragma once

#include <variant>

#include "speakers/router/config.h"

namespace pathproof {

using NextHop = std::variant<Address, SessionId>;

}  // namespace pathproof
