#include "harness/formats/fuzzing.h"
#include "harness/formats/mrt.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  return pathproof::fuzz_reader({data, size}, pathproof::read_mrt);
}
