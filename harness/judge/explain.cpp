#include "harness/judge/explain.h"

#include "speakers/crypto/signature_form.h"

namespace pathproof {
namespace {

constexpr std::size_t max_suspects = 32;

std::optional<Asn> other_target(const SignedRoute& route, const SignatureBlock& block,
                                std::size_t index, const KeyTable& keys,
                                const SigningMistakes& mistakes) {
  std::vector<Asn> candidates = mistakes.targets;
  candidates.insert(candidates.begin(),
                    {route.path.segments[index].as, route.receiver, as_zero, as_trans});
  std::ranges::transform(route.path.segments, std::back_inserter(candidates),
                         &SecurePathSegment::as);
  candidates.resize(std::min(candidates.size(), max_suspects));
  for (auto each = keys.begin(); each != keys.end() && keys.size() <= max_suspects; ++each) {
    candidates.push_back(each->first.first);
  }

  for (const Asn candidate : std::set(candidates.begin(), candidates.end())) {
    if (signed_to(route, block, index, candidate, keys)) {
      return candidate;
    }
  }
  return std::nullopt;
}

std::string diagnose_key(const SecurePathSegment& segment, const Ski& ski, const KeyTable& keys) {
  for (const auto& [name, unused] : keys) {
    if (name.second == ski) {
      return fmt::format("it names a key of AS {}, not of AS {}", name.first, segment.as);
    }
  }
  return fmt::format("its SKI {} is unknown: no such key is published", to_hex(ski));
}

// Whether it is the signature that the hop's AS would make if it were the origin.
bool signed_as_origin(const SignedRoute& route, const SignatureBlock& block, std::size_t index,
                      const KeyTable& keys) {
  const BgpsecPath alone{{route.path.segments[index]},
                         {{block.algorithm, {block.signatures[index]}}}};
  const Asn target = route.target_of(index);
  return signed_to({alone, route.prefix, target, route.profile}, alone.blocks[0], 0, target, keys);
}

std::optional<Asn> other_signer(const SignedRoute& route, const SignatureBlock& block,
                                std::size_t index, const KeyTable& keys) {
  const Digest digest = sha256(signed_octets(route, block, index, route.target_of(index)));
  for (auto each = keys.begin(); each != keys.end() && keys.size() <= max_suspects; ++each) {
    if (each->second.front().verify(digest, block.signatures[index].signature)) {
      return each->first.first;
    }
  }
  return std::nullopt;
}

const SignatureBlock* usable_block(const BgpsecPath& path) {
  const auto found = std::ranges::find_if(
      path.blocks, [&](const SignatureBlock& block) { return path.verifiable(block); });
  return found == path.blocks.end() ? nullptr : &*found;
}

// The hop at the top of a ramp, which is why the ramp goes no further.
void explain_ramp_end(TextBuilder& text, Asn customer, Asn next, const AspaTable& table) {
  if (table.providers_of(customer).empty()) {
    text.add("AS ", customer, " has no ASPA to show whether ", next, " is its provider");
  } else {
    text.add("the ASPA of AS ", customer, " does not list ", next);
  }
}

}  // namespace

std::string diagnose_signature(const SignedRoute& route, const SignatureBlock& block,
                               std::size_t index, const KeyTable& keys,
                               const SigningMistakes& mistakes) {
  const SecurePathSegment& segment = route.path.segments[index];
  const SignatureSegment& signature = block.signatures[index];
  const Asn target = route.target_of(index);
  if (!keys.contains({segment.as, signature.ski})) {
    return diagnose_key(segment, signature.ski, keys);
  }
  if (!is_der_signature(signature.signature)) {
    return "it is not DER (RFC 8608 §4)";
  }

  if (const auto other = other_target(route, block, index, keys, mistakes)) {
    return fmt::format("it is signed to AS {}, not to AS {}", *other, target);
  }
  Profile other_layout = route.profile;
  other_layout.bgpsec =
      route.profile.chains_signatures() ? BgpsecRevision::rfc8205 : BgpsecRevision::draft08;
  if (signed_to({route.path, route.prefix, route.receiver, other_layout}, block, index, target,
                keys)) {
    return fmt::format("it is made over the layout of {}",
                       other_layout.chains_signatures() ? "draft -08" : "RFC 8205");
  }
  if (signed_as_origin(route, block, index, keys)) {
    return "it is an origin-style hash on a transit hop: the earlier segments are left out";
  }
  if (mistakes.with_trailing_bits &&
      signed_to({route.path, *mistakes.with_trailing_bits, route.receiver, route.profile}, block,
                index, target, keys)) {
    return "the prefix's trailing bits were not zeroed before hashing";
  }
  if (const auto signer = other_signer(route, block, index, keys)) {
    return fmt::format("it is made with a key of AS {}, not the one that its SKI names", *signer);
  }
  return "none of the usual mistakes fits: the signature, or what it covers, has been changed";
}

std::string explain_bgpsec(const SignedRoute& route, const RpkiTables& rpki,
                           const SigningMistakes& mistakes) {
  const BgpsecVerdict verdict = validate_bgpsec(route, rpki);
  const SignatureBlock* block = usable_block(route.path);
  if (verdict != BgpsecVerdict::not_valid) {
    return verdict == BgpsecVerdict::valid ? "" : "no Signature_Block has a supported algorithm";
  }
  if (block == nullptr) {
    return "there is not one signature for each segment";
  }

  const std::vector<SignatureStatus> statuses = verify_block(route, *block, rpki.keys);
  for (std::size_t i = statuses.size(); i-- > 0;) {
    if (statuses[i] != SignatureStatus::valid) {
      return fmt::format("the signature of AS {} does not verify: {}", route.path.segments[i].as,
                         diagnose_signature(route, *block, i, rpki.keys, mistakes));
    }
  }
  return "no ROA authorizes the origin, which draft -08 requires";
}

Table signature_chain(const SignedRoute& route, const KeyTable& keys,
                      const SigningMistakes& mistakes) {
  Table table{"Signatures, from the origin", {"Signer", "pCount", "Target", "SKI", "Result"}, {}};
  const SignatureBlock* block = usable_block(route.path);
  if (block == nullptr) {
    return table;
  }

  const std::vector<SignatureStatus> statuses = verify_block(route, *block, keys);
  for (std::size_t i = statuses.size(); i-- > 0;) {
    const SecurePathSegment& segment = route.path.segments[i];
    table.rows.push_back({to_string(SecurePathSegment{segment.as, 1, segment.flags}),
                          std::to_string(segment.pcount), to_string(route.target_of(i)),
                          to_hex(ByteView(block->signatures[i].ski).first(4)) + "…",
                          statuses[i] == SignatureStatus::valid
                              ? "verifies"
                              : "fails: " + diagnose_signature(route, *block, i, keys, mistakes)});
  }
  return table;
}

std::string explain_aspa(const AspaResult& result, AspaDirection direction,
                         const AspaTable& table) {
  TextBuilder text;
  explain_aspa(text, result, direction, table);
  return std::string(text.view());
}

void explain_aspa(TextBuilder& text, const AspaResult& result, AspaDirection direction,
                  const AspaTable& table) {
  const std::vector<Asn>& path = result.path;
  const std::size_t n = path.size();
  const bool invalid = result.verdict == AspaVerdict::invalid;
  const std::size_t up = invalid ? result.ramps.max_up_ramp : result.ramps.min_up_ramp;
  const std::size_t down = invalid ? result.ramps.max_down_ramp : result.ramps.min_down_ramp;

  if (!result.flaw.empty()) {
    text.add(result.flaw);
  } else if (result.verdict == AspaVerdict::valid && up == n) {
    text.add(n == 1 ? "the neighbour is the origin" : "each AS lists the next one as a provider");
  } else if (result.verdict == AspaVerdict::valid) {
    text.add("the up-ramp to AS ", path.at(n - up), " and the down-ramp from AS ",
             path.at(down - 1), " leave no AS between them");
  } else if (direction == AspaDirection::upstream) {
    explain_ramp_end(text, path.at(n - up), path.at(n - up - 1), table);
  } else {
    text.add("on the way up, ");
    explain_ramp_end(text, path.at(n - up), path.at(n - up - 1), table);
    text.add("; on the way down, ");
    explain_ramp_end(text, path.at(down - 1), path.at(down), table);
  }
}

Table aspa_ramps(const AspaResult& result, AspaDirection direction, const AspaTable& table) {
  const Ramps& ramps = result.ramps;
  const bool downstream = direction == AspaDirection::downstream;
  Table out{fmt::format("ASPA, {}: N = {}, up-ramp {} to {}", direction, result.path.size(),
                        ramps.min_up_ramp, ramps.max_up_ramp),
            {"Hop, from the origin", "Going up"},
            {}};
  if (downstream) {
    out.caption += fmt::format(", down-ramp {} to {}", ramps.min_down_ramp, ramps.max_down_ramp);
    out.head.emplace_back("Going down");
  }

  for (std::size_t i = result.flaw.empty() ? result.path.size() : 0; i-- > 1;) {
    const Asn older = result.path[i];
    const Asn newer = result.path[i - 1];
    out.rows.push_back(
        {fmt::format("{} → {}", older, newer), to_string(table.authorized(older, newer))});
    if (downstream) {
      out.rows.back().push_back(to_string(table.authorized(newer, older)));
    }
  }
  return out;
}

std::string explain_origin(const Prefix& prefix, std::optional<Asn> origin, const RoaTable& roas) {
  TextBuilder text;
  explain_origin(text, origin, roas.covering(prefix));
  return std::string(text.view());
}

void explain_origin(TextBuilder& text, std::optional<Asn> origin, std::span<const Roa> covering) {
  constexpr std::size_t max_listed = 4;
  if (covering.empty()) {
    text.add("no ROA covers the prefix");
    return;
  }

  origin ? text.add("the origin is AS ", *origin) : text.add("the origin is an AS_SET");
  std::string_view before = "; the ROAs are ";
  for (const Roa& roa : covering.first(std::min(covering.size(), max_listed))) {
    text.add(std::exchange(before, ", "), roa.prefix, "-", roa.max_length, " AS ", roa.as);
  }
  if (covering.size() > max_listed) {
    text.add(" and more");
  }
}

}  // namespace pathproof
