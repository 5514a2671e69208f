// Mustache templates for configuration files and command lines.
//
// Nothing that a template is given can carry syntax: values from a scenario are numbers,
// addresses, and names of letters, digits and `._-`. Titles and descriptions are never given.
#pragma once

#include <functional>

#include "harness/files/source.h"
#include "harness/scenario/marker_ranges.h"
#include "speakers/router/config.h"
#include "speakers/wire/rpki.h"

namespace pathproof {

struct TemplateValues {
  std::string program;
  bool packaged = false;  // The program is the one that ci/install-targets unpacked.
  fs::path manifest_dir;
  fs::path dir;
  Families families = both_families;  // Those that the manifest claims.
  bool loopback = false;              // The lab is the loopback one.
  bool can_mount = false;
  MarkerRanges markers;

  RouterConfig router;
  Endpoint cache;
  Endpoint second_cache;  // None with port 0.
  bool uses_rpki = false;
  bool uses_aspa = false;
  std::uint8_t cache_version = 0;
  std::vector<Prefix> originated;
  std::set<RouterKey> public_keys;  // Those that the cache has at the start.
};

// With `key`, its names are in scope as they are inside {{#keys}}.
std::string render(const std::string& text, const TemplateValues& values,
                   const RouterKey* key = nullptr);

// Reports bad syntax and unknown names. `place` gives the location of an offset in the text.
void check_template(const std::string& text, const std::function<Location(std::size_t)>& place,
                    Diagnostics& diagnostics);

}  // namespace pathproof
