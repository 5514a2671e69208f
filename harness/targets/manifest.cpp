#include "harness/targets/manifest.h"

#include "harness/targets/manifest_parts.h"
#include "harness/targets/manifest_xml.h"

namespace pathproof {
namespace {

constexpr Duration default_lag{1000};
constexpr Duration builtin_lag{400};  // It needs none itself, but its defects and quirks do.

void check_whole(const Fields& target, Manifest& manifest) {
  if (manifest.start.empty() == !manifest.external) {
    target.error({}, "a target has <start> or <external>, and not both");
  }
  if (std::ranges::any_of(manifest.labs, [&](LabKind lab) {
        return (lab == LabKind::external) != manifest.external.has_value();
      })) {
    target.error("labs", "a target with <external> runs in the external lab, and no other does");
  }
  if ((manifest.has(Feature::origin) || manifest.has(Feature::aspa)) &&
      !manifest.has(Feature::rtr)) {
    target.error({}, "ROAs and ASPAs are served over RTR, so this target needs <rtr>");
  }
  if (!manifest.ipv4 && !manifest.has(Feature::ipv6)) {
    target.error("ipv4", "a target without IPv4 needs the feature 'ipv6'");
  }

  const Element* rtr = target.element().child("rtr");
  if (rtr != nullptr && (manifest.has(Feature::aspa) || manifest.has(Feature::aspa_11)) &&
      !manifest.has(Feature::rtr_2)) {
    manifest.warnings.push_back(
        fmt::format("{}:{}: warning: RTR version {} carries no ASPAs, so every scenario that needs "
                    "'aspa' is unsupported; they need version 2",
                    rtr->at.source->path.string(), rtr->at.line(), manifest.rtr_version()));
  }
}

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
  Diagnostics diagnostics;
  const ManifestXml xml = load_manifest_xml(path, shipped, diagnostics);
  const Fields target(xml.root, diagnostics);
  Manifest manifest{
      .path = fs::absolute(path),
      .name = target.get("name", name_from).value_or(""),
      .labs = target.list("labs", keyword_from<LabKind>),
      .lag = Duration(target.number<std::uint32_t>("lag-ms").value_or(default_lag.count())),
      .idle = Duration(target.number<std::uint32_t>("idle-ms").value_or(0)),
      .program_names = xml.program_names};

  read_launch(xml.root, diagnostics, manifest);
  read_claims(target, manifest);
  if (manifest.labs.empty()) {
    manifest.labs = {manifest.external ? LabKind::external : LabKind::mininet};
  }
  check_whole(target, manifest);
  diagnostics.throw_if_any();
  return manifest;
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
