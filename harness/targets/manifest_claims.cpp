#include <iterator>
#include <sstream>

#include "harness/targets/manifest_parts.h"

namespace pathproof {
namespace {

// The text of an element that is a sentence, on one line.
std::string sentence_in(const Fields& part, std::string_view purpose) {
  std::istringstream text(part.element().text);
  const std::vector<std::string> words{std::istream_iterator<std::string>(text), {}};
  if (words.empty()) {
    part.error({}, fmt::format("<{}> needs a text that says {}", part.element().name, purpose));
  }
  return printable(joined(words, " "));
}

std::set<VerdictKind> verdicts_in(const Fields& part, std::string_view name) {
  const std::vector<VerdictKind> kinds = part.list(name, keyword_from<VerdictKind>);
  return {kinds.begin(), kinds.end()};
}

Families families_in(const Fields& part, std::string_view name) {
  Families families = part.has(name) ? Families() : both_families;
  for (const Family family : part.list(name, keyword_from<Family>)) {
    families.add(family);
  }
  return families;
}

MarkerRange marker_range_in(const Fields& part, Family family) {
  constexpr int least_bits = 2;                 // For a neighbour, another, and the observer.
  constexpr std::array shortest_blocks{8, 32};  // A load must find prefixes outside.
  const std::string name = to_string(family);
  const MarkerRange usual = MarkerRanges().of(family);
  const MarkerRange range{
      part.get(name, parse_prefix).value_or(usual.block),
      part.get(name + "-length",
               [&](std::string_view text) {
                 return static_cast<std::uint8_t>(number_from(text, max_length_of(family)));
               })
          .value_or(usual.length)};

  if (const int shortest = shortest_blocks.at(code(family));
      range.block.family() != family || range.block.length < shortest) {
    part.error(name, fmt::format("'{0}' is an {0} prefix of {1} bits or more", name, shortest));
  } else if (range.length < range.block.length + least_bits) {
    part.error(name + "-length",
               fmt::format("{} has no room for markers of {} bits; each link needs one",
                           range.block, range.length));
  }
  return range;
}

Feature claimed_feature(std::string_view word) {
  const auto feature = keyword_from<Feature>(word);
  if (feature == Feature::scripted || to_string(feature).starts_with("rtr")) {
    throw std::invalid_argument(fmt::format("'{}' cannot be claimed here", word));
  }
  return feature;
}

void read_features(const Fields& part, Manifest& manifest) {
  for (const std::string& word : split_list(part.element().text)) {
    try {
      manifest.features.insert(claimed_feature(word));
    } catch (const std::invalid_argument& error) {
      part.error({}, error.what());
    }
  }
  for (const Feature feature : part.list("add", claimed_feature)) {
    manifest.features.insert(feature);
  }
  for (const Feature feature : part.list("remove", claimed_feature)) {
    manifest.features.erase(feature);
  }
}

void read_rtr(const Fields& part, Manifest& manifest) {
  constexpr std::array by_version{Feature::rtr, Feature::rtr_1, Feature::rtr_2};
  const std::uint32_t version =
      part.get("version", [](std::string_view text) { return number_from(text, 2); }).value_or(0);
  manifest.features.insert(by_version.begin(), by_version.begin() + version + 1);
  manifest.rtr_notify = part.flag("notify", true);
  manifest.takes_documentation_roas = part.flag("documentation-roas", true);
  manifest.rtr_refresh = part.number<std::uint16_t>("refresh").value_or(manifest.rtr_refresh);
}

void read_setting(const Fields& part, Manifest& manifest) {
  const std::string name = printable(part.text("name"));
  const auto erased = std::erase_if(manifest.settings,
                                    [&](const ChangedSetting& each) { return each.name == name; });
  if (!part.flag("remove")) {
    manifest.settings.push_back({name, sentence_in(part, "why")});
  } else if (erased == 0) {
    part.error("name", "no such setting is inherited");
  }
}

void read_fixed(const Fields& part, Manifest& manifest) {
  const Changes changes = part.get("changes", changes_from).value_or(Changes());
  manifest.fixed.insert(changes.begin(), changes.end());
  manifest.settings.push_back(
      {fmt::format("no variant has {}", joined(changes, ", ")), sentence_in(part, "why")});
}

void read_kept_rules(const Fields& part, Manifest& manifest) {
  const std::string how = part.flag("remove") ? "" : sentence_in(part, "how");
  for (const std::string& id : part.nonempty_list("requirement", name_from)) {
    if (!part.flag("remove")) {
      manifest.kept_by_template[id] = how;
    } else if (manifest.kept_by_template.erase(id) == 0) {
      part.error("requirement", fmt::format("no inherited template keeps '{}'", id));
    }
    manifest.requirements_named_at[id] = part.element().find("requirement")->value_at;
  }
}

// So far `can_drop` has the verdicts whose reject_ flag a template reads. An operator reads them
// too, and a router that verifies ASPAs may drop what is Invalid unasked.
void settle_drops(const Fields& target, Manifest& manifest) {
  for (const VerdictKind kind : all_verdict_kinds) {
    if (manifest.external || manifest.verdicts_by_effect.contains(kind) ||
        (kind == VerdictKind::aspa && manifest.verdicts_by_community.contains(kind))) {
      manifest.can_drop.insert(kind);
    }
  }
  for (const Element* verdicts : target.element().all("verdicts")) {
    for (const VerdictKind kind : verdicts_in(target.of(*verdicts), "cannot-drop")) {
      manifest.can_drop.erase(kind);
      if (manifest.verdicts_by_effect.contains(kind)) {
        target.of(*verdicts).error("cannot-drop",
                                   fmt::format("'effect' says that it drops by {}", kind));
      }
    }
  }
}

}  // namespace

void read_claims(const Fields& target, Manifest& manifest) {
  manifest.ipv4 = target.flag("ipv4", true);
  for (const Element& element : target.element().children) {
    const Fields part = target.of(element);
    if (element.name == "features") {
      read_features(part, manifest);
    } else if (element.name == "verdicts") {
      manifest.verdicts_by_community = verdicts_in(part, "community");
      manifest.verdicts_by_effect = verdicts_in(part, "effect");
    } else if (element.name == "bgpsec") {
      manifest.bgpsec = {families_in(part, "send"), families_in(part, "receive")};
      manifest.bgpsec_one_way = part.flag("one-way", true);
    } else if (element.name == "rtr") {
      read_rtr(part, manifest);
    } else if (element.name == "markers") {
      manifest.markers = {marker_range_in(part, Family::ipv4), marker_range_in(part, Family::ipv6)};
    } else if (element.name == "setting") {
      read_setting(part, manifest);
    } else if (element.name == "fixed") {
      read_fixed(part, manifest);
    } else if (element.name == "template-keeps") {
      read_kept_rules(part, manifest);
    }
  }

  settle_drops(target, manifest);
  manifest.bgpsec = {manifest.bgpsec.send & manifest.families(),
                     manifest.bgpsec.receive & manifest.families()};
}

}  // namespace pathproof
