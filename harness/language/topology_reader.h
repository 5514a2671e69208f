// Reads <topology> and <reconfigure>, and resolves the names that steps use.
#pragma once

#include "harness/files/fields.h"
#include "harness/scenario/topology.h"

namespace pathproof {

class TopologyReader {
 public:
  TopologyReader(const Fields& topology, const Profile& profile);

  // Each <router> and <link> in it replaces the one of that name, or between those routers.
  void reconfigure(const Fields& changes);

  [[nodiscard]] const std::shared_ptr<const Topology>& topology() const { return topology_; }

  // These report what they cannot find.
  [[nodiscard]] std::optional<std::size_t> router(const Fields& fields,
                                                  std::string_view attribute) const;
  [[nodiscard]] std::vector<std::size_t> routers(const Fields& fields,
                                                 std::string_view attribute) const;
  // The end that the router in `own` has of its link to each router in `others`.
  [[nodiscard]] std::vector<SessionId> sessions(const Fields& fields, std::string_view own,
                                                std::string_view others) const;
  [[nodiscard]] std::optional<SessionId> session(const Fields& fields, std::string_view own,
                                                 std::string_view other) const;
  // The link between the two routers that one attribute names.
  [[nodiscard]] std::optional<std::uint32_t> link(const Fields& fields,
                                                  std::string_view attribute) const;

 private:
  using Pair = std::array<std::size_t, 2>;

  void build(const Fields& context);
  [[nodiscard]] std::size_t index_of(std::string_view name) const;
  [[nodiscard]] std::optional<Pair> pair(const Fields& fields, std::string_view attribute) const;
  [[nodiscard]] std::optional<Pair> routers_of_link(const Fields& link) const;
  [[nodiscard]] std::optional<SessionId> end_toward(const Fields& fields,
                                                    std::string_view attribute, Pair pair) const;

  Profile profile_;
  std::vector<Element> router_elements_;
  std::vector<std::pair<Pair, Element>> link_elements_;
  std::map<std::string, std::size_t, std::less<>> by_name_;
  std::map<Pair, SessionId> by_routers_;
  std::shared_ptr<const Topology> topology_;
};

}  // namespace pathproof
