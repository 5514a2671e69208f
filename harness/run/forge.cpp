#include "harness/run/forge.h"

#include "harness/run/path_forge.h"
#include "speakers/rules/propagation.h"

namespace pathproof {
namespace {

// Where the parts of an encoded BGPsec_PATH begin (RFC 8205 §3.1 and §3.2).
struct PathLayout {
  static constexpr std::size_t length_size = 2;
  static constexpr std::size_t segment_size = 6;
  static constexpr std::size_t block_header_size = 3;
  static constexpr std::size_t ski_size = std::tuple_size_v<Ski>;

  const BgpsecPath& path;

  [[nodiscard]] std::size_t first_block() const {
    return length_size + path.segments.size() * segment_size;
  }

  // In the first block. One past the last signature gives the block's end.
  [[nodiscard]] std::size_t signature(std::size_t index) const {
    std::size_t at = first_block() + block_header_size;
    for (std::size_t i = 0; i < index; ++i) {
      at += ski_size + length_size + path.blocks.at(0).signatures.at(i).signature.size();
    }
    return at;
  }

  [[nodiscard]] std::size_t first_block_end() const {
    return signature(path.blocks.at(0).signatures.size());
  }
};

void set_length(Bytes& value, std::size_t at, std::size_t length) {
  value.at(at) = static_cast<std::uint8_t>(length >> 8U);
  value.at(at + 1) = static_cast<std::uint8_t>(length);
}

// Lengthens, with zeros, or shortens the part from `begin` to `end`, and says so in its length.
void resize_part(Bytes& value, std::size_t begin, std::size_t end, std::size_t new_end) {
  if (end > value.size()) {
    throw std::out_of_range("an earlier fault has taken this part away");
  }
  const Bytes rest(value.begin() + static_cast<std::ptrdiff_t>(end), value.end());
  value.resize(end);
  value.resize(new_end);
  value.insert(value.end(), rest.begin(), rest.end());
  set_length(value, begin, new_end - begin);
}

void spoil_encoding(Bytes& value, const Fault& fault, const PathLayout& layout) {
  const std::size_t block = layout.first_block();
  switch (fault.kind) {
    case FaultKind::secure_path_length:
      set_length(value, 0, fault.number);
      break;
    case FaultKind::block_length:
      set_length(value, block, fault.number);
      break;
    case FaultKind::signature_length:
      set_length(value, layout.signature(fault.segment) + PathLayout::ski_size, fault.number);
      break;
    case FaultKind::stray_in_path:
      resize_part(value, 0, block, block + fault.number);
      break;
    case FaultKind::stray_in_block:
      resize_part(value, block, layout.first_block_end(), layout.first_block_end() + fault.number);
      break;
    case FaultKind::cut_block:
      resize_part(value, block, layout.first_block_end(), layout.first_block_end() - fault.number);
      break;
    case FaultKind::stray_at_end:
      value.resize(value.size() + fault.number);
      break;
    case FaultKind::cut_attribute:
      value.resize(value.size() - std::min<std::size_t>(fault.number, value.size()));
      break;
    default:
      break;
  }
}

void spoil_frame(UpdateFrame& frame, const Fault& fault, const Prefix& prefix,
                 const BgpsecPath& path, const Address& next_hop, const Profile& profile) {
  if (fault.kind == FaultKind::nlri_field) {
    Writer nlri;
    write_nlri(nlri, prefix);
    frame.nlri = nlri.take();
    frame.attributes.at(0) = {attribute::transitive, attribute::next_hop,
                              Writer().bytes(next_hop.view()).take()};
  } else {
    spoil_encoding(frame.find(profile.bgpsec_attribute)->value, fault, {path});
  }
}

// The padding is an optional transitive attribute of an unassigned type.
void pad_message(UpdateFrame& frame, std::size_t size) {
  constexpr std::uint8_t padding_type = 200;
  frame.attributes.push_back(
      {attribute::optional_transitive | attribute::extended_length, padding_type, {}});
  const std::size_t least = encode_update_frame(frame).size();
  if (least > size) {
    throw WireError(fmt::format("it has {} octets, more than its message-size", least));
  }
  frame.attributes.back().value.resize(size - least);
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
    attributes.bgpsec_path = forge_path(prefix, forgery, sender, keys);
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
  if (const auto sized = std::ranges::find(faults, FaultKind::message_size, &Fault::kind);
      sized != faults.end()) {
    pad_message(frame, sized->number);
  }
  return encode_update_frame(frame);
}

}  // namespace pathproof
