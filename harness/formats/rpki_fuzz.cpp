// RPKI files in JSON and CSV, and CAIDA files.
#include "harness/formats/caida.h"
#include "harness/formats/rpki_file.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string text(pathproof::as_text({data, size}));
  try {
    pathproof::Diagnostics diagnostics;
    pathproof::parse_caida(pathproof::decode_source("input", text), diagnostics);
    pathproof::parse_rpki("input", text);
  } catch (const pathproof::InputError&) {
    return 0;  // The one way in which a file may be refused.
  }
  return 0;
}
