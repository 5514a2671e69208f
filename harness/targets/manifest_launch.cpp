#include <regex>

#include "harness/targets/manifest_parts.h"
#include "harness/targets/manifest_xml.h"
#include "harness/targets/template_places.h"
#include "harness/targets/templates.h"
#include "speakers/wire/rtr.h"

namespace pathproof {
namespace {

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

class LaunchReader {
 public:
  LaunchReader(const Element& target, Diagnostics& diagnostics, Manifest& manifest)
      : diagnostics_(diagnostics), fields_(target, diagnostics), manifest_(manifest) {}

  void read() {
    if (const XmlAttribute* program = fields_.element().find("program")) {
      manifest_.program = program_path(program->value, program->value_at);
    }
    for (const Element& element : fields_.element().children) {
      read_part(fields_.of(element));
    }

    insert_lines();
    if (!manifest_.start.empty() &&
        std::ranges::none_of(manifest_.start, &CommandTemplate::wrapped)) {
      manifest_.start.back().wrapped = true;
    }
  }

 private:
  void read_part(const Fields& part) {
    const std::string& name = part.element().name;
    if (name == "version") {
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
    for (const Element* insert : fields_.element().all("insert")) {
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

  Diagnostics& diagnostics_;
  Fields fields_;
  Manifest& manifest_;
  std::set<fs::path> file_names_;
};

}  // namespace

void read_launch(const Element& target, Diagnostics& diagnostics, Manifest& manifest) {
  LaunchReader(target, diagnostics, manifest).read();
}

}  // namespace pathproof
