// A manifest's XML, checked against its grammar and merged with the manifests that it extends.
#pragma once

#include "harness/files/xml.h"

namespace pathproof {

constexpr std::size_t max_manifest_size = mebibyte;  // And each template's.

struct ManifestXml {
  // What is inherited comes first, less all that a later manifest replaces or removes.
  Element root;
  // Its own name, and those of the manifests whose program it inherits, the nearest first.
  std::vector<std::string> program_names;
};

// `shipped` is the folder in which a name is looked up. Throws InputError if a file is unreadable.
ManifestXml load_manifest_xml(const fs::path& path, const fs::path& shipped,
                              Diagnostics& diagnostics);

// The names of the manifests in a folder, sorted.
std::vector<std::string> manifest_names(const fs::path& folder);

}  // namespace pathproof
