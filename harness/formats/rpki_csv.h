// RPKI data in the CSV of rpki-client, Routinator (csv, csvcompat and csvext), FORT and the RIPE
// NCC's validator. The first line names the columns.
#pragma once

#include "harness/files/source.h"
#include "speakers/wire/rpki.h"

namespace pathproof {

// Throws InputError, with the line of each bad record.
RpkiData parse_rpki_csv(const std::shared_ptr<const Source>& source);

}  // namespace pathproof
