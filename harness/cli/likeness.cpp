#include "harness/cli/likeness.h"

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

std::vector<const Scenario*> by_likeness(const std::string& text,
                                         const std::vector<Scenario>& suite) {
  const std::set<std::string> wanted = words_in(text);
  std::vector<std::set<std::string>> shared;
  std::map<std::string, double> frequency;
  for (const Scenario& scenario : suite) {
    std::set<std::string>& common = shared.emplace_back();
    std::ranges::set_intersection(wanted, words_in(scenario.id + " " + scenario.title),
                                  std::inserter(common, common.end()));
    for (const std::string& word : common) {
      ++frequency[word];
    }
  }

  std::vector<std::pair<double, const Scenario*>> scored;
  for (std::size_t i = 0; i < suite.size(); ++i) {
    scored.emplace_back(0, &suite[i]);
    for (const std::string& word : shared[i]) {
      scored.back().first -= 1 / frequency[word];
    }
  }
  std::ranges::sort(scored);

  std::vector<const Scenario*> order;
  std::ranges::transform(scored, std::back_inserter(order),
                         [](const auto& each) { return each.second; });
  return order;
}

}  // namespace pathproof
