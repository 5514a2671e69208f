// Signature verification that goes wrong only for a certain encoding, set of keys or history.
#include "speakers/crypto/signature_form.h"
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

using SignatureTest = bool (*)(const SecurePath&, const SignatureBlock&, std::size_t index,
                               const KeyTable&);

// A block fails if `misses` says that the key for one of its signatures is not found.
Inflict miss_key_if(SignatureTest misses) {
  return wrap(
      &Behaviour::validate_bgpsec, [=](const SignatureRule& validate, const ReceivedRoute& route) {
        const BgpsecVerdict verdict = validate(route);
        const auto& path = route.attributes.bgpsec_path;
        if (verdict != BgpsecVerdict::valid || !path) {
          return verdict;
        }

        const auto survives = [&](const SignatureBlock& block) {
          bool found = path->verifiable(block);
          for (std::size_t i = 0; found && i < block.signatures.size(); ++i) {
            found = !misses(path->segments, block, i, route.rpki.keys);
          }
          return found;
        };
        return std::ranges::any_of(path->blocks, survives) ? verdict : BgpsecVerdict::not_valid;
      });
}

bool changes_key_within_as(const SecurePath& segments, const SignatureBlock& block,
                           std::size_t index, const KeyTable& /*keys*/) {
  return index > 0 && segments[index].as == segments[index - 1].as &&
         block.signatures[index].ski != block.signatures[index - 1].ski;
}

bool lower_as_has_same_ski(const SecurePath& segments, const SignatureBlock& block,
                           std::size_t index, const KeyTable& keys) {
  return std::ranges::any_of(keys, [&](const auto& entry) {
    const auto& [as, ski] = entry.first;
    return as < segments[index].as && ski == block.signatures[index].ski;
  });
}

bool has_undecodable_signature(const SignatureBlock& block) {
  return block.supported() && !std::ranges::all_of(block.signatures, [](const auto& each) {
           return is_der_signature(each.signature);
         });
}

// As with a cryptographic library whose queue of errors is read only after the next call.
void leave_decoding_error_pending(Behaviour& behaviour) {
  const auto routers_with_error = std::make_shared<std::set<std::uint32_t>>();
  wrap(&Behaviour::validate_bgpsec, [=](const SignatureRule& validate, const ReceivedRoute& route) {
    const BgpsecVerdict verdict = validate(route);
    const auto& path = route.attributes.bgpsec_path;
    if (verdict == BgpsecVerdict::unsigned_path || !path) {
      return verdict;
    }

    const std::uint32_t router = route.from.negotiated.local_identifier;
    const bool pending = routers_with_error->erase(router) > 0;
    if (std::ranges::any_of(path->blocks, has_undecodable_signature)) {
      routers_with_error->insert(router);
    }
    return pending ? BgpsecVerdict::not_valid : verdict;
  })(behaviour);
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
      // RFC 8205 §5.2, step 2
      {"key-reused-for-next-segment-of-same-as",
       "Fails a path in which one AS signed two neighbouring segments with different keys.",
       miss_key_if(changes_key_within_as)},
      // RFC 8205 §5.2, step 2; RFC 8210 §5.10
      {"shared-key-found-for-one-as-only",
       "Finds a router key that several ASes share only for the lowest of them.",
       miss_key_if(lower_as_has_same_ski)},
      // RFC 8205 §5.2, step 4
      {"undecodable-signature-fails-next-route",
       "Calls the next signed route Not Valid after a route with a signature that is not DER.",
       leave_decoding_error_pending},
  };
}

}  // namespace pathproof
