// The folder of a real router: its configuration and keys, made from the manifest's templates.
#pragma once

#include "harness/targets/target.h"

namespace pathproof {

class RouterFolder {
 public:
  // The folder is `values.dir`. Copies of all but the keys go to `evidence`, if that is given.
  RouterFolder(const Manifest& manifest, TemplateValues values, const fs::path& evidence);

  // Writes the manifest's files and keys for this configuration.
  void write(RouterConfig router);
  void add(const FileTemplate& file);

  // Adds the log to the copies, and returns the names of all, relative to the evidence folder.
  [[nodiscard]] std::vector<std::string> save_evidence(const fs::path& folder,
                                                       std::string_view log) const;

  // What is in the folder that we did not write, relative to it.
  [[nodiscard]] std::set<fs::path> left_files() const;
  // Of every configuration so far.
  [[nodiscard]] const std::set<Bytes>& private_keys() const { return private_keys_; }
  [[nodiscard]] const TemplateValues& values() const { return values_; }

  // Of a router's part of the evidence.
  static std::string name_for(const std::string& router) { return "router-" + router; }

 private:
  const Manifest& manifest_;
  TemplateValues values_;
  fs::path evidence_;
  std::set<std::string> copies_;
  std::set<fs::path> written_;
  std::set<Bytes> private_keys_;
};

}  // namespace pathproof
