// Defects in what the RTR client makes of records, and of faults in them.
#include "speakers/defects/kinds.h"

namespace pathproof {
namespace {

// `instead` sees each record first, and returns true if it has dealt with it.
Inflict mishandle(const std::function<bool(RpkiChange&, RpkiData&)>& instead) {
  return wrap(&RtrBehaviour::apply_record,
              [=](const auto& apply, const Pdu& pdu, const Profile& profile, RpkiData& data) {
                RpkiChange change = read_record(pdu, profile);
                if (!instead(change, data)) {
                  apply(pdu, profile, data);
                }
              });
}

template <class Record>
Inflict withdrawals_ignored() {
  return mishandle([](RpkiChange& change, RpkiData&) {
    return !change.announce && std::holds_alternative<Record>(change.record);
  });
}

// Applies each announced ASPA after `change` has had it.
Inflict alter_aspa(const std::function<void(Aspa&, RpkiData&)>& change) {
  return mishandle([=](RpkiChange& record, RpkiData& data) {
    auto* aspa = std::get_if<Aspa>(&record.record);
    if (aspa == nullptr || !record.announce) {
      return false;
    }
    change(*aspa, data);
    return aspa->providers.empty() || data.apply(record);
  });
}

template <class Rule>
Inflict tolerate(Rule RtrBehaviour::* rule, RtrErrorCode error) {
  return wrap(rule, [=](const auto& correct, auto&&... arguments) {
    try {
      return correct(arguments...);
    } catch (const RtrError& caught) {
      if (caught.reply() != error) {
        throw;
      }
      return static_cast<typename Rule::result_type>(true);  // It goes on with the PDU.
    }
  });
}

template <class Records>
Inflict blind_to(Records RpkiData::* records) {
  return set(&RtrBehaviour::must_revalidate, [=](RpkiData before, const RpkiData& after) {
    before.*records = after.*records;
    return before != after;
  });
}

template <class Records>
Inflict survives_flush(Records RpkiData::* records) {
  return both(set(&RtrBehaviour::after_flush,
                  [=](const RpkiData& before) {
                    RpkiData kept;
                    kept.*records = before.*records;
                    return kept;
                  }),
              tolerate(&RtrBehaviour::apply_record, RtrErrorCode::duplicate_announcement));
}

// A withdrawn record of this kind is remembered, and its next announcement passed over.
template <class Record>
void cannot_return(Behaviour& behaviour) {
  mishandle([gone = std::make_shared<std::set<Record>>()](RpkiChange& change, RpkiData&) {
    const auto* record = std::get_if<Record>(&change.record);
    if (record != nullptr && !change.announce) {
      gone->insert(*record);
    }
    return record != nullptr && change.announce && gone->contains(*record);
  })(behaviour);
}

bool refuse_shared_ski(RpkiChange& change, RpkiData& data) {
  const auto* key = std::get_if<RouterKey>(&change.record);
  const auto alike = [&](const RouterKey& held) {
    return held.ski == key->ski && held.as == key->as;
  };
  if (key != nullptr && change.announce && std::ranges::any_of(data.keys, alike)) {
    throw RtrError(RtrErrorCode::duplicate_announcement, "this SKI is known");
  }
  return false;
}

bool withdraw_any_max_length(RpkiChange& change, RpkiData& data) {
  const auto* roa = std::get_if<Roa>(&change.record);
  return roa != nullptr && !change.announce && std::erase_if(data.roas, [&](const Roa& held) {
                                                 return held.prefix == roa->prefix &&
                                                        held.as == roa->as;
                                               }) > 0;
}

std::vector<Asn> all_providers(const RpkiData& data) {
  std::vector<Asn> all;
  for (const auto& [customer, providers] : data.aspas) {
    all.insert(all.end(), providers.begin(), providers.end());
  }
  return all;
}

}  // namespace

std::vector<Defect> rtr_defects() {
  return {
      {"no-revalidation-for-roas", "does not look again when a ROA changes",
       blind_to(&RpkiData::roas)},
      {"no-revalidation-for-keys", "does not look again when a key changes",
       blind_to(&RpkiData::keys)},
      {"no-revalidation-for-aspas", "does not look again when an ASPA changes",
       blind_to(&RpkiData::aspas)},
      {"aspa-tables-compare-equal", "compares ASPA tables by their providers alone",
       set(&RtrBehaviour::must_revalidate,
           [](const RpkiData& before, const RpkiData& after) {
             return before.roas != after.roas || before.keys != after.keys ||
                    all_providers(before) != all_providers(after);
           })},
      {"roa-withdrawal-ignored", "keeps a withdrawn ROA", withdrawals_ignored<Roa>()},
      {"key-withdrawal-ignored", "keeps a withdrawn key", withdrawals_ignored<RouterKey>()},
      {"aspa-withdrawal-ignored", "keeps a withdrawn ASPA", withdrawals_ignored<Aspa>()},
      {"second-aspa-is-duplicate", "takes a replacing ASPA for a duplicate",
       alter_aspa([](Aspa& aspa, RpkiData& data) {
         if (data.aspas.contains(aspa.customer)) {
           throw RtrError(RtrErrorCode::duplicate_announcement, "second ASPA");
         }
       })},
      {"second-aspa-is-merged", "adds a replacing ASPA's providers to the old ones",
       alter_aspa([](Aspa& aspa, RpkiData& data) {
         data.unite(aspa);
         aspa.providers.clear();
       })},
      {"as-zero-aspa-dropped", "takes an AS 0 ASPA for no ASPA",
       alter_aspa([](Aspa& aspa, RpkiData&) { std::erase(aspa.providers, as_zero); })},
      {"providers-sorted-as-signed", "sorts providers as signed numbers",
       alter_aspa([](Aspa& aspa, RpkiData&) {
         std::ranges::sort(aspa.providers, {},
                           [](Asn as) { return static_cast<std::int32_t>(code(as)); });
       })},
      {"empty-aspa-accepted", "takes an ASPA with a bad provider list in silence",
       tolerate(&RtrBehaviour::apply_record, RtrErrorCode::aspa_provider_list)},
      {"duplicate-accepted", "takes a duplicate announcement in silence",
       tolerate(&RtrBehaviour::apply_record, RtrErrorCode::duplicate_announcement)},
      {"unknown-withdrawal-accepted", "takes the withdrawal of an unknown record in silence",
       tolerate(&RtrBehaviour::apply_record, RtrErrorCode::unknown_withdrawal)},
      {"version-change-accepted", "does not notice a PDU of another version",
       tolerate(&RtrBehaviour::check_pdu, RtrErrorCode::unexpected_version)},
      {"session-id-unchecked", "does not notice another Session ID",
       tolerate(&RtrBehaviour::check_pdu, RtrErrorCode::corrupt_data)},
      {"router-key-ends-client", "drops the cache on a Router Key PDU",
       mishandle([](RpkiChange& change, RpkiData&) {
         if (std::holds_alternative<RouterKey>(change.record)) {
           throw RtrError(RtrErrorCode::unsupported_pdu, "Router Key");
         }
         return false;
       })},
      {"stale-roas-survive-reset", "keeps old ROAs through a full reload",
       survives_flush(&RpkiData::roas)},
      {"stale-keys-survive-reset", "keeps old keys through a full reload",
       survives_flush(&RpkiData::keys)},
      {"stale-aspas-survive-reset", "keeps old ASPAs through a full reload",
       survives_flush(&RpkiData::aspas)},
      {"last-cache-wins", "uses only the data of the cache that changed last",
       set(&RtrBehaviour::combine,
           [](const RpkiData& changed, const RpkiData&) { return changed; })},
      {"withdrawn-roa-cannot-return", "ignores a ROA that it has once seen withdrawn",
       cannot_return<Roa>},
      {"withdrawn-key-cannot-return", "ignores a key that it has once seen withdrawn",
       cannot_return<RouterKey>},
      {"shared-ski-is-duplicate", "takes another key with the same SKI for a duplicate",
       mishandle(refuse_shared_ski)},
      {"withdrawal-ignores-max-length", "withdraws ROAs whatever their maximum length",
       mishandle(withdraw_any_max_length)},
  };
}

}  // namespace pathproof
