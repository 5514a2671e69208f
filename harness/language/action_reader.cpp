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
  for (const Prefix& prefix : read_destinations(fields, reading.names, sessions)) {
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

void read_session_down(const Fields& fields, const Reading& reading) {
  const auto link = reading.names.link(fields, "between");
  const Ending how = fields.keyword<Ending>("how").value_or(Ending::cease);
  if (link && how == Ending::silence &&
      std::ranges::any_of(reading.names.topology()->links[*link],
                          [](const LinkEnd& end) { return end.peering.hold_time == 0; })) {
    fields.error("how", "with a hold time of 0, silence never ends a session");
  }
  reading.add(SetSession{link.value_or(0), false, how});
}

void read_refresh_request(const Fields& fields, const Reading& reading) {
  const auto session = reading.names.session(fields, "from", "to");
  if (session && !reading.names.topology()->end(session->twin()).peering.route_refresh) {
    fields.error("to", "this router's end needs route-refresh=\"true\"; to ask anyway, use <send>");
  }
  reading.add(RequestRefresh{session.value_or(SessionId()),
                             fields.keyword<Family>("family").value_or(Family::ipv4)});
}

// Seconds, to three decimal places.
std::chrono::milliseconds waiting_time_from(std::string_view text) {
  constexpr std::size_t places = 3;
  constexpr std::chrono::milliseconds longest = std::chrono::hours(24);
  const std::size_t point = std::min(text.find('.'), text.size());
  const std::string_view fraction = text.substr(std::min(point + 1, text.size()));
  const auto count = parse_number(fmt::format("{}{:0<{}}", text.substr(0, point), fraction, places),
                                  longest.count());
  if (!count || *count == 0 || fraction.size() > places) {
    throw std::invalid_argument(
        fmt::format("'{}' is not a number of seconds from 0.001 to 86400", text));
  }
  return std::chrono::milliseconds(*count);
}

}  // namespace

std::vector<Prefix> read_destinations(const Fields& fields, const TopologyReader& names,
                                      const std::vector<SessionId>& sessions) {
  std::vector<Prefix> prefixes = read_prefixes(fields);
  if (!fields.flag("multicast")) {
    return prefixes;
  }

  const auto& links = names.topology()->links;
  if (std::ranges::any_of(sessions, [&](SessionId id) {
        return id.link < links.size() && !links[id.link][0].peering.multicast;
      })) {
    fields.error("multicast", "the link needs multicast=\"true\" too");
  } else if (fields.has("secure-path")) {
    fields.error("multicast", "Pathproof signs unicast routes only");
  }
  for (Prefix& prefix : prefixes) {
    prefix.multicast = true;
  }
  return prefixes;
}

void read_action(const Fields& fields, const Reading& reading) {
  const std::string& name = fields.element().name;
  if (name == "announce") {
    read_announce(fields, reading);
  } else if (name == "withdraw") {
    const std::vector<SessionId> sessions = read_audience(fields, reading.names);
    for (const Prefix& prefix : read_destinations(fields, reading.names, sessions)) {
      reading.add(Withdraw{sessions, prefix});
    }
  } else if (name == "send") {
    read_send(fields, reading);
  } else if (name == "session-down") {
    read_session_down(fields, reading);
  } else if (name == "session-up") {
    reading.add(SetSession{reading.names.link(fields, "between").value_or(0), true});
  } else if (name == "request-refresh") {
    read_refresh_request(fields, reading);
  } else if (name == "wait") {
    reading.add(Wait{fields.get("seconds", waiting_time_from).value_or(Wait().time)});
  }
}

}  // namespace pathproof
