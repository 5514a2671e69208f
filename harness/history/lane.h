// One independent history in a batch. Private to this folder.
#pragma once

#include "harness/history/dice.h"

namespace pathproof::explore {

// It draws from small pools of its own, so that its events collide. It also leaves out some kinds
// of event altogether: a long chain of a few kinds is what reaches a deep state.
class Lane {
 public:
  using Changed = std::vector<decltype(Event::what)>;

  // A lane that is `alone` may also touch what all lanes would share.
  Lane(std::uint32_t number, bool alone, const Setup& setup, Families families, Dice& dice,
       AsNumbers& numbers);

  // These may propose what cannot happen now.
  Changed route_change(const Inputs& inputs);
  Changed record_change(const Inputs& inputs, std::optional<VerdictKind> only = {});
  // An ASPA of any AS, with providers among this lane's.
  RpkiEdit aspa_of(Asn customer);

  bool large_communities = true;

 private:
  void draw_prefixes(Family family, bool alone);
  SecurePath draw_tail();
  Offer draw_offer(std::size_t from);
  void vary(Offer& offer, std::size_t from);
  Changed roa_change(const Inputs& inputs);
  Changed aspa_change(const Inputs& inputs);
  Changed key_change(const Inputs& inputs);

  std::uint32_t number_;
  const Setup& setup_;
  Dice& dice_;

  std::vector<std::size_t> senders_;
  std::vector<Asn> ases_;
  Asn member_;                  // Another Member-AS, which is no neighbour.
  std::vector<Asn> customers_;  // Whose ASPAs and keys it changes.
  std::vector<SecurePath> tails_;
  std::vector<Prefix> prefixes_;
  std::vector<Roa> roas_;
  std::vector<VerdictKind> kinds_;
  std::vector<Flaw> flaws_;
  std::string key_name_;
  bool odd_routes_;
};

}  // namespace pathproof::explore
