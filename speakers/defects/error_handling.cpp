// Defects in handling malformed UPDATEs.
#include "speakers/defects/kinds.h"

namespace pathproof {

std::vector<Defect> error_handling_defects() {
  return {
      {"error-resets-session", "resets the session where treat-as-withdraw is due",
       set(&Behaviour::on_error, ErrorHandling::session_reset)},
      {"error-keeps-old-route", "ignores a malformed UPDATE, and keeps the route it replaces",
       set(&Behaviour::on_error, ErrorHandling::ignore)},
      {"attribute-flags-unchecked", "does not look at the Optional and Transitive bits",
       misread([](UpdateFrame& frame) {
         for (Attribute& each : frame.attributes) {
           const bool bgpsec = each.type == Profile().bgpsec_attribute;
           each.flags =
               bgpsec ? attribute::optional : required_flags(each.type).value_or(each.flags);
         }
       })},
      {"last-duplicate-wins", "keeps the last of two equal attributes",
       misread([](UpdateFrame& frame) { std::ranges::reverse(frame.attributes); })},
      {"short-otc-accepted", "pads an OTC of the wrong length", misread([](UpdateFrame& frame) {
         if (Attribute* otc = frame.find(attribute::otc)) {
           otc->value.resize(sizeof(Asn));
         }
       })},
      {"as-set-accepted", "uses a route with an AS_SET, though it is set to refuse them",
       set(&Behaviour::accepts_sets, [](const AsPath&, const Peering&) { return true; })},
      {"as-zero-path-accepted", "lets AS 0 stand in an AS_PATH",
       wrap(&Behaviour::decode,
            [](const auto& decode, ByteView message, const Dialect& dialect) {
              Update update = decode(message, dialect);
              if (update.malformed && update.malformed->holds_as_zero) {
                update.malformed.reset();
                update.attributes.as_path =
                    decode_as_path(decode_update_frame(message).find(attribute::as_path)->value,
                                   dialect.four_octet);
              }
              return update;
            })},
  };
}

}  // namespace pathproof
