// <aspa-sweep>: every pattern of ASPAs on short paths, as announcements and verdict checks.
//
// The expected verdicts do not come from the ramp arithmetic that the speaker uses. They come from
// what the arithmetic is for: a path is Valid if it is valley-free whatever the ASes without an
// ASPA turn out to do, and Invalid if it cannot be whatever they do.
#include "harness/language/readers.h"

namespace pathproof {
namespace {

constexpr std::size_t default_length = 5;
constexpr std::size_t max_length = 6;
constexpr std::uint32_t first_as = 4'210'000'000;                  // Private use (RFC 6996).
constexpr std::uint32_t first_address = 100U << 24U | 64U << 16U;  // 100.64.0.0/10 (RFC 6598)

// What one AS on the path has registered. "Newer" is its neighbour toward the verifier.
struct Attestation {
  bool exists = false;
  bool lists_newer = false;
  bool lists_older = false;
};
using Pattern = std::vector<Attestation>;  // The verifier's neighbour first.

std::vector<Pattern> patterns_of(std::size_t length, bool neighbour_has_aspa) {
  constexpr std::array all{Attestation{}, Attestation{true, false, false},
                           Attestation{true, true, false}, Attestation{true, false, true},
                           Attestation{true, true, true}};
  std::vector<Pattern> patterns{{}};
  for (std::size_t i = 0; i < length; ++i) {
    std::vector<Pattern> longer;
    for (const Attestation choice : all) {
      if ((i == 0 && (choice.lists_newer || choice.exists != neighbour_has_aspa)) ||
          (i + 1 == length && choice.lists_older)) {
        continue;
      }
      for (Pattern pattern : patterns) {
        pattern.push_back(choice);
        longer.push_back(std::move(pattern));
      }
    }
    patterns = std::move(longer);
  }
  return patterns;
}

// From the origin a route may climb, cross one hop of any kind, and then descend. Toward an
// upstream verifier it must climb all the way.
bool valley_free(const Pattern& path, AspaDirection direction, bool silent_ases_agree) {
  const auto climbs = [&](const Attestation& as) {
    return as.exists ? as.lists_newer : silent_ases_agree;
  };
  const auto was_sent_down = [&](const Attestation& as) {
    return as.exists ? as.lists_older : silent_ases_agree;
  };
  if (direction == AspaDirection::upstream) {
    return std::all_of(path.begin() + 1, path.end(), climbs);
  }

  for (auto top = path.begin(); top + 1 < path.end(); ++top) {
    if (std::all_of(path.begin(), top, was_sent_down) && std::all_of(top + 2, path.end(), climbs)) {
      return true;
    }
  }
  return path.size() == 1;
}

Grade expected_grade(const Pattern& path, AspaDirection direction) {
  if (valley_free(path, direction, false)) {
    return Grade::good;
  }
  return valley_free(path, direction, true) ? Grade::undecided : Grade::bad;
}

std::vector<Aspa> aspas_of(const Pattern& pattern, const std::vector<Asn>& ases) {
  std::vector<Aspa> aspas;
  for (std::size_t i = 0; i < pattern.size(); ++i) {
    Aspa aspa{{ases[i], {}}, {}};
    if (pattern[i].lists_newer) {
      aspa.providers.push_back(ases[i - 1]);
    }
    if (pattern[i].lists_older) {
      aspa.providers.push_back(ases[i + 1]);
    }
    if (aspa.providers.empty()) {
      aspa.providers.push_back(as_zero);
    }
    if (pattern[i].exists) {
      aspas.push_back(std::move(aspa));
    }
  }
  return aspas;
}

std::string reproducer(const Pattern& pattern, AspaDirection direction) {
  constexpr std::uint32_t first_example_as = 64501;
  std::vector<Asn> ases;
  ases.reserve(pattern.size());
  for (std::uint32_t i = 0; i < pattern.size(); ++i) {
    ases.push_back(Asn{first_example_as + i});
  }
  std::string records;
  for (const Aspa& aspa : aspas_of(pattern, ases)) {
    records += fmt::format("    <aspa customer=\"{}\" providers=\"{}\"/>\n", aspa.customer.as,
                           joined(aspa.providers));
  }

  const bool upstream = direction == AspaDirection::upstream;
  return fmt::format(R"(<scenario format="1" id="sweep-case">
  <title>One case of an ASPA sweep</title>
  <topology>
    <router name="verifier" as="64500" under-test="true"/>
    <router name="neighbour" as="{}"/>
    <link {}="neighbour" {}="verifier"/>
  </topology>
  <rpki>
{}  </rpki>
  <steps>
    <announce from="neighbour" prefix="192.0.2.0/24" as-path="{}"/>
    <expect-verdict at="verifier" from="neighbour" prefix="192.0.2.0/24" aspa="{}"/>
  </steps>
</scenario>)",
                     ases[0], upstream ? "customer" : "provider",
                     upstream ? "provider" : "customer", records, joined(ases),
                     AspaVerdict{code(expected_grade(pattern, direction))});
}

bool has_aspa(const Scenario& scenario, Asn customer) {
  return std::ranges::any_of(scenario.rpki, [&](const RpkiEdit& edit) {
    const auto* aspa = std::get_if<Aspa>(&edit.record);
    return aspa != nullptr && aspa->customer.as == customer;
  });
}

// Adds one case's records and announcement, and returns its check.
Check add_case(const Pattern& pattern, SessionId verifier, const Peering& peering, Check check,
               const Reading& reading) {
  Scenario& scenario = reading.scenario;
  const auto serial = static_cast<std::uint32_t>(scenario.steps.size());
  std::vector ases{peering.remote_as};
  while (ases.size() < pattern.size()) {
    ases.push_back(Asn{first_as + serial * 10 + static_cast<std::uint32_t>(ases.size())});
  }
  for (Aspa& aspa : aspas_of(pattern, ases)) {
    if (scenario.profile.aspa_by_family()) {
      aspa.customer.family = Family::ipv4;
    }
    scenario.rpki.push_back({true, std::move(aspa)});
  }

  constexpr std::uint8_t length = 28;
  const Prefix prefix{ipv4_address(first_address + (serial << (32U - length))), length};
  reading.add(
      Announce{{verifier.twin()}, prefix, Forgery{AsPath{{{SegmentType::sequence, ases}}}}});

  const Grade grade = expected_grade(pattern, peering.aspa_direction);
  check.alternatives = {ExpectVerdict{verifier, prefix, {{VerdictKind::aspa, grade}}}};
  check.reproducer = reproducer(pattern, peering.aspa_direction);
  return check;
}

}  // namespace

void read_sweep(const Fields& fields, const Reading& reading) {
  const std::vector<SessionId> sessions = reading.names.sessions(fields, "at", "from");
  const std::size_t longest = fields.number<std::uint8_t>("max-length").value_or(default_length);
  if (sessions.size() != 2 || sessions[0] == sessions[1]) {
    fields.error("from", "name two neighbours: the sweep gives the second an ASPA, the first none");
    return;
  }
  if (longest == 0 || longest > max_length) {
    fields.error("max-length", fmt::format("the length must be 1 to {}", max_length));
    return;
  }

  const Check blank = read_blank_check(fields, reading.catalogue);
  std::vector<Check> checks;
  for (const SessionId verifier : sessions) {
    const Peering& peering = reading.names.topology()->end(verifier).peering;
    if (has_aspa(reading.scenario, peering.remote_as)) {
      fields.error("from", fmt::format("AS {} already has an ASPA", peering.remote_as));
      return;
    }
    for (std::size_t length = 1; length <= longest; ++length) {
      for (const Pattern& pattern : patterns_of(length, verifier == sessions[1])) {
        checks.push_back(add_case(pattern, verifier, peering, blank, reading));
      }
    }
  }
  for (Check& check : checks) {
    reading.add(std::move(check));
  }
}

}  // namespace pathproof
