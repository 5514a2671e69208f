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
  };
}

}  // namespace pathproof
