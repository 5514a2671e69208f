#include "harness/history/topology_text.h"

namespace pathproof::explore {
namespace {

constexpr unsigned restart_seconds = 600;  // Longer than any history keeps a session down.

std::string rejections(const std::set<VerdictKind>& kinds) {
  std::vector<std::string> all;
  all.reserve(kinds.size());
  for (const VerdictKind kind : kinds) {
    all.push_back(fmt::format("{}-{}", kind, verdict_words(kind).at(code(Grade::bad))));
  }
  return joined(all);
}

bool ever(const History& history, std::size_t neighbour, const auto& test) {
  return std::ranges::any_of(history.events, [&](const Event& event) {
    const auto* change = std::get_if<SessionChange>(&event.what);
    return change != nullptr && change->with == neighbour && test(*change);
  });
}

bool ever_signs(const History& history, std::size_t neighbour) {
  return history.setup.neighbours[neighbour].capabilities.bgpsec ||
         ever(history, neighbour, [](const SessionChange& change) {
           return change.step == SessionStep::reopen && change.capabilities.bgpsec;
         });
}

void set_relation(Kind kind, const std::string& name, Tag& link) {
  const std::string both = fmt::format("{} {}", name, target_name);
  switch (kind) {
    case Kind::customer:
      link.set("customer", name).set("provider", target_name);
      break;
    case Kind::provider:
      link.set("customer", target_name).set("provider", name);
      break;
    case Kind::peer:
      link.set("peers", both);
      break;
    case Kind::route_server:
    case Kind::visible_server:
      link.set("route-server", name).set("client", target_name);
      link.set("transparent", "false", kind == Kind::visible_server);
      break;
    case Kind::rs_client:
      link.set("route-server", target_name).set("client", name);
      break;
    default:
      link.set("between", both);
  }
}

}  // namespace

std::string name_of(const Setup& setup, std::size_t neighbour) {
  const Kind kind = setup.neighbours.at(neighbour).kind;
  const std::span<const Neighbour> all = setup.neighbours;
  const auto number = std::ranges::count(all.first(neighbour + 1), kind, &Neighbour::kind);
  return std::ranges::count(all, kind, &Neighbour::kind) == 1 ? to_string(kind)
                                                              : fmt::format("{}-{}", kind, number);
}

Tag link_tag(const History& history, std::size_t index, Capabilities capabilities) {
  const Neighbour& neighbour = history.setup.neighbours.at(index);
  const std::string name = name_of(history.setup, index);
  Tag link("link");
  set_relation(neighbour.kind, name, link);
  link.flag("roles", history.setup.roles && neighbour.external());
  link.flag("route-refresh", ever(history, index, [](const SessionChange& change) {
              return change.step == SessionStep::refresh;
            }));

  link.set("graceful-restart", restart_seconds, neighbour.graceful_restart);

  Tag& own = link.add("end").set("router", target_name);
  if (const auto& migration = neighbour.migration) {
    own.set("local-as", migration->local_as);
    own.set("no-prepend", "false", !migration->no_prepend);
    own.set("replace-as", "false", !migration->replace_as);
  }
  own.set("prepend", neighbour.prepend, neighbour.prepend > 1);
  own.set("reject", rejections(neighbour.rejected));
  own.flag("reject-egress", neighbour.rejects_at_egress);
  own.flag("reflector", neighbour.kind == Kind::reflector_client);

  Tag& other = link.add("end").set("router", name);
  other.set("bgpsec", "none", !capabilities.bgpsec && ever_signs(history, index));
  other.set("four-octet", "false", !capabilities.four_octet);

  std::erase_if(link.children, [](const Tag& end) { return end.attributes.size() == 1; });
  return link;
}

Tag topology_tag(const History& history) {
  const Setup& setup = history.setup;
  Tag topology("topology");
  const auto add_router = [&](const std::string& name, Asn as, bool inside, bool signs) -> Tag& {
    return topology.add("router")
        .set("name", name)
        .set("as", as)
        .set("confederation", setup.public_as(), inside && setup.confederation)
        .set("bgpsec", "false", !signs);
  };

  add_router(target_name, setup.as, true, setup.validated.contains(VerdictKind::bgpsec))
      .flag("under-test", true)
      .set("reject", rejections(setup.rejected))
      .flag("reject-as-sets", setup.rejects_as_sets);
  for (std::size_t i = 0; i < setup.neighbours.size(); ++i) {
    const Neighbour& neighbour = setup.neighbours[i];
    add_router(name_of(setup, i), neighbour.as, !neighbour.external(), ever_signs(history, i));
  }
  for (std::size_t i = 0; i < setup.neighbours.size(); ++i) {
    topology.add(link_tag(history, i, setup.neighbours[i].capabilities));
  }
  return topology;
}

}  // namespace pathproof::explore
