#include "harness/history/cause.h"

#include "harness/generate/draws.h"

namespace pathproof::explore {
namespace {

constexpr std::string_view id_start = "found/";

bool share_a_rule(const Cause& one, const Cause& other) {
  if (one.rule == other.rule) {
    return true;
  }
  const std::vector<std::string> mine = split_list(one.rule);
  return std::ranges::find_first_of(mine, split_list(other.rule)) != mine.end();
}

// A router mostly keeps the rules of one such group with one piece of code.
bool in_one_group(const Cause& one, const Cause& other) {
  constexpr std::array groups{"rfc1997-no-export rfc1997-no-export-subconfed rfc1997-no-advertise",
                              "rfc4271-9-withdraw rfc4271-9-replace rfc4271-9.1.2-select",
                              "rfc4271-9.2-advertise rfc4271-9.1.2-select",
                              "rfc6811-4-revalidate aspa-5.2-authorized rfc8205-5-revalidate"};
  return std::ranges::any_of(groups, [&](const char* rules) {
    return share_a_rule({rules, {}}, one) && share_a_rule({rules, {}}, other);
  });
}

// Without a rule to go by, only the traits tell faults apart.
Traits telling_traits(const Cause& cause) {
  return cause.ends_lab() ? cause.traits
                          : cause.traits & Traits::between(Trait::flap, Trait::encodings);
}

// The change that a rule is about, for a cause that is known by its rule alone.
Traits traits_in_rule(const std::string& rule) {
  return rule.starts_with("rfc6811-4-") ? Traits{Trait::roa_change} : Traits();
}

// A router may load all records again after either of these, as it does after a Cache Reset.
Traits other_reloads() {
  return {Trait::cache_reconnect, Trait::cache_restart};
}

Traits with_implied(Traits traits) {
  traits.add(Trait::cache_reset, (traits & other_reloads()).any());
  return traits;
}

}  // namespace

bool Cause::ends_lab() const {
  return rule == "crash" || rule == "silence" || rule == "session" || rule == "flood";
}

bool Cause::explains(const Cause& other) const {
  return share_a_rule(*this, other) && traits.within(with_implied(other.traits));
}

bool Cause::same_fault_as(const Cause& later) const {
  const Traits incidental = Traits::between(Trait::origin, Trait::cache_restart);
  const Traits mine = telling_traits(*this);
  const Traits theirs = telling_traits(later);
  if (!share_a_rule(*this, later)) {
    return in_one_group(*this, later) && distinctive(mine).any() &&
           distinctive(mine) == distinctive(theirs);
  }
  return mine.within(theirs) || (theirs.within(mine) && (mine - theirs).within(incidental));
}

std::string Cause::scenario_id() const {
  constexpr std::size_t longest = 180;
  std::string id = fmt::format("{}{}", id_start, rule.substr(0, rule.find(' ')));
  for (const Trait trait : telling_traits(*this).list()) {
    id += id.size() < longest ? "/" + to_string(trait) : "";
  }
  return id;
}

std::string to_string(const Cause& cause) {
  return cause.traits.any()
             ? fmt::format("{} with {}", cause.rule, joined(cause.traits.list(), ", "))
             : cause.rule;
}

bool explained(const Cause& cause, const std::vector<Cause>& known) {
  return std::ranges::any_of(known, [&](const Cause& each) { return each.explains(cause); });
}

std::optional<Cause> cause_in_id(std::string_view scenario_id) {
  if (!scenario_id.starts_with(id_start)) {
    return std::nullopt;
  }
  std::string parts(scenario_id.substr(id_start.size()));
  std::ranges::replace(parts, '/', ' ');

  Cause cause;
  for (const std::string& word : split_list(parts)) {
    const std::optional<Trait> trait = parse_keyword<Trait>(word);
    if (cause.rule.empty()) {
      cause.rule = word;
    } else if (trait) {
      cause.traits.add(*trait);
    } else {
      return std::nullopt;
    }
  }
  return cause;
}

// It is enough to leave out one of a fault's traits. Another is drawn for each batch, so that each
// is still tried without the rest.
Traits traits_to_avoid(const std::vector<Cause>& known, std::uint64_t seed, std::size_t batch) {
  Draws draws(seed, std::to_string(batch), "steering");
  const Traits basic = Traits::between(Trait::origin, Trait::reject);
  Traits avoided;
  for (const Cause& cause : known) {
    const Traits all = cause.traits | traits_in_rule(cause.rule);
    const std::vector<Trait> choices = ((all - basic).any() ? all - basic : all).list();
    if (!choices.empty() && !(all & avoided).any() && (cause.ends_lab() || draws.coin())) {
      avoided.add(choices[draws.below(choices.size())]);
    }
  }
  return avoided.has(Trait::cache_reset) ? avoided | other_reloads() : avoided;
}

}  // namespace pathproof::explore
