#include "speakers/rules/bgpsec.h"

namespace pathproof {
namespace {

// Step 2: of the keys for the segment's AS, those with the signature's SKI.
std::span<const PublicKey> keys_for(const SignedRoute& route, const SignatureBlock& block,
                                    std::size_t index, const KeyTable& keys) {
  const auto found = keys.find({route.path.segments.at(index).as, block.signatures.at(index).ski});
  return found == keys.end() ? std::span<const PublicKey>() : found->second;
}

bool block_valid(const SignedRoute& route, const SignatureBlock& block, const KeyTable& keys) {
  return block.signatures.size() == route.path.segments.size() &&
         std::ranges::all_of(verify_block(route, block, keys), [](SignatureStatus status) {
           return status == SignatureStatus::valid;
         });
}

}  // namespace

Bytes signed_octets(const SignedRoute& route, const SignatureBlock& block, std::size_t index,
                    Asn target) {
  const SecurePath& segments = route.path.segments;
  const std::size_t origin = segments.size() - 1;
  Writer octets;
  octets.u32(code(target));

  if (route.profile.chains_signatures()) {  // Draft -08 §4.1 and §4.2
    write_segment(octets, segments[index], route.profile);
    if (index == origin) {
      write_nlri(octets.u8(block.algorithm), route.prefix);
    } else {
      octets.bytes(block.signatures.at(index + 1).signature);
    }
    return octets.take();
  }

  for (std::size_t i = index; i < origin; ++i) {
    write_signature(octets, block.signatures.at(i + 1));
    write_segment(octets, segments[i], route.profile);
  }
  write_segment(octets, segments[origin], route.profile);
  octets.u8(block.algorithm).u16(afi_of(route.prefix.family())).u8(safi_unicast);
  write_nlri(octets, route.prefix);
  return octets.take();
}

void sign_hop(BgpsecPath& path, const Hop& hop, const Prefix& prefix, const PrivateKey& key,
              const Profile& profile) {
  path.segments.insert(path.segments.begin(), hop.segment);
  const SignedRoute route{path, prefix, hop.target, profile};
  for (SignatureBlock& block : path.blocks) {
    block.signatures.insert(block.signatures.begin(), {key.ski(), {}});
    block.signatures.front().signature =
        key.sign(sha256(signed_octets(route, block, 0, hop.target)));
  }
}

std::vector<SignatureStatus> verify_block(const SignedRoute& route, const SignatureBlock& block,
                                          const KeyTable& keys) {
  std::vector<SignatureCheck> checks;
  std::vector<std::size_t> index_of_check;
  std::vector statuses(block.signatures.size(), SignatureStatus::no_key);
  for (std::size_t i = 0; i < statuses.size(); ++i) {
    for (const PublicKey& key : keys_for(route, block, i, keys)) {
      const Digest digest = sha256(signed_octets(route, block, i, route.target_of(i)));
      checks.push_back({&key, digest, block.signatures[i].signature});
      index_of_check.push_back(i);
      statuses[i] = SignatureStatus::bad_signature;
    }
  }

  verify_each(checks);
  for (std::size_t i = 0; i < checks.size(); ++i) {
    if (checks[i].valid) {
      statuses[index_of_check[i]] = SignatureStatus::valid;
    }
  }
  return statuses;
}

bool signed_to(const SignedRoute& route, const SignatureBlock& block, std::size_t index, Asn target,
               const KeyTable& keys) {
  const Digest digest = sha256(signed_octets(route, block, index, target));
  return std::ranges::any_of(keys_for(route, block, index, keys), [&](const PublicKey& key) {
    SignatureCheck check{&key, digest, block.signatures[index].signature};
    verify_each({&check, 1});
    return check.valid;
  });
}

BgpsecVerdict validate_bgpsec(const SignedRoute& route, const RpkiTables& rpki) {
  const BgpsecPath& path = route.path;
  if (path.segments.empty() || std::ranges::none_of(path.blocks, &SignatureBlock::supported)) {
    return BgpsecVerdict::unsigned_path;
  }
  if (route.profile.bgpsec_needs_roa() &&
      rpki.roas.validate(route.prefix, path.segments.back().as) != OriginVerdict::valid) {
    return BgpsecVerdict::not_valid;
  }

  const bool valid = std::ranges::any_of(path.blocks, [&](const SignatureBlock& block) {
    return block.supported() && block_valid(route, block, rpki.keys);
  });
  return valid ? BgpsecVerdict::valid : BgpsecVerdict::not_valid;
}

}  // namespace pathproof
