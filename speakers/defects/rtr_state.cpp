// RTR clients whose data or serial drifts from the cache's after a less common exchange.
#include "speakers/defects/kinds.h"

namespace pathproof {
namespace {

using CacheRecordRule = decltype(RtrBehaviour::apply_record);

void announce_only_for_flags_of_one(const CacheRecordRule& apply, Pdu pdu, const Profile& profile,
                                    RpkiData& data) {
  const bool flags_in_header =
      pdu.type == PduType::router_key || (pdu.type == PduType::aspa && !profile.aspa_by_family());
  if (flags_in_header && (pdu.field >> 8U) != 1) {
    pdu.field = 0;
  } else if (!flags_in_header && !pdu.body.empty() && pdu.body.front() != 1) {
    pdu.body.front() = 0;
  }
  apply(pdu, profile, data);
}

void withdraw_key_from_every_as(const CacheRecordRule& apply, const Pdu& pdu,
                                const Profile& profile, RpkiData& data) {
  apply(pdu, profile, data);
  if (pdu.type != PduType::router_key) {
    return;
  }
  if (const RpkiChange change = read_record(pdu, profile); !change.announce) {
    const auto& gone = std::get<RouterKey>(change.record);
    std::erase_if(data.keys, [&](const RouterKey& key) {
      return key.ski == gone.ski && key.spki == gone.spki;
    });
  }
}

bool take_any_closing_session(const decltype(RtrBehaviour::check_pdu)& check, Pdu& pdu,
                              const RtrStanding& standing) {
  if (pdu.type == PduType::end_of_data) {
    pdu.field = standing.session.value_or(pdu.field);
  }
  return check(pdu, standing);
}

void keep_first_intervals(Behaviour& behaviour) {
  using CacheSession = std::pair<std::uint8_t, std::uint16_t>;  // The version and the Session ID
  const auto first = std::make_shared<std::map<CacheSession, RtrIntervals>>();
  wrap(&RtrBehaviour::intervals, [=](const auto& read, const Pdu& end) {
    return first->try_emplace({end.version, end.field}, read(end)).first->second;
  })(behaviour);
}

// The serial is taken right after End of Data has been checked, so the last PDU names the session.
void keep_serial_after_empty_response(Behaviour& behaviour) {
  struct Responses {
    std::map<std::uint16_t, bool> has_records;  // By Session ID
    std::uint16_t latest = 0;
  };
  const auto responses = std::make_shared<Responses>();

  wrap(&RtrBehaviour::check_pdu, [=](const auto& check, Pdu& pdu, const RtrStanding& standing) {
    responses->latest = standing.session.value_or(pdu.field);
    if (pdu.type == PduType::cache_response || pdu.carries_record()) {
      responses->has_records[responses->latest] = pdu.carries_record();
    }
    return check(pdu, standing);
  })(behaviour);
  wrap(&RtrBehaviour::next_serial,
       [=](const auto& next, std::uint32_t held, std::uint32_t received) {
         return responses->has_records[responses->latest] ? next(held, received) : held;
       })(behaviour);
}

}  // namespace

std::vector<Defect> rtr_state_defects() {
  return {
      // RFC 8210 §4 and §5.1
      {"rtr-serial-never-goes-down",
       "Keeps its old serial when an incremental update wraps round to a smaller number.",
       wrap(&RtrBehaviour::next_serial,
            [](const auto& next, std::uint32_t held, std::uint32_t received) {
              return std::max(held, next(held, received));
            })},
      // RFC 8210 §5.4 and §8.3
      {"rtr-reload-keeps-old-router-keys", "Keeps router keys that a full reload no longer has.",
       wrap(&RtrBehaviour::after_reload,
            [](const auto& after_reload, const RpkiData& held, RpkiData loaded) {
              loaded.keys.insert(held.keys.begin(), held.keys.end());
              return after_reload(held, std::move(loaded));
            })},
      // 8210bis §11.3
      {"rtr-broken-transfer-applied",
       "Puts a partial response into effect when the connection breaks before End of Data.",
       set(&RtrBehaviour::discards_broken_response, false)},
      // RFC 8210 §5.1
      {"rtr-spare-flag-bits-mean-withdraw",
       "Reads an announcement as a withdrawal if a reserved bit of its flags is set.",
       wrap(&RtrBehaviour::apply_record, announce_only_for_flags_of_one)},
      // RFC 8210 §5.1 and §5.10
      {"rtr-key-withdrawal-hits-other-ases",
       "Removes a router key from every AS that has it when it is withdrawn for one.",
       wrap(&RtrBehaviour::apply_record, withdraw_key_from_every_as)},
      // RFC 8210 §5.1 and §5.8
      {"rtr-end-of-data-session-unchecked", "Accepts an End of Data with the wrong Session ID.",
       wrap(&RtrBehaviour::check_pdu, take_any_closing_session)},
      // RFC 8210 §8.4, §10 and §12
      {"rtr-no-data-error-flushes",
       "Throws its data away when the cache answers with No Data Available.",
       wrap(&RtrBehaviour::on_report,
            [](const auto& on_report, const Pdu& report, const RtrStanding& standing) {
              const RtrRecovery recovery = on_report(report, standing);
              return recovery == RtrRecovery::ask_again ? RtrRecovery::ask_afresh : recovery;
            })},
      // 8210bis §7
      {"rtr-downgrade-outlives-connection",
       "Opens each later connection in the version that it once had to go down to.",
       wrap(&RtrBehaviour::version_on_reconnect,
            [](const auto& choose, std::uint8_t highest, std::uint8_t last) {
              return std::min(choose(highest, last), last);
            })},
      // 8210bis §5.1
      {"rtr-session-resumed-in-other-version",
       "Goes on with its Session ID and serial when it reconnects in another version.",
       wrap(&RtrBehaviour::resumes_session, [](const auto& resumes, std::uint8_t /*began_in*/,
                                               std::uint8_t now) { return resumes(now, now); })},
      // RFC 8210 §5.8 and §6
      {"rtr-later-intervals-ignored",
       "Keeps the intervals of a session's first End of Data, whatever later ones say.",
       keep_first_intervals},
      // RFC 8210 §5.3 and §5.8
      {"rtr-empty-response-keeps-old-serial",
       "Does not take the new serial from an incremental response that has no records.",
       keep_serial_after_empty_response},
  };
}

}  // namespace pathproof
