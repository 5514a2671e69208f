// RPKI data in the JSON of rpki-client and Routinator.
#pragma once

#include "harness/files/source.h"
#include "speakers/wire/rpki.h"

namespace pathproof {

constexpr std::size_t max_rpki_file_size = 256 * mebibyte;

// These throw InputError, with the line and column of each bad record.
RpkiData load_rpki_json(const fs::path& path);
RpkiData parse_rpki_json(const fs::path& path, std::string octets);

// In rpki-client's shape.
std::string to_rpki_json(const RpkiData& data);

}  // namespace pathproof
