#include "harness/lab/installation.h"

namespace pathproof {

Installation Installation::of_this_program() {
  const fs::path bin = fs::read_symlink("/proc/self/exe").parent_path();
  Installation found{bin / "pathproof-speaker", bin.parent_path() / "share" / "pathproof"};
  if (!fs::is_directory(found.catalogue())) {
    throw InputError(fmt::format("error: {} is missing; the installation is not whole",
                                 found.catalogue().string()));
  }
  return found;
}

}  // namespace pathproof
