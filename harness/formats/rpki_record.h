// One record of an RPKI file, in whichever form and spelling a validator wrote it.
#pragma once

#include "harness/files/source.h"
#include "speakers/wire/rpki.h"

namespace pathproof {

struct RpkiValue {
  enum class Form : std::uint8_t { text, bare, list };  // Bare is JSON with no quotes.

  Form form = Form::text;
  std::string text;
  std::vector<RpkiValue> items;
};

using RpkiFields = std::vector<std::pair<std::string, RpkiValue>>;

enum class RpkiKind : std::uint8_t { roa, key, aspa };

// Reports a bad record at `place`. `family` is that of the list that an ASPA stands in.
void add_rpki_record(RpkiKind kind, const RpkiFields& fields, std::optional<Family> family,
                     const Location& place, RpkiData& data, Diagnostics& diagnostics);

}  // namespace pathproof
