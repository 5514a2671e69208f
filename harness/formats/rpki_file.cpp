#include "harness/formats/rpki_file.h"

#include "harness/formats/rpki_csv.h"
#include "harness/formats/rpki_json.h"

namespace pathproof {

RpkiData parse_rpki(const fs::path& path, std::string octets) {
  const auto source = decode_source(path, std::move(octets));
  const bool is_json = trimmed(source->text).substr(0, 1).find_first_of("{[/") == 0;
  return is_json ? parse_rpki_json(source) : parse_rpki_csv(source);
}

RpkiData load_rpki(const std::vector<std::string>& paths) {
  RpkiData all;
  for (const std::string& path : paths) {
    RpkiData data = parse_rpki(path, read_file(path, max_rpki_file_size));
    all = united(std::move(data), all);
  }
  return all;
}

bool named_as_rpki(const fs::path& path) {
  const auto ends_in = [](const fs::path& name, const auto& extensions) {
    return std::ranges::count(extensions, lowercase(name.extension().string())) > 0;
  };
  return ends_in(ends_in(path, words(".gz", ".bz2", ".xz", ".zst")) ? path.stem() : path,
                 words(".json", ".csv"));
}

}  // namespace pathproof
