#include "speakers/router/rtr_behaviour.h"

namespace pathproof {
namespace {

// 8210bis §8
bool is_in_turn(const Pdu& pdu, const RtrStanding& standing) {
  if (pdu.type == PduType::cache_response || pdu.type == PduType::cache_reset) {
    return standing.querying && !standing.in_response;
  }
  return pdu.type == PduType::serial_notify || standing.in_response;
}

// 8210bis §5.1, §7 and §12
bool check_cache_pdu(const Pdu& pdu, const RtrStanding& standing) {
  if (!standing.negotiated && pdu.type == PduType::serial_notify) {
    return false;
  }
  if (!standing.negotiated && pdu.version > standing.version) {
    throw RtrError(RtrErrorCode::unsupported_version, "the answer is in a higher version");
  }
  if (standing.negotiated && pdu.version != standing.version) {
    throw RtrError(RtrErrorCode::unexpected_version, "the version changed within the session");
  }
  if (!pdu.well_sized()) {
    throw RtrError(RtrErrorCode::corrupt_data, "the length does not fit the PDU type");
  }

  const bool has_session = pdu.type == PduType::serial_notify ||
                           pdu.type == PduType::cache_response || pdu.type == PduType::end_of_data;
  if (has_session && standing.session && pdu.field != *standing.session) {
    throw RtrError(RtrErrorCode::corrupt_data, "the Session ID changed");
  }
  if (!has_session && pdu.type != PduType::cache_reset && !pdu.carries_record()) {
    throw RtrError(RtrErrorCode::unsupported_pdu, "unknown PDU type");
  }
  if (!is_in_turn(pdu, standing)) {
    throw RtrError(RtrErrorCode::corrupt_data, fmt::format("{} out of turn", pdu.type));
  }
  return true;
}

void apply_cache_record(const Pdu& pdu, const Profile& profile, RpkiData& data) {
  const RpkiChange change = read_record(pdu, profile);
  if (!data.apply(change)) {
    throw RtrError(
        change.announce ? RtrErrorCode::duplicate_announcement : RtrErrorCode::unknown_withdrawal,
        "cannot " + to_string(change));
  }
}

// 8210bis §5.11, §7 and §12
RtrRecovery recovery_from(const Pdu& report, const RtrStanding& standing) {
  if (!report.well_sized() || !defines_error(report.version, report.field) ||
      (standing.negotiated && report.version != standing.version)) {
    return RtrRecovery::start_over;
  }
  switch (static_cast<RtrErrorCode>(report.field)) {
    case RtrErrorCode::no_data:
      return RtrRecovery::ask_again;
    case RtrErrorCode::unsupported_version:
    case RtrErrorCode::cache_restart:
      return RtrRecovery::reconnect;
    default:
      return RtrRecovery::start_over;
  }
}

}  // namespace

// A query costs little, so any Serial Notify counts as news, and no serials need comparing.
RtrBehaviour::RtrBehaviour()
    : version_on_reconnect([](std::uint8_t highest, std::uint8_t /*last*/) { return highest; }),
      resumes_session(std::equal_to<>()),
      encode(encode_pdu),
      frame(framed_pdu_size),
      check_pdu(check_cache_pdu),
      apply_record(apply_cache_record),
      on_error([](RtrErrorCode) { return RtrReaction(); }),
      is_news([](std::uint32_t /*held*/, std::uint32_t /*notified*/) { return true; }),
      next_serial([](std::uint32_t /*held*/, std::uint32_t received) { return received; }),
      intervals(read_intervals),
      on_report(recovery_from),
      after_flush([](const RpkiData& /*before*/) { return RpkiData(); }),
      after_reload([](const RpkiData& /*held*/, RpkiData loaded) { return loaded; }),
      combine(united),
      must_revalidate(std::not_equal_to<>()) {}

}  // namespace pathproof
