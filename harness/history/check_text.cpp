#include "harness/history/scenario_text.h"
#include "harness/history/topology_text.h"

namespace pathproof::explore {
namespace {

void add_attribute(const ExpectedAttribute& expected, Tag& tag) {
  if (expected.type == attribute::otc) {
    tag.set("otc",
            expected.value ? std::to_string(Reader(*expected.value, "OTC").u32()) : "absent");
    return;
  }
  Tag& child = tag.add(expected.present ? "has-attribute" : "lacks-attribute");
  child.set("type", expected.type).text = to_hex(expected.value.value_or(Bytes()));
  child.set("flags", fmt::format("0x{:X}", expected.flags.value_or(0)), expected.flags.has_value());
}

void add_details(const ExpectRoute& route, Tag& tag) {
  if (route.as_path) {
    tag.set("as-path", *route.as_path);
  }
  if (route.secure_path) {
    tag.set("secure-path", *route.secure_path);
  }
  if (route.signatures) {
    tag.set("signatures", *route.signatures);
  }
  tag.set("contains", joined(route.communities.contains));
  tag.set("lacks", joined(route.communities.lacks));
  for (const ExpectedAttribute& expected : route.attributes) {
    add_attribute(expected, tag);
  }
}

Tag condition_tag(const Condition& condition, const Setup& setup) {
  const std::string neighbour = name_of(setup, subject_of(condition).link);
  if (std::holds_alternative<ExpectSession>(condition)) {
    const bool up = std::get<ExpectSession>(condition).up;
    return Tag("expect-session")
        .set("at", target_name)
        .set("with", neighbour)
        .set("state", up ? "up" : "down");
  }
  if (const auto* expected = std::get_if<ExpectVerdict>(&condition)) {
    Tag tag("expect-verdict");
    tag.set("at", target_name).set("from", neighbour).set("prefix", expected->prefix);
    for (const auto& [kind, grade] : expected->verdicts) {
      tag.set(to_string(kind), verdict_words(kind).at(code(grade)));
    }
    return tag;
  }

  const auto* route = std::get_if<ExpectRoute>(&condition);
  Tag tag(route != nullptr ? "expect" : "expect-none");
  tag.set("from", target_name).set("to", neighbour).set("prefix", prefix_of(condition).value());
  if (route != nullptr) {
    add_details(*route, tag);
  }
  return tag;
}

}  // namespace

std::string check_text(const Check& check, std::string_view rule, const Setup& setup) {
  constexpr std::size_t depth_of_steps = 2;
  Tag either("either");
  for (const Condition& condition : check.alternatives) {
    either.add(condition_tag(condition, setup));
  }
  Tag& tag = either.children.size() == 1 ? either.children[0] : either;
  return written(tag.flag("may-defer", check.may_defer).set("requirement", rule), depth_of_steps);
}

}  // namespace pathproof::explore
