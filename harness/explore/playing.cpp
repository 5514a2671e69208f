#include "harness/explore/playing.h"

namespace pathproof::explore {
namespace {

void put(Writer& out, std::string_view text) {
  out.u32(text.size()).bytes(as_bytes(text));
}

std::string get(Reader& in) {
  return std::string(as_text(in.take(in.u32())));
}

void put(Writer& out, const Symptom& symptom) {
  out.u32(symptom.round).u32(symptom.size).u8(symptom.by_fresh_copy ? 1 : 0);
  for (const std::string& text : {symptom.cause.rule, joined(symptom.cause.traits.list()),
                                  symptom.prefix ? to_string(*symptom.prefix) : "", symptom.title,
                                  symptom.detail, symptom.check, symptom.check_before}) {
    put(out, text);
  }
  out.u32(symptom.rpki_rules.size());
  for (const std::string& rule : symptom.rpki_rules) {
    put(out, rule);
  }
}

Symptom get_symptom(Reader& in) {
  Symptom symptom;
  symptom.round = in.u32();
  symptom.size = in.u32();
  symptom.by_fresh_copy = in.u8() != 0;
  symptom.cause.rule = get(in);
  for (const std::string& word : split_list(get(in))) {
    symptom.cause.traits.add(parse_keyword<Trait>(word).value());
  }
  if (const std::string prefix = get(in); !prefix.empty()) {
    symptom.prefix = parse_prefix(prefix);
  }
  for (std::string* text :
       {&symptom.title, &symptom.detail, &symptom.check, &symptom.check_before}) {
    *text = get(in);
  }
  for (std::uint32_t count = in.u32(); count > 0; --count) {
    symptom.rpki_rules.insert(get(in));
  }
  return symptom;
}

bool neighbour_restarts_in(std::uint32_t round, const History& history) {
  return std::ranges::any_of(history.round(round), [&](const Event& event) {
    const auto* change = std::get_if<SessionChange>(&event.what);
    return change != nullptr && change->step == SessionStep::close &&
           history.setup.neighbours[change->with].graceful_restart;
  });
}

}  // namespace

// A marker can overtake a route that is being validated. If the neighbour then restarts, the route
// is lost with the session, where it would have been kept a moment later.
bool Pace::waits_after(std::uint32_t round, const History& history) const {
  return (every != 0 && round % every == 0) || history.rounds() - round < last ||
         neighbour_restarts_in(round + 1, history);
}

bool Symptom::may_be_one_of(const std::vector<Cause>& known) const {
  return explained(cause, known) || std::ranges::any_of(rpki_rules, [&](const std::string& rule) {
           return explained({rule, cause.traits}, known);
         });
}

History leading_to(const Symptom& symptom, const History& history) {
  History part = history.until(symptom.round);
  if (symptom.prefix) {
    return part;
  }

  std::set<Family> families;
  for (const Event& event : history.events) {
    const auto* change = std::get_if<RouteChange>(&event.what);
    if (change != nullptr && families.insert(change->prefix.family()).second &&
        event.round > symptom.round) {
      part.events.push_back({symptom.round + 1, event.lane, *change});
    }
  }
  return part;
}

std::string packed(const Played& played) {
  Writer out;
  out.u32(played.events).u32(played.explained).u32(played.symptoms.size());
  for (const Symptom& symptom : played.symptoms) {
    put(out, symptom);
    out.u32(played.seen.at(symptom.cause.rule));
  }
  put(out, played.error);

  for (const auto& [group, counts] : played.coverage) {
    for (const auto& [name, count] : counts) {
      put(out, group);
      put(out, name);
      out.u32(count);
    }
  }
  return std::string(as_text(out.view()));
}

Played unpacked(std::string_view text) {
  Reader in(as_bytes(text), "the outcome of a history");
  Played played;
  played.events = in.u32();
  played.explained = in.u32();
  for (std::uint32_t count = in.u32(); count > 0; --count) {
    const Symptom& symptom = played.symptoms.emplace_back(get_symptom(in));
    played.seen[symptom.cause.rule] = in.u32();
  }
  played.error = get(in);

  while (!in.empty()) {
    auto& counts = played.coverage[get(in)];
    std::uint64_t& count = counts[get(in)];
    count = in.u32();
  }
  return played;
}

}  // namespace pathproof::explore
