// Paths and prefixes as people type them. What is accepted must print as text that reads the same.
#include "speakers/wire/bgpsec_path.h"
#include "speakers/wire/prefix.h"

namespace {

template <class Value>
void round_trip(Value (*parse)(std::string_view), std::string_view text) {
  std::optional<Value> value;
  try {
    value = parse(text);
  } catch (const std::invalid_argument&) {
    return;
  }
  if (parse(to_string(*value)) != *value) {
    std::abort();
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view text = pathproof::as_text({data, size});
  round_trip(pathproof::parse_as_path, text);
  round_trip(pathproof::parse_secure_path, text);
  round_trip(pathproof::parse_prefix, text);
  return 0;
}
