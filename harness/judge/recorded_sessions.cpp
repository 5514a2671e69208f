#include "harness/judge/recorded_sessions.h"

#include <ranges>

#include "speakers/rules/aspa.h"
#include "speakers/rules/negotiation.h"

namespace pathproof {
namespace {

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

bool is_open(const RecordedMessage& message) {
  return message.unframed.empty() && type_of(message.data) == MessageType::open;
}

void note_open(const RecordedMessage& message, std::optional<Open>& open) {
  try {
    open = decode_open(message.data);
  } catch (const WireError&) {
    open.reset();  // Reported when the message is inspected.
  }
}

}  // namespace

// Where segments came out of order, a session's OPENs may stand after its first UPDATE, so the
// first of each is known from the start.
std::vector<std::shared_ptr<const Knowledge>> RecordedSessions::follow(const Recording& part) {
  const std::size_t first_new = opens_.size();
  opens_.resize(std::max(first_new, part.sessions.size()));
  known_.resize(opens_.size());
  for (const RecordedMessage& message : std::views::reverse(part.messages)) {
    if (message.session >= first_new && is_open(message)) {
      note_open(message, opens_[message.session].at(message.from));
    }
  }

  std::vector<std::shared_ptr<const Knowledge>> all;
  all.reserve(part.messages.size());
  for (const RecordedMessage& message : part.messages) {
    if (is_open(message)) {
      note_open(message, opens_[message.session].at(message.from));
      known_[message.session] = {};
    }
    std::shared_ptr<const Knowledge>& known = known_[message.session].at(message.from);
    if (!known) {
      known = std::make_shared<const Knowledge>(knowledge_of(
          part.sessions[message.session], opens_[message.session], message.from, given_));
    }
    all.push_back(known);
  }
  return all;
}

}  // namespace pathproof
