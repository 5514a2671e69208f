// What Pathproof knows of an implementation. docs/targets.md is the reference.
#pragma once

#include <map>

#include "harness/files/source.h"
#include "harness/scenario/bgpsec_use.h"
#include "harness/scenario/features.h"
#include "harness/scenario/marker_ranges.h"
#include "harness/scenario/variation.h"
#include "speakers/net/process.h"
#include "speakers/rules/tags.h"

namespace pathproof {

enum class LabKind : std::uint8_t { loopback, mininet, external };
constexpr auto keywords(LabKind /*tag*/) {
  return words("loopback", "mininet", "external");
}

enum class KeyFormat : std::uint8_t { pem, der, certificate, public_pem, public_der };
constexpr auto keywords(KeyFormat /*tag*/) {
  return words("pem", "der", "certificate", "public-pem", "public-der");
}

// Parts the arguments that one <arg each> renders as.
constexpr char argument_separator = '\x1F';

// Every string in these is a Mustache template.
struct CommandTemplate {
  std::vector<std::string> arguments;
  std::vector<std::string> environment;
  std::vector<Mount> mounts;
  std::optional<std::uint16_t> ready_port;  // The next command waits until this one listens.
  bool wrapped = false;                     // By `run --wrap`. True of exactly one <start>.
};

struct FileTemplate {
  std::string name;
  std::string text;
};

struct KeyFile {
  KeyFormat format{};
  std::string name;
};

// A cable to a router that Pathproof does not start.
struct ExternalPort {
  std::array<Address, 2> ipv4;  // Ours, then the router's.
  std::array<Address, 2> ipv6;
  std::uint16_t port = bgp_port;
};

struct External {
  Endpoint cache;
  std::vector<ExternalPort> ports;
  std::optional<CommandTemplate> set_up;
  std::optional<CommandTemplate> tear_down;
};

struct SystemUser {
  std::string name;
  std::string home;
};

// Something that the template changes from the daemon's defaults.
struct ChangedSetting {
  std::string name;
  std::string why;
};

struct Manifest {
  fs::path path;  // Empty for the built-in speaker.
  std::string name;
  Features features;
  bool ipv4 = true;
  BgpsecUse bgpsec{both_families, both_families};  // Where it has BGPsec at all.
  bool bgpsec_one_way = true;  // A session can be set to only send it, or only receive it.
  std::vector<LabKind> labs;   // The first is the default.

  std::set<VerdictKind> verdicts_by_community;
  std::set<VerdictKind> verdicts_by_effect;
  std::set<VerdictKind> can_drop;  // The verdicts by which it can be set to reject a route.
  bool rtr_notify = true;
  bool takes_documentation_roas = true;  // Those for the ASes of RFC 5398.
  std::uint32_t rtr_refresh = 3600;
  // How long after a barrier it may still be acting on an RPKI change or a lost session.
  Duration lag{};
  // How long it may idle before it accepts a session, or asks the cache again.
  Duration idle{};
  MarkerRanges markers;
  Changes fixed;  // What no drawn variant is to change.

  std::vector<ChangedSetting> settings;
  // By requirement id: how the template keeps that rule. It is no credit to the daemon.
  std::map<std::string, std::string> kept_by_template;
  std::map<std::string, Location> requirements_named_at;
  std::vector<std::string> warnings;  // Each is complete, with its file and line.

  std::string program;
  std::vector<std::string> program_names;  // The targets under whose names its program is sought.
  std::string stated_version;
  std::optional<CommandTemplate> version_command;
  std::string version_pattern;
  std::optional<SystemUser> user;
  std::vector<FileTemplate> files;
  std::vector<KeyFile> keys;
  std::vector<CommandTemplate> start;
  std::optional<CommandTemplate> cli;  // Opens the daemon's own command line.
  std::optional<External> external;

  [[nodiscard]] bool builtin() const { return path.empty(); }
  [[nodiscard]] bool has(Feature feature) const { return features.contains(feature); }
  [[nodiscard]] Families families() const { return {ipv4, has(Feature::ipv6)}; }
  [[nodiscard]] std::uint8_t rtr_version() const {
    return static_cast<std::uint8_t>(features.count(Feature::rtr_1) +
                                     features.count(Feature::rtr_2));
  }
};

Manifest builtin_manifest();
// `shipped` has the manifests that can be extended by name. Throws InputError.
Manifest load_manifest(const fs::path& path, const fs::path& shipped);

// Throws InputError if the manifest names a requirement that is not among the catalogue's `ids`.
void check_requirement_ids(const Manifest& manifest, const std::vector<std::string>& ids);

}  // namespace pathproof
