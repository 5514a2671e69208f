#include "harness/formats/rpki_record.h"

#include "harness/files/fields.h"
#include "speakers/crypto/base64.h"
#include "speakers/crypto/public_key.h"

namespace pathproof {
namespace {

const RpkiValue* find_member(const RpkiFields& record, std::string_view name) {
  const auto found = std::ranges::find(record, name, &RpkiFields::value_type::first);
  return found == record.end() ? nullptr : &found->second;
}

const RpkiValue& member(const RpkiFields& record, std::initializer_list<const char*> spellings) {
  for (const char* name : spellings) {
    if (const RpkiValue* found = find_member(record, name)) {
      return *found;
    }
  }
  throw std::invalid_argument(fmt::format("this record has no '{}'", *spellings.begin()));
}

// A JSON number with a point is not asdot.
Asn asn_of(const RpkiValue& value) {
  return value.form == RpkiValue::Form::text ? asn_from(value.text)
                                             : Asn{number_from(value.text, UINT32_MAX)};
}

Roa read_roa(const RpkiFields& record) {
  const Prefix prefix = parse_prefix(member(record, {"prefix"}).text);
  // RIPE NCC's archive leaves it empty where the ROA has none.
  const std::string& stated = member(record, {"maxLength"}).text;
  const std::uint32_t max_length =
      stated.empty() ? prefix.length : number_from(stated, max_length_of(prefix.family()));
  if (max_length < prefix.length) {
    throw std::invalid_argument(fmt::format("maxLength {} is shorter than {}", max_length, prefix));
  }
  return {prefix, static_cast<std::uint8_t>(max_length), asn_of(member(record, {"asn"}))};
}

// FORT writes base64, where the others write hexadecimal.
Bytes ski_octets(std::string_view text) {
  constexpr std::size_t base64_size = 27;
  const bool base64 = text.substr(0, text.find('=')).size() == base64_size;
  return base64 ? parse_base64(text).value_or(Bytes()) : hex_from(text);
}

RouterKey read_key(const RpkiFields& record) {
  RouterKey key{.as = asn_of(member(record, {"asn"}))};
  const Bytes ski = ski_octets(member(record, {"ski", "SKI"}).text);
  if (ski.size() != key.ski.size()) {
    throw std::invalid_argument(fmt::format("the SKI has {} octets, not 20", ski.size()));
  }
  std::ranges::copy(ski, key.ski.begin());

  key.spki =
      parse_base64(member(record, {"pubkey", "routerPublicKey", "spki"}).text).value_or(Bytes());
  if (!PublicKey(key.spki).usable()) {
    throw std::invalid_argument("the key is not the base64 of a P-256 SubjectPublicKeyInfo");
  }
  return key;
}

Aspa read_aspa(const RpkiFields& record, std::optional<Family> family) {
  Aspa aspa{{asn_of(member(record, {"customer_asid", "customer"})), family}, {}};
  const RpkiValue& providers = member(record, {"providers"});
  if (providers.form != RpkiValue::Form::list) {
    throw std::invalid_argument("'providers' is not a list");
  }
  std::ranges::transform(providers.items, std::back_inserter(aspa.providers), asn_of);
  if (aspa.providers.empty()) {
    aspa.providers.push_back(as_zero);
  }
  if (const RpkiValue* afi = find_member(record, "afi")) {
    aspa.customer.family = keyword_from<Family>(afi->text);
  }
  return aspa;
}

}  // namespace

void add_rpki_record(RpkiKind kind, const RpkiFields& fields, std::optional<Family> family,
                     const Location& place, RpkiData& data, Diagnostics& diagnostics) {
  try {
    if (kind == RpkiKind::roa) {
      data.roas.insert(data.roas.end(), read_roa(fields));  // Validators write them nearly sorted.
    } else if (kind == RpkiKind::key) {
      data.keys.insert(read_key(fields));
    } else {
      const Aspa aspa = read_aspa(fields, family);
      data.unite(aspa);
      if (data.aspas.at(aspa.customer).size() > max_providers) {
        diagnostics.fatal(place, too_many_providers());
      }
    }
  } catch (const std::invalid_argument& error) {
    diagnostics.error(place, error.what());
  }
}

}  // namespace pathproof
