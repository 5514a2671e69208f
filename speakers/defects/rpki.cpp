// Defects in the RTR client and in origin validation.
#include "speakers/defects/kinds.h"

namespace pathproof {
namespace {

using Inflict = std::function<void(Conduct&)>;

// `instead` sees each record first, and returns true if it has dealt with it.
Inflict mishandle(const std::function<bool(RpkiChange&, RpkiData&)>& instead) {
  return wrap(&Conduct::apply_record,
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
Inflict tolerate(Rule Conduct::* rule, RtrErrorCode error) {
  return wrap(rule, [=](const auto& correct, auto&&... arguments) {
    try {
      correct(arguments...);
    } catch (const RtrError& caught) {
      if (caught.reply() != error) {
        throw;
      }
    }
  });
}

template <class Records>
Inflict blind_to(Records RpkiData::* records) {
  return set(&Conduct::must_revalidate, [=](RpkiData before, const RpkiData& after) {
    before.*records = after.*records;
    return before != after;
  });
}

std::vector<Asn> all_providers(const RpkiData& data) {
  std::vector<Asn> all;
  for (const auto& [customer, providers] : data.aspas) {
    all.insert(all.end(), providers.begin(), providers.end());
  }
  return all;
}

// Validates with `matches` in place of the rule of RFC 6811.
Inflict match_by(const std::function<bool(const Roa&, const Prefix&, const AsPath&)>& matches) {
  return wrap(&Conduct::validate_origin, [=](const auto& validate, const Arrival& route) {
    const AsPath path = route.attributes.path();
    const std::vector<Roa> roas = route.rpki.roas.covering(route.prefix);
    if (roas.empty() || path.segments.empty()) {
      return validate(route);
    }
    const auto match = [&](const Roa& roa) { return matches(roa, route.prefix, path); };
    return std::ranges::any_of(roas, match) ? OriginVerdict::valid : OriginVerdict::invalid;
  });
}

std::vector<Defect> cache() {
  return {
      {"no-revalidation-for-roas", "does not look again when a ROA changes",
       blind_to(&RpkiData::roas)},
      {"no-revalidation-for-keys", "does not look again when a key changes",
       blind_to(&RpkiData::keys)},
      {"no-revalidation-for-aspas", "does not look again when an ASPA changes",
       blind_to(&RpkiData::aspas)},
      {"aspa-tables-compare-equal", "compares ASPA tables by their providers alone",
       set(&Conduct::must_revalidate,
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
       tolerate(&Conduct::apply_record, RtrErrorCode::aspa_provider_list)},
      {"duplicate-accepted", "takes a duplicate announcement in silence",
       tolerate(&Conduct::apply_record, RtrErrorCode::duplicate_announcement)},
      {"unknown-withdrawal-accepted", "takes the withdrawal of an unknown record in silence",
       tolerate(&Conduct::apply_record, RtrErrorCode::unknown_withdrawal)},
      {"version-change-accepted", "does not notice a PDU of another version",
       tolerate(&Conduct::check_pdu, RtrErrorCode::unexpected_version)},
      {"session-id-unchecked", "does not notice another Session ID",
       tolerate(&Conduct::check_pdu, RtrErrorCode::corrupt_data)},
      {"router-key-ends-client", "drops the cache on a Router Key PDU",
       mishandle([](RpkiChange& change, RpkiData&) {
         if (std::holds_alternative<RouterKey>(change.record)) {
           throw RtrError(RtrErrorCode::unsupported_pdu, "Router Key");
         }
         return false;
       })},
      {"stale-roas-survive-reset", "keeps old ROAs through a full reload",
       [](Conduct& conduct) {
         conduct.after_flush = [](const RpkiData& before) { return RpkiData{before.roas, {}, {}}; };
         tolerate(&Conduct::apply_record, RtrErrorCode::duplicate_announcement)(conduct);
       }},
  };
}

std::vector<Defect> origin() {
  return {
      {"max-length-ignored", "matches a prefix longer than the ROA allows",
       match_by([](const Roa& roa, const Prefix&, const AsPath& path) {
         return roa.as == origin_of(path, as_zero);
       })},
      {"max-length-exclusive", "does not match a more specific prefix of the maximum length",
       match_by([](const Roa& roa, const Prefix& prefix, const AsPath& path) {
         return roa.as == origin_of(path, as_zero) &&
                (prefix.length < roa.max_length || prefix == roa.prefix);
       })},
      {"origin-from-as-set", "takes the last member of an AS_SET for the origin",
       match_by([](const Roa& roa, const Prefix& prefix, const AsPath& path) {
         return roa.as == path.flattened().back() && prefix.length <= roa.max_length;
       })},
      {"origin-is-neighbour", "takes the newest AS for the origin",
       match_by([](const Roa& roa, const Prefix& prefix, const AsPath& path) {
         return roa.as == path.first() && prefix.length <= roa.max_length;
       })},
      {"as-zero-roa-matches-all", "takes a ROA for AS 0 as a wildcard",
       match_by([](const Roa& roa, const Prefix& prefix, const AsPath& path) {
         return (roa.as == as_zero || roa.as == origin_of(path, as_zero)) &&
                prefix.length <= roa.max_length;
       })},
  };
}

}  // namespace

std::vector<Defect> rpki_defects() {
  std::vector<Defect> all = cache();
  std::ranges::move(origin(), std::back_inserter(all));
  return all;
}

}  // namespace pathproof
