#include "harness/language/loader.h"

#include "harness/language/expand.h"
#include "harness/language/grammar.h"
#include "harness/language/grammar_parts.h"
#include "harness/language/readers.h"
#include "harness/language/weight.h"
#include "harness/language/withdrawals.h"

namespace pathproof {
namespace {

// Counts what lists and sweeps expand to as well, over all of a file's cases.
constexpr std::size_t max_size = 400'000;

std::string id_from(std::string_view text) {
  constexpr std::size_t max_id = 200;
  if (text.size() > max_id) {
    throw std::invalid_argument(fmt::format("an id has at most {} characters", max_id));
  }
  for (std::size_t start = 0; start <= text.size();) {
    const std::size_t end = std::min(text.find('/', start), text.size());
    name_from(text.substr(start, end - start));
    start = end + 1;
  }
  return std::string(text);
}

std::string on_one_line(const Element* element) {
  std::string line;
  for (const char letter : element != nullptr ? element->text : std::string()) {
    const bool space = letter == ' ' || letter == '\n' || letter == '\t';
    if (!space || !line.ends_with(' ')) {
      line += space ? ' ' : letter;
    }
  }
  return printable(line);
}

Profile read_profile(const Fields& root) {
  Profile profile = root.get("profile", profile_from).value_or(Profile());
  profile.bgpsec_attribute =
      root.number<std::uint8_t>("bgpsec-attribute").value_or(profile.bgpsec_attribute);
  profile.bgpsec_capability =
      root.number<std::uint8_t>("bgpsec-capability").value_or(profile.bgpsec_capability);
  if (required_flags(profile.bgpsec_attribute)) {
    root.error("bgpsec-attribute", "another attribute has this type");
  }
  return profile;
}

Change encoding_from(std::string_view word) {
  const auto change = keyword_from<Change>(word);
  if (!is_neighbours_encoding(change)) {
    throw std::invalid_argument(
        fmt::format("'{}' is not a way for a neighbour to write its messages", change));
  }
  return change;
}

// Every AS that signs anything, for a router or in a forged path.
std::set<Asn> signers_in(const Scenario& scenario) {
  std::set<Asn> signers;
  for (const Topology* topology : scenario.topologies()) {
    for (const Link& link : topology->links) {
      for (const LinkEnd& end : link) {
        if (topology->routers[end.router].bgpsec) {
          std::ranges::copy(signing_ases(end.peering), std::inserter(signers, signers.end()));
        }
      }
    }
  }

  for (const Announce* announce : scenario.steps_of<Announce>()) {
    const auto& forgery = announce->forgery;
    if (const auto* path = forgery ? std::get_if<SecurePath>(&forgery->path) : nullptr) {
      std::ranges::transform(*path, std::inserter(signers, signers.end()), &SecurePathSegment::as);
      std::ranges::transform(forgery->faults, std::inserter(signers, signers.end()), &Fault::as);
    }
  }
  signers.erase(as_zero);
  return signers;
}

// An AS's own key is published from the start, unless <rpki> withdraws it.
void publish_keys(Scenario& scenario) {
  std::vector<RpkiEdit> keys;
  for (const Asn as : signers_in(scenario)) {
    scenario.keys.insert({as, {}});
    keys.push_back({true, KeyName{as, {}}});
  }
  scenario.rpki.insert(scenario.rpki.begin(), keys.begin(), keys.end());
}

void read_step(const Fields& fields, const Reading& reading) {
  constexpr std::size_t max_parts = 1000;
  const std::string& name = fields.element().name;
  if (name != "update-rpki" && fields.element().children.size() > max_parts) {
    fields.error({}, fmt::format("<{}> holds at most {} elements", name, max_parts));
  } else if (name == "aspa-sweep") {
    read_sweep(fields, reading);
  } else if (std::ranges::count(cache_steps(), name) > 0) {
    read_cache_step(fields, reading);
  } else if (name == "load") {
    read_load(fields, reading);
  } else if (name == "either" || name.starts_with("expect")) {
    read_check(fields, reading);
  } else {
    read_action(fields, reading);
  }
}

class Loader {
 public:
  Loader(const Catalogue& catalogue, Diagnostics& diagnostics)
      : catalogue_(catalogue), diagnostics_(diagnostics) {}

  Scenario read(const Element& element) {
    const Fields root(element, diagnostics_);
    Scenario scenario{.id = root.get("id", id_from).value_or(""),
                      .title = on_one_line(element.child("title")),
                      .description = on_one_line(element.child("description")),
                      .at = element.at,
                      .profile = read_profile(root),
                      .since = read_since(root),
                      .fixed = root.get("fixed", changes_from).value_or(Changes())};
    for (const Feature feature : root.list("needs", keyword_from<Feature>)) {
      scenario.stated_needs.insert(feature);
    }

    const std::vector<Change> encodings = root.list("encodings", encoding_from);
    scenario.variation.style.choices = wire_choices_in({encodings.begin(), encodings.end()});

    for (const char* part : {"title", "topology", "steps"}) {
      if (element.child(part) == nullptr) {
        root.error({}, fmt::format("<scenario> needs <{}>", part));
      }
    }
    if (const Element* topology = element.child("topology")) {
      read_body(root, root.of(*topology), scenario);
    }
    return scenario;
  }

 private:
  void read_body(const Fields& root, const Fields& topology, Scenario& scenario) {
    TopologyReader names(topology, scenario.profile);
    scenario.topology = names.topology();
    charge(topology, weight_of(*scenario.topology));
    if (scenario.routers_under_test().empty()) {
      topology.error({}, "no router has under-test=\"true\", so nothing would be tested");
    }

    if (const Element* element = root.element().child("rpki")) {
      const Fields rpki = root.of(*element);
      read_rpki(rpki, scenario);
      charge(rpki, weight_of(scenario.rpki));
    }
    step_places_.clear();
    if (const Element* steps = root.element().child("steps")) {
      read_steps(root.of(*steps), names, scenario);
    }
    publish_keys(scenario);

    // After another error, what a step takes back may be missing only because of that.
    if (!diagnostics_.any()) {
      check_withdrawals(scenario, step_places_, diagnostics_);
    }
  }

  void read_steps(const Fields& steps, TopologyReader& names, Scenario& scenario) {
    for (const Element& element : steps.element().children) {
      const Fields fields = steps.of(element);
      const auto add = [&](Step step) {
        charge(fields, weight_of(step));
        scenario.steps.push_back(std::move(step));
        step_places_.push_back(element.at);
      };

      if (element.name == "reconfigure") {
        names.reconfigure(fields);
        add(Reconfigure{names.topology()});
      } else {
        read_step(fields, {names, catalogue_, scenario, add});
      }
    }

    if (scenario.steps_of<Check>().empty() && !diagnostics_.any()) {
      steps.error({}, "the scenario has no check, so it could never fail");
    }
  }

  void charge(const Fields& fields, std::size_t size) {
    size_ += size;
    if (size_ > max_size) {
      diagnostics_.fatal(
          fields.element().at,
          fmt::format("the file passes the limit of {} routers, links and steps", max_size));
    }
  }

  const Catalogue& catalogue_;
  Diagnostics& diagnostics_;
  std::size_t size_ = 0;
  std::vector<Location> step_places_;  // Of the scenario being read.
};

}  // namespace

Profile profile_from(std::string_view text) {
  std::vector<std::string> names = keywords_of<BgpsecRevision>();
  std::ranges::copy(keywords_of<AspaRevision>(), std::back_inserter(names));

  std::optional<BgpsecRevision> bgpsec;
  std::optional<AspaRevision> aspa;
  for (const std::string& word : split_list(text)) {
    const std::string& name = names[choice_from(word, names)];
    const auto of_aspa = parse_keyword<AspaRevision>(name);
    if (of_aspa ? std::exchange(aspa, of_aspa).has_value()
                : std::exchange(bgpsec, parse_keyword<BgpsecRevision>(name)).has_value()) {
      throw std::invalid_argument("a profile has one revision of BGPsec and one of ASPA");
    }
  }

  Profile profile;
  profile.bgpsec = bgpsec.value_or(profile.bgpsec);
  profile.aspa = aspa.value_or(profile.aspa);
  return profile;
}

std::vector<Scenario> read_scenarios(Element root, Diagnostics& diagnostics,
                                     const Catalogue& catalogue) {
  check_document(root, "scenario", scenario_grammar(), diagnostics);

  Loader loader(catalogue, diagnostics);
  std::vector<Scenario> scenarios;
  std::set<std::string> ids;
  for (const Element& expanded : expand(std::move(root), diagnostics)) {
    // What a table or a fragment holds must also fit the place where it lands.
    check_grammar(expanded, scenario_grammar(), diagnostics);
    scenarios.push_back(loader.read(expanded));
    if (!scenarios.back().id.empty() && !ids.insert(scenarios.back().id).second) {
      diagnostics.error(expanded.at, "another case has this name");
    }
  }
  diagnostics.throw_if_any();
  return scenarios;
}

std::vector<Scenario> parse_scenarios(const fs::path& path, std::string text,
                                      const Catalogue& catalogue) {
  Diagnostics diagnostics;
  return read_scenarios(parse_xml(path, std::move(text), diagnostics), diagnostics, catalogue);
}

}  // namespace pathproof
