// The communities by which a router under test shows what no standard puts on the wire.
// docs/targets.md describes them for those who write a template.
#pragma once

#include "speakers/rules/verdicts.h"
#include "speakers/wire/update.h"

namespace pathproof {

enum class VerdictKind : std::uint8_t { aspa, origin, bgpsec };
constexpr auto keywords(VerdictKind /*tag*/) {
  return words("aspa", "origin", "bgpsec");
}
inline constexpr std::array all_verdict_kinds{VerdictKind::aspa, VerdictKind::origin,
                                              VerdictKind::bgpsec};

// A verdict of any kind, by its place in that kind's enumeration.
enum class Grade : std::uint8_t { good, undecided, bad };
inline constexpr std::array all_grades{Grade::good, Grade::undecided, Grade::bad};

inline std::vector<std::string> verdict_words(VerdictKind kind) {
  if (kind == VerdictKind::aspa) {
    return keywords_of<AspaVerdict>();
  }
  return kind == VerdictKind::origin ? keywords_of<OriginVerdict>() : keywords_of<BgpsecVerdict>();
}

inline std::optional<Grade> grade_of(const Verdicts& verdicts, VerdictKind kind) {
  if (kind == VerdictKind::aspa) {
    return verdicts.aspa ? std::optional(Grade{code(*verdicts.aspa)}) : std::nullopt;
  }
  return Grade{kind == VerdictKind::origin ? code(verdicts.origin) : code(verdicts.bgpsec)};
}

namespace tag {

constexpr std::uint16_t first_high = 65100;
constexpr std::uint16_t last_high = 65103;
constexpr std::size_t max_session = 6552;

// Learnt from a provider, a peer or a route server. It crosses iBGP, for valley-free export.
constexpr Community not_from_customer{first_high, 1};
// To an observer: no route for the prefix is eligible, and this one only carries the verdicts.
constexpr Community ineligible{first_high, 2};

// 65101, 65102 or 65103, then the session's number followed by the digit 1, 2 or 3.
constexpr Community verdict(VerdictKind kind, std::size_t session, Grade grade) {
  return {static_cast<std::uint16_t>(first_high + 1 + code(kind)),
          static_cast<std::uint16_t>(session * 10 + 1 + code(grade))};
}

constexpr bool is_tag(Community community) {
  return community.high >= first_high && community.high <= last_high;
}

}  // namespace tag
}  // namespace pathproof
