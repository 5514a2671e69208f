#include "harness/formats/reading_log.h"

namespace pathproof {

void ReadingLog::add(Topic topic, std::string place, std::uint64_t count) {
  add_entry(std::move(topic), {count, std::move(place)});
}

void ReadingLog::add(const ReadingLog& later) {
  for (const auto& [topic, entry] : later.entries_) {
    add_entry(topic, entry);
  }
}

void ReadingLog::add_entry(Topic topic, Entry entry) {
  // Reasons can hold numbers from the file, so a damaged one could have any number of them.
  constexpr std::size_t max_topics = 100;
  if (entries_.size() >= max_topics && !entries_.contains(topic)) {
    topic.reason = "other reasons, too many to list";
  }

  Entry& sum = entries_[std::move(topic)];
  if (sum.count == 0) {
    sum = std::move(entry);
  } else {
    sum.count += entry.count;
    sum.several_places = true;
  }
}

void ReadingLog::warn(const fs::path& path) const {
  for (const auto& [topic, entry] : entries_) {
    if (topic.kind != Kind::harmless) {
      fmt::print(stderr, "{}: warning: {}{}{} ({}{}{})\n", path.string(), entry.first_place,
                 entry.first_place.empty() ? "" : ": ", topic.reason,
                 counted(entry.count, topic.unit), topic.kind == Kind::lost ? " passed over" : "",
                 entry.several_places ? ", here and later" : "");
    }
  }
}

std::string other_family(std::uint16_t afi, std::uint8_t safi) {
  static const std::map<std::uint8_t, const char*> names{
      {2, " (multicast)"}, {4, " (labelled)"},        {70, " (EVPN)"},      {71, " (link-state)"},
      {128, " (VPN)"},     {132, " (route targets)"}, {133, " (flow spec)"}};
  const auto name = names.find(safi);
  return fmt::format("AFI {}, SAFI {}{} is another family than IPv4 or IPv6 unicast", afi, safi,
                     name == names.end() ? "" : name->second);
}

}  // namespace pathproof
