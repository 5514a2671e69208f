// Where the program's other parts are, in a build tree and when installed.
#pragma once

#include "harness/files/source.h"

namespace pathproof {

struct Installation {
  fs::path speaker;
  fs::path data;

  static Installation of_this_program();
  [[nodiscard]] fs::path suite() const { return fs::weakly_canonical(data / "scenarios"); }
  [[nodiscard]] fs::path catalogue() const { return suite() / "requirements"; }
  [[nodiscard]] fs::path manifests() const { return fs::weakly_canonical(data / "targets"); }
  [[nodiscard]] fs::path mininet_script() const { return data / "mininet_lab.py"; }
};

}  // namespace pathproof
