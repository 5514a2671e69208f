#include "harness/language/grammar.h"

#include "harness/files/xsd.h"
#include "harness/scenario/scenario.h"

namespace pathproof {
namespace {

template <Keyworded Enum>
AttributeRule one_of(const char* name, bool required = false) {
  return {name, required, keywords_of<Enum>()};
}

ElementRule element(std::string_view attributes, std::string_view children = {},
                    std::vector<AttributeRule> keyworded = {}) {
  return {attribute_rules(attributes, std::move(keyworded)), split_list(children)};
}

ElementRule with_text(ElementRule rule) {
  rule.text = true;
  return rule;
}

ElementRule with_singles(ElementRule rule, std::string_view singles) {
  rule.singles = split_list(singles);
  return rule;
}

// A step that is judged.
ElementRule check(std::string_view attributes, std::string_view children = {},
                  std::vector<AttributeRule> keyworded = {}) {
  return element(fmt::format("{} requirement also-shows since", attributes), children,
                 std::move(keyworded));
}

constexpr const char* conditions =
    "expect expect-none expect-withdrawn expect-verdict expect-best expect-open "
    "expect-notification expect-session expect-rtr";

Grammar network_rules() {
  return {
      {"topology", element("", "router link caida generate")},
      {"router", element("name! as! confederation bgpsec? under-test? leaks? roles? reject")},
      {"link", element("between customer provider peers route-server client roles? transparent? "
                       "families extended-messages?",
                       "end")},
      {"end", with_singles(element("router! local-as no-prepend? replace-as? dual-as? remote-as "
                                   "roles? strict-roles? reflector? prepend bgpsec require-bgpsec? "
                                   "accept-pcount-zero? four-octet? extended-messages? hold-time",
                                   "open", {one_of<AspaDirection>("aspa")}),
                           "open")},
      {"open", with_text(element("as without bare?", "capability"))},
      {"capability", with_text(element("code!"))},
      {"caida", element("file! under-test bgpsec?")},
      {"generate", element("routers! seed under-test bgpsec?")},
      {"rpki", element("version answers-newer?", "roa aspa key")},
      {"roa", element("prefix! as! max-length withdraw?")},
      {"aspa", element("customer! providers withdraw?", "", {one_of<Family>("family")})},
      {"key", element("as! name withdraw?")},
  };
}

Grammar step_rules() {
  return {
      {"steps",
       element("", fmt::format("announce withdraw send session-down session-up update-rpki "
                               "send-pdu reconfigure aspa-sweep load either {}",
                               conditions))},
      {"announce", element("from! prefix! to as-path secure-path key otc", "fault attribute")},
      {"fault", element("at value", "", {one_of<FaultKind>("kind", true)})},
      {"attribute", with_text(element("type! flags size", "", {one_of<EditMode>("mode")}))},
      {"withdraw", element("from! prefix! to")},
      {"send", with_text(element("from! to! type"))},
      {"session-down", element("between!")},
      {"session-up", element("between!")},
      {"update-rpki", element("reset?", "roa aspa key")},
      {"send-pdu", with_text(element("to! type field version length alone?", "roa aspa key"))},
      {"reconfigure", element("", "router link")},
      {"aspa-sweep", check("at! from! max-length")},
      {"load", check("at! from! to! routes path-length ases invalid seed mrt", "",
                     {{"kind", false, {"signed", "plain"}},
                      {"nonces", false, {"reused", "fresh"}},
                      one_of<Family>("family")})},
      {"either", check("may-defer?", conditions)},
      {"expect",
       check(
           "from! to! prefix! secure-path as-path length algorithms unchanged-from otc may-defer?",
           "signature has-attribute lacks-attribute", {one_of<SignatureState>("signatures")})},
      {"signature", element("signer! target!")},
      {"has-attribute", with_text(element("type! flags"))},
      {"lacks-attribute", element("type!")},
      {"expect-none", check("from! to! prefix! may-defer?")},
      {"expect-withdrawn", check("from! to! prefix! may-defer?")},
      {"expect-verdict", check("at! from! prefix!", "",
                               {one_of<BgpsecVerdict>("bgpsec"), one_of<AspaVerdict>("aspa"),
                                one_of<OriginVerdict>("origin")})},
      {"expect-best", check("at! from! prefix!")},
      {"expect-open", check("from! to! as has lacks")},
      {"expect-notification", check("from! to! code subcode")},
      {"expect-session", check("at! with!", "", {{"state", true, {"up", "down"}}})},
      {"expect-rtr", check("at! error dropped? version")},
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
    for (const std::string& name : split_list(conditions)) {
      rules.at(name).attributes.push_back(attribute_rules("excuses?").at(0));
    }
    add_templating(rules);

    constexpr const char* parts = "title description cases topology rpki steps";
    rules["scenario"] =
        with_singles(element("format! id! since profile needs bgpsec-attribute bgpsec-capability",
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
