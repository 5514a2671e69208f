// The rules that bind whoever sends a message, whatever the scenario is about.
#pragma once

#include "speakers/rules/rpki_tables.h"

namespace pathproof {

struct Breach {
  std::string requirement;  // An id in the catalogue.
  std::string text;
};

// For octets that could not be read as a message at all.
Breach unreadable(const std::string& flaw);

std::vector<Breach> audit_open(const Open& open, const Profile& profile);

// `receiver` is the session as the receiving end has it, but with what the sender may do:
// whether it is a transparent route server, and whether it may set pCount 0.
std::vector<Breach> audit_update(const Update& update, const Adjacency& receiver);

// Some rules say only what a sender must add to a path, or take off it. Where the route came with
// that same fault, passing it on shows a check left out, which is another rule's concern.
void drop_inherited(std::vector<Breach>& breaches, const std::vector<Breach>& received);

// A Confed_Segment flag that reaches the outside was to be removed, if the sender is in a
// confederation. Any other sender should never have set it.
void blame_flag_on_non_member(std::vector<Breach>& breaches);

// The digest that each ECDSA nonce was first seen with. A nonce is known by the r that it gives.
using NonceLog = std::map<Bytes, Digest>;

// The `count` newest signatures are the sender's own. They must verify, and each digest must have
// a nonce of its own.
std::vector<Breach> audit_signatures(const Update& update, const Adjacency& receiver,
                                     std::size_t count, const KeyTable& keys, NonceLog& nonces);

// Every id that the functions above can give.
std::vector<std::string> audited_requirements();

}  // namespace pathproof
