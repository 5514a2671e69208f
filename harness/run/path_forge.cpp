#include "harness/run/path_forge.h"

#include "speakers/crypto/signature_form.h"
#include "speakers/rules/bgpsec.h"

namespace pathproof {
namespace {

// About one signature in 256 has a short r, and as many a short s.
Bytes sign_short(const PrivateKey& key, const Digest& digest, SignaturePart part) {
  for (std::uint32_t choice = 0;; ++choice) {
    Bytes signature = key.sign_repeatably(digest, choice);
    const SignatureIntegers integers = integers_of(signature).value_or(SignatureIntegers());

    // With its top bit set, an integer gets the octet back as its sign.
    const auto is_short = [](const Bytes& integer) {
      return integer.size() + (integer.at(0) > INT8_MAX ? 1 : 0) < scalar_size;
    };
    if ((part != SignaturePart::s && is_short(integers.r)) ||
        (part != SignaturePart::r && is_short(integers.s))) {
      return signature;
    }
  }
}

template <class Item>
void erase_at(std::vector<Item>& items, std::size_t index) {
  if (index < items.size()) {
    items.erase(items.begin() + static_cast<std::ptrdiff_t>(index));
  }
}

class PathForge {
 public:
  PathForge(const Prefix& prefix, const Forgery& forgery, const Adjacency& sender, KeyStore& keys)
      : prefix_(prefix), forgery_(forgery), sender_(sender), keys_(keys), path_(blank_path()) {}

  BgpsecPath make(const SecurePath& segments) {
    path_.segments = segments;
    for (const Fault& fault : forgery_.faults) {
      before_signing(fault);
    }
    signatures().resize(path_.segments.size());
    for (std::size_t index = path_.segments.size(); index-- > 0;) {
      sign(index);
    }
    for (const Fault& fault : forgery_.faults) {
      after_signing(fault);
    }
    return std::move(path_);
  }

 private:
  std::vector<SignatureSegment>& signatures() { return path_.blocks.at(own_block_).signatures; }

  void before_signing(const Fault& fault) {
    SecurePathSegment& segment = path_.segments.at(fault.segment);
    switch (fault.kind) {
      case FaultKind::wrong_peer_as:
        segment.as = fault.as;
        break;
      case FaultKind::confed_flag:
        segment.flags |= confed_segment_flag;
        break;
      case FaultKind::no_confed_flag:
        segment.flags = 0;
        break;
      case FaultKind::pcount_zero:
        segment.pcount = 0;
        break;
      case FaultKind::loop:
        path_.segments.push_back({sender_.negotiated.peer_as});
        break;
      case FaultKind::flags:
        segment.flags = static_cast<std::uint8_t>(fault.number);
        break;
      case FaultKind::algorithm:
        path_.blocks[0].algorithm = static_cast<std::uint8_t>(fault.number);
        break;
      default:
        break;
    }
  }

  [[nodiscard]] const Fault* fault_at(std::size_t index, FaultKind kind) const {
    const auto found = std::ranges::find_if(forgery_.faults, [&](const Fault& fault) {
      return fault.kind == kind && fault.segment == index;
    });
    return found == forgery_.faults.end() ? nullptr : &*found;
  }

  [[nodiscard]] Bytes octets_to_sign(std::size_t index) const {
    SignedRoute route{path_, prefix_, sender_.negotiated.peer_as, sender_.peering.profile};
    for (const Fault& fault : forgery_.faults) {  // These go for several signatures.
      if (fault.kind == FaultKind::changed_prefix ||
          (fault.kind == FaultKind::replayed && index >= fault.segment)) {
        route.prefix = fault.prefix;
      } else if (fault.kind == FaultKind::signed_trailing_bits) {
        route.prefix = with_trailing_bits(prefix_);
      }
    }
    if (fault_at(index, FaultKind::draft_08_signature) != nullptr) {
      route.profile.bgpsec = BgpsecRevision::draft08;
    }

    const Fault* elsewhere = fault_at(index, FaultKind::wrong_target);
    const Asn target = elsewhere != nullptr ? elsewhere->as : route.target_of(index);
    if (fault_at(index, FaultKind::origin_style_signature) != nullptr) {
      const BgpsecPath alone{{path_.segments[index]}, {}};
      return signed_octets({alone, route.prefix, target, route.profile}, path_.blocks[0], 0,
                           target);
    }
    return signed_octets(route, path_.blocks[0], index, target);
  }

  // Newer signatures cover this one as it is left, so a fault here spoils this one alone.
  void sign(std::size_t index) {
    const Fault* stolen = fault_at(index, FaultKind::key_of);
    const PrivateKey& key = keys_[{stolen != nullptr ? stolen->as : path_.segments[index].as,
                                   index == 0 && stolen == nullptr ? forgery_.key : ""}];
    const Digest digest = sha256(octets_to_sign(index));
    const Fault* shortened = fault_at(index, FaultKind::short_der);
    SignatureSegment made{key.ski(), shortened != nullptr ? sign_short(key, digest, shortened->part)
                                                          : key.sign_repeatably(digest)};

    if (fault_at(index, FaultKind::high_s) != nullptr) {
      made.signature = with_high_s(made.signature);
    }
    if (const Fault* fault = fault_at(index, FaultKind::degenerate)) {
      made.signature = degenerate(made.signature, fault->form);
    } else if (fault_at(index, FaultKind::not_der) != nullptr) {
      made.signature = without_der(made.signature);
    }
    if (fault_at(index, FaultKind::flipped_signature) != nullptr && !made.signature.empty()) {
      made.signature.back() ^= 1U;
    }
    if (const Fault* fault = fault_at(index, FaultKind::unknown_ski)) {
      (fault->number == 0 ? made.ski.back() : made.ski.at(fault->number - 1U)) ^= 1U;
    }
    signatures()[index] = std::move(made);
  }

  // A block of another algorithm, whose signatures are filler.
  [[nodiscard]] SignatureBlock other_block(const Fault& fault) const {
    constexpr std::size_t filler_size = 64;
    std::size_t count = path_.segments.size();
    if (fault.kind == FaultKind::long_block_after) {
      ++count;
    } else if (count > 0 && (fault.kind == FaultKind::short_block_before ||
                             fault.kind == FaultKind::short_block_after)) {
      --count;
    }
    return {static_cast<std::uint8_t>(fault.number),
            std::vector(count, SignatureSegment{Ski{1}, Bytes(filler_size, 1)})};
  }

  void after_signing(const Fault& fault) {
    const std::size_t at = fault.segment;
    switch (fault.kind) {
      case FaultKind::removed_segment:
        erase_at(path_.segments, at);
        erase_at(signatures(), at);
        break;
      case FaultKind::swapped_segments:
        std::swap(path_.segments.at(at), path_.segments.at(at + 1));
        std::swap(signatures().at(at), signatures().at(at + 1));
        break;
      case FaultKind::changed_pcount:
        path_.segments.at(at).pcount = static_cast<std::uint8_t>(fault.number);
        break;
      case FaultKind::changed_flags:
        path_.segments.at(at).flags = static_cast<std::uint8_t>(fault.number);
        break;
      case FaultKind::missing_signature:
        erase_at(signatures(), at);
        break;
      case FaultKind::extra_signature:
        signatures().push_back(SignatureSegment(signatures().at(at)));
        break;
      case FaultKind::block_before:
      case FaultKind::short_block_before:
        path_.blocks.insert(path_.blocks.begin(), other_block(fault));
        ++own_block_;
        break;
      case FaultKind::block_after:
      case FaultKind::short_block_after:
      case FaultKind::long_block_after:
        path_.blocks.push_back(other_block(fault));
        break;
      case FaultKind::no_block:
        path_.blocks.clear();
        break;
      default:
        break;
    }
  }

  const Prefix& prefix_;
  const Forgery& forgery_;
  const Adjacency& sender_;
  KeyStore& keys_;
  BgpsecPath path_;
  std::size_t own_block_ = 0;
};

}  // namespace

Prefix with_trailing_bits(Prefix prefix) {
  prefix.address.octets.at(prefix.length / 8U) |=
      static_cast<std::uint8_t>(0xFFU >> (prefix.length % 8U));
  return prefix;
}

BgpsecPath forge_path(const Prefix& prefix, const Forgery& forgery, const Adjacency& sender,
                      KeyStore& keys) {
  return PathForge(prefix, forgery, sender, keys).make(std::get<SecurePath>(forgery.path));
}

}  // namespace pathproof
