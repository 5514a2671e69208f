#include "harness/cli/likeness.h"

#include <cmath>

namespace pathproof {
namespace {

std::set<std::string> words_in(std::string text) {
  std::ranges::replace_if(
      text, [](char letter) { return std::isalnum(static_cast<unsigned char>(letter)) == 0; }, ' ');
  std::set<std::string> stems;
  for (const std::string& word : split_list(lowercase(text))) {
    stems.insert(word.substr(0, 5));
  }
  return stems;
}

}  // namespace

Likeness::Likeness(const std::vector<Scenario>& suite, const Catalogue& catalogue) {
  for (const Scenario& scenario : suite) {
    const Scenario& plain = scenario.variation.plain ? *scenario.variation.plain : scenario;
    Entry& entry = entries_[plain.id];
    entry.scenarios.push_back(&scenario);
    if (entry.scenarios.size() > 1) {
      continue;
    }

    entry.own_words = words_in(plain.id + " " + plain.title);
    entry.rules_words = entry.own_words;
    for (const std::string& id : plain.requirements_tested()) {
      entry.rules_words.merge(words_in(id + " " + catalogue.at(id).summary));
    }
    for (const std::string& word : entry.rules_words) {
      ++frequency_[word];
    }
  }
}

std::vector<const Scenario*> Likeness::order_for(const std::string& text) const {
  const std::set<std::string> wanted = words_in(text);
  std::multimap<double, const Entry*, std::greater<>> by_score;
  for (const auto& [id, entry] : entries_) {
    double score = 0;
    for (const std::string& word : wanted) {
      if (entry.rules_words.contains(word)) {
        const double rarity = std::log(static_cast<double>(entries_.size()) / frequency_.at(word));
        score += entry.own_words.contains(word) ? 2 * rarity : rarity;
      }
    }
    by_score.emplace(score, &entry);
  }

  constexpr std::size_t variant_delay = 8;
  std::multimap<std::size_t, const Scenario*> by_turn;
  std::size_t rank = 0;
  for (const auto& [score, entry] : by_score) {
    ++rank;
    for (const Scenario* scenario : entry->scenarios) {
      by_turn.emplace(scenario->variation.plain ? variant_delay * rank : rank, scenario);
    }
  }

  std::vector<const Scenario*> order;
  std::ranges::transform(by_turn, std::back_inserter(order),
                         [](const auto& each) { return each.second; });
  return order;
}

}  // namespace pathproof
