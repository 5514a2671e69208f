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

AttributeEdit read_edit(const Fields& fields) {
  AttributeEdit edit{fields.keyword<EditMode>("mode").value_or(EditMode::replace),
                     fields.number<std::uint8_t>("type").value_or(0),
                     fields.number<std::uint8_t>("flags"),
                     {}};
  if (fields.has("size") || !fields.element().text.empty()) {
    Bytes value = fields.hex_text();
    const std::size_t size = fields.number<std::uint16_t>("size").value_or(value.size());
    if (size < value.size()) {
      fields.error("size", fmt::format("the value alone has {} octets", value.size()));
    }
    value.resize(size);
    edit.value = std::move(value);
  }
  if (edit.mode == EditMode::remove && (edit.flags || edit.value)) {
    fields.error("mode", "an attribute that is removed has no flags or value");
  }
  return edit;
}

std::optional<Forgery> read_forgery(const Fields& fields, const Prefix& prefix) {
  const Element& element = fields.element();
  const bool is_signed = fields.has("secure-path");
  if (is_signed && fields.has("as-path")) {
    fields.error("as-path",
                 "give 'as-path' or 'secure-path'; for both, use the fault as-path-beside");
  }
  if (!is_signed && (element.child("fault") != nullptr || fields.has("key"))) {
    fields.error({}, "'key' and <fault> need 'secure-path'");
  }
  if (!is_signed && !fields.has("as-path")) {
    if (fields.has("otc") || element.child("attribute") != nullptr) {
      fields.error({}, "'otc' and <attribute> need 'as-path' or 'secure-path'");
    }
    return std::nullopt;
  }

  Forgery forgery{.path = fields.get("as-path", parse_as_path).value_or(AsPath{}),
                  .key = fields.get("key", name_from).value_or(""),
                  .only_if_negotiated = !fields.has("to")};
  if (const auto path = fields.get("secure-path", parse_secure_path)) {
    forgery.path = *path;
    for (const Element* fault : element.all("fault")) {
      forgery.faults.push_back(read_fault(fields.of(*fault), *path, prefix));
    }
  }
  if (const auto otc = fields.asn("otc")) {
    forgery.edits.push_back({.type = attribute::otc, .value = Writer().u32(code(*otc)).take()});
  }
  for (const Element* edit : element.all("attribute")) {
    forgery.edits.push_back(read_edit(fields.of(*edit)));
  }
  return forgery;
}

std::vector<SessionId> read_audience(const Fields& fields, const TopologyReader& names) {
  if (fields.has("to")) {
    return names.sessions(fields, "from", "to");
  }
  const auto from = names.router(fields, "from");
  std::vector<SessionId> all =
      from ? names.topology()->sessions_of(*from) : std::vector<SessionId>();
  if (from && all.empty()) {
    fields.error("from", "this router has no link");
  }
  return all;
}

void read_announce(const Fields& fields, const Reading& reading) {
  const std::vector<SessionId> sessions = read_audience(fields, reading.names);
  for (const Prefix& prefix : read_prefixes(fields)) {
    Announce announce{sessions, prefix, read_forgery(fields, prefix)};
    const auto* path =
        announce.forgery ? std::get_if<SecurePath>(&announce.forgery->path) : nullptr;
    if (announce.forgery && !announce.forgery->key.empty() && path != nullptr && !path->empty() &&
        !reading.scenario.keys.contains({path->front().as, announce.forgery->key})) {
      fields.error("key",
                   fmt::format("no <key> of this name has been given for AS {}", path->front().as));
    }
    reading.add(std::move(announce));
  }
}

void read_send(const Fields& fields, const Reading& reading) {
  Bytes octets = fields.hex_text();
  const auto type = fields.number<std::uint8_t>("type");
  if (octets.size() + (type ? header_size : 0) > max_extended_message_size) {
    fields.error({}, "a message has at most 65,535 octets");
    return;
  }
  if (type) {
    octets = frame_message(MessageType{*type}, octets);
  } else if (octets.empty()) {
    fields.error({}, "<send> needs octets in hexadecimal, or a 'type'");
  }
  if (const auto session = reading.names.session(fields, "from", "to")) {
    reading.add(Send{*session, std::move(octets)});
  }
}

void read_send_pdu(const Fields& fields, const Reading& reading) {
  const std::vector<RpkiEdit> records = read_records(fields, reading.scenario.profile, true);
  const bool raw = fields.has("type") || fields.has("field") || !fields.element().text.empty();
  if (raw ? !records.empty() || !fields.has("type") : records.size() != 1) {
    fields.error({}, "<send-pdu> holds one record, or has a 'type' and the octets of its body");
  }

  const auto router = reading.names.router(fields, "to");
  if (router && !reading.names.topology()->routers[*router].under_test) {
    fields.error("to", "a PDU can be sent only to a router under test");
  }
  reading.add(SendPdu{router.value_or(0),
                      records.empty() ? std::nullopt : std::optional(records[0]),
                      PduType{fields.number<std::uint8_t>("type").value_or(0)},
                      fields.number<std::uint16_t>("field"), fields.hex_text(),
                      fields.number<std::uint8_t>("version"),
                      fields.number<std::uint32_t>("length"), fields.flag("alone")});
}

}  // namespace

void read_action(const Fields& fields, const Reading& reading) {
  const std::string& name = fields.element().name;
  if (name == "announce") {
    read_announce(fields, reading);
  } else if (name == "withdraw") {
    const std::vector<SessionId> sessions = read_audience(fields, reading.names);
    for (const Prefix& prefix : read_prefixes(fields)) {
      reading.add(Withdraw{sessions, prefix});
    }
  } else if (name == "send") {
    read_send(fields, reading);
  } else if (name == "session-down" || name == "session-up") {
    reading.add(
        SetSession{reading.names.link(fields, "between").value_or(0), name == "session-up"});
  } else if (name == "update-rpki") {
    reading.add(UpdateRpki{read_records(fields, reading.scenario.profile), fields.flag("reset")});
  } else if (name == "send-pdu") {
    read_send_pdu(fields, reading);
  }
}

}  // namespace pathproof
