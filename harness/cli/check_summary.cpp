#include "harness/cli/check_summary.h"

#include "harness/cli/check_listing.h"
#include "harness/cli/json_text.h"

namespace pathproof {
namespace {

// A map's entries, from the largest `weight` down.
template <class Map>
auto heaviest_first(const Map& map, const auto& weight) {
  std::vector<std::pair<typename Map::key_type, typename Map::mapped_type>> entries(map.begin(),
                                                                                    map.end());
  std::ranges::stable_sort(entries, std::greater(),
                           [&](const auto& entry) { return weight(entry.second); });
  return entries;
}

auto worst_peers_first(const InspectionSummary& summary) {
  return heaviest_first(summary.peers, [](const InspectionSummary::Peer& peer) {
    return std::pair(peer.bgpsec_bad + peer.aspa_invalid + peer.origin_invalid + peer.breaches,
                     peer.routes);
  });
}

auto verdicts_by_name(const InspectionSummary& summary) {
  return std::array{std::pair("bgpsec", &summary.bgpsec), std::pair("aspa", &summary.aspa),
                    std::pair("origin", &summary.origin)};
}

// `describe` takes the two halves of an entry.
std::vector<std::string> described(const auto& entries, const auto& describe) {
  std::vector<std::string> lines;
  lines.reserve(entries.size());
  for (const auto& [key, value] : entries) {
    lines.push_back(describe(key, value));
  }
  return lines;
}

std::string section(std::string_view heading, std::vector<std::string> lines,
                    std::size_t most = SIZE_MAX) {
  if (lines.size() > most) {
    const std::size_t more = lines.size() - most;
    lines.resize(most);
    lines.push_back(fmt::format("and {} more; --summary --json lists them all", more));
  }
  return lines.empty() ? "" : fmt::format("\n{}\n  {}\n", heading, joined(lines, "\n  "));
}

std::string verdicts_text(const InspectionSummary& summary) {
  std::vector<std::string> lines;
  for (const auto& [name, verdicts] : verdicts_by_name(summary)) {
    const auto counts = described(
        heaviest_first(*verdicts, std::identity()), [](std::string_view verdict, auto count) {
          return fmt::format("{} {}", count, verdict.empty() ? "with no verdict" : verdict);
        });
    if (!counts.empty()) {
      lines.push_back(fmt::format("{:6}  {}", name, joined(counts, ", ")));
    }
  }
  return section("Routes by verdict", lines);
}

std::string peers_text(const InspectionSummary& summary) {
  constexpr std::size_t most = 20;
  std::size_t width = std::string_view("address").size();
  for (const auto& [name, peer] : summary.peers) {
    width = std::max(width, name.second.size());
  }
  const auto row = [&](const auto& as, const auto& address, const auto&... counts) {
    return fmt::format("{:10}  {:{}}", as, address, width) +
           fmt::format("  {:>9}  {:>10}  {:>12}  {:>14}  {:>8}", counts...);
  };
  return section("By sender\n  " + row("AS", "address", "routes", "bgpsec bad", "aspa invalid",
                                       "origin invalid", "breaches"),
                 described(worst_peers_first(summary),
                           [&](const auto& name, const InspectionSummary::Peer& peer) {
                             return row(as_or(name.first, "?"), name.second, peer.routes,
                                        peer.bgpsec_bad, peer.aspa_invalid, peer.origin_invalid,
                                        peer.breaches);
                           }),
                 most);
}

std::string log_text(const ReadingLog& log) {
  std::vector<std::string> passed_over;
  std::vector<std::string> doubts;
  for (const auto& [topic, entry] : log.entries()) {
    (topic.kind == ReadingLog::Kind::doubt ? doubts : passed_over)
        .push_back(fmt::format("{}: {}", counted(entry.count, topic.unit), topic.reason));
  }
  return section("Passed over", passed_over) + section("Read with a doubt", doubts);
}

std::string counts_json(const auto& counts) {
  const auto members = described(counts, [](std::string_view name, std::uint64_t count) {
    return fmt::format(R"("{}": {})", name.empty() ? "none" : name, count);
  });
  return "{" + joined(members, ", ") + "}";
}

std::string log_json(const ReadingLog& log, bool doubts) {
  std::vector<std::string> items;
  for (const auto& [topic, entry] : log.entries()) {
    if ((topic.kind == ReadingLog::Kind::doubt) == doubts) {
      items.push_back(fmt::format(R"({{"count": {}, "unit": "{}", "reason": {}, "harmless": {}}})",
                                  entry.count, topic.unit, json_string(topic.reason),
                                  topic.kind == ReadingLog::Kind::harmless));
    }
  }
  return joined(items, ", ");
}

}  // namespace

std::string summary_text(const InspectionSummary& summary) {
  constexpr std::size_t most_hops = 10;
  const auto hops = described(heaviest_first(summary.invalid_hops, std::identity()),
                              [](const UnlistedHop& hop, std::uint64_t count) {
                                return fmt::format("{}: the ASPA of AS {} does not list {}",
                                                   counted(count, "route"), hop.first, hop.second);
                              });
  const auto rules = described(heaviest_first(summary.broken_rules, std::identity()),
                               [](const std::string& rule, std::uint64_t count) {
                                 return fmt::format("{}: {}", count, rule);
                               });

  return verdicts_text(summary) + peers_text(summary) +
         section("Hops that make the most routes ASPA-invalid", hops, most_hops) +
         section("Breaches by rule", rules) + log_text(summary.log) +
         (summary.withdrawn == 0 ? ""
                                 : fmt::format("\n{}, which get no verdict\n",
                                               counted(summary.withdrawn, "withdrawal"))) +
         fmt::format(
             "\n{} routes in {} messages; {} breaches; {} messages with a breach or a bad "
             "verdict\n",
             summary.routes, summary.messages, summary.breaches, summary.faulty_messages);
}

std::string summary_json(const InspectionSummary& summary) {
  std::string text = fmt::format(
      R"({{"messages": {}, "faulty_messages": {}, "routes": {}, "withdrawals": {}, "breaches": {})",
      summary.messages, summary.faulty_messages, summary.routes, summary.withdrawn,
      counts_json(summary.broken_rules));
  for (const auto& [name, verdicts] : verdicts_by_name(summary)) {
    text += fmt::format(R"(, "{}": {})", name, counts_json(*verdicts));
  }

  const auto peers = described(worst_peers_first(summary), [](const auto& name, const auto& peer) {
    return fmt::format(R"({{"sender_as": {}, "sender": "{}", "routes": {}, "bgpsec_bad": {}, )"
                       R"("aspa_invalid": {}, "origin_invalid": {}, "breaches": {}}})",
                       as_or(name.first, "null"), name.second, peer.routes, peer.bgpsec_bad,
                       peer.aspa_invalid, peer.origin_invalid, peer.breaches);
  });
  const auto hops = described(heaviest_first(summary.invalid_hops, std::identity()),
                              [](const UnlistedHop& hop, std::uint64_t count) {
                                return fmt::format(R"({{"as": {}, "unlisted": {}, "routes": {}}})",
                                                   hop.first, hop.second, count);
                              });
  return text +
         fmt::format(
             R"(, "senders": [{}], "invalid_hops": [{}], "passed_over": [{}], "doubts": [{}]}})"
             "\n",
             joined(peers, ", "), joined(hops, ", "), log_json(summary.log, false),
             log_json(summary.log, true));
}

}  // namespace pathproof
