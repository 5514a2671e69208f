#include "speakers/wire/bgpsec_path.h"

namespace pathproof {
namespace {

constexpr std::size_t length_field_size = 2;
constexpr std::size_t segment_size = 6;
constexpr std::size_t max_blocks = 2;
// More would not fit a message of 65,535 octets with their signatures.
constexpr std::size_t max_typed_segments = 600;

// Secure_Path and Signature_Block lengths count their own two octets.
Reader counted(Reader& reader, const char* what) {
  const std::size_t length = reader.u16();
  if (length < length_field_size || length - length_field_size > reader.remaining()) {
    throw WireError(fmt::format("the length of {} is {}, with {} octets left in the attribute",
                                what, length, reader.remaining() + length_field_size));
  }
  return {reader.take(length - length_field_size), what};
}

SecurePathSegment read_segment(Reader& reader, const Profile& profile) {
  if (profile.segment_starts_with_as()) {
    return {Asn{reader.u32()}, reader.u8(), reader.u8()};
  }
  const std::uint8_t pcount = reader.u8();
  const std::uint8_t flags = reader.u8();
  return {Asn{reader.u32()}, pcount, flags};
}

SignatureBlock read_block(Reader reader, std::size_t expected_signatures) {
  SignatureBlock block{reader.u8(), {}};
  block.signatures.reserve(expected_signatures);
  while (!reader.empty()) {
    const Ski ski = reader.array<std::tuple_size_v<Ski>>();
    block.signatures.push_back({ski, reader.copy(reader.u16())});
  }
  return block;
}

void parse_segments(std::string_view text, std::uint8_t flags, SecurePath& path) {
  for (const std::string& word : split_list(text)) {
    const std::size_t star = word.find('*');
    const auto as = parse_asn(word.substr(0, star));
    const auto pcount =
        star == std::string::npos ? 1U : parse_number(word.substr(star + 1), UINT8_MAX);
    if (!as || !pcount) {
      throw std::invalid_argument(fmt::format(
          "'{}' is not a segment such as 64500 or 64500*0, with a pCount up to 255", word));
    }
    if (path.size() == max_typed_segments) {
      throw std::invalid_argument(
          fmt::format("a Secure_Path holds at most {} segments", max_typed_segments));
    }
    path.push_back({*as, static_cast<std::uint8_t>(*pcount), flags});
  }
}

}  // namespace

BgpsecPath decode_bgpsec_path(ByteView value, const Profile& profile) {
  Reader reader(value, "BGPsec_PATH");
  BgpsecPath path;

  Reader segments = counted(reader, "the Secure_Path");
  path.segments.reserve(segments.remaining() / segment_size);
  while (!segments.empty()) {
    path.segments.push_back(read_segment(segments, profile));
  }
  if (path.segments.empty() && !profile.allows_empty_secure_path()) {
    throw WireError("the Secure_Path has no segment");
  }

  while (!reader.empty()) {
    if (path.blocks.size() == max_blocks) {
      throw WireError("BGPsec_PATH has more than two Signature_Blocks");
    }
    path.blocks.push_back(read_block(counted(reader, "a Signature_Block"), path.segments.size()));
  }
  if (path.blocks.empty() && !path.segments.empty()) {
    throw WireError("BGPsec_PATH has no Signature_Block");
  }
  return path;
}

Bytes encode_bgpsec_path(const BgpsecPath& path, const Profile& profile) {
  Writer writer;
  writer.u16(length_field_size + segment_size * path.segments.size());
  for (const SecurePathSegment& segment : path.segments) {
    write_segment(writer, segment, profile);
  }

  for (const SignatureBlock& block : path.blocks) {
    Writer body;
    body.u8(block.algorithm);
    for (const SignatureSegment& signature : block.signatures) {
      write_signature(body, signature);
    }
    writer.u16(length_field_size + body.view().size()).bytes(body.view());
  }
  return writer.take();
}

void write_segment(Writer& writer, const SecurePathSegment& segment, const Profile& profile) {
  if (profile.segment_starts_with_as()) {
    writer.u32(code(segment.as)).u8(segment.pcount).u8(segment.flags);
  } else {
    writer.u8(segment.pcount).u8(segment.flags).u32(code(segment.as));
  }
}

void write_signature(Writer& writer, const SignatureSegment& segment) {
  writer.bytes(segment.ski).u16(segment.signature.size()).bytes(segment.signature);
}

AsPath reconstruct_as_path(const SecurePath& path) {
  AsPath rebuilt;
  for (const SecurePathSegment& segment : path) {
    rebuilt.append({segment.confed() ? SegmentType::confed_sequence : SegmentType::sequence,
                    std::vector(segment.pcount, segment.as)});
  }
  return rebuilt;
}

SecurePath parse_secure_path(std::string_view text) {
  SecurePath path;
  if (lowercase(text) == "empty") {
    return path;
  }

  while (true) {
    const std::size_t open = text.find('(');
    parse_segments(text.substr(0, open), 0, path);
    if (open == std::string_view::npos) {
      return path;
    }

    const std::size_t close = text.find(')', open);
    if (close == std::string_view::npos) {
      throw std::invalid_argument("'(' has no ')'");
    }
    parse_segments(text.substr(open + 1, close - open - 1), confed_segment_flag, path);
    text.remove_prefix(close + 1);
  }
}

std::string to_string(const SecurePathSegment& segment) {
  std::string text = to_string(segment.as);
  if (segment.pcount != 1) {
    text += fmt::format("*{}", segment.pcount);
  }
  return segment.confed() ? "(" + text + ")" : text;
}

std::string to_string(const SecurePath& path) {
  return path.empty() ? "empty" : joined(path);
}

}  // namespace pathproof
