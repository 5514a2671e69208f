// What stands on each link, worked out from the trace alone.
#pragma once

#include <set>

#include "harness/judge/rtr_state.h"
#include "harness/scenario/marker_ranges.h"
#include "harness/scenario/topology.h"
#include "harness/trace/trace.h"

namespace pathproof {

struct SeenRoute {
  std::shared_ptr<const Update> update;
  std::size_t event = 0;
};

// One announcement or withdrawal of a prefix.
struct RouteEvent {
  std::size_t event = 0;
  SessionId sender;
  std::shared_ptr<const Update> update;  // Null for a withdrawal.
  bool repeat = false;                   // It says what stood on the link already.
};

// What one end has sent on the link's latest connection.
struct Side {
  std::optional<Open> open;
  std::size_t open_event = 0;
  bool keepalive = false;
  std::optional<Notification> notification;
  std::size_t notification_event = 0;
  std::map<Prefix, SeenRoute> routes;
  std::map<Prefix, std::size_t> withdrawn;  // Routes that stood once, with the event that ended it.
  // The latest ROUTE-REFRESH for each family; nothing stands for any family that we do not know.
  std::map<std::optional<Family>, std::size_t> refreshes;
  std::map<Family, std::size_t> ends_of_rib;
  std::size_t last_input = 0;  // Its latest UPDATE that was no marker, or unreadable message.
};

struct LinkState {
  std::array<Side, 2> sides;
  bool connected = false;
  std::optional<std::uint8_t> closed_by;
  // These outlive a connection.
  std::optional<std::size_t> lost_at;  // The event that last ended an established session.
  bool notified = false;

  [[nodiscard]] bool established() const;
};

bool carries_only_markers(const Update& update, const MarkerRanges& markers);
// Whether the first route's path ends in the second's, as it would if it were that route passed on.
bool extends_path_of(const Update& longer, const Update& shorter);

// A BGP message as the state took it in. Owns nothing.
struct ObservedMessage {
  std::size_t event = 0;
  SessionId sender;
  const Update* update = nullptr;  // If it is one, and could be read.
  std::string flaw;                // If it could not.
};

class WireState {
 public:
  WireState(const Trace& trace, std::size_t links, const Profile& profile,
            const MarkerRanges& markers = {})
      : trace_(trace), profile_(profile), markers_(markers), links_(links) {
    for (std::uint32_t link = 0; link < links; ++link) {
      unsteady_.insert(link);
    }
  }

  // `topology` says which sessions are external. `on_message` is called for BGP only.
  void take(std::size_t event, const Topology& topology,
            const std::function<void(const ObservedMessage&)>& on_message);

  [[nodiscard]] const Trace& trace() const { return trace_; }
  [[nodiscard]] std::size_t frame_of(std::size_t event) const {
    return trace_.events().at(event).frame;
  }
  [[nodiscard]] const LinkState& link(std::uint32_t link) const { return links_.at(link); }
  [[nodiscard]] const Side& side(SessionId id) const { return link(id.link).sides.at(id.end); }
  // The links whose session is down, or has been.
  [[nodiscard]] const std::set<std::uint32_t>& unsteady_links() const { return unsteady_; }
  [[nodiscard]] const SeenRoute* route(SessionId sender, const Prefix& prefix) const;
  // On all links, in order. Markers have none.
  [[nodiscard]] std::span<const RouteEvent> history(const Prefix& prefix) const;
  [[nodiscard]] RtrState rtr(const std::string& router) const;

  // From this end's point of view; nothing until both OPENs are seen.
  [[nodiscard]] std::optional<Negotiated> negotiated(SessionId id) const;
  // Grows with all that a check could notice. A marker, a KEEPALIVE, routine RTR and a thing that
  // is only said or tried again do not count.
  [[nodiscard]] std::size_t changes() const { return changes_; }

 private:
  std::shared_ptr<const Update> take_message(std::size_t index, SessionId sender, bool external);
  void take_update(const std::shared_ptr<const Update>& update, std::size_t index,
                   SessionId sender);
  void take_bgp(std::size_t index, SessionId sender, const Topology& topology,
                const std::function<void(const ObservedMessage&)>& on_message);

  const Trace& trace_;
  Profile profile_;
  MarkerRanges markers_;
  std::vector<LinkState> links_;
  std::set<std::uint32_t> unsteady_;
  std::map<std::string, RtrState> clients_;
  std::map<Prefix, std::vector<RouteEvent>> history_;
  std::size_t changes_ = 0;
};

}  // namespace pathproof
