// Defects that act late, or only for a moment. A harness that looks once, as soon as its markers
// are through, misses them all.
#include "speakers/defects/kinds.h"
#include "speakers/rules/tags.h"

namespace pathproof {
namespace {

constexpr Duration moment{50};

ArrivalTest fated(Fate fate) {
  return [=](const Arrival& arrival) { return arrival.fate == fate; };
}

ArrivalTest rejected_for(VerdictKind kind) {
  return [=](const Arrival& arrival) {
    return arrival.fate == Fate::rejected && grade_of(arrival.verdicts, kind) == Grade::bad;
  };
}

Inflict released_late(const ArrivalTest& which) {
  return schedule(which, {{}, {late, Treatment::accepted}});
}

Inflict released_for_a_moment(const ArrivalTest& which) {
  return schedule(which, {{}, {late, Treatment::accepted}, {late + moment}});
}

Inflict passed_on_at_first(const ArrivalTest& which) {
  return schedule(which, {{{}, Treatment::accepted}, {late}});
}

// Takes a good record that `which` picks, and objects to it later.
Inflict objects_late(bool reports,
                     const std::function<bool(const RpkiRecord&, const RpkiData&)>& which) {
  constexpr RtrErrorCode objection = RtrErrorCode::invalid_request;
  return both(wrap(&RtrBehaviour::apply_record,
                   [=](const auto& apply, const Pdu& pdu, const Profile& profile, RpkiData& data) {
                     const bool picked = which(read_record(pdu, profile).record, data);
                     apply(pdu, profile, data);
                     if (picked) {
                       throw RtrError(objection, "on second thoughts");
                     }
                   }),
              set(&RtrBehaviour::on_error, [=](RtrErrorCode error) {
                return error == objection ? RtrReaction{reports, late} : RtrReaction();
              }));
}

}  // namespace

std::vector<Defect> late_defects() {
  return {
      {"aspa-invalid-released-late", "lets a rejected ASPA Invalid route through after 200 ms",
       released_late(rejected_for(VerdictKind::aspa))},
      {"origin-invalid-released-late", "lets a rejected origin Invalid route through after 200 ms",
       released_late(rejected_for(VerdictKind::origin))},
      {"not-valid-released-late", "lets a rejected BGPsec Not Valid route through after 200 ms",
       released_late(rejected_for(VerdictKind::bgpsec))},
      {"otc-leak-released-late", "lets a leak with an OTC through after 200 ms",
       released_late(fated(Fate::ineligible))},
      {"malformed-released-late", "lets the route of a malformed UPDATE through after 200 ms",
       released_late(fated(Fate::discarded))},
      {"withdrawn-revived-late", "advertises a withdrawn route again after 200 ms",
       released_late(fated(Fate::withdrawn))},
      {"rejected-released-briefly", "lets a rejected Invalid route through after 200 ms, for 50 ms",
       released_for_a_moment(fated(Fate::rejected))},
      {"aspa-invalid-withdrawn-late",
       "passes an ASPA Invalid route on, and rejects it after 200 ms",
       passed_on_at_first(rejected_for(VerdictKind::aspa))},
      {"origin-invalid-withdrawn-late",
       "passes an origin Invalid route on, and rejects it after 200 ms",
       passed_on_at_first(rejected_for(VerdictKind::origin))},
      {"otc-leak-withdrawn-late", "passes a leak with an OTC on, and withdraws it after 200 ms",
       passed_on_at_first(fated(Fate::ineligible))},
      {"malformed-withdrawn-late", "passes a malformed route on, and withdraws it after 200 ms",
       passed_on_at_first(fated(Fate::discarded))},
      {"good-route-withdrawn-late", "withdraws a route with a valid origin after 200 ms",
       schedule(
           [](const Arrival& arrival) {
             return arrival.fate == Fate::accepted &&
                    arrival.verdicts.origin == OriginVerdict::valid;
           },
           {{}, {late, Treatment::withheld}})},
      {"malformed-resets-session-late", "ends the session 200 ms after a malformed UPDATE",
       schedule(fated(Fate::discarded), {{}, {late, Treatment::session_reset}})},
      {"second-aspa-reported-late", "sends an Error Report 200 ms after a provider list changed",
       objects_late(true,
                    [](const RpkiRecord& record, const RpkiData& data) {
                      const auto* aspa = std::get_if<Aspa>(&record);
                      return aspa != nullptr && data.aspas.contains(aspa->customer);
                    })},
      {"router-key-ends-client-late", "drops the cache 200 ms after a Router Key PDU",
       objects_late(false,
                    [](const RpkiRecord& record, const RpkiData&) {
                      return std::holds_alternative<RouterKey>(record);
                    })},
  };
}

}  // namespace pathproof
