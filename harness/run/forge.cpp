#include "harness/run/forge.h"

#include "speakers/crypto/signature_form.h"
#include "speakers/rules/propagation.h"

namespace pathproof {
namespace {

Prefix with_trailing_bits(Prefix prefix) {
  prefix.address.octets.at(prefix.length / 8U) |=
      static_cast<std::uint8_t>(0xFFU >> (prefix.length % 8U));
  return prefix;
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
    for (const Fault& fault : forgery_.faults) {  // These two go for every signature.
      if (fault.kind == FaultKind::changed_prefix) {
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
    SignatureSegment made{key.ski(), key.sign(sha256(octets_to_sign(index)))};

    if (fault_at(index, FaultKind::high_s) != nullptr) {
      made.signature = with_high_s(made.signature);
    }
    if (fault_at(index, FaultKind::not_der) != nullptr) {
      made.signature = without_der(made.signature);
    }
    if (fault_at(index, FaultKind::flipped_signature) != nullptr) {
      made.signature.back() ^= 1U;
    }
    if (fault_at(index, FaultKind::unknown_ski) != nullptr) {
      made.ski.back() ^= 1U;
    }
    signatures()[index] = std::move(made);
  }

  // A block of another algorithm, whose signatures are filler.
  [[nodiscard]] SignatureBlock other_block(const Fault& fault) const {
    constexpr std::size_t filler_size = 64;
    const std::size_t count =
        path_.segments.size() - (fault.kind == FaultKind::short_block_after ? 1 : 0);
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
      case FaultKind::missing_signature:
        erase_at(signatures(), at);
        break;
      case FaultKind::extra_signature:
        signatures().push_back(SignatureSegment(signatures().at(at)));
        break;
      case FaultKind::block_before:
        path_.blocks.insert(path_.blocks.begin(), other_block(fault));
        ++own_block_;
        break;
      case FaultKind::block_after:
      case FaultKind::short_block_after:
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

// Overwrites the first of that kind of length field in an encoded BGPsec_PATH.
void set_length(Bytes& value, const Fault& fault, std::size_t segments) {
  constexpr std::size_t segment_size = 6;
  constexpr std::size_t before_signature_length = 23;  // Block length, algorithm and SKI.
  std::size_t at = 0;
  if (fault.kind != FaultKind::secure_path_length) {
    at = 2 + segments * segment_size +
         (fault.kind == FaultKind::signature_length ? before_signature_length : 0);
  }
  value.at(at) = static_cast<std::uint8_t>(fault.number >> 8U);
  value.at(at + 1) = static_cast<std::uint8_t>(fault.number);
}

void spoil_frame(UpdateFrame& frame, const Fault& fault, const Prefix& prefix,
                 const BgpsecPath& path, const Address& next_hop, const Profile& profile) {
  if (fault.kind == FaultKind::nlri_field) {
    Writer nlri;
    write_nlri(nlri, prefix);
    frame.nlri = nlri.take();
    frame.attributes.at(0) = {attribute::transitive, attribute::next_hop,
                              Writer().bytes(next_hop.view()).take()};
  } else if (fault.kind >= FaultKind::secure_path_length) {
    set_length(frame.find(profile.bgpsec_attribute)->value, fault, path.segments.size());
  }
}

void apply(const AttributeEdit& edit, UpdateFrame& frame) {
  Attribute* old = frame.find(edit.type);
  if (edit.mode == EditMode::remove) {
    std::erase_if(frame.attributes, [&](const Attribute& each) { return each.type == edit.type; });
  } else if (edit.mode == EditMode::replace && old != nullptr) {
    old->flags = edit.flags.value_or(old->flags);
    old->value = edit.value.value_or(old->value);
  } else {
    const std::uint8_t usual =
        old != nullptr ? old->flags
                       : required_flags(edit.type).value_or(attribute::optional_transitive);
    const Bytes value = edit.value.value_or(old != nullptr ? old->value : Bytes());
    frame.attributes.push_back({edit.flags.value_or(usual), edit.type, value});
  }
}

}  // namespace

Bytes forge_update(const Prefix& prefix, const Forgery& forgery, const Adjacency& sender,
                   const Address& next_hop, KeyStore& keys) {
  PathAttributes attributes;
  if (!sender.peering.external()) {
    attributes.local_pref = default_local_pref;
  }
  const auto* segments = std::get_if<SecurePath>(&forgery.path);
  if (segments == nullptr) {
    attributes.as_path = std::get<AsPath>(forgery.path);
  } else if (forgery.only_if_negotiated && !sender.negotiated.bgpsec_send.has(prefix.family())) {
    attributes.as_path = reconstruct_as_path(*segments);
  } else {
    attributes.bgpsec_path = PathForge(prefix, forgery, sender, keys).make(*segments);
  }

  const auto& path = attributes.bgpsec_path;
  const std::vector<Fault> faults = path ? forgery.faults : std::vector<Fault>();
  std::vector prefixes{prefix};
  for (const Fault& fault : faults) {
    if (fault.kind == FaultKind::as_path_beside) {
      attributes.as_path = attributes.path();
    } else if (fault.kind == FaultKind::second_prefix) {
      prefixes.push_back(fault.prefix);
    } else if (fault.kind == FaultKind::trailing_bits ||
               fault.kind == FaultKind::signed_trailing_bits) {
      prefixes[0] = with_trailing_bits(prefix);
    }
  }

  UpdateFrame frame = announcement_frame(prefixes, attributes, next_hop, sender.dialect());
  for (const Fault& fault : faults) {
    spoil_frame(frame, fault, prefix, path.value_or(BgpsecPath()), next_hop,
                sender.peering.profile);
  }
  for (const AttributeEdit& edit : forgery.edits) {
    apply(edit, frame);
  }
  return encode_update_frame(frame);
}

}  // namespace pathproof
