// How to read the UPDATEs of a recorded session, where the recording may not show it.
#pragma once

#include "harness/formats/recording.h"
#include "speakers/wire/open.h"
#include "speakers/wire/update.h"

namespace pathproof {

// The OPENs of one direction's two ends, where they were seen.
struct SeenOpens {
  const Open* sender = nullptr;
  const Open* receiver = nullptr;

  // False if an OPEN that was seen lacks it.
  [[nodiscard]] bool may_share(std::uint8_t capability_code) const;
};

// What the user says of sessions whose OPENs do not settle it.
struct DialectOptions {
  bool two_octet = false;
  std::optional<Families> add_path;
};

struct RecordedDialect {
  Dialect likeliest;
  // What might be otherwise.
  bool four_octet_unsure = false;
  Families add_path_unsure;
  bool four_octet_recorded = false;
  bool add_path_stated = false;      // By the recorder or the user.
  bool ids_may_be_left_out = false;  // Though the session has them.
};

// `renegotiated` says that capabilities were changed after the OPENs.
RecordedDialect recorded_dialect(const SeenOpens& opens, const Envelope& envelope,
                                 const DialectOptions& given, bool renegotiated = false);

struct ChosenDialect {
  Dialect dialect;
  std::string doubt;  // If the likeliest reading looks wrong, how, and the option that settles it.
};

// Tries the other dialects if the likeliest looks wrong. So the UPDATE is malformed, or this throws
// SessionError, only if it is wrong in every dialect that the session may have.
Update read_recorded_update(ByteView message, const RecordedDialect& dialect,
                            ChosenDialect& chosen);

}  // namespace pathproof
