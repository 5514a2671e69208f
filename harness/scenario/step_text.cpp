#include "harness/scenario/step_text.h"

#include "harness/files/encoding.h"

namespace pathproof {
namespace {

std::string forgery_text(const Forgery& forgery) {
  const auto* secure = std::get_if<SecurePath>(&forgery.path);
  std::string text = secure != nullptr
                         ? ", secure-path " + abridged(to_string(*secure))
                         : ", as-path " + abridged(to_string(std::get<AsPath>(forgery.path)));
  for (const Fault& fault : forgery.faults) {
    text += fmt::format(", fault {}", fault.kind);
  }
  for (const AttributeEdit& edit : forgery.edits) {
    text += fmt::format(", {} attribute {}", edit.mode, edit.type);
  }
  return text;
}

std::string edit_text(const RpkiEdit& edit) {
  const char* verb = edit.announce ? "publish" : "withdraw";
  if (const auto* roa = std::get_if<Roa>(&edit.record)) {
    return fmt::format("{} ROA {}-{} AS {}", verb, roa->prefix, roa->max_length, roa->as);
  }
  if (const auto* key = std::get_if<KeyName>(&edit.record)) {
    return fmt::format("{} a key of AS {}", verb, key->as);
  }
  const Aspa& aspa = std::get<Aspa>(edit.record);
  return fmt::format("{} the ASPA of AS {}{}{}", verb, aspa.customer.as,
                     aspa.providers.empty() ? "" : " with ", abridged(joined(aspa.providers)));
}

// What has become of one end of a link, if anything.
std::string end_change(const Topology& before, const Topology& after, SessionId id) {
  const Peering& now = after.end(id).peering;
  const std::string ends =
      fmt::format("{} toward {}", after.router_at(id).name, after.router_at(id.twin()).name);
  if (before.end(id).peering.migration == now.migration) {
    return {};
  }
  return now.migration ? fmt::format("{} has local AS {}", ends, now.migration->local_as)
                       : ends + " has no local AS";
}

struct StepWords {
  const Topology& topology;

  [[nodiscard]] std::string on(const std::vector<SessionId>& sessions) const {
    std::vector<std::string> directions;
    directions.reserve(sessions.size());
    for (const SessionId id : sessions) {
      directions.push_back(topology.direction(id));
    }
    return abridged(joined(directions, ", "));
  }

  std::string operator()(const Announce& step) const {
    return fmt::format("announce {}, {}{}", step.prefix, on(step.sessions),
                       step.forgery ? forgery_text(*step.forgery) : "");
  }
  std::string operator()(const Withdraw& step) const {
    return fmt::format("withdraw {}, {}", step.prefix, on(step.sessions));
  }
  std::string operator()(const Send& step) const {
    return fmt::format("send {} octets, {}", step.octets.size(), on({step.session}));
  }
  std::string operator()(const SetSession& step) const {
    return fmt::format("session-{} {}", step.up ? "up" : "down", on({SessionId{step.link, 0}}));
  }
  std::string operator()(const CacheStep auto& step) const { return describe(step, topology); }
  std::string operator()(const UpdateRpki& step) const {
    constexpr std::size_t max_listed = 4;
    std::string text = describe(step, topology);
    for (std::size_t i = 0; step.edits.size() <= max_listed && i < step.edits.size(); ++i) {
      text += "; " + edit_text(step.edits[i]);
    }
    return text;
  }
  std::string operator()(const RequestRefresh& step) const {
    return fmt::format("request-refresh {}, {}", step.family, on({step.session}));
  }
  std::string operator()(const Wait& step) const {
    return fmt::format("wait {} ms", step.time.count());
  }
  std::string operator()(const Reconfigure& step) const {
    const Topology& after = *step.topology;
    std::vector<std::string> parts{"reconfigure"};
    for (std::size_t i = 0; i < after.routers.size(); ++i) {
      if (const RouterSpec& router = after.routers[i]; router.as != topology.routers.at(i).as) {
        parts.push_back(fmt::format("{} is in AS {}", router.name, router.as));
      }
    }
    for (std::uint32_t link = 0; link < after.links.size(); ++link) {
      parts.push_back(end_change(topology, after, {link, 0}));
      parts.push_back(end_change(topology, after, {link, 1}));
    }
    std::erase(parts, "");
    return abridged(joined(parts, ", "));
  }
  std::string operator()(const Check& /*step*/) const { return "load"; }
};

}  // namespace

std::string describe_step(const Step& step, const Topology& topology) {
  return std::visit(StepWords{topology}, step);
}

}  // namespace pathproof
