#include "harness/targets/manifest_xml.h"

#include "harness/files/fields.h"
#include "harness/files/grammar.h"

namespace pathproof {
namespace {

constexpr std::size_t max_ancestors = 16;

const Grammar& grammar() {
  static const Grammar rules{
      {"target",
       {attribute_rules("format! name! extends program labs ipv4? lag-ms idle-ms"),
        split_list(
            "features bgpsec verdicts rtr markers version user file insert key start cli external "
            "setting template-keeps fixed"),
        split_list("features bgpsec verdicts rtr markers version user cli external")}},
      {"features", {.attributes = attribute_rules("add remove"), .text = true}},
      {"bgpsec", {attribute_rules("send receive one-way?")}},
      {"verdicts", {attribute_rules("community effect cannot-drop")}},
      {"rtr", {attribute_rules("version! notify? refresh documentation-roas?")}},
      {"markers", {attribute_rules("ipv4 ipv4-length ipv6 ipv6-length")}},
      {"version", {attribute_rules("pattern is"), {"arg", "env"}}},
      {"user", {attribute_rules("name! home!")}},
      {"file", {.attributes = attribute_rules("name! template append?"), .text = true}},
      {"insert", {.attributes = attribute_rules("at!"), .text = true}},
      {"key", {attribute_rules("name! format!")}},
      {"start", {attribute_rules("ready-port wrap? append?"), {"arg", "env", "mount"}}},
      {"cli", {{}, {"arg", "env"}}},
      {"setting", {.attributes = attribute_rules("name! remove?"), .text = true}},
      {"template-keeps", {.attributes = attribute_rules("requirement! remove?"), .text = true}},
      {"fixed", {.attributes = attribute_rules("changes!"), .text = true}},
      {"mount", {attribute_rules("at! file")}},
      {"arg", {.attributes = attribute_rules("each"), .text = true}},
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

// Elements that only change what came before them are left for the reader to apply, in order.
bool replaces(const Fields& own, const Element& inherited) {
  const std::string& kind = own.element().name;
  if (own.flag("append") || kind == "insert" || kind == "template-keeps" || kind == "setting" ||
      kind == "fixed") {
    return false;
  }
  if (kind == "start" || kind == "external") {
    return inherited.name == "start" || inherited.name == "external";
  }
  if (kind != inherited.name) {
    return false;
  }
  if (kind == "features") {
    return !own.element().text.empty() || (!own.has("add") && !own.has("remove"));
  }
  return (kind != "file" && kind != "key") || own.text("name") == own.of(inherited).text("name");
}

void inherit(Element& own, Element parent, Diagnostics& diagnostics) {
  for (XmlAttribute& attribute : parent.attributes) {
    const bool lab_follows_external = attribute.name == "labs" && own.child("external") != nullptr;
    if (own.find(attribute.name) == nullptr && !lab_follows_external) {
      own.attributes.push_back(std::move(attribute));
    }
  }

  for (const Element& part : own.children) {
    std::erase_if(parent.children, [&](const Element& inherited) {
      return replaces({part, diagnostics}, inherited);
    });
  }
  own.children.insert(own.children.begin(), parent.children.begin(), parent.children.end());
}

class Ancestry {
 public:
  Ancestry(const fs::path& shipped, Diagnostics& diagnostics)
      : shipped_(shipped), diagnostics_(diagnostics) {}

  ManifestXml load(const fs::path& path) {
    ManifestXml xml{parse_xml(path, read_file(path, max_manifest_size), diagnostics_)};
    check_document(xml.root, "target", grammar(), diagnostics_);
    const Fields fields(xml.root, diagnostics_);
    xml.program_names = {fields.get("name", name_from).value_or("")};
    if (!fields.has("extends")) {
      return xml;
    }

    chain_.push_back(path);
    ManifestXml parent = load(parent_of(fields));
    if (!fields.has("program")) {
      std::ranges::move(parent.program_names, std::back_inserter(xml.program_names));
    }
    inherit(xml.root, std::move(parent.root), diagnostics_);
    return xml;
  }

 private:
  fs::path parent_of(const Fields& fields) {
    const XmlAttribute& extends = *fields.element().find("extends");
    const std::vector<std::string> names = manifest_names(shipped_);
    const fs::path parent = std::ranges::count(names, extends.value) > 0
                                ? shipped_ / (extends.value + ".xml")
                                : chain_.back().parent_path() / extends.value;

    std::error_code error;
    if (extends.value == "builtin") {
      diagnostics_.fatal(extends.value_at,
                         "the built-in target has no manifest; extend 'reference' instead");
    }
    if (!fs::is_regular_file(parent, error)) {
      diagnostics_.fatal(extends.value_at,
                         fmt::format("'{}' is no file beside this one, and no target{}",
                                     extends.value, suggestion(extends.value, names)));
    }
    if (std::ranges::any_of(
            chain_, [&](const fs::path& each) { return fs::equivalent(each, parent, error); })) {
      const std::vector<std::string> files(chain_.begin(), chain_.end());
      diagnostics_.fatal(extends.value_at, fmt::format("a manifest extends itself: {} -> {}",
                                                       joined(files, " -> "), parent.string()));
    }
    if (chain_.size() > max_ancestors) {
      diagnostics_.fatal(extends.value_at,
                         fmt::format("manifests extend each other over {} deep", max_ancestors));
    }
    return parent;
  }

  const fs::path& shipped_;
  Diagnostics& diagnostics_;
  std::vector<fs::path> chain_;  // Those that are being read, each extending the next.
};

}  // namespace

ManifestXml load_manifest_xml(const fs::path& path, const fs::path& shipped,
                              Diagnostics& diagnostics) {
  return Ancestry(shipped, diagnostics).load(path);
}

std::vector<std::string> manifest_names(const fs::path& folder) {
  std::vector<std::string> names;
  for (const fs::directory_entry& file : fs::directory_iterator(folder)) {
    if (file.path().extension() == ".xml") {
      names.push_back(file.path().stem());
    }
  }
  std::ranges::sort(names);
  return names;
}

}  // namespace pathproof
