// RPKI data in the JSON of rpki-client, Routinator and FORT.
#pragma once

#include "harness/files/source.h"
#include "speakers/wire/rpki.h"

namespace pathproof {

// Throws InputError, with the line and column of each bad record.
RpkiData parse_rpki_json(const std::shared_ptr<const Source>& source);

// In rpki-client's shape.
std::string to_rpki_json(const RpkiData& data);

}  // namespace pathproof
