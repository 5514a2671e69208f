#include "harness/judge/inspection.h"

#include <deque>
#include <ranges>

#include "harness/judge/explain.h"
#include "speakers/net/parallel.h"
#include "speakers/rules/negotiation.h"
#include "speakers/rules/path_checks.h"

namespace pathproof {
namespace {

// One direction of a session, as far as it is known at some point in the recording.
struct Knowledge {
  std::optional<Asn> sender;
  std::optional<Asn> receiver;
  std::optional<Relation> relation;
  Adjacency adjacency;  // As the receiver has it. What is unknown is set so as to blame nobody.
  std::size_t max_size = max_extended_message_size;
  bool add_path = false;
};

using Opens = std::array<std::optional<Open>, 2>;

std::optional<Relation> relation_by_roles(const std::optional<Open>& sender,
                                          const std::optional<Open>& receiver) {
  constexpr std::array as_sender{Relation::provider, Relation::route_server, Relation::rs_client,
                                 Relation::customer, Relation::peer};
  constexpr std::array as_receiver{Relation::customer, Relation::rs_client, Relation::route_server,
                                   Relation::provider, Relation::peer};
  for (const auto& [open, relations] :
       {std::pair(&receiver, &as_receiver), std::pair(&sender, &as_sender)}) {
    const std::vector<Role> roles = *open ? (*open)->roles() : std::vector<Role>();
    if (!roles.empty() && roles[0] <= Role::peer) {
      return relations->at(code(roles[0]));
    }
  }
  return std::nullopt;
}

// RFC 7911 §4: each entry is AFI, SAFI, and bits for receive (1) and send (2).
bool offers_add_path(const Open& open, unsigned bit) {
  return std::ranges::any_of(open.capabilities, [&](const Capability& each) {
    return each.code == capability::add_path && each.value.size() >= 4 &&
           (each.value[3] & bit) != 0;
  });
}

Knowledge knowledge_of(const RecordedSession& session, const Opens& opens, std::uint8_t from,
                       const Circumstances& given) {
  const std::optional<Open>& sent = opens.at(from);
  const std::optional<Open>& answered = opens.at(1U - from);
  const auto as_of = [&](std::size_t end, std::optional<Asn> stated) {
    const std::optional<Asn> recorded = opens.at(end) ? opens.at(end)->as() : session.ases.at(end);
    return recorded && recorded != as_trans ? recorded : stated;
  };
  Knowledge known{as_of(from, given.sender_as),
                  as_of(1U - from, given.receiver_as),
                  relation_by_roles(sent, answered),
                  {}};
  for (const Circumstances::Tie& tie : given.ties) {
    if ((!tie.sender || tie.sender == known.sender) &&
        (!tie.receiver || tie.receiver == known.receiver)) {
      known.relation = tie.relation;
    }
  }

  Negotiated& agreed = known.adjacency.negotiated;
  agreed = {
      .four_octet = !given.two_octet, .families = both_families, .bgpsec_receive = both_families};
  if (sent && answered) {
    agreed = negotiate(*answered, *sent, given.profile);
    known.max_size = negotiate(*sent, *answered, given.profile).max_send_size;
    known.add_path = offers_add_path(*sent, 2) && offers_add_path(*answered, 1);
  }
  agreed.peer_as = known.sender.value_or(as_zero);
  agreed.local_as = known.receiver.value_or(as_zero);

  Peering& peering = known.adjacency.peering;
  peering = {.profile = given.profile, .global_as = agreed.local_as, .remote_as = agreed.peer_as};
  peering.neighbour = known.relation.value_or(Relation::route_server);
  peering.aspa_direction = direction_from(peering.neighbour);
  peering.transparent = peering.accept_pcount_zero = peering.neighbour == Relation::route_server;
  if (given.confederation) {
    peering.confederation = as_zero;
    peering.kind = SessionKind::confederation;
  }
  if (known.sender && known.sender == known.receiver) {
    peering.kind = SessionKind::internal;
  }
  return known;
}

class Inspector {
 public:
  Inspector(const RecordedMessage& message, const Knowledge& known, const RpkiTables& rpki)
      : message_(message), known_(known), from_(known.adjacency), rpki_(rpki) {}

  // All but the signatures: the routes that need theirs verified are added to `pending`.
  void begin(std::vector<SignedRoute>& pending) {
    out_ = {message_.frame, known_.sender, known_.receiver, {}, {}, {}};
    try {
      if (!message_.unframed.empty()) {
        throw WireError(message_.unframed);
      }
      framed_size(message_.data, known_.max_size);
      if (type_of(message_.data) == MessageType::open) {
        out_.breaches = audit_open(decode_open(message_.data), from_.peering.profile);
      } else if (type_of(message_.data) == MessageType::update) {
        update_ = read_update();
        inspect_update(update_, pending);
      }
    } catch (const WireError& error) {
      out_.breaches.push_back(unreadable(error.what()));
    }
  }

  // Takes the verdicts of this message's pending routes off the front of `verdicts`.
  InspectedMessage finish(std::span<const BgpsecVerdict>& verdicts) {
    for (InspectedRoute& route : out_.routes) {
      if (!route.bgpsec.verdict.empty()) {
        continue;
      }
      route.bgpsec = {to_string(verdicts.front()),
                      verdicts.front() == BgpsecVerdict::valid
                          ? "every signature verifies"
                          : explain_bgpsec(signed_route(route.prefix), rpki_,
                                           {{}, update_.with_trailing_bits})};
      verdicts = verdicts.subspan(1);
    }
    return std::move(out_);
  }

  [[nodiscard]] Update read_update() const {
    const bool surely_external = known_.sender && known_.receiver && from_.peering.external();
    return decode_update(
        message_.data,
        {from_.peering.profile, message_.four_octet.value_or(from_.negotiated.four_octet),
         surely_external && !message_.from_table, known_.add_path || message_.add_path});
  }

 private:
  [[nodiscard]] SignedRoute signed_route(const Prefix& prefix) const {
    return {update_.attributes.bgpsec_path.value(), prefix, from_.negotiated.local_as,
            from_.peering.profile};
  }

  void inspect_update(const Update& update, std::vector<SignedRoute>& pending) {
    // With either AS unknown the session might be iBGP, and the newest AS anyone's.
    if (!known_.sender || !known_.receiver) {
      const auto& path = update.attributes.bgpsec_path;
      const bool unknown_kind =
          !path && !update.attributes.path().first() && update.attributes.local_pref;
      from_.peering.kind = unknown_kind ? SessionKind::internal : from_.peering.kind;
      if (!known_.sender && path && !path->segments.empty()) {
        from_.negotiated.peer_as = path->segments[0].as;
      }
    }
    if (!message_.from_table) {
      out_.breaches = audit_update(update, from_);
    }

    const AsPath path = update.attributes.path();
    const auto& signed_path = update.attributes.bgpsec_path;
    for (const Prefix& prefix : update.announced) {
      out_.routes.push_back({prefix, to_string(path),
                             signed_path ? to_string(signed_path->segments) : "",
                             assess_form(update), assess_aspa(update, path, prefix),
                             assess_origin(update, path, prefix)});
      if (out_.routes.back().bgpsec.verdict.empty()) {
        pending.push_back(signed_route(prefix));
      }
    }
  }

  // The BGPsec verdict, unless it depends on the signatures.
  [[nodiscard]] Assessment assess_form(const Update& update) const {
    const auto& path = update.attributes.bgpsec_path;
    if (update.malformed &&
        (path || update.malformed->type == from_.peering.profile.bgpsec_attribute)) {
      return {"malformed", update.malformed->cause};
    }
    if (!path) {
      return {"unsigned", "there is no BGPsec_PATH"};
    }
    if (const std::vector<PathError> errors = check_path(update, from_); !errors.empty()) {
      return {"malformed", to_string(errors[0])};
    }
    return {};
  }

  [[nodiscard]] Assessment assess_aspa(const Update& update, const AsPath& path,
                                       const Prefix& prefix) const {
    if (update.malformed) {
      return {{}, "the UPDATE is malformed"};
    }
    if (!from_.peering.external()) {
      return {{}, "the session is not eBGP"};
    }
    if (!known_.relation) {
      return {{}, "the relation is unknown; give --relation"};
    }

    AspaIngress ingress = aspa_ingress(from_);
    ingress.neighbour = known_.sender ? ingress.neighbour : std::nullopt;
    const AspaTable& table = rpki_.aspas(prefix.family());
    const AspaResult result = verify_aspa(path, ingress, table);
    return {to_string(result.verdict), explain_aspa(result, ingress.direction, table)};
  }

  [[nodiscard]] Assessment assess_origin(const Update& update, const AsPath& path,
                                         const Prefix& prefix) const {
    const std::optional<Asn> origin = origin_of(path, from_.negotiated.local_as);
    if (update.malformed) {
      return {{}, "the UPDATE is malformed"};
    }
    if (origin == as_zero) {
      return {{}, "the origin is the receiver, whose AS is unknown; give --receiver-as"};
    }
    return {to_string(rpki_.roas.validate(prefix, origin)),
            explain_origin(prefix, origin, rpki_.roas)};
  }

  const RecordedMessage& message_;
  const Knowledge& known_;
  Adjacency from_;
  const RpkiTables& rpki_;
  Update update_;
  InspectedMessage out_;
};

bool is_signed(const RecordedMessage& message, const Knowledge& known, const RpkiTables& rpki) {
  try {
    return message.unframed.empty() && type_of(message.data) == MessageType::update &&
           Inspector(message, known, rpki).read_update().attributes.bgpsec_path;
  } catch (const WireError&) {
    return false;
  }
}

void note_open(const RecordedMessage& message, std::optional<Open>& open) {
  try {
    open = decode_open(message.data);
  } catch (const WireError&) {
    open.reset();  // Reported when the message is inspected.
  }
}

// What is known at each message. Where segments came out of order, a session's OPENs may stand
// after its first UPDATE, so the first of each is known from the start.
std::vector<std::shared_ptr<const Knowledge>> follow_sessions(const Recording& recording,
                                                              const RpkiTables& rpki,
                                                              const Circumstances& given) {
  const auto is_open = [](const RecordedMessage& message) {
    return message.unframed.empty() && type_of(message.data) == MessageType::open;
  };
  std::vector<Opens> opens(recording.sessions.size());
  for (const RecordedMessage& message : std::views::reverse(recording.messages)) {
    if (is_open(message)) {
      note_open(message, opens[message.session].at(message.from));
    }
  }

  std::vector<std::array<std::shared_ptr<const Knowledge>, 2>> current(opens.size());
  std::vector<std::shared_ptr<const Knowledge>> all;
  all.reserve(recording.messages.size());
  for (const RecordedMessage& message : recording.messages) {
    if (is_open(message)) {
      note_open(message, opens[message.session].at(message.from));
      current[message.session] = {};
    }
    std::shared_ptr<const Knowledge>& known = current[message.session].at(message.from);
    if (!known) {
      known = std::make_shared<const Knowledge>(knowledge_of(
          recording.sessions[message.session], opens[message.session], message.from, given));
    }
    if (!known->receiver && is_signed(message, *known, rpki)) {
      throw InputError(fmt::format(
          "error: frame {} has a signed route to {}, whose OPEN is not in the recording; give its "
          "AS with --receiver-as",
          message.frame, recording.sessions[message.session].ends.at(1U - message.from).address));
    }
    all.push_back(known);
  }
  return all;
}

}  // namespace

bool InspectedMessage::faulty() const {
  return !breaches.empty() || std::ranges::any_of(routes, [](const InspectedRoute& route) {
    return route.bgpsec.verdict == "not-valid" || route.bgpsec.verdict == "malformed" ||
           route.aspa.verdict == "invalid" || route.origin.verdict == "invalid";
  });
}

void inspect(const Recording& recording, const RpkiTables& rpki, const Circumstances& circumstances,
             std::size_t threads,
             const std::function<void(std::span<const InspectedMessage>)>& take) {
  constexpr std::size_t block_size = 8192;
  constexpr std::size_t batch_size = 8;
  const auto known = follow_sessions(recording, rpki, circumstances);

  const auto inspect_batch = [&](std::size_t first, std::span<InspectedMessage> out) {
    std::deque<Inspector> inspectors;
    std::vector<SignedRoute> pending;
    for (std::size_t i = first; i < first + out.size(); ++i) {
      inspectors.emplace_back(recording.messages[i], *known[i], rpki).begin(pending);
    }

    const std::vector<BgpsecVerdict> verdicts = validate_each(pending, rpki);
    std::span rest(verdicts);
    for (std::size_t i = 0; i < out.size(); ++i) {
      const RecordedMessage& message = recording.messages[first + i];
      out[i] = inspectors[i].finish(rest);
      out[i].sender = to_string(recording.sessions[message.session].ends.at(message.from).address);
    }
  };

  for (std::size_t first = 0; first < known.size(); first += block_size) {
    std::vector<InspectedMessage> block(std::min(block_size, known.size() - first));
    parallel_for((block.size() + batch_size - 1) / batch_size, threads, [&](std::size_t batch) {
      const std::size_t start = batch * batch_size;
      inspect_batch(first + start,
                    std::span(block).subspan(start, std::min(batch_size, block.size() - start)));
    });
    take(block);
  }
}

}  // namespace pathproof
