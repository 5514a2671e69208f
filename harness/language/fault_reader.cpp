// <fault>
#include "harness/language/grammar_parts.h"
#include "harness/language/readers.h"

namespace pathproof {
namespace {

enum class Value : std::uint8_t { none, as, octet, length, count, prefix, part, form, ski_octet };

constexpr std::uint32_t ski_size = std::tuple_size_v<Ski>;
constexpr std::uint32_t max_stray_octets = 64;  // Fewer than any signature has.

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
    case FaultKind::short_block_before:
    case FaultKind::long_block_after:
    case FaultKind::changed_flags:
      return Value::octet;
    case FaultKind::secure_path_length:
    case FaultKind::block_length:
    case FaultKind::signature_length:
    case FaultKind::message_size:
      return Value::length;
    case FaultKind::stray_in_path:
    case FaultKind::stray_in_block:
    case FaultKind::stray_at_end:
    case FaultKind::cut_block:
    case FaultKind::cut_attribute:
      return Value::count;
    case FaultKind::changed_prefix:
    case FaultKind::second_prefix:
    case FaultKind::replayed:
      return Value::prefix;
    case FaultKind::short_der:
      return Value::part;
    case FaultKind::degenerate:
      return Value::form;
    case FaultKind::unknown_ski:
      return Value::ski_octet;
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
    case FaultKind::replayed:
      return fault.prefix == prefix ? "another prefix than the one announced" : "";
    default:
      return "";
  }
}

// From 1 to `max`, which is also the default.
std::uint16_t read_fault_count(const Fields& fields, std::uint32_t max) {
  const std::uint32_t count =
      fields.get("value", [&](std::string_view text) { return number_from(text, max); })
          .value_or(max);
  if (count == 0) {
    fields.error("value", "this value counts from 1");
  }
  return static_cast<std::uint16_t>(count);
}

void read_fault_value(const Fields& fields, Value value, Family family, Fault& fault) {
  switch (value) {
    case Value::as:
      fault.as = fields.asn("value").value_or(as_trans);
      break;
    case Value::octet:
      fault.number = fields.number<std::uint8_t>("value").value_or(0);
      break;
    case Value::length:
      fault.number = fields.number<std::uint16_t>("value").value_or(0);
      break;
    case Value::count:
      fault.number = read_fault_count(fields, max_stray_octets);
      break;
    case Value::ski_octet:
      fault.number = read_fault_count(fields, ski_size);
      break;
    case Value::prefix:
      fault.prefix = fields.get("value", parse_prefix).value_or(Prefix{{family}, 0});
      break;
    case Value::part:
      fault.part = fields.keyword<SignaturePart>("value").value_or(SignaturePart::either);
      break;
    case Value::form:
      fault.form = fields.keyword<Degenerate>("value").value_or(Degenerate::empty);
      break;
    case Value::none:
      break;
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
  const bool has_default = value == Value::part || value == Value::ski_octet;
  if (!has_default && fields.has("value") != (value != Value::none)) {
    fields.error("value", fmt::format("the fault {} {} 'value'", fault.kind,
                                      value == Value::none ? "takes no" : "needs a"));
    return fault;
  }
  read_fault_value(fields, value, prefix.family(), fault);

  if (const std::string_view wanted = misfit(fault, path, prefix); !wanted.empty()) {
    fields.error("kind", fmt::format("the fault {} needs {}", fault.kind, wanted));
  }
  return fault;
}

}  // namespace pathproof
