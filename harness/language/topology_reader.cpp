#include "harness/language/topology_reader.h"

#include "harness/language/as_graph.h"
#include "harness/language/link_reader.h"

namespace pathproof {
namespace {

RouterSpec read_router(const Fields& fields, const Profile& profile) {
  RouterSpec router{.name = fields.text("name"),
                    .as = fields.asn("as").value_or(as_trans),
                    .confederation = fields.asn("confederation"),
                    .bgpsec = fields.flag("bgpsec", true),
                    .under_test = fields.flag("under-test"),
                    .leaks = fields.flag("leaks"),
                    .roles = fields.flag("roles"),
                    .rejected = fields.list("reject", rejection_from),
                    .rejects_own = fields.flag("reject-own"),
                    .rejects_as_sets = fields.flag("reject-as-sets")};
  if (router.as == as_zero || router.confederation == as_zero) {
    fields.error("as", "no router is in AS 0 (RFC 7607); to claim it, use <open as=\"0\">");
  }
  if (router.confederation && !profile.has_eight_checks()) {
    fields.error("confederation", "confederations are not available in the profile bgpsec-08");
  }
  return router;
}

}  // namespace

TopologyReader::TopologyReader(const Fields& topology, const Profile& profile) : profile_(profile) {
  const std::vector<Element> elements = with_graphs_spelt_out(topology);
  for (const Element& element : elements) {
    const Fields fields = topology.of(element);
    if (element.name != "router") {
      continue;
    }
    const std::string name = fields.get("name", name_from).value_or(fields.text("name"));
    if (by_name_.emplace(name, router_elements_.size()).second) {
      router_elements_.push_back(element);
    } else {
      fields.error("name", fmt::format("there is already a router '{}'", name));
    }
  }

  for (const Element& element : elements) {
    const auto pair = element.name == "link" ? routers_of_link(topology.of(element)) : std::nullopt;
    if (!pair) {
      continue;
    }
    const SessionId first{static_cast<std::uint32_t>(link_elements_.size()), 0};
    if (by_routers_.emplace(*pair, first).second) {
      by_routers_.emplace(Pair{(*pair)[1], (*pair)[0]}, first.twin());
      link_elements_.emplace_back(*pair, element);
    } else {
      topology.of(element).error({}, "these two routers already have a link");
    }
  }

  if (router_elements_.size() > max_routers || link_elements_.size() > max_links) {
    topology.error({},
                   fmt::format("the limits are {} routers and {} links", max_routers, max_links));
  }
  build(topology);
}

void TopologyReader::reconfigure(const Fields& changes) {
  for (const Element& element : changes.element().children) {
    const Fields fields = changes.of(element);
    if (element.name == "router") {
      if (const auto index = router(fields, "name")) {
        router_elements_[*index] = element;
        if (fields.flag("under-test") != topology_->routers[*index].under_test) {
          fields.error("under-test", "'under-test' must stay as it is in <topology>");
        }
      }
    } else if (const auto pair = routers_of_link(fields)) {
      const auto first = end_toward(fields, {}, *pair);
      if (first && first->end != 0) {
        fields.error({}, "name the two routers in the same order as in <topology>");
      } else if (first && fields.keyword<Family>("transport").value_or(Family::ipv4) !=
                              topology_->end(*first).peering.transport) {
        fields.error("transport", "'transport' must stay as it is in <topology>");
      } else if (first) {
        link_elements_[first->link].second = element;
      }
    }
  }
  build(changes);
}

void TopologyReader::build(const Fields& context) {
  auto topology = std::make_shared<Topology>();
  for (const Element& element : router_elements_) {
    topology->routers.push_back(read_router(context.of(element), profile_));
  }
  for (const auto& [pair, element] : link_elements_) {
    topology->links.push_back(read_link(context.of(element), pair, topology->routers, profile_));
  }
  topology_ = std::move(topology);
}

std::size_t TopologyReader::index_of(std::string_view name) const {
  if (const auto found = by_name_.find(name); found != by_name_.end()) {
    return found->second;
  }
  std::vector<std::string> names;
  names.reserve(by_name_.size());
  for (const auto& [each, index] : by_name_) {
    names.push_back(each);
  }
  throw std::invalid_argument(
      fmt::format("there is no router '{}'{}", name, suggestion(name, names)));
}

std::optional<std::size_t> TopologyReader::router(const Fields& fields,
                                                  std::string_view attribute) const {
  return fields.get(attribute, [this](std::string_view name) { return index_of(name); });
}

std::vector<std::size_t> TopologyReader::routers(const Fields& fields,
                                                 std::string_view attribute) const {
  return fields.nonempty_list(attribute, [this](std::string_view name) { return index_of(name); });
}

std::optional<TopologyReader::Pair> TopologyReader::pair(const Fields& fields,
                                                         std::string_view attribute) const {
  const std::vector<std::size_t> named = routers(fields, attribute);
  if (fields.has(attribute) && split_list(fields.text(attribute)).size() != 2) {
    fields.error(attribute, "name exactly two routers here");
  }
  return named.size() == 2 ? std::optional(Pair{named[0], named[1]}) : std::nullopt;
}

std::optional<TopologyReader::Pair> TopologyReader::routers_of_link(const Fields& link) const {
  constexpr auto names =
      words("between", "peers", "customer", "provider", "client", "route-server");
  const auto given = std::ranges::count_if(names, [&](auto name) { return link.has(name); });
  const bool transit = link.has("customer") && link.has("provider");

  std::optional<Pair> found;
  if (given == 1 && (link.has("between") || link.has("peers"))) {
    found = pair(link, link.has("peers") ? "peers" : "between");
  } else if (given == 2 && (transit || (link.has("client") && link.has("route-server")))) {
    const auto lower = router(link, transit ? "customer" : "client");
    const auto upper = router(link, transit ? "provider" : "route-server");
    found = lower && upper ? std::optional(Pair{*lower, *upper}) : std::nullopt;
  } else {
    link.error({},
               "a <link> has 'between', or 'peers', or 'customer' and 'provider', or "
               "'route-server' and 'client'");
  }

  if (found && (*found)[0] == (*found)[1]) {
    link.error({}, "a link needs two different routers");
    return std::nullopt;
  }
  return found;
}

std::optional<SessionId> TopologyReader::end_toward(const Fields& fields,
                                                    std::string_view attribute, Pair pair) const {
  if (const auto found = by_routers_.find(pair); found != by_routers_.end()) {
    return found->second;
  }
  fields.error(attribute,
               fmt::format("there is no link between {} and {}", topology_->routers[pair[0]].name,
                           topology_->routers[pair[1]].name));
  return std::nullopt;
}

std::vector<SessionId> TopologyReader::sessions(const Fields& fields, std::string_view own,
                                                std::string_view others) const {
  std::vector<SessionId> found;
  const auto self = router(fields, own);
  for (const std::size_t other : routers(fields, others)) {
    if (const auto id = self ? end_toward(fields, others, {*self, other}) : std::nullopt) {
      found.push_back(*id);
    }
  }
  return found;
}

std::optional<SessionId> TopologyReader::session(const Fields& fields, std::string_view own,
                                                 std::string_view other) const {
  const auto self = router(fields, own);
  const auto neighbour = router(fields, other);
  return self && neighbour ? end_toward(fields, other, {*self, *neighbour}) : std::nullopt;
}

std::optional<std::uint32_t> TopologyReader::link(const Fields& fields,
                                                  std::string_view attribute) const {
  const auto named = pair(fields, attribute);
  const auto id = named ? end_toward(fields, attribute, *named) : std::nullopt;
  return id ? std::optional(id->link) : std::nullopt;
}

}  // namespace pathproof
