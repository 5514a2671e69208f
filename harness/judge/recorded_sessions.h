// What can be known of the sessions in someone else's recording.
#pragma once

#include "harness/formats/recording.h"
#include "speakers/rules/peering.h"

namespace pathproof {

// What a recording may not show, and the user can say.
struct Circumstances {
  Profile profile;
  std::optional<Asn> sender_as;  // For sessions whose OPENs are not in the recording.
  std::optional<Asn> receiver_as;
  bool two_octet = false;
  bool confederation = false;  // Sessions between different ASes are inside one.

  // What the sender is to the receiver. An AS left out matches any; the last match counts.
  struct Tie {
    std::optional<Asn> sender;
    std::optional<Asn> receiver;
    Relation relation{};
  };
  std::vector<Tie> ties;
};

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

class RecordedSessions {
 public:
  explicit RecordedSessions(Circumstances given) : given_(std::move(given)) {}

  // What is known at each message of the recording's next part.
  std::vector<std::shared_ptr<const Knowledge>> follow(const Recording& part);

 private:
  Circumstances given_;
  std::vector<Opens> opens_;
  std::vector<std::array<std::shared_ptr<const Knowledge>, 2>> known_;
};

}  // namespace pathproof
