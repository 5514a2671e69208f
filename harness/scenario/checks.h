// The steps of a scenario that say what must be on the wire.
#pragma once

#include <variant>

#include "harness/files/source.h"
#include "harness/scenario/cache.h"
#include "harness/scenario/next_hop.h"
#include "harness/scenario/topology.h"

namespace pathproof {

enum class SignatureState : std::uint8_t { valid, not_valid, absent };
constexpr auto keywords(SignatureState /*tag*/) {
  return words("valid", "not-valid", "absent");
}

struct ExpectedSignature {
  Asn signer{};
  Asn target{};
};

struct ExpectedAttribute {
  std::uint8_t type = 0;
  bool present = true;
  std::optional<std::uint8_t> flags;  // The upper three bits.
  std::optional<Bytes> value;
};

template <class Member>
struct ExpectedCommunities {
  std::optional<std::vector<Member>> exactly;  // In any order.
  std::vector<Member> contains;
  std::vector<Member> lacks;

  [[nodiscard]] bool empty() const { return !exactly && contains.empty() && lacks.empty(); }
};

// In every condition, `subject` is the end of the router whose behaviour is judged.

struct ExpectRoute {
  SessionId subject;
  Prefix prefix;
  std::optional<SecurePath> secure_path;
  std::optional<AsPath> as_path;
  std::optional<std::uint32_t> length;
  std::optional<SignatureState> signatures;
  std::vector<std::uint8_t> algorithms;
  std::optional<SessionId> unchanged_from;  // The end that sent the subject this BGPsec_PATH.
  std::vector<ExpectedSignature> chain;     // Newest first.
  std::vector<ExpectedAttribute> attributes;
  ExpectedCommunities<Community> communities;
  ExpectedCommunities<LargeCommunity> large_communities;
  std::optional<NextHop> next_hop;
  std::optional<bool> resent;  // Whether its UPDATE came after the latest steps began.
};

struct ExpectNone {
  SessionId subject;
  Prefix prefix;
  bool was_there = false;
};

struct ExpectVerdict {
  SessionId subject;
  Prefix prefix;
  std::vector<std::pair<VerdictKind, Grade>> verdicts;
};

struct ExpectBest {
  SessionId subject;
  Prefix prefix;
};

struct ExpectOpen {
  SessionId subject;
  std::optional<Asn> as;
  std::vector<std::string> has;
  std::vector<std::string> lacks;
};

struct ExpectNotification {
  SessionId subject;
  std::optional<std::uint8_t> code;
  std::optional<std::uint8_t> subcode;
};

// A ROUTE-REFRESH, after the latest steps began.
struct ExpectRefresh {
  SessionId subject;
  std::optional<Family> family;
  bool sent = true;
};

// On the present connection.
struct ExpectEndOfRib {
  SessionId subject;
  Family family = Family::ipv4;
};

struct ExpectSession {
  SessionId subject;
  bool up = true;
};

using Condition =
    std::variant<ExpectRoute, ExpectNone, ExpectVerdict, ExpectBest, ExpectOpen, ExpectNotification,
                 ExpectRefresh, ExpectEndOfRib, ExpectSession, ExpectRtr>;

inline SessionId subject_of(const Condition& condition) {
  return std::visit([](const auto& each) { return each.subject; }, condition);
}

// Of a step or a condition, if it is about one.
template <class... Kinds>
std::optional<Prefix> prefix_of(const std::variant<Kinds...>& any) {
  return std::visit(
      [](const auto& each) -> std::optional<Prefix> {
        if constexpr (requires { each.prefix; }) {
          return each.prefix;
        }
        return std::nullopt;
      },
      any);
}

constexpr std::uint32_t max_load_path_length = 30;  // Signed, it still fits 4,096 octets.

// Sends a table into a router, and checks all that comes out.
struct Load {
  SessionId feeder;  // The neighbours' ends of their links to the router.
  SessionId sink;
  bool is_signed = true;
  bool fresh_nonces = false;
  std::size_t routes = 0;
  std::size_t shortest_path = 0;
  std::size_t longest_path = 0;
  std::size_t ases = 0;
  double invalid_share = 0;
  std::uint32_t seed = 0;
  Family family = Family::ipv4;
  fs::path mrt;
};

struct Check {
  Location at;
  std::size_t case_line = 0;
  std::vector<std::string> requirements;  // A failure breaks each of them.
  std::vector<Condition> alternatives;    // One must hold.
  std::string reproducer;                 // A scenario with just this case of a sweep.
  // If set, the one alternative is an ExpectSession that names the router and the feeder.
  std::optional<Load> load;
  std::vector<std::string> also_shows;  // A pass shows these kept; a failure says nothing of them.
  // The router may pass the route on before it has validated it (RFC 8205 §5).
  bool may_defer = false;
  std::uint32_t since = 1;  // The revision of the suite from which it has asked what it asks now.
  // Indexes of the alternatives that are legal, but leave the check's rules untried.
  std::set<std::size_t> excuses;
};

}  // namespace pathproof
