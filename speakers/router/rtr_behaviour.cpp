#include "speakers/router/rtr_behaviour.h"

namespace pathproof {
namespace {

// 8210bis §5.1, §7 and §12
void check_cache_pdu(const Pdu& pdu, std::uint8_t version, std::optional<std::uint16_t> session) {
  if (pdu.version != version) {
    throw RtrError(RtrErrorCode::unexpected_version, "the version changed within the session");
  }
  if (!pdu.well_sized()) {
    throw RtrError(RtrErrorCode::corrupt_data, "the length does not fit the PDU type");
  }

  const bool has_session = pdu.type == PduType::serial_notify ||
                           pdu.type == PduType::cache_response || pdu.type == PduType::end_of_data;
  if (has_session && session && pdu.field != *session) {
    throw RtrError(RtrErrorCode::corrupt_data, "the Session ID changed");
  }
  if (!has_session && pdu.type != PduType::cache_reset && !pdu.carries_record()) {
    throw RtrError(RtrErrorCode::unsupported_pdu, "unknown PDU type");
  }
}

void apply_cache_record(const Pdu& pdu, const Profile& profile, RpkiData& data) {
  const RpkiChange change = read_record(pdu, profile);
  if (!data.apply(change)) {
    throw RtrError(
        change.announce ? RtrErrorCode::duplicate_announcement : RtrErrorCode::unknown_withdrawal,
        "cannot " + to_string(change));
  }
}

}  // namespace

RtrBehaviour::RtrBehaviour()
    : on_error([](RtrErrorCode) { return RtrReaction(); }),
      check_pdu(check_cache_pdu),
      apply_record(apply_cache_record),
      after_flush([](const RpkiData& /*before*/) { return RpkiData(); }),
      must_revalidate(std::not_equal_to<>()) {}

}  // namespace pathproof
