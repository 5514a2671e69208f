// What was passed over in a recording, and what was read with a doubt.
#pragma once

#include <map>

#include "harness/files/source.h"

namespace pathproof {

class ReadingLog {
 public:
  enum class Kind : std::uint8_t {
    harmless,  // Passed over, but it can hold no route.
    lost,      // Passed over, and may have held one.
    doubt,     // Read, but the user should know how.
  };

  struct Topic {
    Kind kind = Kind::lost;
    std::string unit;  // What is counted, in the singular.
    std::string reason;

    auto operator<=>(const Topic&) const = default;
  };

  struct Entry {
    std::uint64_t count = 0;
    std::string first_place;
    bool several_places = false;
  };

  void add(Topic topic, std::string place = {}, std::uint64_t count = 1);
  void add(const ReadingLog& later);

  [[nodiscard]] const std::map<Topic, Entry>& entries() const { return entries_; }
  // A line on standard error for each entry that is not harmless.
  void warn(const fs::path& path) const;

 private:
  void add_entry(Topic topic, Entry entry);

  std::map<Topic, Entry> entries_;
};

// The reason for passing over the routes of that family.
std::string other_family(std::uint16_t afi, std::uint8_t safi);

}  // namespace pathproof
