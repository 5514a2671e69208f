// The AS_PATH attribute (RFC 4271 §4.3, RFC 5065 §3). The newest AS comes first, as on the wire.
#pragma once

#include "speakers/wire/text_builder.h"

namespace pathproof {

enum class SegmentType : std::uint8_t { set = 1, sequence, confed_sequence, confed_set };

struct AsPathSegment {
  SegmentType type = SegmentType::sequence;
  std::vector<Asn> ases;

  [[nodiscard]] bool confederation() const { return type >= SegmentType::confed_sequence; }
  bool operator==(const AsPathSegment&) const = default;
};

// A sequence may be of any length here: decoding joins neighbouring ones and encoding splits
// them, so two paths that mean the same compare equal.
struct AsPath {
  std::vector<AsPathSegment> segments;

  void prepend(Asn as, std::size_t count, SegmentType type = SegmentType::sequence);
  void append(AsPathSegment segment);

  // For route selection: a set counts 1, confederation segments count 0.
  [[nodiscard]] std::size_t length() const;
  [[nodiscard]] bool contains(Asn as) const;
  [[nodiscard]] bool has(SegmentType type) const;
  // The newest AS, if the path starts with a sequence.
  [[nodiscard]] std::optional<Asn> first() const;
  [[nodiscard]] AsPath without_confederation() const;
  [[nodiscard]] std::vector<Asn> flattened() const;

  bool operator==(const AsPath&) const = default;
};

AsPath decode_as_path(ByteView value, bool four_octet);
Bytes encode_as_path(const AsPath& path, bool four_octet);

// Rebuilds the path that a two-octet neighbour sent in two attributes (RFC 6793 §4.2.3).
AsPath merge_as4_path(const AsPath& as_path, const AsPath& as4_path);

// Text form: `64500*3` repeats an AS, {} is an AS_SET, () an AS_CONFED_SEQUENCE and [] an
// AS_CONFED_SET; `empty` has no AS. Parsing throws std::invalid_argument with the cause.
AsPath parse_as_path(std::string_view text);
std::string to_string(const AsPath& path);
void add_text(TextBuilder& text, const AsPath& path);

}  // namespace pathproof
