// Mistakes in keeping ASPA records and in looking them up.
#include "speakers/defects/kinds.h"

namespace pathproof {
namespace {

// Verifies as if each AS in the path had the providers that `seen` makes of its true ones. To have
// none is to have no ASPA.
Inflict see_providers_as(std::vector<Asn> (*seen)(std::span<const Asn>)) {
  return wrap(&Behaviour::verify_aspa, [=](const auto& verify, const ReceivedRoute& route) {
    const AspaTable& table = route.rpki.aspas(route.prefix.family());
    RpkiData data;
    for (const Asn as : route.attributes.path().flattened()) {
      if (std::vector<Asn> providers = seen(table.providers_of(as)); !providers.empty()) {
        data.aspas[{as, std::nullopt}] = std::move(providers);
      }
    }
    return verify({route.prefix, route.attributes, route.from, RpkiTables(data), route.message});
  });
}

std::vector<Asn> providers_other_than_zero(std::span<const Asn> providers) {
  std::vector<Asn> others(providers.begin(), providers.end());
  std::erase(others, as_zero);
  return others;
}

bool found_by_signed_bisection(std::span<const Asn> providers, Asn wanted) {
  const auto as_signed = [](Asn as) { return static_cast<std::int32_t>(code(as)); };
  while (!providers.empty()) {
    const std::size_t middle = providers.size() / 2;
    if (providers[middle] == wanted) {
      return true;
    }
    providers = as_signed(wanted) < as_signed(providers[middle]) ? providers.first(middle)
                                                                 : providers.subspan(middle + 1);
  }
  return false;
}

// The one in the middle is always found, so an ASPA stays one.
std::vector<Asn> providers_found_when_signed(std::span<const Asn> providers) {
  std::vector<Asn> found;
  std::ranges::copy_if(providers, std::back_inserter(found),
                       [&](Asn as) { return found_by_signed_bisection(providers, as); });
  return found;
}

using AspaRecordRule = decltype(RtrBehaviour::apply_record);

void unite_replacement_aspa(const AspaRecordRule& apply, const Pdu& pdu, const Profile& profile,
                            RpkiData& data) {
  const RpkiChange change = pdu.type == PduType::aspa ? read_record(pdu, profile) : RpkiChange();
  const auto* aspa = std::get_if<Aspa>(&change.record);
  if (aspa != nullptr && change.announce && data.aspas.contains(aspa->customer)) {
    data.unite(*aspa);
  } else {
    apply(pdu, profile, data);
  }
}

// AS 0 alone is how the table says that a customer has no provider.
void empty_withdrawn_aspa(const AspaRecordRule& apply, const Pdu& pdu, const Profile& profile,
                          RpkiData& data) {
  apply(pdu, profile, data);
  if (pdu.type != PduType::aspa) {
    return;
  }
  if (const RpkiChange change = read_record(pdu, profile); !change.announce) {
    data.aspas[std::get<Aspa>(change.record).customer] = {as_zero};
  }
}

void ignore_replacement_with_same_start(const AspaRecordRule& apply, const Pdu& pdu,
                                        const Profile& profile, RpkiData& data) {
  const RpkiChange change = pdu.type == PduType::aspa ? read_record(pdu, profile) : RpkiChange();
  const auto* aspa = std::get_if<Aspa>(&change.record);
  if (aspa != nullptr && change.announce && data.aspas.contains(aspa->customer)) {
    const std::vector<Asn>& held = data.aspas.at(aspa->customer);
    const auto [in_held, in_new] = std::ranges::mismatch(held, aspa->providers);
    if (in_held == held.end() || in_new == aspa->providers.end()) {
      return;
    }
  }
  apply(pdu, profile, data);
}

// The checks on the form of the path come first. A change in the RPKI data empties the memory.
void remember_verdicts_by_path(Behaviour& behaviour) {
  using Key = std::tuple<std::uint32_t, Family, std::vector<Asn>>;
  const auto verdicts = std::make_shared<std::map<Key, std::optional<AspaVerdict>>>();

  wrap(&RtrBehaviour::must_revalidate,
       [=](const auto& must, const RpkiData& before, const RpkiData& after) {
         verdicts->clear();
         return must(before, after);
       })(behaviour);
  wrap(&Behaviour::verify_aspa, [=](const auto& verify, const ReceivedRoute& route) {
    const std::optional<AspaVerdict> verdict = verify(route);
    const Family family = route.prefix.family();
    const AspaResult result =
        verify_aspa(route.attributes.path(), aspa_ingress(route.from), route.rpki.aspas(family));
    if (!verdict || !result.flaw.empty()) {
      return verdict;
    }
    return verdicts
        ->try_emplace({route.from.negotiated.local_identifier, family, result.path}, verdict)
        .first->second;
  })(behaviour);
}

}  // namespace

std::vector<Defect> aspa_state_defects() {
  return {
      // ASPA verification §4 and §5.2
      {"aspa-zero-only-record-ignored", "Takes an ASPA that lists only AS 0 for no ASPA at all.",
       see_providers_as(providers_other_than_zero)},
      // ASPA verification §5.2, 8210bis §5.12
      {"aspa-provider-search-is-signed",
       "Misses providers in a list that has ASes on both sides of 2^31, as its search is signed.",
       see_providers_as(providers_found_when_signed)},
      // 8210bis §5.12
      {"aspa-replacement-keeps-old-providers",
       "Adds the providers of a replacement ASPA to the earlier ones.",
       wrap(&RtrBehaviour::apply_record, unite_replacement_aspa)},
      // 8210bis §5.12, ASPA verification §5.2
      {"aspa-withdrawal-leaves-empty-record",
       "Keeps a withdrawn ASPA as a record that authorizes no provider.",
       wrap(&RtrBehaviour::apply_record, empty_withdrawn_aspa)},
      // 8210bis §5.12
      {"aspa-replacement-compared-to-shorter-length",
       "Ignores a replacement ASPA that only adds or removes providers at the end of the list.",
       wrap(&RtrBehaviour::apply_record, ignore_replacement_with_same_start)},
      // ASPA verification §5.4, §5.5 and §6.4
      {"aspa-verdict-cache-ignores-direction",
       "Reuses a path's ASPA verdict on a session that calls for the other procedure.",
       remember_verdicts_by_path},
  };
}

}  // namespace pathproof
