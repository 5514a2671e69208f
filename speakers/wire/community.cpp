#include "speakers/wire/community.h"

namespace pathproof {
namespace {

constexpr std::array<std::pair<Community, std::string_view>, 3> well_known_communities{
    {{no_export, "no-export"},
     {no_advertise, "no-advertise"},
     {no_export_subconfed, "no-export-subconfed"}}};

// Empty unless every part is a number of at most `max`.
std::vector<std::uint32_t> numbers_between_colons(std::string_view text, std::uint32_t max) {
  std::vector<std::uint32_t> numbers;
  for (std::size_t start = 0; start <= text.size();) {
    const std::size_t end = std::min(text.find(':', start), text.size());
    const auto number = parse_number(text.substr(start, end - start), max);
    if (!number) {
      return {};
    }
    numbers.push_back(*number);
    start = end + 1;
  }
  return numbers;
}

}  // namespace

std::vector<Community> decode_communities(ByteView value) {
  Reader reader(value, "its value");
  std::vector<Community> communities;
  communities.reserve(value.size() / sizeof(Community));
  do {
    communities.push_back({reader.u16(), reader.u16()});
  } while (!reader.empty());
  return communities;
}

std::vector<LargeCommunity> decode_large_communities(ByteView value) {
  Reader reader(value, "its value");
  std::vector<LargeCommunity> communities;
  communities.reserve(value.size() / sizeof(LargeCommunity));
  do {
    communities.push_back({reader.u32(), reader.u32(), reader.u32()});
  } while (!reader.empty());
  return communities;
}

Bytes encode_communities(const std::vector<Community>& communities) {
  Writer value;
  for (const Community each : communities) {
    value.u16(each.high).u16(each.low);
  }
  return value.take();
}

Bytes encode_communities(const std::vector<LargeCommunity>& communities) {
  Writer value;
  for (const LargeCommunity& each : communities) {
    value.u32(each.administrator).u32(each.first).u32(each.second);
  }
  return value.take();
}

Community parse_community(std::string_view text) {
  for (const auto& [community, name] : well_known_communities) {
    if (lowercase(text) == name) {
      return community;
    }
  }
  const std::vector<std::uint32_t> parts = numbers_between_colons(text, UINT16_MAX);
  if (parts.size() != 2) {
    throw std::invalid_argument(fmt::format(
        "'{}' is not a community: two numbers up to 65535 such as 64500:1, or no-export, "
        "no-advertise or no-export-subconfed",
        text));
  }
  return {static_cast<std::uint16_t>(parts[0]), static_cast<std::uint16_t>(parts[1])};
}

LargeCommunity parse_large_community(std::string_view text) {
  const std::vector<std::uint32_t> parts = numbers_between_colons(text, UINT32_MAX);
  if (parts.size() != 3) {
    throw std::invalid_argument(
        fmt::format("'{}' is not a large community such as 64500:1:2", text));
  }
  return {parts[0], parts[1], parts[2]};
}

std::string to_string(Community community) {
  for (const auto& [known, name] : well_known_communities) {
    if (known == community) {
      return std::string(name);
    }
  }
  return fmt::format("{}:{}", community.high, community.low);
}

std::string to_string(const LargeCommunity& community) {
  return fmt::format("{}:{}:{}", community.administrator, community.first, community.second);
}

}  // namespace pathproof
