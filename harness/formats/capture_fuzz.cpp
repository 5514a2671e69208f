#include "harness/formats/recording.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  try {
    pathproof::read_capture({data, size}, "input");
  } catch (const pathproof::InputError&) {
    return 0;  // The one way in which a file may be refused.
  }
  return 0;
}
