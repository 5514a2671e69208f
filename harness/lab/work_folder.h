// Where the folders of a lab's daemons are. The path is short, as a control socket's must be, and
// no other lab has it.
#pragma once

#include "harness/targets/manifest.h"

namespace pathproof {

class WorkFolder {
 public:
  // A private /run serves where there can be one that hides none of `needed`; else a temporary
  // folder, which goes with this object. Throws std::system_error.
  WorkFolder(LabKind lab, const std::vector<fs::path>& needed);
  WorkFolder(const WorkFolder&) = delete;
  WorkFolder& operator=(const WorkFolder&) = delete;
  ~WorkFolder();

  [[nodiscard]] const fs::path& path() const { return path_; }

 private:
  fs::path path_;
  bool temporary_ = false;
};

}  // namespace pathproof
