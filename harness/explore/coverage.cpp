#include "harness/explore/coverage.h"

namespace pathproof::explore {
namespace {

constexpr const char* events_group = "events";
constexpr const char* verdicts_group = "verdict changes";
constexpr const char* features_group = "features";
constexpr const char* pairs_group = "pairs of features";
constexpr const char* fresh_group = "compared with a fresh copy";
constexpr const char* failed_copies = "copies that failed";

std::string route_event_name(const RouteChange& change, const Inputs& before) {
  const Offer* standing = before.offer(change.from, change.prefix);
  if (!change.offer) {
    return "withdraw";
  }
  if (change.offer->flaw != Flaw::none) {
    return "forge";
  }
  if (standing == nullptr) {
    return "announce";
  }
  if (change.offer->is_signed && standing->beyond == change.offer->beyond &&
      (standing->key != change.offer->key || standing->flaw != Flaw::none)) {
    return "sign again";
  }
  return *standing == *change.offer ? "repeat" : "replace";
}

std::string event_name(const Event& event, const Inputs& before) {
  if (const auto* change = std::get_if<RouteChange>(&event.what)) {
    return route_event_name(*change, before);
  }
  if (const auto* edit = std::get_if<RpkiEdit>(&event.what)) {
    const auto* aspa = std::get_if<Aspa>(&edit->record);
    const bool replaces = aspa != nullptr && before.aspas.contains(aspa->customer.as);
    const char* adding = replaces ? "replace" : "add";
    return fmt::format("{} {}", edit->announce ? adding : "withdraw",
                       words("ASPA", "ROA", "key").at(code(kind_of(*edit))));
  }
  if (const auto* change = std::get_if<SessionChange>(&event.what)) {
    return std::string(words("cease", "close", "session up", "other capabilities", "route refresh")
                           .at(code(change->step)));
  }
  return std::string(words("cache reset", "cache reconnect", "cache restart")
                         .at(code(std::get<CacheChange>(event.what))));
}

}  // namespace

void CoverageCounter::count(const Event& event, const Setup& setup, const Inputs& before) {
  ++counts_[events_group][event_name(event, before)];
  const std::vector<Trait> traits = (traits_of(setup) | traits_of(event, setup, before)).list();
  for (auto one = traits.begin(); one != traits.end(); ++one) {
    for (auto other = one; other != traits.end(); ++other) {
      ++pairs_.at(code(*one)).at(code(*other));
    }
  }
}

void CoverageCounter::count(const Outlook& before, const Outlook& after) {
  for (const Verdict& was : before.verdicts) {
    for (const Verdict& now : after.verdicts) {
      if (was.from == now.from && was.kind == now.kind && was.grade != now.grade) {
        const std::vector<std::string> names = verdict_words(now.kind);
        ++counts_[verdicts_group][fmt::format("{} {} to {}", now.kind, names.at(code(was.grade)),
                                              names.at(code(now.grade)))];
      }
    }
  }
}

void CoverageCounter::count_fresh_comparisons(std::size_t prefixes) {
  counts_[fresh_group]["prefixes"] += prefixes;
}

void CoverageCounter::count_failed_fresh_copy() {
  ++counts_[fresh_group][failed_copies];
}

Coverage CoverageCounter::totals() const {
  Coverage all = counts_;
  const auto names = keywords(Trait{});
  for (std::size_t one = 0; one < trait_count; ++one) {
    for (std::size_t other = one; other < trait_count; ++other) {
      if (const std::uint64_t count = pairs_.at(one).at(other); count > 0 && one == other) {
        all[features_group][std::string(names.at(one))] = count;
      } else if (count > 0) {
        all[pairs_group][fmt::format("{} with {}", names.at(one), names.at(other))] = count;
      }
    }
  }
  return all;
}

void add_to(Coverage& total, const Coverage& more) {
  for (const auto& [group, counts] : more) {
    for (const auto& [name, count] : counts) {
      total[group][name] += count;
    }
  }
}

std::string coverage_text(const Coverage& coverage, Traits possible) {
  Coverage all = coverage;
  std::vector<Trait> untried = possible.list();
  std::erase_if(untried,
                [&](Trait trait) { return all[features_group].contains(to_string(trait)); });

  std::string text = fmt::format(
      "covered: {} kinds of event, {} kinds of verdict change, {} of {} features in {} pairs\n"
      "compared with a fresh copy: {} prefixes\n",
      all[events_group].size(), all[verdicts_group].size(), possible.list().size() - untried.size(),
      possible.list().size(), all[pairs_group].size(), all[fresh_group]["prefixes"]);
  if (const std::uint64_t failed = all[fresh_group][failed_copies]; failed > 0) {
    text += fmt::format("fresh copies that failed, and were not compared: {}\n", failed);
  }
  return untried.empty() ? text : text + fmt::format("not tried: {}\n", joined(untried, ", "));
}

}  // namespace pathproof::explore
