#include "harness/judge/transcript.h"

#include "harness/judge/storyline.h"
#include "speakers/wire/refresh.h"

namespace pathproof {
namespace {

constexpr std::size_t max_messages = 120;
constexpr std::size_t max_pointed_at = 100;
constexpr std::size_t max_listed = 24;

template <class Item>
std::string some_of(const std::vector<Item>& items, std::size_t count) {
  const std::string shown = joined(std::span(items).first(std::min(count, items.size())), ", ");
  return items.size() > count ? fmt::format("{} and {} more", shown, items.size() - count) : shown;
}

std::string hex_excerpt(ByteView data) {
  return to_hex(data.first(std::min(data.size(), max_listed))) +
         (data.size() > max_listed ? "…" : "");
}

// A tag in words, such as "aspa invalid"; any other community as its numbers.
std::string community_text(Community community) {
  for (const VerdictKind kind : all_verdict_kinds) {
    for (const Grade grade : all_grades) {
      if (const std::size_t session = community.low / 10U;
          community == tag::verdict(kind, session, grade)) {
        return fmt::format("{} ({} {} on link {})", community, kind,
                           verdict_words(kind)[code(grade)], session);
      }
    }
  }
  return community == tag::ineligible ? fmt::format("{} (no eligible route)", community)
                                      : to_string(community);
}

void describe_attributes(const PathAttributes& attributes, std::vector<std::string>& fields) {
  if (attributes.as_path) {
    fields.push_back(fmt::format("AS_PATH {}", *attributes.as_path));
  }
  if (const auto& path = attributes.bgpsec_path) {
    fields.push_back(fmt::format("Secure_Path {}", path->segments));
    for (const SignatureBlock& block : path->blocks) {
      fields.push_back(fmt::format("Signature_Block, algorithm {}, {} signatures", block.algorithm,
                                   block.signatures.size()));
      for (std::size_t i = 0; i < std::min(block.signatures.size(), max_listed); ++i) {
        fields.push_back(fmt::format("  SKI {}, {} octets", to_hex(block.signatures[i].ski),
                                     block.signatures[i].signature.size()));
      }
    }
  }

  if (attributes.otc) {
    fields.push_back(fmt::format("OTC {}", *attributes.otc));
  }
  if (attributes.local_pref) {
    fields.push_back(fmt::format("LOCAL_PREF {}", *attributes.local_pref));
  }
  if (attributes.med) {
    fields.push_back(fmt::format("MULTI_EXIT_DISC {}", *attributes.med));
  }
  for (std::size_t i = 0; i < std::min(attributes.communities.size(), max_listed); ++i) {
    fields.push_back("community " + community_text(attributes.communities[i]));
  }
  if (!attributes.large_communities.empty()) {
    fields.push_back("large communities " + some_of(attributes.large_communities, max_listed));
  }
  for (const Attribute& other : attributes.opaque) {
    fields.push_back(fmt::format("attribute {}: {}", other.type, hex_excerpt(other.value)));
  }
}

// False if it is only a marker, or an End-of-RIB.
bool describe_update(const Update& update, const MarkerRanges& markers, TranscriptMessage& out) {
  constexpr std::size_t in_summary = 1;
  if (!update.announced.empty()) {
    const auto& path = update.attributes.bgpsec_path;
    out.summary = fmt::format(
        "{} {} {}", some_of(update.announced, in_summary), path ? "signed" : "path",
        abridged(path ? to_string(path->segments) : to_string(update.attributes.path()), 60));
    out.fields.push_back("announces " + some_of(update.announced, max_listed));
  } else if (update.end_of_rib) {
    out.summary = fmt::format("End-of-RIB for {}", *update.end_of_rib);
  } else {
    out.summary = "withdraw " + some_of(update.withdrawn, in_summary);
  }
  if (!update.withdrawn.empty()) {
    out.fields.push_back("withdraws " + some_of(update.withdrawn, max_listed));
  }

  describe_attributes(update.attributes, out.fields);
  if (update.malformed) {
    out.summary += " (malformed)";
    out.fields.push_back("malformed: " + update.malformed->cause);
  }
  for (const AttributeError& error : update.discarded) {
    out.fields.push_back("to be discarded: " + error.cause);
  }
  return !(update.announced.empty() && update.withdrawn.empty()) &&
         !carries_only_markers(update, markers);
}

bool describe_bgp(const ObservedMessage& observed, ByteView data, const Profile& profile,
                  const MarkerRanges& markers, TranscriptMessage& out) {
  if (!observed.flaw.empty()) {
    out.summary = "unreadable: " + observed.flaw;
    out.fields = {fmt::format("{} octets: {}", data.size(), hex_excerpt(data))};
    return true;
  }
  if (observed.update != nullptr) {
    return describe_update(*observed.update, markers, out);
  }

  out.summary = to_string(type_of(data));
  if (type_of(data) == MessageType::open) {
    const Open open = decode_open(data);
    out.summary = fmt::format("OPEN, AS {}", open.as());
    out.fields = {
        fmt::format("identifier {}, hold time {}", ipv4_address(open.identifier), open.hold_time),
        "offers " + joined(capability_words(open, profile), ", ")};
  } else if (type_of(data) == MessageType::notification) {
    out.summary = to_string(decode_notification(data));
  } else if (type_of(data) == MessageType::route_refresh) {
    const auto family = decode_route_refresh(data);
    out.summary += " for " + (family ? to_string(*family) : "another family");
  }
  return type_of(data) != MessageType::keepalive;
}

// False for the queries and framing that surround the records.
bool describe_rtr(ByteView data, const Profile& profile, TranscriptMessage& out) {
  try {
    const Pdu pdu = decode_pdu(data);
    out.fields = {
        fmt::format("RTR version {}, {} octets: {}", pdu.version, data.size(), hex_excerpt(data))};
    out.summary = to_string(pdu.type);
    if (pdu.type == PduType::error_report) {
      out.summary += fmt::format(" {}", pdu.field);
    } else if (pdu.carries_record()) {
      out.summary = abridged(to_string(read_record(pdu, profile)));
    }
    constexpr std::array routine{PduType::serial_notify, PduType::serial_query,
                                 PduType::cache_response, PduType::end_of_data};
    return std::ranges::count(routine, pdu.type) == 0 || !pdu.well_sized();
  } catch (const WireError& error) {
    out.summary = fmt::format("bad PDU: {}", error.what());
    return true;
  }
}

bool names_target(const std::string& name, const Testbed& testbed) {
  const auto& routers = testbed.topology.routers;
  const auto found = std::ranges::find(routers, name, &RouterSpec::name);
  return found != routers.end() && testbed.is_target[found - routers.begin()];
}

std::set<std::size_t> frames_pointed_at(const Result& result) {
  std::set<std::size_t> frames;
  for (const Finding& finding : result.findings) {
    frames.insert(finding.pointer.frame);
  }
  for (const CheckResult& check : result.checks) {
    if (check.outcome != Outcome::pass && frames.size() < max_pointed_at) {
      frames.insert(check.pointer.frame);
    }
  }
  return frames;
}

}  // namespace

DescribedEvent describe_event(WireState& replay, std::size_t index, const Testbed& testbed,
                              const Profile& profile) {
  const Event& event = replay.trace().events()[index];
  const Connection& connection = replay.trace().connection_of(event);
  TranscriptMessage message{event.frame,
                            connection.names.at(event.from),
                            connection.names.at(1U - event.from),
                            "closes the connection",
                            {}};

  bool of_interest = event.kind == EventKind::closed;
  replay.take(index, testbed.topology, [&](const ObservedMessage& observed) {
    of_interest = describe_bgp(observed, event.data, profile, testbed.markers, message);
  });
  if (!connection.link) {
    of_interest =
        names_target(connection.names[0], testbed) &&
        (of_interest || (!event.data.empty() && describe_rtr(event.data, profile, message)));
  }
  return {std::move(message), of_interest};
}

Transcript make_transcript(const Trace& trace, const Testbed& testbed, const Scenario& scenario,
                           const Result& result) {
  const Profile& profile = scenario.profile;
  Transcript transcript;
  add_storyline(scenario, testbed, transcript);
  const std::set<std::size_t> wanted = frames_pointed_at(result);

  WireState replay(trace, testbed.topology.links.size(), profile, testbed.markers);
  std::size_t records = 0;
  for (std::size_t index = 0; index < trace.events().size(); ++index) {
    const Event& event = trace.events()[index];
    auto [message, of_interest] = describe_event(replay, index, testbed, profile);
    const bool is_record = of_interest && !trace.connection_of(event).link;
    const bool has_room =
        transcript.messages.size() < max_messages && (!is_record || ++records <= max_messages / 3);

    if (wanted.contains(event.frame) || (of_interest && has_room)) {
      transcript.messages.push_back(std::move(message));
    } else if (of_interest) {
      ++transcript.messages_left_out;
    }
  }
  return transcript;
}

}  // namespace pathproof
