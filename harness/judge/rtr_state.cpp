#include "harness/judge/rtr_state.h"

namespace pathproof {

bool RtrState::take(const Trace& trace, std::size_t index) {
  const Event& event = trace.events().at(index);
  if (event.kind == EventKind::closed && event.from == 0 && served) {
    return !std::exchange(dropped, true);
  }
  if (event.kind != EventKind::message || event.data.size() < pdu_header_size) {
    return false;
  }

  const Pdu pdu = decode_pdu(event.data);
  if (event.from != 0) {
    served = served || pdu.type == PduType::end_of_data;
  } else if (pdu.type == PduType::error_report) {
    errors.push_back(pdu.field);
    last_event = index;
    return errors.size() == 1;
  } else {
    first_version = first_version.value_or(pdu.version);
    version = pdu.version;
    last_event = errors.empty() ? index : last_event;
  }
  return false;
}

}  // namespace pathproof
