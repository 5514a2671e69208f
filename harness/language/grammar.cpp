#include "harness/language/grammar.h"

#include "harness/files/xsd.h"
#include "harness/language/grammar_parts.h"
#include "harness/scenario/scenario.h"

namespace pathproof {
namespace {

constexpr const char* conditions =
    "expect expect-none expect-withdrawn expect-verdict expect-best expect-open "
    "expect-notification expect-refresh expect-end-of-rib expect-session expect-rtr";

Grammar network_rules() {
  return {
      {"topology", element("", "router link caida generate")},
      {"router", element("name! as! confederation bgpsec? under-test? leaks? roles? reject "
                         "reject-own? reject-as-sets?")},
      {"link",
       element("between customer provider peers route-server client roles? transparent? "
               "families multicast? extended-messages? route-refresh? graceful-restart delay-ms",
               "end", {one_of<Family>("transport")})},
      {"end",
       with_singles(
           element("router! local-as no-prepend? replace-as? dual-as? remote-as "
                   "roles? strict-roles? reflector? prepend bgpsec require-bgpsec? "
                   "accept-pcount-zero? four-octet? extended-messages? hold-time reject "
                   "reject-egress? allowas-in route-refresh? graceful-restart keeps-forwarding? "
                   "end-of-rib?",
                   "open", {one_of<AspaDirection>("aspa"), one_of<PrivateAses>("private-ases")}),
           "open")},
      {"open", with_text(element("as without bare?", "capability"))},
      {"capability", with_text(element("code!"))},
      {"caida", element("file! under-test bgpsec?")},
      {"generate", element("routers! seed under-test bgpsec?")},
  };
}

Grammar step_rules() {
  return {
      {"steps",
       element("",
               fmt::format("announce withdraw send session-down session-up request-refresh wait {} "
                           "reconfigure aspa-sweep load either {}",
                           joined(cache_steps()), conditions))},
      {"announce", element("from! prefix! multicast? to as-path secure-path key otc communities "
                           "large-communities med local-pref next-hop",
                           "fault attribute")},
      {"attribute", with_text(element("type! flags size", "", {one_of<EditMode>("mode")}))},
      {"withdraw", element("from! prefix! multicast? to")},
      {"send", with_text(element("from! to! type"))},
      {"session-down", element("between!", "", {one_of<Ending>("how")})},
      {"request-refresh", element("from! to!", "", {one_of<Family>("family", true)})},
      {"wait", element("seconds!")},
      {"session-up", element("between!")},
      {"reconfigure", element("", "router link")},
      {"aspa-sweep", check("at! from! max-length")},
      {"load", check("at! from! to! routes path-length ases invalid seed mrt", "",
                     {{"kind", false, {"signed", "plain"}},
                      {"nonces", false, {"reused", "fresh"}},
                      one_of<Family>("family")})},
      {"either", check("may-defer?", conditions)},
      {"expect",
       check(
           "from! to! prefix! multicast? secure-path as-path length algorithms unchanged-from otc "
           "communities large-communities contains lacks med local-pref next-hop resent? "
           "may-defer?",
           "signature has-attribute lacks-attribute", {one_of<SignatureState>("signatures")})},
      {"signature", element("signer! target!")},
      {"has-attribute", with_text(element("type! flags"))},
      {"lacks-attribute", element("type!")},
      {"expect-none", check("from! to! prefix! multicast? may-defer?")},
      {"expect-withdrawn", check("from! to! prefix! multicast? may-defer?")},
      {"expect-verdict", check("at! from! prefix!", "",
                               {one_of<BgpsecVerdict>("bgpsec"), one_of<AspaVerdict>("aspa"),
                                one_of<OriginVerdict>("origin")})},
      {"expect-best", check("at! from! prefix!")},
      {"expect-open", check("from! to! as has lacks")},
      {"expect-notification", check("from! to! code subcode")},
      {"expect-refresh", check("from! to! sent?", "", {one_of<Family>("family")})},
      {"expect-end-of-rib", check("from! to!", "", {one_of<Family>("family", true)})},
      {"expect-session", check("at! with!", "", {{"state", true, {"up", "down"}}})},
  };
}

// Any element inside the scenario can be conditional, and any list can have tables and includes.
void add_templating(Grammar& grammar) {
  std::set<std::string> content{"for-each", "include"};
  for (auto& [name, rule] : grammar) {
    std::ranges::move(attribute_rules("if unless"), std::back_inserter(rule.attributes));
    content.insert(name);
    if (!rule.children.empty()) {
      rule.children.insert(rule.children.end(), {"for-each", "include"});
    }
  }

  grammar["for-each"] = element("if unless", "case " + joined(content));
  grammar["fragment"] = element("format!", "let " + joined(content));
  grammar["include"] = element("file! if unless");
  grammar["let"] = element("name! value!");
  grammar["cases"] = element("", "case");
  grammar["case"] = {.any_attribute = true};
}

}  // namespace

const Grammar& scenario_grammar() {
  static const Grammar grammar = [] {
    Grammar rules = network_rules();
    rules.merge(step_rules());
    rules.merge(fault_rules());
    rules.merge(cache_rules());
    for (const std::string& name : split_list(conditions)) {
      rules.at(name).attributes.push_back(attribute_rules("excuses?").at(0));
    }
    add_templating(rules);

    constexpr const char* parts = "title description cases topology rpki steps";
    rules["scenario"] = with_singles(
        element(
            "format! id! since fixed encodings profile needs bgpsec-attribute bgpsec-capability",
            fmt::format("{} let include", parts)),
        parts);
    rules["title"] = with_text({});
    rules["description"] = with_text({});
    return rules;
  }();
  return grammar;
}

std::string scenario_xsd() {
  return to_xsd(scenario_grammar(), {"scenario", "fragment"});
}

}  // namespace pathproof
