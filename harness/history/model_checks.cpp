#include "harness/history/model_checks.h"

namespace pathproof::explore {
namespace {

// Each way in which an extra attribute may be passed on. Most may also be left out.
std::vector<std::vector<ExpectedAttribute>> forms_of(Extra extra, bool four_octet) {
  std::vector<ExpectedAttribute> passed;
  std::vector<ExpectedAttribute> absent;
  for (const Attribute& each : attributes_of(extra, four_octet)) {
    passed.push_back({.type = each.type, .value = each.value});
    absent.push_back({.type = each.type, .present = false});
  }

  if (extra == Extra::large_community) {
    return {passed};
  }
  if (extra == Extra::med) {  // A router may send one of its own, which unless configured is 0.
    passed[0].value = Writer().u32(0).take();
  } else if (extra == Extra::unknown) {
    passed[0].flags = attribute::optional_transitive | attribute::partial;
  }
  return {passed, absent};
}

class CheckMaker {
 public:
  CheckMaker(const Prefix& prefix, const Outlook& outlook, const Setup& setup)
      : prefix_(prefix), outlook_(outlook), setup_(setup) {}

  void add_verdict(const Verdict& verdict) {
    checks_.push_back(check_for(prefix_, verdict, setup_));
  }

  void add_link(const LinkOutlook& link, Aspect aspect) {
    std::vector<Condition> alternatives = routes_on(link, aspect, nullptr);
    if (alternatives.empty() && aspect != Aspect::route) {
      return;
    }
    if (link.may_be_empty) {
      alternatives.emplace_back(none_on(link));
    }
    add(aspect, link.to, std::move(alternatives));
  }

  // If the link has `shown`, or with null nothing, another link must have a route that fits that.
  void add_agreement(const LinkOutlook& link, const Export* shown) {
    std::vector<std::size_t> fitting;
    for (std::size_t i = 0; i < link.exports.size(); ++i) {
      const Export& each = link.exports[i];
      if (each.may_be_best &&
          (shown != nullptr ? each.as_path == shown->as_path : !each.required)) {
        fitting.push_back(i);
      }
    }
    const auto witness = std::ranges::find_if(outlook_.links, [&](const LinkOutlook& other) {
      return &other != &link && other.follows_best &&
             std::ranges::all_of(fitting, [&](std::size_t i) { return other.exports[i].required; });
    });
    if (witness == outlook_.links.end() || fitting.empty() ||
        std::ssize(fitting) == std::ranges::count(link.exports, true, &Export::may_be_best)) {
      return;
    }

    std::vector<Condition> alternatives = routes_on(link, Aspect::route, shown);
    if (shown != nullptr && link.may_be_empty) {
      alternatives.emplace_back(none_on(link));
    }
    for (const std::size_t i : fitting) {
      alternatives.emplace_back(route_on(*witness, witness->exports[i], Aspect::route));
    }
    add(Aspect::agreement, link.to, std::move(alternatives));
  }

  std::vector<ModelCheck> take() { return std::move(checks_); }

 private:
  void add(Aspect aspect, std::size_t neighbour, std::vector<Condition> alternatives) {
    checks_.push_back({aspect,
                       neighbour,
                       {.alternatives = std::move(alternatives),
                        .may_defer = outlook_.may_defer && aspect >= Aspect::route}});
  }

  [[nodiscard]] ExpectNone none_on(const LinkOutlook& link) const {
    return {session_with(setup_, link.to), prefix_};
  }

  [[nodiscard]] std::vector<Condition> routes_on(const LinkOutlook& link, Aspect aspect,
                                                 const Export* but) const {
    std::vector<Condition> routes;
    for (const Export& each : link.exports) {
      if (!each.allowed() || (but != nullptr && each.as_path == but->as_path)) {
        continue;
      }
      ExpectRoute route = route_on(link, each, aspect);
      if (aspect != Aspect::extra || each.extra_rule.empty()) {
        routes.emplace_back(std::move(route));
        continue;
      }
      for (const auto& form : forms_of(each.extra, link.four_octet)) {
        route.attributes = form;
        routes.emplace_back(route);
      }
    }
    return routes;
  }

  [[nodiscard]] ExpectRoute route_on(const LinkOutlook& link, const Export& sent,
                                     Aspect aspect) const {
    ExpectRoute route{
        .subject = session_with(setup_, link.to), .prefix = prefix_, .as_path = sent.as_path};
    if (aspect == Aspect::communities) {
      for (std::uint16_t low = 1; low <= community_count; ++low) {
        (low == sent.community ? route.communities.contains : route.communities.lacks)
            .push_back({community_high, low});
      }
    } else if (aspect == Aspect::otc && !sent.otc_rule.empty()) {
      route.attributes.push_back({.type = attribute::otc, .present = sent.otc.has_value()});
      if (sent.otc) {
        route.attributes[0].value = Writer().u32(code(*sent.otc)).take();
      }
    } else if (aspect == Aspect::signatures) {
      route.signatures = sent.signatures;
      route.secure_path = sent.secure_path;
      if (sent.secure_path) {
        route.as_path.reset();
      }
    }
    return route;
  }

  const Prefix& prefix_;
  const Outlook& outlook_;
  const Setup& setup_;
  std::vector<ModelCheck> checks_;
};

}  // namespace

ModelCheck check_for(const Prefix& prefix, const Verdict& verdict, const Setup& setup) {
  const ExpectVerdict expected{
      session_with(setup, verdict.from), prefix, {{verdict.kind, verdict.grade}}};
  return {Aspect{code(verdict.kind)}, verdict.from, {.alternatives = {expected}}};
}

std::vector<ModelCheck> checks_for(const Prefix& prefix, const Outlook& outlook, const Setup& setup,
                                   const std::set<VerdictKind>& shown) {
  CheckMaker maker(prefix, outlook, setup);
  for (const Verdict& verdict : outlook.verdicts) {
    if (verdict.kept && shown.contains(verdict.kind)) {
      maker.add_verdict(verdict);
    }
  }

  const auto on_each_link = [&](Aspect aspect, bool wanted) {
    for (std::size_t i = 0; wanted && i < outlook.links.size(); ++i) {
      maker.add_link(outlook.links[i], aspect);
    }
  };
  on_each_link(Aspect::route, true);
  on_each_link(Aspect::communities, true);
  on_each_link(Aspect::otc, setup.roles);
  for (const LinkOutlook& link : outlook.links) {
    if (std::ranges::any_of(link.exports,
                            [](const Export& each) { return !each.extra_rule.empty(); })) {
      maker.add_link(link, Aspect::extra);
    }
  }
  on_each_link(Aspect::signatures, setup.validated.contains(VerdictKind::bgpsec));

  for (const LinkOutlook& link : outlook.links) {
    for (const Export& each : link.exports) {
      if (link.follows_best && each.allowed()) {
        maker.add_agreement(link, &each);
      }
    }
    if (link.follows_best && link.may_be_empty && outlook.has_best) {
      maker.add_agreement(link, nullptr);
    }
  }
  return maker.take();
}

}  // namespace pathproof::explore
