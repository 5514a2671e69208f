#include "harness/language/as_graph.h"

#include <random>

#include "harness/formats/caida.h"
#include "harness/scenario/topology.h"

namespace pathproof {
namespace {

std::vector<AsLink> read_caida(const Fields& caida) {
  const auto path = caida.file("file");
  if (!path) {
    return {};
  }
  Diagnostics diagnostics;
  std::vector<AsLink> links = parse_caida(load_source(*path, max_caida_size), diagnostics);
  diagnostics.throw_if_any();
  return links;
}

// AS1 to AS3 are peers at the top. Each later AS buys transit from one or two earlier ones,
// chosen in proportion to the links that they already have.
std::vector<AsLink> generate(const Fields& fields) {
  constexpr std::uint32_t top = 3;
  const std::uint32_t count = fields.number<std::uint32_t>("routers").value_or(top);
  if (count < top || count > max_routers) {
    fields.error("routers", fmt::format("the number must be {} to {}", top, max_routers));
    return {};
  }

  std::mt19937 random(fields.number<std::uint32_t>("seed").value_or(1));
  std::vector<AsLink> edges{{Asn{1}, Asn{2}, true}, {Asn{1}, Asn{3}, true}, {Asn{2}, Asn{3}, true}};
  const auto pick = [&] {
    const AsLink& edge = edges[random() % edges.size()];
    return random() % 2 == 0 ? edge.upper : edge.lower;
  };
  for (std::uint32_t number = top + 1; number <= count; ++number) {
    const Asn first = pick();
    const Asn second = random() % 2 == 0 ? pick() : first;
    for (const Asn provider : std::set{first, second}) {
      edges.push_back({provider, Asn{number}, false});
    }
  }
  return edges;
}

void spell_out(const Fields& graph, const std::vector<AsLink>& edges, std::vector<Element>& out) {
  std::set<Asn> ases;
  for (const AsLink& edge : edges) {
    ases.insert({edge.upper, edge.lower});
  }
  if (ases.size() > max_routers || edges.size() > max_links) {
    graph.error({}, fmt::format("{} ASes and {} links pass the limits of {} and {}", ases.size(),
                                edges.size(), max_routers, max_links));
    return;
  }
  const std::vector<Asn> tested = graph.list("under-test", asn_from);
  if (!std::ranges::all_of(tested, [&](Asn as) { return ases.contains(as); })) {
    graph.error("under-test", "the graph does not have this AS");
  }

  const Location& at = graph.element().at;
  const auto add = [&](const char* name,
                       std::initializer_list<std::pair<const char*, std::string>> attributes) {
    out.push_back({.name = name, .at = at});
    for (const auto& [key, value] : attributes) {
      out.back().attributes.push_back({key, value, at, at});
    }
  };
  for (const Asn as : ases) {
    add("router", {{"name", fmt::format("AS{}", as)},
                   {"as", to_string(as)},
                   {"bgpsec", fmt::to_string(graph.flag("bgpsec", true))},
                   {"under-test", fmt::to_string(std::ranges::count(tested, as) > 0)}});
  }
  for (const AsLink& edge : edges) {
    if (edge.peers) {
      add("link", {{"peers", fmt::format("AS{} AS{}", edge.upper, edge.lower)}});
    } else {
      add("link", {{"provider", fmt::format("AS{}", edge.upper)},
                   {"customer", fmt::format("AS{}", edge.lower)}});
    }
  }
}

}  // namespace

std::vector<Element> with_graphs_spelt_out(const Fields& topology) {
  std::vector<Element> elements;
  bool has_graph = false;
  for (const Element& child : topology.element().children) {
    const Fields fields = topology.of(child);
    if (child.name != "caida" && child.name != "generate") {
      elements.push_back(child);
    } else if (std::exchange(has_graph, true)) {
      fields.error({}, "a topology has at most one <caida> or <generate>");
    } else {
      spell_out(fields, child.name == "caida" ? read_caida(fields) : generate(fields), elements);
    }
  }
  return elements;
}

}  // namespace pathproof
