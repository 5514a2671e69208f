// What a validator exports: JSON or CSV, plain or compressed.
#pragma once

#include "harness/files/source.h"
#include "speakers/wire/rpki.h"

namespace pathproof {

constexpr std::size_t max_rpki_file_size = 256 * mebibyte;

// These throw InputError, with the line and column of each bad record.
RpkiData parse_rpki(const fs::path& path, std::string octets);
// The union of the files' records.
RpkiData load_rpki(const std::vector<std::string>& paths);

// By its name, such as roas.csv or rpki.json.gz.
bool named_as_rpki(const fs::path& path);

}  // namespace pathproof
