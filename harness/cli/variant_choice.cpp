#include "harness/cli/variant_choice.h"

#include "harness/generate/variants.h"

namespace pathproof {
namespace {

Changes changes_named(std::string names, std::string_view where) {
  std::ranges::replace(names, '+', ' ');
  try {
    return changes_from(names);
  } catch (const std::invalid_argument& error) {
    throw InputError(fmt::format("error: {}: {}", where, error.what()));
  }
}

std::set<std::string> lacks_for(const Scenario& scenario, const RunSettings& settings) {
  std::set<std::string> lacks;
  for (const Job& job : jobs_for(scenario, settings)) {
    for (const std::string& lack : missing_for(job, settings)) {
      lacks.insert(fmt::format("{} {}", job.places.at(0), lack));
    }
  }
  return lacks;
}

std::vector<Scenario> drawn_for(const Scenario& plain, const Changes& fixed,
                                const RunSettings& settings) {
  const std::set<std::string> lacks = lacks_for(plain, settings);
  return VariantMaker(plain, settings.seed, fixed).drawn([&](const Scenario& variant) {
    return std::ranges::includes(lacks, lacks_for(variant, settings));
  });
}

// Those of the scenarios that have such a variant.
std::vector<Scenario> variants_named(const std::string& name, const std::vector<Scenario>& plain,
                                     const Changes& fixed, const RunSettings& settings) {
  const bool drawn = parse_number(name).has_value();
  const Changes changes = drawn ? Changes() : changes_named(name, "+" + name);
  std::vector<Scenario> found;
  for (const Scenario& scenario : plain) {
    if (drawn) {
      std::ranges::copy_if(drawn_for(scenario, fixed, settings), std::back_inserter(found),
                           [&](const Scenario& each) { return each.variation.name == name; });
    } else if (const VariantMaker maker(scenario, settings.seed); maker.allows(changes)) {
      found.push_back(maker.with(changes));
    }
  }

  if (found.empty()) {
    throw InputError(fmt::format(
        "error: {} has no variant +{}: {}", plain.size() == 1 ? plain[0].id : "the selection", name,
        drawn ? fmt::format("a scenario has at most {}", drawn_variants)
              : "the change is fixed, or could alter what the scenario tests"));
  }
  return found;
}

}  // namespace

// An id has no "+", but a file's name may.
NamedScenarios named_by(const std::vector<std::string>& arguments, const Library& library) {
  std::map<std::string, std::vector<std::string>> by_variant;
  for (const std::string& argument : arguments) {
    std::error_code ignored;
    const std::size_t file_end = argument.rfind(".xml");
    const std::size_t plus = argument.find(
        '+', file_end != std::string::npos ? file_end : argument.find_last_of('/') + 1);
    if (plus >= argument.size() - 1 || fs::exists(argument, ignored)) {
      by_variant[""].push_back(argument);
    } else {
      by_variant[argument.substr(plus + 1)].push_back(argument.substr(0, plus));
    }
  }

  NamedScenarios named;
  if (arguments.empty()) {
    named[""] = library.select({});
  }
  for (const auto& [variant, selection] : by_variant) {
    named[variant] = library.select(
        selection == std::vector<std::string>{""} ? std::vector<std::string>() : selection);
  }
  return named;
}

std::vector<Scenario> with_variants(NamedScenarios named, const RunOptions& options,
                                    const RunSettings& settings) {
  Changes fixed = changes_named(options.fixed, "--fixed");
  fixed.merge(Changes(settings.target.manifest.fixed));
  std::map<std::string, Scenario> by_id;
  const auto add = [&](std::vector<Scenario> scenarios) {
    for (Scenario& scenario : scenarios) {
      const std::string id = scenario.id;
      by_id.emplace(id, std::move(scenario));
    }
  };

  for (auto& [name, plain] : named) {
    if (!name.empty()) {
      add(variants_named(name, plain, fixed, settings));
      continue;
    }
    for (std::size_t i = 0; options.varies() && i < plain.size(); ++i) {
      add(drawn_for(plain[i], fixed, settings));
    }
    add(std::move(plain));
  }

  std::vector<Scenario> all;
  all.reserve(by_id.size());
  for (auto& [id, scenario] : by_id) {
    all.push_back(std::move(scenario));
  }
  return all;
}

}  // namespace pathproof
