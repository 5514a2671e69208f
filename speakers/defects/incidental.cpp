// Defects that show only with other numbers or encodings than a scenario is written with.
#include "speakers/defects/kinds.h"

namespace pathproof {
namespace {

// Takes an UPDATE for malformed if `refused` says so of its frame.
Inflict refuse_frames(const std::function<bool(const UpdateFrame&, const Dialect&)>& refused) {
  return wrap(&Behaviour::decode,
              [=](const auto& decode, ByteView message, const Dialect& dialect) {
                Update update = decode(message, dialect);
                if (refused(decode_update_frame(message), dialect)) {
                  update.malformed = {0, "its form is not the usual one"};
                }
                return update;
              });
}

Inflict alter_updates(const std::function<void(Update&)>& change) {
  return wrap(&Behaviour::decode,
              [=](const auto& decode, ByteView message, const Dialect& dialect) {
                Update update = decode(message, dialect);
                change(update);
                return update;
              });
}

bool has_short_bgpsec_length(const UpdateFrame& frame, const Dialect& dialect) {
  const Attribute* path = frame.find(dialect.profile.bgpsec_attribute);
  return path != nullptr && (path->flags & attribute::extended_length) == 0;
}

bool has_origin_last(const UpdateFrame& frame, const Dialect& /*dialect*/) {
  return frame.attributes.size() > 1 && frame.attributes.back().type == attribute::origin;
}

void drop_top_bit_of_otc(Update& update) {
  if (const std::optional<Asn> otc = update.attributes.otc) {
    update.attributes.otc = Asn{code(*otc) & INT32_MAX};
  }
}

}  // namespace

std::vector<Defect> incidental_defects() {
  return {
      {"needs-extended-length", "takes a signed route only with the Extended Length flag",
       refuse_frames(has_short_bgpsec_length)},
      {"needs-attributes-in-order", "refuses a route whose ORIGIN attribute comes last",
       refuse_frames(has_origin_last)},
      {"otc-loses-top-bit", "reads a received OTC as a number of 31 bits",
       alter_updates(drop_top_bit_of_otc)},
      {"withdrawal-lost-beside-route", "misses a withdrawal in an UPDATE that also announces",
       alter_updates([](Update& update) {
         update.withdrawn.resize(update.announced.empty() ? update.withdrawn.size() : 0);
       })},
  };
}

}  // namespace pathproof
