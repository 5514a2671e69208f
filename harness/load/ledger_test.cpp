#include "harness/load/ledger.h"

#include "speakers/wire/testing.h"

namespace pathproof {
namespace {

// A table of one invalid route, which the target is to drop.
std::string audit_of_a_leak(VerdictKind kind, bool taken_back) {
  const Prefix prefix = parse_prefix("192.0.2.0/24");
  const RouteTable table{.routes = {{.prefix = prefix, .grade = Grade::bad}}};
  Ledger ledger(table, {.kind = kind, .drops_bad = true});
  ledger.note_at_sink({.announced = {prefix}}, {}, {});
  if (taken_back) {
    ledger.note_at_sink({.withdrawn = {prefix}}, {}, {});
  }
  const std::vector<Mismatch> found = ledger.audit({{}}, {});
  return found.empty() ? "" : found[0].observed;
}

TEST(Ledger, AnInvalidRouteMayBeTakenBackOnlyWhereValidationMayBeDeferred) {
  EXPECT_THAT(audit_of_a_leak(VerdictKind::aspa, true), HasSubstr("taken back"));
  EXPECT_EQ(audit_of_a_leak(VerdictKind::bgpsec, true), "");
  EXPECT_THAT(audit_of_a_leak(VerdictKind::bgpsec, false), HasSubstr("was passed on"));
}

}  // namespace
}  // namespace pathproof
