#include "harness/targets/manifest.h"

#include <iterator>
#include <regex>
#include <sstream>

#include "harness/files/fields.h"
#include "harness/targets/manifest_xml.h"
#include "harness/targets/template_places.h"
#include "harness/targets/templates.h"
#include "speakers/wire/rtr.h"

namespace pathproof {
namespace {

constexpr Duration default_lag{1000};
constexpr Duration builtin_lag{400};  // It needs none itself, but its defects and quirks do.

std::string pattern_from(std::string_view text) {
  constexpr std::size_t max_pattern = 200;  // std::regex recurses on its length.
  if (text.size() > max_pattern) {
    throw std::invalid_argument(fmt::format("a pattern has at most {} characters", max_pattern));
  }
  try {
    std::ignore = std::regex(text.begin(), text.end());
  } catch (const std::regex_error& error) {
    throw std::invalid_argument(error.what());
  }
  return std::string(text);
}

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

class ManifestReader {
 public:
  ManifestReader(const fs::path& path, const fs::path& shipped)
      : xml_(load_manifest_xml(path, shipped, diagnostics_)), fields_(xml_.root, diagnostics_) {
    manifest_.path = fs::absolute(path);
    manifest_.program_names = xml_.program_names;
  }

  Manifest read() {
    manifest_.name = fields_.get("name", name_from).value_or("");
    if (const XmlAttribute* program = xml_.root.find("program")) {
      manifest_.program = program_path(program->value, program->value_at);
    }
    manifest_.ipv4 = fields_.flag("ipv4", true);
    manifest_.lag = Duration(fields_.number<std::uint32_t>("lag-ms").value_or(default_lag.count()));
    manifest_.idle = Duration(fields_.number<std::uint32_t>("idle-ms").value_or(0));
    for (const Element& element : xml_.root.children) {
      read_part(fields_.of(element));
    }
    insert_lines();
    settle_drops();
    manifest_.bgpsec = {manifest_.bgpsec.send & manifest_.families(),
                        manifest_.bgpsec.receive & manifest_.families()};

    manifest_.labs = fields_.list("labs", keyword_from<LabKind>);
    if (manifest_.labs.empty()) {
      manifest_.labs = {manifest_.external ? LabKind::external : LabKind::mininet};
    }
    if (!manifest_.start.empty() &&
        std::ranges::none_of(manifest_.start, &CommandTemplate::wrapped)) {
      manifest_.start.back().wrapped = true;
    }
    check_whole();
    diagnostics_.throw_if_any();
    return std::move(manifest_);
  }

 private:
  void read_part(const Fields& part) {
    const std::string& name = part.element().name;
    if (name == "features") {
      read_features(part);
    } else if (name == "verdicts") {
      manifest_.verdicts_by_community = verdicts_in(part, "community");
      manifest_.verdicts_by_effect = verdicts_in(part, "effect");
    } else if (name == "bgpsec") {
      manifest_.bgpsec = {families_in(part, "send"), families_in(part, "receive")};
    } else if (name == "rtr") {
      read_rtr(part);
    } else if (name == "markers") {
      manifest_.markers = {marker_range_in(part, Family::ipv4),
                           marker_range_in(part, Family::ipv6)};
    } else if (name == "version") {
      read_version(part);
    } else if (name == "user") {
      manifest_.user = {joined(part.list("name", name_from)), part.text("home")};
    } else if (name == "file") {
      read_file_template(part);
    } else if (name == "key") {
      manifest_.keys.push_back(
          {part.keyword<KeyFormat>("format").value_or(KeyFormat::pem), file_name(part)});
    } else if (name == "start") {
      read_start(part);
    } else if (name == "cli") {
      manifest_.cli = read_command(part);
    } else if (name == "setting") {
      read_setting(part);
    } else if (name == "template-keeps") {
      read_kept_rules(part);
    } else if (name == "external") {
      manifest_.external = read_external(part);
    }
  }

  void read_start(const Fields& part) {
    if (part.flag("append")) {
      append_to_start(part);
      return;
    }
    CommandTemplate command = read_command(part);
    command.wrapped = part.flag("wrap");
    if (command.wrapped && std::ranges::any_of(manifest_.start, &CommandTemplate::wrapped)) {
      part.error("wrap", "only one <start> can be wrapped");
    }
    manifest_.start.push_back(std::move(command));
  }

  void append_to_start(const Fields& part) {
    if (manifest_.start.empty() || part.has("wrap") || part.has("ready-port")) {
      part.error("append", "this adds <arg>, <env> and <mount> to an earlier <start>, and no more");
      return;
    }
    const auto wrapped = std::ranges::find_if(manifest_.start, &CommandTemplate::wrapped);
    add_to_command(part, wrapped != manifest_.start.end() ? *wrapped : manifest_.start.back());
  }

  void read_setting(const Fields& part) {
    const std::string name = printable(part.text("name"));
    const auto erased = std::erase_if(
        manifest_.settings, [&](const ChangedSetting& each) { return each.name == name; });
    if (!part.flag("remove")) {
      manifest_.settings.push_back({name, sentence_in(part, "why")});
    } else if (erased == 0) {
      part.error("name", "no such setting is inherited");
    }
  }

  void read_kept_rules(const Fields& part) {
    const std::string how = part.flag("remove") ? "" : sentence_in(part, "how");
    for (const std::string& id : part.nonempty_list("requirement", name_from)) {
      if (!part.flag("remove")) {
        manifest_.kept_by_template[id] = how;
      } else if (manifest_.kept_by_template.erase(id) == 0) {
        part.error("requirement", fmt::format("no inherited template keeps '{}'", id));
      }
      manifest_.requirements_named_at[id] = part.element().find("requirement")->value_at;
    }
  }

  void read_features(const Fields& part) {
    for (const std::string& word : split_list(part.element().text)) {
      try {
        manifest_.features.insert(claimed_feature(word));
      } catch (const std::invalid_argument& error) {
        part.error({}, error.what());
      }
    }
    for (const Feature feature : part.list("add", claimed_feature)) {
      manifest_.features.insert(feature);
    }
    for (const Feature feature : part.list("remove", claimed_feature)) {
      manifest_.features.erase(feature);
    }
  }

  void read_rtr(const Fields& part) {
    constexpr std::array by_version{Feature::rtr, Feature::rtr_1, Feature::rtr_2};
    const std::uint32_t version =
        part.get("version", [](std::string_view text) { return number_from(text, 2); }).value_or(0);
    manifest_.features.insert(by_version.begin(), by_version.begin() + version + 1);
    manifest_.rtr_notify = part.flag("notify", true);
    manifest_.takes_documentation_roas = part.flag("documentation-roas", true);
    manifest_.rtr_refresh = part.number<std::uint16_t>("refresh").value_or(manifest_.rtr_refresh);
  }

  void read_version(const Fields& part) {
    manifest_.stated_version = part.text("is");
    if (part.has("is") ? part.has("pattern") || !part.element().children.empty()
                       : !part.has("pattern")) {
      part.error({}, "<version> has 'is', or a command and a 'pattern' for its output");
    } else if (part.has("pattern")) {
      manifest_.version_command = read_command(part);
      manifest_.version_pattern = part.get("pattern", pattern_from).value_or("");
    }
  }

  std::string checked(const std::string& text, const Location& start, bool exact = false) {
    const auto place = [&](std::size_t offset) {
      return Location{start.source, start.offset + (exact ? offset : 0)};
    };
    check_template(text, place, diagnostics_);
    for (const VerdictKind kind : all_verdict_kinds) {
      if (text.find(fmt::format("reject_{}", kind)) != std::string::npos) {
        manifest_.can_drop.insert(kind);
      }
    }
    return text;
  }

  // The folder of the manifest that has this place, if that is not the target's own.
  [[nodiscard]] std::optional<fs::path> other_folder(const Location& where) const {
    const fs::path folder = fs::absolute(where.source->path).parent_path();
    return folder == manifest_.path.parent_path() ? std::nullopt : std::optional(folder);
  }

  // What is inherited keeps the meaning that it had in its own folder.
  [[nodiscard]] std::string pinned(const std::string& text, const Location& where) const {
    const auto folder = other_folder(where);
    return folder ? with_manifest_dir(text, *folder) : text;
  }

  [[nodiscard]] std::string program_path(const std::string& text, const Location& where) const {
    const auto folder = other_folder(where);
    const bool relative = text.find('/') != std::string::npos && !text.starts_with("{{");
    return folder && relative ? (*folder / text).string() : text;
  }

  std::string file_name(const Fields& part) {
    const fs::path name = part.text("name");
    if (name.is_absolute() || std::ranges::count(name, "..") > 0) {
      part.error("name", "a file must stay inside the router's folder");
    }
    if (!part.flag("append") && !file_names_.insert(name.lexically_normal()).second) {
      part.error("name", "another file has this name");
    }
    return checked(name, part.element().at);
  }

  void read_file_template(const Fields& part) {
    FileTemplate file{file_name(part), checked(part.element().text + "\n", part.element().at)};
    if (part.has("template") == !part.element().text.empty()) {
      part.error({}, "a <file> has a 'template', or its text inside it");
    } else if (const auto path = part.file("template")) {
      const auto source = load_source(*path, max_manifest_size);
      file.text = checked(source->text, {source, 0}, true);
    }
    file.text = pinned(file.text, part.element().at);
    if (!part.flag("append")) {
      manifest_.files.push_back(std::move(file));
      return;
    }

    std::vector<std::string> names;
    std::ranges::transform(manifest_.files, std::back_inserter(names), &FileTemplate::name);
    const auto earlier = std::ranges::find(manifest_.files, file.name, &FileTemplate::name);
    if (earlier == manifest_.files.end()) {
      part.error("name", fmt::format("there is no file '{}' to append to{}", file.name,
                                     suggestion(file.name, names)));
    } else {
      earlier->text += (earlier->text.ends_with('\n') ? "" : "\n") + file.text;
    }
  }

  void insert_lines() {
    std::set<std::string> places;
    for (const FileTemplate& file : manifest_.files) {
      places.merge(places_in(file.text));
    }

    std::map<std::string, std::vector<std::string>> lines;
    for (const Element* insert : xml_.root.all("insert")) {
      const Fields part = fields_.of(*insert);
      const std::string place = part.text("at");
      if (!places.contains(place)) {
        part.error("at", fmt::format("no template has the place {{{{>{}}}}}{}", place,
                                     suggestion(place, {places.begin(), places.end()})));
      }
      if (insert->text.empty() || !places_in(insert->text).empty()) {
        part.error({}, "<insert> needs a text, with no place of its own in it");
      }
      lines[place].push_back(pinned(checked(insert->text, insert->at), insert->at));
    }
    for (FileTemplate& file : manifest_.files) {
      file.text = with_places_filled(file.text, lines);
    }
  }

  // So far `can_drop` has the verdicts whose reject_ flag a template reads. An operator reads them
  // too, and a router that verifies ASPAs may drop what is Invalid unasked.
  void settle_drops() {
    for (const VerdictKind kind : all_verdict_kinds) {
      if (manifest_.external || manifest_.verdicts_by_effect.contains(kind) ||
          (kind == VerdictKind::aspa && manifest_.verdicts_by_community.contains(kind))) {
        manifest_.can_drop.insert(kind);
      }
    }
    for (const Element* verdicts : xml_.root.all("verdicts")) {
      for (const VerdictKind kind : verdicts_in(fields_.of(*verdicts), "cannot-drop")) {
        manifest_.can_drop.erase(kind);
        if (manifest_.verdicts_by_effect.contains(kind)) {
          fields_.of(*verdicts).error("cannot-drop",
                                      fmt::format("'effect' says that it drops by {}", kind));
        }
      }
    }
  }

  CommandTemplate read_command(const Fields& part) {
    CommandTemplate command{.ready_port = part.number<std::uint16_t>("ready-port")};
    add_to_command(part, command);
    if (command.arguments.empty()) {
      part.error({}, "a command needs an <arg> with its program");
    } else {
      command.arguments[0] = program_path(command.arguments[0], part.element().at);
    }
    return command;
  }

  void add_to_command(const Fields& part, CommandTemplate& command) {
    for (const Element& child : part.element().children) {
      const Fields fields = part.of(child);
      const auto text = [&](const std::string& written) {
        return pinned(checked(written, child.at), child.at);
      };
      if (child.name == "mount") {
        command.mounts.push_back({text(fields.text("at")), text(fields.text("file"))});
      } else if (child.name == "env") {
        command.environment.push_back(fields.text("name") + "=" + text(child.text));
      } else if (fields.has("each")) {
        command.arguments.push_back(
            text(fmt::format("{{{{#{0}}}}}{1}{2}{{{{/{0}}}}}", fields.text("each"), child.text,
                             argument_separator)));
      } else {
        command.arguments.push_back(text(child.text));
      }
    }
  }

  External read_external(const Fields& part) {
    const auto address = [](const Fields& fields, const char* name, const char* otherwise) {
      return fields.get(name, address_from).value_or(address_from(otherwise));
    };
    External external{{address(part, "cache", "127.0.0.1"),
                       part.number<std::uint16_t>("cache-port").value_or(rtr_port)}};
    for (const Element& child : part.element().children) {
      const Fields fields = part.of(child);
      if (child.name != "port") {
        (child.name == "set-up" ? external.set_up : external.tear_down) = read_command(fields);
        continue;
      }

      const ExternalPort port{
          {address(fields, "local", "0.0.0.0"), address(fields, "remote", "0.0.0.0")},
          {address(fields, "local-ipv6", "fd00::1"), address(fields, "remote-ipv6", "fd00::2")},
          fields.number<std::uint16_t>("tcp-port").value_or(bgp_port)};
      if (port.ipv4[0].family != Family::ipv4 || port.ipv4[1].family != Family::ipv4 ||
          port.ipv6[0].family != Family::ipv6 || port.ipv6[1].family != Family::ipv6) {
        fields.error({}, "'local' and 'remote' are IPv4 addresses, and the other two IPv6");
      }
      external.ports.push_back(port);
    }
    return external;
  }

  void check_whole() {
    if (manifest_.start.empty() == !manifest_.external) {
      fields_.error({}, "a target has <start> or <external>, and not both");
    }
    if (std::ranges::any_of(manifest_.labs, [this](LabKind lab) {
          return (lab == LabKind::external) != manifest_.external.has_value();
        })) {
      fields_.error("labs", "a target with <external> runs in the external lab, and no other does");
    }
    if ((manifest_.has(Feature::origin) || manifest_.has(Feature::aspa)) &&
        !manifest_.has(Feature::rtr)) {
      fields_.error({}, "ROAs and ASPAs are served over RTR, so this target needs <rtr>");
    }
    if (!manifest_.ipv4 && !manifest_.has(Feature::ipv6)) {
      fields_.error("ipv4", "a target without IPv4 needs the feature 'ipv6'");
    }

    const Element* rtr = xml_.root.child("rtr");
    if (rtr != nullptr && (manifest_.has(Feature::aspa) || manifest_.has(Feature::aspa_11)) &&
        !manifest_.has(Feature::rtr_2)) {
      warn(rtr->at, fmt::format("RTR version {} carries no ASPAs, so every scenario that needs "
                                "'aspa' is unsupported; they need version 2",
                                manifest_.rtr_version()));
    }
  }

  void warn(const Location& where, std::string_view cause) {
    manifest_.warnings.push_back(
        fmt::format("{}:{}: warning: {}", where.source->path.string(), where.line(), cause));
  }

  Diagnostics diagnostics_;
  ManifestXml xml_;
  Fields fields_;
  Manifest manifest_;
  std::set<fs::path> file_names_;
};

}  // namespace

Manifest builtin_manifest() {
  Manifest manifest{.name = "builtin",
                    .labs = {LabKind::loopback, LabKind::mininet},
                    .verdicts_by_community = {all_verdict_kinds.begin(), all_verdict_kinds.end()},
                    .can_drop = {all_verdict_kinds.begin(), all_verdict_kinds.end()},
                    .lag = builtin_lag};
  for (const std::string& word : keywords_of<Feature>()) {
    manifest.features.insert(keyword_from<Feature>(word));
  }
  return manifest;
}

Manifest load_manifest(const fs::path& path, const fs::path& shipped) {
  return ManifestReader(path, shipped).read();
}

void check_requirement_ids(const Manifest& manifest, const std::vector<std::string>& ids) {
  Diagnostics diagnostics;
  for (const auto& [id, where] : manifest.requirements_named_at) {
    if (std::ranges::count(ids, id) == 0) {
      diagnostics.error(where,
                        fmt::format("no requirement is called '{}'{}", id, suggestion(id, ids)));
    }
  }
  diagnostics.throw_if_any();
}

}  // namespace pathproof
