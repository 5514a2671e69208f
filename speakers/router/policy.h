// What a router makes of a route on the way in, and what it sends on the way out.
#pragma once

#include "speakers/router/route.h"

namespace pathproof {

class Policy {
 public:
  Policy(const RouterContext& context, const RouterConfig& config);

  // Nothing if the UPDATE's prefixes are to be withdrawn. Verdicts are left to `judge`.
  [[nodiscard]] std::optional<Route> admit(Update& update, const Session& from) const;
  // Sets the route's verdicts, and whether they get it rejected.
  void judge(const Prefix& prefix, Route& route) const;
  // The same, after a change in the RPKI data.
  void judge_again(const Prefix& prefix, Route& route) const;
  // The same, for a route that takes the place of one from the same neighbour.
  void judge_replacement(const Prefix& prefix, Route& route, const Route& earlier) const;

  // The UPDATE for the neighbour, or nothing if it is not to have the route. No octets mean that
  // it is left with whatever it has.
  [[nodiscard]] std::optional<Bytes> advertisement(const Prefix& prefix, const Route& route,
                                                   const Session& to, Occasion occasion) const;
  // The UPDATE that shows an observer the best route, and the verdicts on all of them.
  [[nodiscard]] std::optional<Bytes> observation(const Prefix& prefix, const Route* best,
                                                 std::span<const std::shared_ptr<Route>> routes,
                                                 const Session& to) const;

 private:
  [[nodiscard]] bool exportable(const Route& route, const Session& to) const;
  [[nodiscard]] ReceivedRoute as_received(const Prefix& prefix, const Route& route) const;
  [[nodiscard]] Verdicts verdicts_on(const Prefix& prefix, const Route& route) const;
  void set_verdicts(Route& route, const Verdicts& verdicts) const;
  void judge_own(const Prefix& prefix, Route& route) const;
  void hide_private_ases(OutgoingRoute& route) const;
  void set_local_attributes(PathAttributes& attributes, const Route& route,
                            const Peering& to) const;
  [[nodiscard]] std::optional<Bytes> encoded(const Prefix& prefix, const PathAttributes& attributes,
                                             const Session& to) const;

  const Behaviour& behaviour_;
  const RpkiTables& rpki_;
  const RouterConfig& config_;
  Keyring keys_;
  bool observed_;
};

}  // namespace pathproof
