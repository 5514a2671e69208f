#include "harness/formats/recording.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  constexpr std::size_t piece_size = 61;  // So that records span pieces.
  pathproof::Reader file({data, size}, "input");
  try {
    pathproof::read_mrt([&] { return file.take(std::min(piece_size, file.remaining())); }, "input",
                        [](const pathproof::Recording& /*part*/) { return true; });
  } catch (const pathproof::InputError&) {
    return 0;  // The one way in which a file may be refused.
  }
  return 0;
}
