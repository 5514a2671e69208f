#include "harness/language/attribute_reader.h"

namespace pathproof {
namespace {

// The attributes whose value is one number of four octets.
struct NumberAttribute {
  const char* name;
  std::uint8_t type;
};
constexpr std::array<NumberAttribute, 3> number_attributes{
    {{"otc", attribute::otc}, {"med", attribute::med}, {"local-pref", attribute::local_pref}}};

std::optional<Bytes> read_number_value(const Fields& fields, const NumberAttribute& which) {
  return fields.get(which.name, [&](std::string_view text) {
    const bool is_as = which.type == attribute::otc;
    return Writer().u32(is_as ? code(asn_from(text)) : number_from(text, UINT32_MAX)).take();
  });
}

bool says_absent(const Fields& fields, std::string_view name) {
  return lowercase(fields.text(name)) == "absent";
}

// A router would act on a tag, or take it off.
Community announced_community(std::string_view text) {
  const Community community = parse_community(text);
  if (tag::is_tag(community)) {
    throw std::invalid_argument(fmt::format("{}:* to {}:* are kept for Pathproof's own tags",
                                            tag::first_high, tag::last_high));
  }
  return community;
}

AttributeEdit read_edit(const Fields& fields) {
  AttributeEdit edit{fields.keyword<EditMode>("mode").value_or(EditMode::replace),
                     fields.number<std::uint8_t>("type").value_or(0),
                     fields.number<std::uint8_t>("flags"),
                     {}};
  if (fields.has("size") || !fields.element().text.empty()) {
    Bytes value = fields.hex_text();
    const std::size_t size = fields.number<std::uint16_t>("size").value_or(value.size());
    if (size < value.size()) {
      fields.error("size", fmt::format("the value alone has {} octets", value.size()));
    }
    value.resize(size);
    edit.value = std::move(value);
  }
  if (edit.mode == EditMode::remove && (edit.flags || edit.value)) {
    fields.error("mode", "an attribute that is removed has no flags or value");
  }
  return edit;
}

template <class Member>
void read_exactly(const Fields& fields, std::string_view name, Member (*parse)(std::string_view),
                  ExpectedCommunities<Member>& expected) {
  if (fields.has(name)) {
    expected.exactly =
        says_absent(fields, name) ? std::vector<Member>() : fields.nonempty_list(name, parse);
  }
}

// The two kinds share a list, and are told apart by their form.
void read_members(const Fields& fields, std::string_view name, std::vector<Community>& plain,
                  std::vector<LargeCommunity>& large) {
  using Either = std::variant<Community, LargeCommunity>;
  for (const Either& each : fields.nonempty_list(name, [](std::string_view word) {
         return std::ranges::count(word, ':') > 1 ? Either(parse_large_community(word))
                                                  : Either(parse_community(word));
       })) {
    if (const auto* community = std::get_if<Community>(&each)) {
      plain.push_back(*community);
    } else {
      large.push_back(std::get<LargeCommunity>(each));
    }
  }
}

}  // namespace

std::vector<AttributeEdit> read_attribute_edits(const Fields& announce) {
  std::vector<AttributeEdit> edits;
  for (const NumberAttribute& each : number_attributes) {
    if (auto value = read_number_value(announce, each)) {
      edits.push_back({.type = each.type, .value = std::move(value)});
    }
  }
  if (const auto all = announce.nonempty_list("communities", announced_community); !all.empty()) {
    edits.push_back({.type = attribute::communities, .value = encode_communities(all)});
  }
  if (const auto all = announce.nonempty_list("large-communities", parse_large_community);
      !all.empty()) {
    edits.push_back({.type = attribute::large_communities, .value = encode_communities(all)});
  }

  for (const Element* edit : announce.element().all("attribute")) {
    edits.push_back(read_edit(announce.of(*edit)));
  }
  return edits;
}

void read_expected_attributes(const Fields& expect, const TopologyReader& names,
                              ExpectRoute& route) {
  for (const NumberAttribute& each : number_attributes) {
    if (says_absent(expect, each.name)) {
      route.attributes.push_back({.type = each.type, .present = false});
    } else if (auto value = read_number_value(expect, each)) {
      route.attributes.push_back({.type = each.type, .value = std::move(value)});
    }
  }

  read_exactly(expect, "communities", parse_community, route.communities);
  read_exactly(expect, "large-communities", parse_large_community, route.large_communities);
  read_members(expect, "contains", route.communities.contains, route.large_communities.contains);
  read_members(expect, "lacks", route.communities.lacks, route.large_communities.lacks);
  route.next_hop = read_next_hop(expect, names, {route.subject}, route.prefix.family());

  for (const Element& element : expect.element().children) {
    const Fields child = expect.of(element);
    if (element.name != "signature") {
      route.attributes.push_back(
          {child.number<std::uint8_t>("type").value_or(0), element.name == "has-attribute",
           child.number<std::uint8_t>("flags"),
           element.text.empty() ? std::nullopt : std::optional(child.hex_text())});
    }
  }
}

std::optional<NextHop> read_next_hop(const Fields& fields, const TopologyReader& names,
                                     const std::vector<SessionId>& sessions, Family family) {
  if (!fields.has("next-hop")) {
    return std::nullopt;
  }
  if (const auto address = parse_address(fields.text("next-hop"))) {
    if (address->family != family) {
      fields.error("next-hop", fmt::format("an {0} prefix takes an {0} next hop", family));
    }
    return *address;
  }

  if (fields.text("next-hop") != fields.text("from")) {
    const auto toward = names.session(fields, "from", "next-hop");
    return toward ? std::optional<NextHop>(toward->twin()) : std::nullopt;
  }
  if (sessions.size() > 1) {
    fields.error("next-hop", "this router has an address on each link; leave 'next-hop' out");
  }
  return sessions.empty() ? std::nullopt : std::optional<NextHop>(sessions[0]);
}

}  // namespace pathproof
