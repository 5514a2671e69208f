// The path attributes of a route, against those that <expect> gives by name or as octets.
#include "harness/judge/conditions.h"

namespace pathproof {
namespace {

constexpr std::uint8_t compared_flags = attribute::optional_transitive | attribute::partial;

// The language's name for an attribute whose value is one number; otherwise empty.
std::string_view name_of_number(std::uint8_t type) {
  switch (type) {
    case attribute::otc:
      return "otc";
    case attribute::med:
      return "med";
    case attribute::local_pref:
      return "local-pref";
    default:
      return {};
  }
}

std::string value_text(std::uint8_t type, const Bytes& value) {
  constexpr std::size_t max_shown = 48;
  if (!name_of_number(type).empty() && value.size() == sizeof(std::uint32_t)) {
    return std::to_string(Reader(value, "the number").u32());
  }
  return value.size() <= max_shown
             ? "0x" + to_hex(value)
             : fmt::format("{} octets with SHA-256 {:.16}…", value.size(), to_hex(sha256(value)));
}

template <class Member>
std::vector<Member> in_order(std::vector<Member> members) {
  std::ranges::sort(members);
  return members;
}

// A router's tags are the harness's doing, so only those that a check names count.
std::vector<Community> without_tags(std::vector<Community> seen,
                                    const std::vector<Community>& named) {
  std::erase_if(seen, [&](Community each) {
    return tag::is_tag(each) && std::ranges::count(named, each) == 0;
  });
  return seen;
}

// Nothing for a value that is no list of communities.
std::optional<std::vector<Community>> communities_in(const Bytes& value) {
  const bool whole = !value.empty() && value.size() % sizeof(Community) == 0;
  return whole ? std::optional(decode_communities(value)) : std::nullopt;
}

// COMMUNITIES is a set, which a router may put in any order.
void even_out_communities(ExpectedAttribute& expected, std::optional<Attribute>& seen) {
  const auto wanted = communities_in(expected.value.value_or(Bytes()));
  if (wanted) {
    expected.value = encode_communities(in_order(*wanted));
  }
  if (const auto sent = seen ? communities_in(seen->value) : std::nullopt; sent && seen) {
    seen->value = encode_communities(
        in_order(without_tags(*sent, wanted.value_or(std::vector<Community>()))));
    if (seen->value.empty()) {
      seen.reset();
    }
  }
}

void compare_attribute(ExpectedAttribute expected, const UpdateFrame& frame,
                       Comparison& comparison) {
  const Attribute* found = frame.find(expected.type);
  std::optional<Attribute> seen = found != nullptr ? std::optional(*found) : std::nullopt;
  if (expected.type == attribute::communities) {
    even_out_communities(expected, seen);
  }

  const auto text = [&](std::optional<std::uint8_t> flags, const Bytes* value) {
    return (value != nullptr ? value_text(expected.type, *value) : "present") +
           (flags ? fmt::format(" with flags 0x{:02X}", *flags & compared_flags) : "");
  };
  const std::string name(name_of_number(expected.type));
  const bool value_matters = expected.value || (!expected.present && !name.empty());
  comparison.field(name.empty() ? fmt::format("attribute {}", expected.type) : name,
                   expected.present
                       ? text(expected.flags, expected.value ? &*expected.value : nullptr)
                       : "absent",
                   seen ? text(expected.flags ? std::optional(seen->flags) : std::nullopt,
                               value_matters ? &seen->value : nullptr)
                        : "absent");
}

template <class Member>
void compare_members(const std::string& name, const ExpectedCommunities<Member>& expected,
                     const std::vector<Member>& seen, Comparison& comparison) {
  constexpr std::size_t max_shown = 400;
  const auto text = [](const std::vector<Member>& members) {
    return members.empty() ? "absent" : abridged(joined(in_order(members)), max_shown);
  };
  const auto is_there = [&](const Member& each) { return std::ranges::count(seen, each) > 0; };

  if (const auto& wanted = expected.exactly) {
    comparison.field(name, text(*wanted), text(seen), in_order(*wanted) == in_order(seen));
  }
  if (!expected.contains.empty()) {
    comparison.field(name, "with " + text(expected.contains), text(seen),
                     std::ranges::all_of(expected.contains, is_there));
  }
  if (!expected.lacks.empty()) {
    comparison.field(name, "without " + text(expected.lacks), text(seen),
                     std::ranges::none_of(expected.lacks, is_there));
  }
}

void compare_next_hop(const NextHop& expected, const Prefix& prefix, const Update& update,
                      const Snapshot& snapshot, Comparison& comparison) {
  const auto* end = std::get_if<SessionId>(&expected);
  const std::vector<Address> wanted = end != nullptr ? snapshot.addresses_of(*end, prefix.family())
                                                     : std::vector{std::get<Address>(expected)};
  const std::string whose =
      end != nullptr ? fmt::format(" ({})", snapshot.testbed.topology.router_at(*end).name) : "";
  const auto& seen =
      prefix.family() == Family::ipv4 && update.classic_nlri ? update.next_hop : update.mp_next_hop;
  comparison.field("next-hop", to_string(wanted.at(0)) + whose, seen ? to_string(*seen) : "absent",
                   seen && std::ranges::count(wanted, *seen) > 0);
}

}  // namespace

void compare_attributes(const ExpectRoute& expected, const SeenRoute& seen,
                        const Snapshot& snapshot, Comparison& comparison) {
  const Update& update = *seen.update;
  const UpdateFrame frame = decode_update_frame(snapshot.wire.trace().events()[seen.event].data);
  for (const ExpectedAttribute& each : expected.attributes) {
    compare_attribute(each, frame, comparison);
  }

  std::vector<Community> named = expected.communities.exactly.value_or(std::vector<Community>());
  std::ranges::copy(expected.communities.contains, std::back_inserter(named));
  std::ranges::copy(expected.communities.lacks, std::back_inserter(named));
  compare_members("communities", expected.communities,
                  without_tags(update.attributes.communities, named), comparison);

  // As sent: the decoder has taken the repeats out.
  const Attribute* large = frame.find(attribute::large_communities);
  compare_members("large-communities", expected.large_communities,
                  large == nullptr || update.attributes.large_communities.empty()
                      ? std::vector<LargeCommunity>()
                      : decode_large_communities(large->value),
                  comparison);

  if (expected.next_hop) {
    compare_next_hop(*expected.next_hop, expected.prefix, update, snapshot, comparison);
  }
}

}  // namespace pathproof
