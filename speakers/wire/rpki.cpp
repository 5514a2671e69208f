#include "speakers/wire/rpki.h"

namespace pathproof {
namespace {

template <class Record>
bool apply_to(std::set<Record>& records, const Record& record, bool announce) {
  return announce ? records.insert(record).second : records.erase(record) > 0;
}

template <class Record>
std::vector<Record> only_in(const std::set<Record>& these, const std::set<Record>& those) {
  std::vector<Record> found;
  std::ranges::set_difference(these, those, std::back_inserter(found));
  return found;
}

void add_roas(std::vector<Roa> roas, Family family, bool announce, std::vector<RpkiChange>& out) {
  std::ranges::sort(roas, {}, [](const Roa& roa) {
    return std::tie(roa.prefix.address, roa.max_length, roa.prefix.length, roa.as);
  });
  if (announce) {
    std::ranges::reverse(roas);
  }
  for (const Roa& roa : roas) {
    if (roa.prefix.family() == family) {
      out.push_back({announce, roa});
    }
  }
}

void add_keys(std::vector<RouterKey> keys, bool announce, std::vector<RpkiChange>& out) {
  std::ranges::stable_sort(
      keys, {}, [](const RouterKey& key) { return std::pair(key.ski, key.spki.size()); });
  for (RouterKey& key : keys) {
    out.push_back({announce, std::move(key)});
  }
}

}  // namespace

std::string to_string(const RpkiChange& change) {
  const char* verb = change.announce ? "announce" : "withdraw";
  if (const auto* roa = std::get_if<Roa>(&change.record)) {
    return fmt::format("{} ROA {}-{} AS {}", verb, roa->prefix, roa->max_length, roa->as);
  }
  if (const auto* key = std::get_if<RouterKey>(&change.record)) {
    return fmt::format("{} key {} AS {}", verb, to_hex(key->ski), key->as);
  }
  const Aspa& aspa = std::get<Aspa>(change.record);
  return fmt::format("{} ASPA {}: {}", verb, aspa.customer.as, joined(aspa.providers));
}

bool RpkiData::apply(const RpkiChange& change) {
  if (const auto* roa = std::get_if<Roa>(&change.record)) {
    return apply_to(roas, *roa, change.announce);
  }
  if (const auto* key = std::get_if<RouterKey>(&change.record)) {
    return apply_to(keys, *key, change.announce);
  }

  const Aspa& aspa = std::get<Aspa>(change.record);
  if (!change.announce) {
    return aspas.erase(aspa.customer) > 0;
  }
  aspas[aspa.customer] = aspa.providers;
  return true;
}

void RpkiData::unite(const Aspa& aspa) {
  std::vector<Asn>& providers = aspas[aspa.customer];
  std::vector<Asn> added;
  std::ranges::copy_if(aspa.providers, std::back_inserter(added),
                       [&](Asn as) { return !std::ranges::binary_search(providers, as); });
  std::ranges::sort(added);

  const auto middle =
      providers.insert(providers.end(), added.begin(), std::unique(added.begin(), added.end()));
  std::ranges::inplace_merge(providers, middle);
  if (providers.size() > 1 && providers.front() == as_zero) {
    providers.erase(providers.begin());
  }
}

RpkiData united(RpkiData data, const RpkiData& more) {
  data.roas.insert(more.roas.begin(), more.roas.end());
  data.keys.insert(more.keys.begin(), more.keys.end());
  for (const auto& [customer, providers] : more.aspas) {
    data.unite({customer, providers});
  }
  return data;
}

std::vector<RpkiChange> difference(const RpkiData& before, const RpkiData& after) {
  std::vector<RpkiChange> changes;
  for (const Family family : all_families) {
    add_roas(only_in(after.roas, before.roas), family, true, changes);
    add_roas(only_in(before.roas, after.roas), family, false, changes);
  }

  add_keys(only_in(after.keys, before.keys), true, changes);
  add_keys(only_in(before.keys, after.keys), false, changes);

  for (const auto& [customer, providers] : after.aspas) {
    const auto old = before.aspas.find(customer);
    if (old == before.aspas.end() || old->second != providers) {
      changes.push_back({true, Aspa{customer, providers}});
    }
  }
  for (const auto& [customer, providers] : before.aspas) {
    if (!after.aspas.contains(customer)) {
      changes.push_back({false, Aspa{customer, {}}});
    }
  }
  return changes;
}

}  // namespace pathproof
