#include "harness/formats/capture.h"
#include "harness/formats/fuzzing.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  return pathproof::fuzz_reader({data, size}, pathproof::read_capture);
}
