// Signature verification that goes wrong only for a certain encoding, set of keys or history.
#include "speakers/defects/kinds.h"
#include "speakers/router/route.h"

namespace pathproof {
namespace {

using SignatureRule = decltype(Behaviour::validate_bgpsec);

BgpsecVerdict verified_with_padding(const SignatureRule& validate, const ReceivedRoute& route) {
  if (!route.attributes.bgpsec_path || route.message.empty()) {
    return validate(route);
  }
  const Prefix as_sent =
      decode_update(route.message, route.from.dialect()).with_trailing_bits.value_or(route.prefix);
  return validate({as_sent, route.attributes, route.from, route.rpki, route.message});
}

BgpsecVerdict verified_with_first_keys(const SignatureRule& validate, const ReceivedRoute& route) {
  const auto& path = route.attributes.bgpsec_path;
  if (!path) {
    return validate(route);
  }

  RpkiTables narrowed;
  const std::vector<Roa> roas = route.rpki.roas.covering(route.prefix);
  narrowed.roas = RoaTable({roas.begin(), roas.end()});
  for (const auto& [name, keys] : route.rpki.keys) {
    narrowed.keys[name] = {keys.front()};
  }
  return validate({route.prefix, route.attributes, route.from, narrowed, route.message});
}

BgpsecVerdict verified_unless_short(const SignatureRule& validate, const ReceivedRoute& route) {
  // The DER of two integers that each take their full 32 octets.
  constexpr std::size_t least_usual_size = 70;
  const auto fails = [](const SignatureBlock& block) {
    return !block.supported() || std::ranges::any_of(block.signatures, [](const auto& each) {
      return each.signature.size() < least_usual_size;
    });
  };

  const BgpsecVerdict verdict = validate(route);
  const auto& path = route.attributes.bgpsec_path;
  if (verdict != BgpsecVerdict::valid || !path || std::ranges::none_of(path->blocks, fails)) {
    return verdict;
  }
  PathAttributes rest = route.attributes;
  std::erase_if(rest.bgpsec_path->blocks, fails);
  return rest.bgpsec_path->blocks.empty()
             ? BgpsecVerdict::not_valid
             : validate({route.prefix, rest, route.from, route.rpki, route.message});
}

BgpsecPath without_signature_values(BgpsecPath path) {
  for (SignatureBlock& block : path.blocks) {
    for (SignatureSegment& each : block.signatures) {
      each.signature.clear();
    }
  }
  return path;
}

Verdicts inherited_if_resigned(const decltype(Behaviour::verdicts_on_replacement)& settle,
                               const ReceivedRoute& route, Verdicts fresh, const Route& earlier) {
  const auto& now = route.attributes.bgpsec_path;
  const auto& before = earlier.attributes.bgpsec_path;
  if (now && before && without_signature_values(*now) == without_signature_values(*before)) {
    fresh.bgpsec = earlier.verdicts.bgpsec;
  }
  return settle(route, fresh, earlier);
}

}  // namespace

std::vector<Defect> verification_corner_defects() {
  return {
      // RFC 8205 §5.2, step 3
      {"nlri-padding-hashed-as-received",
       "Verifies signatures over the prefix with whatever trailing bits it was sent with.",
       both(set(&Behaviour::keeps_messages, true),
            wrap(&Behaviour::validate_bgpsec, verified_with_padding))},
      // RFC 8205 §5.2, step 2; RFC 8210 §5.10
      {"one-key-tried-per-ski", "Tries only one of the keys that share an AS and an SKI.",
       wrap(&Behaviour::validate_bgpsec, verified_with_first_keys)},
      // RFC 8608 §4; RFC 8205 §5.2, step 4
      {"short-der-signature-not-valid",
       "Fails a correct signature whose encoding is shorter than 70 octets.",
       wrap(&Behaviour::validate_bgpsec, verified_unless_short)},
      // RFC 8205 §5.2 and §7.4
      {"resigned-update-keeps-old-verdict",
       "Gives a replacement route the earlier BGPsec verdict if its segments and SKIs are the "
       "same.",
       wrap(&Behaviour::verdicts_on_replacement, inherited_if_resigned)},
  };
}

}  // namespace pathproof
