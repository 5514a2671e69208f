// What a correct router may show for a prefix, as a function of its present inputs alone. Where the
// specifications or local policy leave a choice, every outcome is allowed.
//
// A rule here is one or more ids from the catalogue.
#pragma once

#include "harness/history/inputs.h"
#include "harness/scenario/checks.h"

namespace pathproof::explore {

// The verdict that the router must reach, if it keeps the route.
struct Verdict {
  std::size_t from = 0;
  VerdictKind kind{};
  Grade grade{};
  std::string_view rule;
  bool kept = true;  // Whatever it chooses; so the verdict shows on the wire.

  bool operator==(const Verdict&) const = default;
};

// What one neighbour's route would be on a link.
struct Export {
  std::size_t from = 0;
  std::string_view forbidden_by;  // Empty if it may stand there.
  bool may_be_best = false;
  bool required = false;  // If it is the best, it must stand there.

  AsPath as_path;
  std::string_view path_rule;
  std::optional<SecurePath> secure_path;
  std::optional<SignatureState> signatures;  // Nothing if the router has the choice.
  std::string_view signing_rule;
  std::optional<Asn> otc;
  std::string_view otc_rule;  // Empty if the model cannot say what the OTC is.
  std::uint16_t community = 0;
  Extra extra = Extra::none;    // As it came.
  std::string_view extra_rule;  // Empty if the router may do with it as it likes.

  [[nodiscard]] bool allowed() const { return forbidden_by.empty(); }
  bool operator==(const Export&) const = default;
};

struct LinkOutlook {
  std::size_t to = 0;
  bool four_octet = true;
  bool may_be_empty = false;
  bool follows_best = true;     // Otherwise the router may choose for this link alone.
  std::vector<Export> exports;  // One for each route that stands, in the same order on every link.

  bool operator==(const LinkOutlook&) const = default;
};

struct Outlook {
  std::vector<Verdict> verdicts;
  std::vector<LinkOutlook> links;  // Those that are up.
  bool has_best = false;           // There is a route that the router has no reason to drop.
  bool tied = false;               // The choice may depend on which route came first.
  bool retains = false;            // It has a route of a neighbour that is restarting.
  bool may_defer = false;          // A signed route may be used before it is validated.

  bool operator==(const Outlook&) const = default;
};

// The rule that has a router treat this announcement as a withdrawal, if one does.
std::string_view refusal_of(const RouteChange& change, const Setup& setup);

Outlook outlook_for(const Prefix& prefix, const Setup& setup, const Inputs& inputs);

}  // namespace pathproof::explore
