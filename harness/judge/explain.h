// Says why: for a signature that does not verify, and for an ASPA or origin verdict.
#pragma once

#include "harness/result/result.h"
#include "speakers/rules/bgpsec.h"

namespace pathproof {

// What else might have gone into a signature by mistake.
struct SigningMistakes {
  std::vector<Asn> targets;  // Beside the ASes on the path.
  std::optional<Prefix> with_trailing_bits;
};

// Tries the usual mistakes on a signature that does not verify, and names the one that fits.
std::string diagnose_signature(const SignedRoute& route, const SignatureBlock& block,
                               std::size_t index, const KeyTable& keys,
                               const SigningMistakes& mistakes);

// Why the path is not Valid, by its oldest bad signature; empty if it is Valid.
std::string explain_bgpsec(const SignedRoute& route, const RpkiTables& rpki,
                           const SigningMistakes& mistakes);
Table signature_chain(const SignedRoute& route, const KeyTable& keys,
                      const SigningMistakes& mistakes);

// Names the hops that decide the verdict.
std::string explain_aspa(const AspaResult& result, AspaDirection direction, const AspaTable& table);
void explain_aspa(TextBuilder& text, const AspaResult& result, AspaDirection direction,
                  const AspaTable& table);
Table aspa_ramps(const AspaResult& result, AspaDirection direction, const AspaTable& table);

std::string explain_origin(const Prefix& prefix, std::optional<Asn> origin, const RoaTable& roas);
void explain_origin(TextBuilder& text, std::optional<Asn> origin, std::span<const Roa> covering);

}  // namespace pathproof
