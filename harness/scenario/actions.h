// The steps of a scenario that make something happen.
#pragma once

#include "harness/scenario/topology.h"
#include "speakers/wire/rtr.h"

namespace pathproof {

// All the ways in which a signed UPDATE can be wrong, or odd, on purpose. docs/language.md says
// what each does.
enum class FaultKind : std::uint8_t {
  // To the path, before it is signed
  wrong_peer_as,
  confed_flag,
  no_confed_flag,
  pcount_zero,
  loop,
  flags,
  algorithm,
  // To the making of a signature
  wrong_target,
  key_of,
  changed_prefix,
  signed_trailing_bits,
  draft_08_signature,
  origin_style_signature,
  flipped_signature,
  not_der,
  high_s,
  unknown_ski,
  // To the signed path
  removed_segment,
  swapped_segments,
  changed_pcount,
  missing_signature,
  extra_signature,
  block_before,
  block_after,
  short_block_after,
  no_block,
  // To the message
  as_path_beside,
  second_prefix,
  trailing_bits,
  nlri_field,
  secure_path_length,
  block_length,
  signature_length,
};

constexpr auto keywords(FaultKind /*tag*/) {
  return words("wrong-peer-as", "confed-flag", "no-confed-flag", "pcount-zero", "loop", "flags",
               "algorithm", "wrong-target", "key-of", "changed-prefix", "signed-trailing-bits",
               "draft-08-signature", "origin-style-signature", "flipped-signature", "not-der",
               "high-s", "unknown-ski", "removed-segment", "swapped-segments", "changed-pcount",
               "missing-signature", "extra-signature", "block-before", "block-after",
               "short-block-after", "no-block", "as-path-beside", "second-prefix", "trailing-bits",
               "nlri-field", "secure-path-length", "block-length", "signature-length");
}

struct Fault {
  FaultKind kind{};
  std::size_t segment = 0;  // 0 is the newest.
  Asn as{};                 // Its value, by kind.
  std::uint16_t number = 0;
  Prefix prefix;
};

enum class EditMode : std::uint8_t { replace, add, remove };
constexpr auto keywords(EditMode /*tag*/) {
  return words("replace", "add", "remove");
}

struct AttributeEdit {
  EditMode mode = EditMode::replace;
  std::uint8_t type = 0;
  std::optional<std::uint8_t> flags;
  std::optional<Bytes> value;
};

// Keys are made from the run's seed, so a scenario knows them by name. An AS's own has no name.
struct KeyName {
  Asn as{};
  std::string name;

  auto operator<=>(const KeyName&) const = default;
};

struct RpkiEdit {
  bool announce = true;
  std::variant<Roa, KeyName, Aspa> record;
};

// An UPDATE that the harness builds, in place of what the router would send.
struct Forgery {
  std::variant<AsPath, SecurePath> path;
  std::string key;                  // The name of the key for the newest signature.
  bool only_if_negotiated = false;  // Other neighbours get the equivalent AS_PATH.
  std::vector<Fault> faults;
  std::vector<AttributeEdit> edits;
};

struct Announce {
  std::vector<SessionId> sessions;  // The sender's ends.
  Prefix prefix;
  std::optional<Forgery> forgery;
};

struct Withdraw {
  std::vector<SessionId> sessions;
  Prefix prefix;
};

struct Send {
  SessionId session;
  Bytes octets;
};

struct SetSession {
  std::uint32_t link = 0;
  bool up = false;
};

struct UpdateRpki {
  std::vector<RpkiEdit> edits;
  bool reset = false;  // Routers must load everything again.
};

// Goes into the next response of the cache to one router, whatever that router holds.
struct SendPdu {
  std::size_t router = 0;
  std::optional<RpkiEdit> record;  // If not, then the three below.
  PduType type{};
  std::optional<std::uint16_t> field;  // The true Session ID if not given.
  Bytes body;
  std::optional<std::uint8_t> version;
  std::optional<std::uint32_t> length;
  bool alone = false;  // It is the whole answer to the next query, not a part of the response.
};

// The same routers and links as before, set up in another way.
struct Reconfigure {
  std::shared_ptr<const Topology> topology;
};

}  // namespace pathproof
