// The routers and links of a scenario.
#pragma once

#include "speakers/router/config.h"

namespace pathproof {

constexpr std::size_t max_routers = 5000;
constexpr std::size_t max_links = 25'000;

struct RouterSpec {
  std::string name;
  Asn as{};
  std::optional<Asn> confederation;
  bool bgpsec = true;
  bool under_test = false;
  bool leaks = false;
  bool roles = false;
  std::vector<VerdictKind> rejected;
  bool rejects_own = false;
  bool rejects_as_sets = false;
};

// Changes to the OPEN that a simulated router would send.
struct ChosenOpen {
  std::optional<Asn> as;
  std::vector<std::uint8_t> without;  // Capability codes.
  bool bare = false;                  // Without any.
  std::vector<Capability> extra;
  Bytes raw;  // The whole body, in place of all the above.
};

struct LinkEnd {
  std::size_t router = 0;
  Peering peering;
  std::optional<ChosenOpen> open;
  std::uint16_t delay_ms = 0;  // The link's, each way.
};

// Where there is a relation, end 0 is the customer or the client.
using Link = std::array<LinkEnd, 2>;

struct Topology {
  std::vector<RouterSpec> routers;
  std::vector<Link> links;

  [[nodiscard]] const LinkEnd& end(SessionId id) const { return links.at(id.link).at(id.end); }
  [[nodiscard]] const RouterSpec& router_at(SessionId id) const {
    return routers.at(end(id).router);
  }
  // The router's own end of each of its links.
  [[nodiscard]] std::vector<SessionId> sessions_of(std::size_t router) const;
  // "A -> B", for the direction away from this end.
  [[nodiscard]] std::string direction(SessionId from) const;
};

// The ASes that one end of a link may sign for.
std::vector<Asn> signing_ases(const Peering& peering);

}  // namespace pathproof
