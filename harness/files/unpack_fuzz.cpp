// Compressed files, which go through memfd so that they have a path.
#include <sys/mman.h>
#include <unistd.h>

#include "harness/files/packed_file.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const int file = memfd_create("input", 0);
  if (ftruncate(file, 0) != 0 || pwrite(file, data, size, 0) != static_cast<ssize_t>(size)) {
    std::abort();
  }
  try {
    pathproof::read_unpacked(fmt::format("/proc/self/fd/{}", file), pathproof::mebibyte);
  } catch (const pathproof::InputError&) {
    return 0;  // The one way in which a file may be refused.
  }
  return 0;
}
