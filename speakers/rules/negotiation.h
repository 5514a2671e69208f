// What goes into an OPEN, which OPENs are refused, and what two OPENs agree on.
#pragma once

#include "speakers/rules/peering.h"

namespace pathproof {

// The ASes to open the session with, in the order to try them.
std::vector<Asn> opening_ases(const Peering& peering);

Open make_open(const Peering& peering, Asn my_as, std::uint32_t identifier);

// The NOTIFICATION that the neighbour's OPEN calls for, if any.
std::optional<Notification> check_open(const Peering& peering, const Open& sent,
                                       const Open& received);

Negotiated negotiate(const Open& sent, const Open& received, const Profile& profile);

}  // namespace pathproof
