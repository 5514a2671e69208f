#include "harness/targets/manifest.h"

#include <iterator>
#include <regex>
#include <sstream>

#include "harness/files/fields.h"
#include "harness/files/grammar.h"
#include "harness/targets/templates.h"
#include "speakers/wire/rtr.h"

namespace pathproof {
namespace {

constexpr Duration default_lag{1000};
constexpr Duration builtin_lag{400};  // It needs none itself, but its defects and quirks do.
constexpr std::size_t max_manifest_size = mebibyte;  // And each template's.

const Grammar& grammar() {
  static const Grammar rules{
      {"target",
       {attribute_rules("format! name! program labs lag-ms idle-ms"),
        split_list("features verdicts rtr version user file key start cli external setting "
                   "template-keeps"),
        split_list("features verdicts rtr version user cli external")}},
      {"features", {.text = true}},
      {"verdicts", {attribute_rules("community effect")}},
      {"rtr", {attribute_rules("version! notify? refresh")}},
      {"version", {attribute_rules("pattern is"), {"arg", "env"}}},
      {"user", {attribute_rules("name! home!")}},
      {"file", {.attributes = attribute_rules("name! template"), .text = true}},
      {"key", {attribute_rules("name! format!")}},
      {"start", {attribute_rules("ready-port wrap?"), {"arg", "env", "mount"}}},
      {"cli", {{}, {"arg", "env"}}},
      {"setting", {.attributes = attribute_rules("name!"), .text = true}},
      {"template-keeps", {.attributes = attribute_rules("requirement!"), .text = true}},
      {"mount", {attribute_rules("at! file")}},
      {"arg", {.text = true}},
      {"env", {.attributes = attribute_rules("name!"), .text = true}},
      {"external",
       {attribute_rules("cache! cache-port"),
        {"port", "set-up", "tear-down"},
        {"set-up", "tear-down"}}},
      {"port", {attribute_rules("local! remote! local-ipv6 remote-ipv6 tcp-port")}},
      {"set-up", {{}, {"arg", "env"}}},
      {"tear-down", {{}, {"arg", "env"}}},
  };
  return rules;
}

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

class ManifestReader {
 public:
  explicit ManifestReader(const fs::path& path)
      : root_(parse_xml(path, read_file(path, max_manifest_size), diagnostics_)),
        fields_(root_, diagnostics_) {
    check_document(root_, "target", grammar(), diagnostics_);
    manifest_.path = fs::absolute(path);
  }

  Manifest read() {
    manifest_.name = fields_.get("name", name_from).value_or("");
    manifest_.program = fields_.text("program");
    manifest_.lag = Duration(fields_.number<std::uint32_t>("lag-ms").value_or(default_lag.count()));
    manifest_.idle = Duration(fields_.number<std::uint32_t>("idle-ms").value_or(0));
    for (const Element& element : root_.children) {
      read_part(fields_.of(element));
    }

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
      for (const VerdictKind kind : part.list("community", keyword_from<VerdictKind>)) {
        manifest_.verdicts_by_community.insert(kind);
      }
      for (const VerdictKind kind : part.list("effect", keyword_from<VerdictKind>)) {
        manifest_.verdicts_by_effect.insert(kind);
      }
    } else if (name == "rtr") {
      read_rtr(part);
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
      manifest_.settings.push_back({printable(part.text("name")), sentence_in(part, "why")});
    } else if (name == "template-keeps") {
      read_kept_rules(part);
    } else if (name == "external") {
      manifest_.external = read_external(part);
    }
  }

  void read_start(const Fields& part) {
    CommandTemplate command = read_command(part);
    command.wrapped = part.flag("wrap");
    if (command.wrapped && std::ranges::any_of(manifest_.start, &CommandTemplate::wrapped)) {
      part.error("wrap", "only one <start> can be wrapped");
    }
    manifest_.start.push_back(std::move(command));
  }

  void read_kept_rules(const Fields& part) {
    const std::string how = sentence_in(part, "how");
    for (const std::string& id : part.nonempty_list("requirement", name_from)) {
      manifest_.kept_by_template[id] = how;
      manifest_.requirements_named_at[id] = part.element().find("requirement")->value_at;
    }
  }

  void read_features(const Fields& part) {
    for (const std::string& word : split_list(part.element().text)) {
      try {
        const auto feature = keyword_from<Feature>(word);
        if (feature == Feature::scripted || to_string(feature).starts_with("rtr")) {
          throw std::invalid_argument(fmt::format("'{}' cannot be claimed here", word));
        }
        manifest_.features.insert(feature);
      } catch (const std::invalid_argument& error) {
        part.error({}, error.what());
      }
    }
  }

  void read_rtr(const Fields& part) {
    constexpr std::array by_version{Feature::rtr, Feature::rtr_1, Feature::rtr_2};
    const std::uint32_t version =
        part.get("version", [](std::string_view text) { return number_from(text, 2); }).value_or(0);
    manifest_.features.insert(by_version.begin(), by_version.begin() + version + 1);
    manifest_.rtr_notify = part.flag("notify", true);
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
    return text;
  }

  std::string file_name(const Fields& part) {
    const fs::path name = part.text("name");
    if (name.is_absolute() || std::ranges::count(name, "..") > 0) {
      part.error("name", "a file must stay inside the router's folder");
    }
    if (!file_names_.insert(name.lexically_normal()).second) {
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
    manifest_.files.push_back(std::move(file));
  }

  CommandTemplate read_command(const Fields& part) {
    CommandTemplate command{.ready_port = part.number<std::uint16_t>("ready-port")};
    for (const Element& child : part.element().children) {
      const std::string text = checked(child.text, child.at);
      if (child.name == "arg") {
        command.arguments.push_back(text);
      } else if (child.name == "mount") {
        command.mounts.push_back({checked(part.of(child).text("at"), child.at),
                                  checked(part.of(child).text("file"), child.at)});
      } else {
        command.environment.push_back(part.of(child).text("name") + "=" + text);
      }
    }
    if (command.arguments.empty()) {
      part.error({}, "a command needs an <arg> with its program");
    }
    return command;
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
    const Element* rtr = root_.child("rtr");
    if (rtr != nullptr && manifest_.has(Feature::aspa) && !manifest_.has(Feature::rtr_2)) {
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
  Element root_;
  Fields fields_;
  Manifest manifest_;
  std::set<fs::path> file_names_;
};

}  // namespace

Manifest builtin_manifest() {
  Manifest manifest{.name = "builtin",
                    .labs = {LabKind::loopback, LabKind::mininet},
                    .verdicts_by_community = {all_verdict_kinds.begin(), all_verdict_kinds.end()},
                    .lag = builtin_lag};
  for (const std::string& word : keywords_of<Feature>()) {
    manifest.features.insert(keyword_from<Feature>(word));
  }
  return manifest;
}

Manifest load_manifest(const fs::path& path) {
  return ManifestReader(path).read();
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
