// What can be known of the sessions in someone else's recording.
#pragma once

#include "harness/formats/recorded_dialect.h"
#include "harness/judge/as_relations.h"

namespace pathproof {

// What a recording may not show, and the user can say.
struct Circumstances {
  Profile profile;
  std::optional<Asn> sender_as;  // For sessions whose OPENs are not in the recording.
  std::optional<Asn> receiver_as;
  DialectOptions dialect;
  bool confederation = false;  // Sessions between different ASes are inside one.

  // What the sender is to the receiver. An AS left out matches any; the last match counts.
  struct Tie {
    std::optional<Asn> sender;
    std::optional<Asn> receiver;
    Relation relation{};
  };
  std::vector<Tie> ties;
  std::shared_ptr<const AsRelations> relations;  // For sessions with no tie and no roles.
};

// One direction of a session, as far as it is known at some point in the recording.
struct Knowledge {
  std::optional<Asn> sender;
  std::optional<Asn> receiver;
  std::string sender_address;
  std::optional<Relation> relation;
  std::shared_ptr<const AsRelations> relations;
  Adjacency adjacency;  // As the receiver has it. What is unknown is set so as to blame nobody.
  RecordedDialect dialect;
  std::size_t max_size = max_extended_message_size;
  bool may_have_other_types = true;  // Of message, than the five that every session may have.
};

class RecordedSessions {
 public:
  explicit RecordedSessions(Circumstances given) : given_(std::move(given)) {}

  // What is known at each message of the recording's next part.
  std::vector<std::shared_ptr<const Knowledge>> follow(const Recording& part);

 private:
  struct Side {
    std::optional<Open> open;
    Envelope envelope;  // That `known` is for.
    std::shared_ptr<const Knowledge> known;
  };

  struct State {
    std::array<Side, 2> sides;
    bool followed = false;
    bool renegotiated = false;
  };

  [[nodiscard]] Knowledge knowledge_at(const RecordedMessage& message, const State& state) const;

  Circumstances given_;
  std::map<std::weak_ptr<const RecordedSession>, State, std::owner_less<>> states_;
  std::size_t next_sweep_ = 0;
};

}  // namespace pathproof
