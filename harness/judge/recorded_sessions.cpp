#include "harness/judge/recorded_sessions.h"

#include <ranges>

#include "speakers/rules/aspa.h"
#include "speakers/rules/negotiation.h"

namespace pathproof {
namespace {

// draft-ietf-idr-dynamic-cap
constexpr MessageType capability_message{6};

std::optional<Relation> relation_by_roles(const SeenOpens& opens) {
  constexpr std::array as_sender{Relation::provider, Relation::route_server, Relation::rs_client,
                                 Relation::customer, Relation::peer};
  constexpr std::array as_receiver{Relation::customer, Relation::rs_client, Relation::route_server,
                                   Relation::provider, Relation::peer};
  for (const auto& [open, relations] :
       {std::pair(opens.receiver, &as_receiver), std::pair(opens.sender, &as_sender)}) {
    const std::vector<Role> roles = open != nullptr ? open->roles() : std::vector<Role>();
    if (!roles.empty() && roles[0] <= Role::peer) {
      return relations->at(code(roles[0]));
    }
  }
  return std::nullopt;
}

// Dynamic capabilities (66 and 67) and the old route refresh (128) each bring a type of message,
// and so might any capability that is unknown here.
bool may_have_other_types(const SeenOpens& opens) {
  constexpr std::array<std::uint8_t, 15> without_messages{1,  2,  3,  5,  6,  7,  8, 9,
                                                          64, 65, 69, 70, 71, 73, 75};
  const Open* seen = opens.receiver != nullptr ? opens.receiver : opens.sender;
  return seen == nullptr || std::ranges::any_of(seen->capabilities, [&](const Capability& each) {
           return std::ranges::count(without_messages, each.code) == 0 &&
                  opens.may_share(each.code);
         });
}

// RFC 8205 §2.2. One OPEN is enough to rule a family out.
Families may_be_signed(const SeenOpens& opens, const Profile& profile) {
  if (opens.sender != nullptr && opens.receiver != nullptr) {
    return negotiate(*opens.receiver, *opens.sender, profile).bgpsec_receive;
  }
  if (opens.sender != nullptr) {
    return opens.sender->bgpsec(Direction::send, profile);
  }
  return opens.receiver != nullptr ? opens.receiver->bgpsec(Direction::receive, profile)
                                   : both_families;
}

Peering peering_of(const Knowledge& known, const Circumstances& given) {
  Peering peering{.profile = given.profile,
                  .global_as = known.receiver.value_or(as_zero),
                  .remote_as = known.sender.value_or(as_zero)};
  peering.neighbour = known.relation.value_or(Relation::route_server);
  peering.aspa_direction = direction_from(peering.neighbour);
  peering.transparent = peering.accept_pcount_zero = peering.neighbour == Relation::route_server;
  if (given.confederation) {
    peering.kind = SessionKind::confederation;
  }
  if (known.sender && known.sender == known.receiver) {
    peering.kind = SessionKind::internal;
  }
  if (!peering.external()) {
    peering.confederation = as_zero;  // An iBGP session may be in one too.
  }
  return peering;
}

bool has_type(const RecordedMessage& message, MessageType type) {
  return message.unframed.empty() && type_of(message.data) == type;
}

std::optional<Open> readable_open(const RecordedMessage& message) {
  try {
    return decode_open(message.data);
  } catch (const WireError&) {
    return std::nullopt;  // Reported when the message is inspected.
  }
}

}  // namespace

Knowledge RecordedSessions::knowledge_at(const RecordedMessage& message, const State& state) const {
  // In MRT, one pair of addresses may serve several peers in turn.
  const auto& peers_open = state.sides[0].open;
  const auto& recorded_peer = message.envelope.ases[0];
  const bool opens_apply = !peers_open || !recorded_peer || *recorded_peer == peers_open->as() ||
                           *recorded_peer == peers_open->my_as;
  const auto open_of = [&](std::size_t end) {
    const std::optional<Open>& open = state.sides.at(end).open;
    return open && opens_apply ? &*open : nullptr;
  };
  const auto as_of = [&](std::size_t end, std::optional<Asn> stated) {
    const auto recorded =
        open_of(end) != nullptr ? open_of(end)->as() : message.envelope.ases.at(end);
    // A router may make up an OPEN for BMP with AS 0, where it has no peer.
    const bool made_up = recorded == as_zero && message.envelope.view != SeenIn::wire;
    return recorded && recorded != as_trans && !made_up ? recorded : stated;
  };

  const SeenOpens opens{open_of(message.from), open_of(1U - message.from)};
  Knowledge known{as_of(message.from, given_.sender_as),
                  as_of(1U - message.from, given_.receiver_as),
                  to_string(message.session->ends.at(message.from).address),
                  relation_by_roles(opens), given_.relations};
  for (const Circumstances::Tie& tie : given_.ties) {
    if ((!tie.sender || tie.sender == known.sender) &&
        (!tie.receiver || tie.receiver == known.receiver)) {
      known.relation = tie.relation;
    }
  }

  const SeenOpens binding = state.renegotiated ? SeenOpens() : opens;
  known.adjacency = {peering_of(known, given_),
                     {.local_as = known.receiver.value_or(as_zero),
                      .peer_as = known.sender.value_or(as_zero),
                      .families = both_families,
                      .bgpsec_receive = may_be_signed(binding, given_.profile)}};
  known.dialect = recorded_dialect(opens, message.envelope, given_.dialect, state.renegotiated);
  known.dialect.likeliest.profile = given_.profile;
  if (binding.receiver != nullptr && !binding.receiver->has(capability::extended_message)) {
    known.max_size = max_message_size;  // RFC 8654 §4
  }
  known.may_have_other_types = may_have_other_types(opens);
  return known;
}

std::vector<std::shared_ptr<const Knowledge>> RecordedSessions::follow(const Recording& part) {
  if (states_.size() > next_sweep_) {
    std::erase_if(states_, [](const auto& entry) { return entry.first.expired(); });
    next_sweep_ = 2 * states_.size();
  }

  // In a capture, a session's OPENs may stand after its first UPDATE, so the first of each is known
  // from the start.
  for (const RecordedMessage& message : std::views::reverse(part.messages)) {
    if (message.session->captured && has_type(message, MessageType::open)) {
      if (State& state = states_[message.session]; !state.followed) {
        state.sides.at(message.from).open = readable_open(message);
      }
    }
  }

  std::vector<std::shared_ptr<const Knowledge>> all;
  all.reserve(part.messages.size());
  for (const RecordedMessage& message : part.messages) {
    const auto followed = states_.find(message.session);  // Faster, as it makes no weak_ptr.
    State& state = followed != states_.end() ? followed->second : states_[message.session];
    Side& side = state.sides.at(message.from);
    state.followed = true;
    const bool is_open = has_type(message, MessageType::open);
    if (is_open) {
      side.open = readable_open(message);
    }
    if (is_open || has_type(message, capability_message)) {
      state.renegotiated = !is_open;
      state.sides[0].known = state.sides[1].known = nullptr;
    }

    if (!side.known || side.envelope != message.envelope) {
      side.known = std::make_shared<const Knowledge>(knowledge_at(message, state));
      side.envelope = message.envelope;
    }
    all.push_back(side.known);
  }
  return all;
}

}  // namespace pathproof
