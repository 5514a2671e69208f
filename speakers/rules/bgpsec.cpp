#include "speakers/rules/bgpsec.h"

namespace pathproof {
namespace {

// Step 2: of the keys for the segment's AS, those with the signature's SKI.
std::span<const PublicKey> keys_for(const SignedRoute& route, const SignatureBlock& block,
                                    std::size_t index, const KeyTable& keys) {
  const auto found = keys.find({route.path.segments.at(index).as, block.signatures.at(index).ski});
  return found == keys.end() ? std::span<const PublicKey>() : found->second;
}

// Signatures that are verified together, which shares part of the work.
class Batch {
 public:
  explicit Batch(const KeyTable& keys) : keys_(keys) {}

  // Returns the place of the block's first signature among the statuses.
  std::size_t add(const SignedRoute& route, const SignatureBlock& block) {
    const std::size_t first = statuses_.size();
    for (std::size_t i = 0; i < block.signatures.size(); ++i) {
      statuses_.push_back(SignatureStatus::no_key);
      for (const PublicKey& key : keys_for(route, block, i, keys_)) {
        checks_.push_back({&key, sha256(signed_octets(route, block, i, route.target_of(i))),
                           block.signatures[i].signature});
        places_.push_back(first + i);
        statuses_.back() = SignatureStatus::bad_signature;
      }
    }
    return first;
  }

  std::vector<SignatureStatus> verify() && {
    verify_each(checks_);
    for (std::size_t i = 0; i < checks_.size(); ++i) {
      if (checks_[i].valid) {
        statuses_[places_[i]] = SignatureStatus::valid;
      }
    }
    return std::move(statuses_);
  }

 private:
  const KeyTable& keys_;
  std::vector<SignatureCheck> checks_;
  std::vector<std::size_t> places_;  // Of each check's signature.
  std::vector<SignatureStatus> statuses_;
};

bool is_unsigned(const BgpsecPath& path) {
  return path.segments.empty() || std::ranges::none_of(path.blocks, &SignatureBlock::supported);
}

bool lacks_needed_roa(const SignedRoute& route, const RoaTable& roas) {
  return route.profile.bgpsec_needs_roa() &&
         roas.validate(route.prefix, route.path.segments.back().as) != OriginVerdict::valid;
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
  Batch batch(keys);
  batch.add(route, block);
  return std::move(batch).verify();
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

// A path is Valid if all the signatures of one supported block are.
std::vector<BgpsecVerdict> validate_each(std::span<const SignedRoute> routes,
                                         const RpkiTables& rpki) {
  struct Candidate {
    std::size_t route;
    std::size_t first_signature;
  };
  Batch batch(rpki.keys);
  std::vector<Candidate> candidates;
  std::vector<BgpsecVerdict> verdicts;
  for (const SignedRoute& route : routes) {
    verdicts.push_back(is_unsigned(route.path) ? BgpsecVerdict::unsigned_path
                                               : BgpsecVerdict::not_valid);
    if (is_unsigned(route.path) || lacks_needed_roa(route, rpki.roas)) {
      continue;
    }
    for (const SignatureBlock& block : route.path.blocks) {
      if (route.path.verifiable(block)) {
        candidates.push_back({verdicts.size() - 1, batch.add(route, block)});
      }
    }
  }

  const std::vector<SignatureStatus> statuses = std::move(batch).verify();
  for (const auto [route, first_signature] : candidates) {
    const auto block =
        std::span(statuses).subspan(first_signature, routes[route].path.segments.size());
    if (std::ranges::count(block, SignatureStatus::valid) == std::ssize(block)) {
      verdicts[route] = BgpsecVerdict::valid;
    }
  }
  return verdicts;
}

BgpsecVerdict validate_bgpsec(const SignedRoute& route, const RpkiTables& rpki) {
  return validate_each({&route, 1}, rpki).front();
}

}  // namespace pathproof
