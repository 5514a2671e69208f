// <fault>
#include "harness/language/grammar_parts.h"
#include "harness/language/readers.h"

namespace pathproof {
namespace {

enum class Value : std::uint8_t { none, as, octet, length, prefix };

Value value_of(FaultKind kind) {
  switch (kind) {
    case FaultKind::wrong_peer_as:
    case FaultKind::wrong_target:
    case FaultKind::key_of:
      return Value::as;
    case FaultKind::flags:
    case FaultKind::algorithm:
    case FaultKind::changed_pcount:
    case FaultKind::block_before:
    case FaultKind::block_after:
    case FaultKind::short_block_after:
      return Value::octet;
    case FaultKind::secure_path_length:
    case FaultKind::block_length:
    case FaultKind::signature_length:
      return Value::length;
    case FaultKind::changed_prefix:
    case FaultKind::second_prefix:
      return Value::prefix;
    default:
      return Value::none;
  }
}

// Why the fault would change nothing, or could not be built; empty if it is fine.
std::string_view misfit(const Fault& fault, const SecurePath& path, const Prefix& prefix) {
  const bool at_origin = fault.segment + 1 >= path.size();
  if (path.empty()) {
    return "a path with a segment";
  }
  switch (fault.kind) {
    case FaultKind::swapped_segments:
    case FaultKind::origin_style_signature:
      return at_origin ? "a segment that is not the origin's" : "";
    case FaultKind::trailing_bits:
    case FaultKind::signed_trailing_bits:
      return prefix.length % 8 == 0 ? "a prefix whose length is not a multiple of 8" : "";
    case FaultKind::nlri_field:
      return prefix.family() != Family::ipv4 ? "an IPv4 prefix" : "";
    case FaultKind::second_prefix:
      return fault.prefix.family() != prefix.family() ? "a prefix of the same family" : "";
    default:
      return "";
  }
}

}  // namespace

Grammar fault_rules() {
  return {{"fault", element("at value", "", {one_of<FaultKind>("kind", true)})}};
}

Fault read_fault(const Fields& fields, const SecurePath& path, const Prefix& prefix) {
  Fault fault{fields.keyword<FaultKind>("kind").value_or(FaultKind::flipped_signature)};
  if (const auto at = fields.asn("at")) {
    const auto found = std::ranges::find(path, *at, &SecurePathSegment::as);
    fault.segment = found == path.end() ? 0 : static_cast<std::size_t>(found - path.begin());
    if (const auto count = std::ranges::count(path, *at, &SecurePathSegment::as); count != 1) {
      fields.error("at", fmt::format("AS {} is {} the path", *at,
                                     count == 0 ? "not on" : "more than once on"));
    }
  }

  const Value value = value_of(fault.kind);
  if (fields.has("value") != (value != Value::none)) {
    fields.error("value", fmt::format("the fault {} {} 'value'", fault.kind,
                                      value == Value::none ? "takes no" : "needs a"));
  } else if (value == Value::as) {
    fault.as = fields.asn("value").value_or(as_trans);
  } else if (value == Value::prefix) {
    fault.prefix = fields.get("value", parse_prefix).value_or(prefix);
  } else {
    fault.number = value == Value::octet ? fields.number<std::uint8_t>("value").value_or(0)
                                         : fields.number<std::uint16_t>("value").value_or(0);
  }

  if (const std::string_view wanted = misfit(fault, path, prefix); !wanted.empty()) {
    fields.error("kind", fmt::format("the fault {} needs {}", fault.kind, wanted));
  }
  return fault;
}

}  // namespace pathproof
