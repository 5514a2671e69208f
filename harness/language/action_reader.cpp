#include "harness/language/attribute_reader.h"

namespace pathproof {
namespace {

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
    for (const char* name :
         {"otc", "communities", "large-communities", "med", "local-pref", "next-hop"}) {
      if (fields.has(name)) {
        fields.error(name, fmt::format("'{}' needs 'as-path' or 'secure-path'", name));
      }
    }
    if (element.child("attribute") != nullptr) {
      fields.error({}, "<attribute> needs 'as-path' or 'secure-path'");
    }
    return std::nullopt;
  }

  Forgery forgery{.path = fields.get("as-path", parse_as_path).value_or(AsPath{}),
                  .key = fields.get("key", name_from).value_or(""),
                  .only_if_negotiated = !fields.has("to"),
                  .edits = read_attribute_edits(fields)};
  if (const auto path = fields.get("secure-path", parse_secure_path)) {
    forgery.path = *path;
    for (const Element* fault : element.all("fault")) {
      forgery.faults.push_back(read_fault(fields.of(*fault), *path, prefix));
    }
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
    Announce announce{sessions, prefix, read_forgery(fields, prefix),
                      read_next_hop(fields, reading.names, sessions, prefix.family())};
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
  }
}

}  // namespace pathproof
